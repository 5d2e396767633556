import Papa from "papaparse";
import { FileProblem } from "./problem.ts";

/** Rows of trimmed cells. Empty rows stay, so that a row's index gives its line. */
export type Grid = string[][];

const DELIMITERS = ["\t", ";", "|", ","];

/** How many of the first rows a delimiter cuts into the same several cells, and into how many. */
function score(text: string, delimiter: string): number {
  const rows = Papa.parse<string[]>(text, { delimiter, preview: 60, skipEmptyLines: "greedy" }).data;
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] * b[0] - a[1] * a[0])[0] ?? [0, 0];
  // Decimal commas cut the rows of numbers evenly too, but never the heading above them.
  const heading = rows.find(({ length }) => length === width)?.some((cell) => /^\W*\p{L}/u.test(cell));
  return count * width * (heading ? 1 : 0.1) * (delimiter === "," ? 1 : 2);
}

export function parseGrid(text: string): Grid {
  return parseDelimited(text).grid;
}

/** Stops after `mostRows`, where that is given. */
export function parseDelimited(whole: string, mostRows = 0): { grid: Grid; delimiter: string | undefined } {
  const hint = /^"?sep=(.)"?[ \t]*(?=\r|\n)/i.exec(whole);
  const text = whole.slice(hint?.[0].length ?? 0).replace(/\r\n?/g, "\n");
  const start = text.slice(0, 50_000);
  const delimiter =
    hint?.[1] ?? DELIMITERS.map((d) => ({ d, score: score(start, d) })).sort((a, b) => b.score - a.score)[0]?.d;
  // Hand-written files put a space before an opening quote.
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview: mostRows });
  const open = errors.find(({ code }) => code === "MissingQuotes");
  if (open)
    throw new FileProblem(`A quotation mark in row ${(open.row ?? 0) + 1} is never closed. Close or remove it.`);
  const grid = data.map((row) => row.map((cell) => cell.replace(/^[\s\u200b\ufeff]+|[\s\u200b\ufeff]+$/g, "")));
  return { grid, delimiter };
}

/** What sheets put where there is no value. */
export function isBlank(cell: string | undefined): boolean {
  return !cell || /^([-–—]+|n\/?a|n\.a\.|null|none)$/i.test(cell);
}
