import type { Service, Solution } from "#library";
import type { Field } from "./fields/field.ts";
import { caseFields } from "./fields/index.ts";
import { coefficientField, dp, flowField, p1, p2 } from "./fields/process.ts";
import type { Table } from "./fields/table.ts";
import { unitOf } from "./measures.ts";
import { entryText } from "./numbers.ts";
import type { Sheet } from "./sheet.ts";
import { addCase, type Cell, type Cells, MOST_CASES, type SolveFor, setCell, type Tag } from "./tag.ts";
import { inheritedCell } from "./to-case.ts";

// Each edit changes `tag`, a copy of the sheet's.

function answerAsCell(
  sheet: Sheet,
  index: number,
  field: Field,
  pick: (s: Solution) => number | undefined,
): Cell | undefined {
  const solution = sheet.solution(index);
  const si = solution && pick(solution);
  const value = si === undefined ? undefined : sheet.inUnit(index, field, si);
  return value === undefined ? undefined : { text: entryText(value), unit: unitOf(sheet.tag, field) };
}

/** What was the unknown becomes an input. Where it has never been typed, it starts from the last answer. */
export function setSolveFor(sheet: Sheet, tag: Tag, solveFor: SolveFor): void {
  const carried: [Field, (s: Solution) => number | undefined][] = [
    [flowField(tag), (s) => s.massFlow],
    [coefficientField(tag), (s) => s.cv],
    [p1, (s) => s.p1],
    [dp, (s) => s.dp],
    [p2, (s) => s.p2],
  ];
  for (const [index, { cells }] of tag.cases.entries()) {
    for (const [field, pick] of carried) {
      const givenAsTravel = field.id === "valve.cv" && cells["valve.travel"];
      if (!cells[field.id] && !givenAsTravel) setCell(cells, field.id, answerAsCell(sheet, index, field, pick));
    }
  }
  tag.solveFor = solveFor;
}

/** Restates each case's outlet pressure as a drop, or the reverse. */
export function setOutletAs(sheet: Sheet, tag: Tag, outletAs: Tag["outletAs"]): void {
  const field = outletAs === "dp" ? dp : p2;
  for (const [index, { cells }] of tag.cases.entries()) {
    if (sheet.solution(index))
      setCell(
        cells,
        field.id,
        answerAsCell(sheet, index, field, (s) => s[outletAs]),
      );
  }
  tag.outletAs = outletAs;
}

export function setService(sheet: Sheet, tag: Tag, service: Service): void {
  const methods = sheet.engine.reference.methods.filter((method) => method.service === service);
  tag.service = service;
  tag.method = methods[0]?.id ?? tag.method;
}

/** The cells of a case, which is added if need be. Nothing past the limit. */
export function caseCells(tag: Tag, index: number): Cells | undefined {
  while (tag.cases.length <= Math.min(index, MOST_CASES - 1)) addCase(tag);
  return tag.cases[index]?.cells;
}

export function tableCells(tag: Tag, { id, most }: Table, index: number): Cells | undefined {
  const rows = tag.tables[id] ?? [];
  tag.tables[id] = rows;
  while (rows.length <= Math.min(index, most - 1)) rows.push({});
  return rows[index];
}

/** The first case's properties stand for the others' blanks, so each case keeps what it took from it. */
export function removeCase(sheet: Sheet, tag: Tag, index: number): void {
  for (const [heir, { cells }] of index === 0 ? tag.cases.entries() : []) {
    for (const field of caseFields(tag))
      setCell(cells, field.id, inheritedCell(sheet.tag, heir, field) ?? cells[field.id]);
  }
  tag.cases.splice(index, 1);
}
