// What the build supplies: Emscripten's loader, and the address of the binary.

declare module "#core" {
  export type CoreModule = Record<string, () => number> & {
    HEAPU8: Uint8Array;
    reserve(size: number): number;
  };
  export default function instantiate(options: { wasmBinary: BufferSource }): Promise<CoreModule>;
}

declare module "#core-binary" {
  const url: string;
  export default url;
}
