import { measures } from "../measures.ts";
import type { Cells, Tag } from "../tag.ts";
import { applying, type Field, field } from "./field.ts";

/** An input that is a list of rows. Its id is where a tag keeps it, and its path is where the library takes it. */
export interface Table {
  id: string;
  path: string;
  title: string;
  hint: string;
  most: number;
  fields: (tag: Tag) => Field[];
}

export function column(table: string, key: string, label: string, more: Partial<Field> = {}): Field {
  return field(key, label, "", "", { id: `${table}.${key}`, ...more });
}

const travelColumns = {
  travel: column("travel", "travel", "Travel"),
  cv: column("travel", "cv", "Coefficient", { measure: measures.coefficient }),
  FL: column("travel", "FL", "FL", { symbol: "F_L" }),
  xT: column("travel", "xT", "xT", { symbol: "x_T" }),
  Fd: column("travel", "Fd", "Fd", { symbol: "F_d" }),
};

export const travelTable: Table = {
  id: "travel",
  path: "valve.table",
  title: "Travel table",
  hint: "The maker's coefficients at each travel. Type them, or paste columns from a spreadsheet. The factors are optional.",
  most: 200,
  fields: ({ service }) => {
    const { travel, cv, FL, xT, Fd } = travelColumns;
    return applying([travel, cv, FL, (service === "gas" || service === "two-phase") && xT, Fd]);
  },
};

const kpColumns = [
  column("Kp", "consistency", "Consistency, %"),
  column("Kp", "dp", "Drop", { measure: measures.drop }),
  column("Kp", "Kp", "Kp", { symbol: "K_p" }),
];

export const kpTable: Table = {
  id: "Kp",
  path: "fluid.KpTable",
  title: "Kp table",
  hint: "Readings of the maker's chart for your kind of stock, one a row. No curve is built in. A typed Kp overrides these.",
  most: 1000,
  fields: () => kpColumns,
};

export function tablesOf(tag: Tag): Table[] {
  return tag.service === "pulp" ? [kpTable, travelTable] : [travelTable];
}

/** The rows that hold anything, each with its place in the table. */
export function filledRows(tag: Tag, table: Table): [number, Cells][] {
  const fields = table.fields(tag);
  return [...(tag.tables[table.id] ?? []).entries()].filter(([, row]) => fields.some(({ id }) => row[id]?.text.trim()));
}
