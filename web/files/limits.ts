import { FileProblem } from "./problem.ts";

export const MOST_ROWS = 100_000;
export const MOST_MEGABYTES = 50;
/** Room for titles, headings and empty rows, so that a file far past the limit is refused before it is read whole. */
export const MOST_LINES = 2 * MOST_ROWS + 1000;

export function checkRowCount(count: number, most = MOST_ROWS): void {
  if (count > most) throw new FileProblem("It is over the limit of 100,000 rows. Split it.");
}

export function checkSize(bytes: number, when = "", megabytes = MOST_MEGABYTES): void {
  if (bytes > megabytes * 2 ** 20) throw new FileProblem(`It is over the limit of ${megabytes} MB${when}. Split it.`);
}
