import type { Case } from "#library";
import sheets from "./makers-sheets.json";
import examples from "./published.json";

export interface PublishedExample {
  id: string;
  source: string;
  title: string;
  call: "solve" | "noise";
  input: Case;
  /** By path in the result, in SI units. */
  printed: Record<string, number | string | boolean>;
  /** Relative: the source's own rounding. */
  tolerance: number;
  /** By path: an absolute tolerance, in place of that one. */
  within?: Record<string, number>;
  note?: string;
}

export const publishedExamples = examples as unknown as PublishedExample[];

/** Points from makers' own sizing sheets for a real plant, on which this library agrees with them. */
export const makersSheets = sheets as unknown as PublishedExample[];
