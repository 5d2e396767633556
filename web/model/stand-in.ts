import type { Field } from "./fields/field.ts";
import type { Sheet } from "./sheet.ts";

/** What stands for a blank cell, and where that is from. */
export interface StandIn {
  text: string;
  source: string;
}

/** The value that the core used for a field in one case. */
export function usedValue(sheet: Sheet, index: number, field: Field): StandIn | undefined {
  const solution = sheet.solution(index);
  const used = solution && field.used?.(solution);
  const value = used && sheet.inUnit(index, field, used.value);
  return used && value !== undefined ? { text: sheet.engine.numbers.show(value), source: used.source } : undefined;
}
