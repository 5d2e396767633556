import type { Catalog } from "#library";
import { type Sheetful, toCsv } from "../csv-out.ts";
import { FAMILY, ROW, VALVE } from "./headings.ts";

export function catalogCsv({ families }: Catalog): string {
  const records = families.flatMap(({ valves, link: familyLink, ...family }) =>
    valves.flatMap(({ table = [], ...valve }) => {
      const head = { ...family, familyLink, ...valve };
      const needsOwnRow = table.length === 0 || Object.keys(ROW).some((key) => key in valve);
      const rows = table.map((row, i) => ({
        ...(i === 0 && !needsOwnRow ? head : { id: family.id, size: valve.size, trim: valve.trim }),
        ...row,
      }));
      return (needsOwnRow ? [head, ...rows] : rows) as Record<string, string | number | undefined>[];
    }),
  );
  const columns = Object.entries({ ...FAMILY, ...VALVE, ...ROW }).filter(([key]) =>
    records.some((record) => record[key] !== undefined),
  );
  const rows: Sheetful = [
    columns.map(([, names]) => names.split("|")[0]),
    ...records.map((record) => columns.map(([key]) => record[key])),
  ];
  return toCsv(rows);
}
