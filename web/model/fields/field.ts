import type { Reference, Solution } from "#library";
import type { Engine } from "../engine.ts";
import type { Row } from "../measures.ts";
import type { Tag } from "../tag.ts";

export interface Choice {
  value: string;
  label: string;
  group?: string;
}

export interface Suggestion {
  value: string;
  hint?: string | undefined;
  /** Shown in place of the value. */
  label?: string;
  /** Other words that find it. */
  spellings?: string[];
}

/** An input. Its id is where a tag keeps it, and its path is where the library takes it. */
export interface Field extends Row {
  path: string;
  label: string;
  /** What follows "_" is the subscript. */
  symbol?: string;
  help: string;
  /** A blank cell takes the value of the first case; `on-request`, only in a case that follows the first. */
  inherits?: boolean | "on-request";
  /** The id of a field that says the same another way, and that typing here clears. */
  replaces?: string;
  /** It is often below zero. */
  signed?: boolean;
  /** It holds words, not a number. */
  words?: boolean;
  /** Its unit says what the number is, so a change of unit leaves the number. */
  keepsNumber?: boolean;
  /** What a blank cell means. */
  blank?: string;
  choices?: (reference: Reference) => Choice[];
  /** Entries to offer while typing. */
  suggestions?: ((engine: Pick<Engine, "reference" | "library">, tag: Tag) => Suggestion[]) | undefined;
  /** The value that the core used, to show in a blank cell. */
  used?: (solution: Solution) => { value: number; source: string } | undefined;
}

export function field(path: string, label: string, symbol: string, help: string, more: Partial<Field> = {}): Field {
  return { id: path, path, label, symbol, help, ...more };
}

/** The fields of a list that apply; the others stand as `false`. */
export function applying(fields: (Field | false)[]): Field[] {
  return fields.filter((entry) => entry !== false);
}
