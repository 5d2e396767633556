import type { Field } from "../fields/field.ts";
import { unitOf } from "../measures.ts";
import { entryText } from "../numbers.ts";
import { type ResultRow, resultText, resultUnit } from "../result-rows.ts";
import type { Sheet } from "../sheet.ts";
import { usedValue } from "../stand-in.ts";
import type { Cell } from "../tag.ts";
import { inheritedCell } from "../to-case.ts";

export const SOURCES: Record<string, string> = {
  given: "Given",
  typed: "From those given",
  "looked-up": "Looked up",
  estimated: "Calculated",
  typical: "Typical",
  table: "By table",
};

/** A line on paper. */
export interface Line {
  /** For an entry, its field's. */
  id: string;
  label: string;
  symbol?: string | undefined;
  unit?: string | undefined;
  /** One for each case, or one for the tag. */
  values: string[];
  byCase?: boolean;
  /** Where its values are from, or how far they hold. */
  source?: string | undefined;
  /** For each value of an entry, whether the user gave it. A result has none. */
  given?: boolean[];
}

/** As it was read, to six figures, and with its own unit where that is not the row's. */
export function textOnPaper(sheet: Sheet, index: number, field: Field, cell: Cell): string {
  const text = cell.text.replace(/^-?\d+\.\d{7,}$/, (long) => entryText(Number(long)));
  return sheet.textOf(index, field, { ...cell, text, typed: undefined });
}

export function caseLine(sheet: Sheet, field: Field): Line {
  const entries = sheet.tag.cases.map(({ cells }, index) => {
    const cell = inheritedCell(sheet, index, field) ?? cells[field.id];
    return cell ? { text: textOnPaper(sheet, index, field, cell), source: "given" } : usedValue(sheet, index, field);
  });
  return {
    id: field.id,
    label: field.label,
    symbol: field.symbol,
    unit: unitOf(sheet.tag, field),
    byCase: true,
    values: entries.map((entry) => entry?.text ?? ""),
    given: entries.map((entry) => entry?.source === "given"),
    source: [...new Set(entries.flatMap((entry) => (entry ? SOURCES[entry.source] : [])))].join(", "),
  };
}

export function resultLine(sheet: Sheet, row: ResultRow): Line {
  return {
    id: `result.${row.id}`,
    label: row.label,
    symbol: row.symbol,
    unit: resultUnit(sheet.tag, row),
    byCase: true,
    values: sheet.tag.cases.map((_, index) => resultText(sheet, index, row)),
  };
}
