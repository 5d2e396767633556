import Papa from "papaparse";

export type Sheetful = (string | number | undefined)[][];

// A spreadsheet runs a cell that starts like a formula. A quantity such as "-10 psig" is none, and stays as it is.
const FORMULA = /^'*(?:[=+@\t\r]|-(?![\d.]+(?:e[-+]?\d+)?(?: [\w°/³²()· ]+)?$))/;

/** With a byte-order mark, so that Excel reads it as UTF-8. Text that looks like a formula gets a leading apostrophe. */
export function toCsv(rows: Sheetful): string {
  const guarded = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell)),
  );
  return `\ufeff${Papa.unparse(guarded)}\r\n`;
}

/** Undoes that apostrophe. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
