import type { Case, Sizer } from "#library";
import { cellValue } from "./cells.ts";
import type { Field } from "./fields/field.ts";
import { caseFields, sharedFields } from "./fields/index.ts";
import { filledRows, type Table, tablesOf } from "./fields/tables.ts";
import { type Fields, setValueAt } from "./paths.ts";
import type { Cell, Tag } from "./tag.ts";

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

function valuesOf(sizer: Sizer, fields: Field[], cellOf: (field: Field) => Cell | undefined): [string, unknown][] {
  return fields.flatMap((field) => {
    const value = cellValue(sizer, cellOf(field));
    return value === undefined ? [] : [[field.path, value]];
  });
}

function sharedValues(sizer: Sizer, tag: Tag, fields: Field[], tables: Table[]): [string, unknown][] {
  const values = valuesOf(sizer, fields, ({ id }) => tag.cells[id]);
  for (const table of tables) {
    const rows = filledRows(tag, table).map(([, row]) =>
      Object.fromEntries(valuesOf(sizer, table.fields(tag), ({ id }) => row[id])),
    );
    if (rows.length > 0) values.push([table.path, rows]);
  }
  return values;
}

function recordOf(values: [string, unknown][]): Fields {
  const record: Fields = {};
  for (const [path, value] of values) setValueAt(record, path, value);
  return record;
}

/** Some of a tag's shared entries, as the library takes them. */
export function inputOf(sizer: Sizer, tag: Tag, fields: Field[], tables: Table[]): Fields {
  return recordOf(sharedValues(sizer, tag, fields, tables));
}

/** Each of a tag's cases as the library takes it. */
export function casesOf(sizer: Sizer, tag: Tag): Case[] {
  const shared = sharedValues(sizer, tag, sharedFields(tag), tablesOf(tag));
  const fields = caseFields(tag);
  return tag.cases.map(({ cells }, index) => {
    const own = valuesOf(sizer, fields, (field) => inheritedCell(tag, index, field) ?? cells[field.id]);
    return { service: tag.service, method: tag.method, ...recordOf([...own, ...shared]) };
  });
}
