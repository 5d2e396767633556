export type Fields = Record<string, unknown>;

/** The value at a path such as "valve.FL". */
export function valueAt(record: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (value as Fields | undefined)?.[key], record);
}

/** Paths are those of the fields, and so are few. */
const keysOfPath = new Map<string, string[]>();

export function setValueAt(record: Fields, path: string, value: unknown): void {
  const keys = keysOfPath.get(path) ?? path.split(".");
  keysOfPath.set(path, keys);
  let within = record;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth] ?? "";
    within[key] = depth === keys.length - 1 ? value : (within[key] ?? {});
    within = within[key] as Fields;
  }
}
