import type { Case, Sizer } from "#library";
import { cellValue } from "./cells.ts";
import type { Field } from "./fields/field.ts";
import { tableFields } from "./fields/hardware.ts";
import { caseFields, sharedFields } from "./fields/index.ts";
import { type Fields, setValueAt } from "./paths.ts";
import type { Cell, Cells, Tag } from "./tag.ts";

/** Properties that say one thing two ways. A case that has either takes neither from the first case. */
const STAND_INS = [
  ["liquid.density", "liquid.specificGravity"],
  ["liquid.criticalPressure", "liquid.FF"],
  ["gas.molarMass", "gas.specificGravity"],
];

/** The first case's cell, where it stands for a blank one. */
export function inheritedCell(tag: Tag, index: number, field: Field): Cell | undefined {
  // A gas's density goes with its pressure, which differs from case to case.
  if (!field.inherits || index === 0 || field.id === "gas.density") return undefined;
  const ids = STAND_INS.find((pair) => pair.includes(field.id)) ?? [field.id];
  return ids.some((id) => tag.cases[index]?.cells[id]?.text.trim()) ? undefined : tag.cases[0]?.cells[field.id];
}

/** The rows of the travel table that hold anything, each with its place in the table. */
export function filledRows(tag: Tag): [number, Cells][] {
  const fields = tableFields(tag);
  return [...tag.table.entries()].filter(([, row]) => fields.some(({ id }) => row[id]?.text.trim()));
}

function valuesOf(sizer: Sizer, fields: Field[], cellOf: (field: Field) => Cell | undefined): [string, unknown][] {
  return fields.flatMap((field) => {
    const value = cellValue(sizer, cellOf(field));
    return value === undefined ? [] : [[field.path, value]];
  });
}

/** Each of a tag's cases as the library takes it. */
export function casesOf(sizer: Sizer, tag: Tag): Case[] {
  const shared = valuesOf(sizer, sharedFields(tag), ({ id }) => tag.cells[id]);
  const table = filledRows(tag).map(([, row]) =>
    Object.fromEntries(valuesOf(sizer, tableFields(tag), ({ id }) => row[id])),
  );
  if (table.length > 0) shared.push(["valve.table", table]);
  const fields = caseFields(tag);
  return tag.cases.map(({ cells }, index) => {
    const own = valuesOf(sizer, fields, (field) => inheritedCell(tag, index, field) ?? cells[field.id]);
    const input: Fields = { service: tag.service, method: tag.method };
    for (const [path, value] of [...own, ...shared]) setValueAt(input, path, value);
    return input as unknown as Case;
  });
}
