import type { ConversionContext, Sizer } from "#library";
import type { Measure } from "./measures.ts";
import { entryText, type Numbers } from "./numbers.ts";
import type { Cell } from "./tag.ts";

/** What the user typed in a row of `unit`. The locale settles a number that has two readings. */
export function typedCell(sizer: Sizer, numbers: Numbers, typed: string, unit?: string): Cell | undefined {
  if (typed === "") return undefined;
  const read = sizer.readNumber(typed, numbers.decimalMark);
  const text = read.ok && read.settled ? `${read.value} ${read.unit}`.trim() : typed;
  return { text, ...(unit && { unit }), ...(numbers.local(text) !== typed && { typed }) };
}

/** Whether the locale chose between two readings of the cell. */
export function wasSettled(cell: Cell): boolean {
  return cell.typed !== undefined && cell.typed !== cell.text;
}

/** The cell as the core takes it; nothing for a blank. */
export function cellValue(sizer: Sizer, cell: Cell | undefined): string | undefined {
  const text = cell?.text.trim();
  if (!text || !cell?.unit) return text || undefined;
  if (/^-?\d+(\.\d+)?$/.test(text)) return `${text} ${cell.unit}`;
  const read = sizer.readNumber(text);
  return read.ok && read.unit === "" ? `${text} ${cell.unit}` : text;
}

/** The cell as a row of `unit` shows it. What cannot be converted keeps its own unit beside it. */
export function cellText(
  sizer: Sizer,
  numbers: Numbers,
  cell: Cell,
  unit?: string,
  context?: ConversionContext,
): string {
  const asTyped = cell.typed ?? numbers.local(cell.text);
  const value = unit && unit !== cell.unit ? cellValue(sizer, cell) : undefined;
  if (!unit || !value) return asTyped;
  const converted = sizer.convert(value, unit, context);
  return numbers.local(converted.ok ? entryText(converted.value) : value);
}

/** The measure's own spelling of a unit, where it has that unit. */
export function unitAmong(sizer: Sizer, measure: Measure, spelling: string): string | undefined {
  const keeps = (unit: string, value: number): boolean => {
    const converted = sizer.convert(`${value} ${spelling}`, unit);
    return converted.ok && Math.abs(converted.value - value) < 1e-9;
  };
  // A plain volume converts to an actual one, but for a gas it must not be taken for one.
  const alike = (unit: string): boolean => /^a/i.test(unit) === /^a/i.test(spelling);
  return (
    measure.units.find((unit) => unit === spelling) ?? measure.units.find((u) => alike(u) && keeps(u, 1) && keeps(u, 2))
  );
}
