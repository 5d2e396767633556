export type Fields = Record<string, unknown>;

/** The value at a path such as "valve.FL". */
export function valueAt(record: unknown, path: string): unknown {
  return path.split(".").reduce((value, key) => (value as Fields | undefined)?.[key], record);
}

export function setValueAt(record: Fields, path: string, value: unknown): void {
  const dot = path.indexOf(".");
  if (dot < 0) {
    record[path] = value;
    return;
  }
  const key = path.slice(0, dot);
  record[key] ??= {};
  setValueAt(record[key] as Fields, path.slice(dot + 1), value);
}
