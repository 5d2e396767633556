import type { CoreModule } from "#core";
import { MOST_BYTES, TapeReader, TapeWriter } from "./tape.ts";
import type { Refusal } from "./types/result.ts";

export type Call = <Result>(name: string, input?: unknown, options?: unknown) => Result;

function unreadable(cause: unknown): Refusal {
  const limit = `The input is nested too deeply, refers to itself, or is over ${MOST_BYTES / 2 ** 20} MB. Give less.`;
  const error: Refusal["error"] =
    cause instanceof RangeError
      ? { code: "too-large", field: "", message: limit }
      : { code: "bad-number", field: "", message: "A field of the input threw when it was read. Give plain objects." };
  return { ok: false, error };
}

/** Each call crosses to the core once, with plain values both ways. */
export function callsTo(core: CoreModule): Call {
  const writer = new TapeWriter();
  const reader = new TapeReader();
  let room = 0;
  let address = 0;
  return <Result>(name: string, input?: unknown, options?: unknown): Result => {
    let bytes: Uint8Array;
    try {
      bytes = writer.write([input, options]);
    } catch (cause) {
      return unreadable(cause) as Result;
    }
    if (bytes.length > room) {
      room = bytes.length;
      address = core.reserve(room);
    }
    core.HEAPU8.set(bytes, address);
    const result = (core[name] as () => number)();
    // Read HEAPU8 again: the call may have grown the memory.
    return reader.read(core.HEAPU8, result) as Result;
  };
}
