import type { Sizer } from "#library";

export type DecimalMark = "point" | "comma";

const LEADING_NUMBER = /^[-+−]?[\d.,]*\d/;

function markShownBy(cell: string): DecimalMark | undefined {
  // With a signed exponent it is a program's writing, which has a point in any language.
  const digits = /^[-\d.]+e[-+]\d/.test(cell) ? "" : (LEADING_NUMBER.exec(cell)?.[0] ?? "");
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  if (last < 0 || /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
  const groups = digits.indexOf(digits.charAt(last)) < last;
  if (groups && !/^[-+−]?\d{1,3}([.,]\d{2,3})+$/.test(digits)) return undefined;
  return (digits.charAt(last) === ",") !== groups ? "comma" : "point";
}

/** The decimal mark that a file's plain numbers show; nothing where they show none, or both. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
  let found: DecimalMark | undefined;
  for (const cell of cells) {
    const mark = markShownBy(cell);
    if (mark && found && mark !== found) return undefined;
    found ??= mark;
  }
  return found;
}

/** The cell with one reading, where the mark settles it. Otherwise as it is, for the core to read or refuse. */
export function settled(sizer: Sizer, cell: string, mark: DecimalMark | undefined): string {
  if (!mark || !/\d[.,]\d{3}/.test(cell)) return cell;
  const read = sizer.readNumber(cell, mark);
  return read.ok && read.settled ? `${read.value} ${read.unit}`.trim() : cell;
}
