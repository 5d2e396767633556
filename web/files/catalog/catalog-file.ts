import type { Catalog, CatalogValve, Family, Sizer } from "#library";
import { readColumns } from "../columns.ts";
import { type Sheetful, toCsv, unguarded } from "../csv-out.ts";
import { decodeText } from "../decode.ts";
import { type Grid, parseDelimited } from "../grid.ts";
import { characteristicOf } from "../headings.ts";
import { leaveOut } from "../list/left-out.ts";
import type { Sheets } from "../open.ts";
import type { Page } from "../page.ts";
import { FileProblem, messageOf } from "../problem.ts";
import { readMakersTables, wordsOf } from "./makers-table.ts";

/** Room for the largest catalog that the core takes, written out as JSON. */
export const MOST_CATALOG_MEGABYTES = 100;

// In CSV, a row is one travel of one valve. The first name of each column is the one that is written.
const FAMILY = {
  id: "Family|series|family id",
  name: "Family name|description",
  flowDirection: "Flow direction|direction",
  familyLink: "Family link",
};
const LIMITS = {
  kind: "Kind|body type|valve type",
  classes: "Classes|class|pressure class|pressure classes|rating|ratings",
  minTemperature: "Min temperature|minimum temperature|least temperature|t min",
  maxTemperature: "Max temperature|maximum temperature|greatest temperature|t max",
  maxDrop: "Max drop|maximum drop|greatest drop|max dp|dp max|max pressure drop",
};
const VALVE = {
  size: "Size|valve size|nominal size|body size",
  trim: "Trim",
  port: "Port|port diameter|seat diameter",
  ratedCv: "Rated Cv|cv rated|max cv|cv100",
  characteristic: "Characteristic|flow characteristic",
  rangeability: "Rangeability",
  travelUnit: "Travel unit",
  ...LIMITS,
  ...Object.fromEntries(
    "Kc xFz sigma sigmaPressure sigmaA sigmaSize sigmaB Aeta AetaLiquid Stp noiseStyle style body stages turns lastStageArea lastStageFL lastStageFd flowArea outletArea needleOrifice ports Fv Fp FLP xTP"
      .split(" ")
      .map((key) => [key, key]),
  ),
  link: "Link|url|product link",
};
const ROW = {
  travel: "Travel|opening|lift|rotation|angle|stroke",
  cv: "Cv",
  kv: "Kv|kvs",
  cg: "Cg",
  FL: "FL",
  xT: "xT",
  Fd: "Fd",
  C1: "C1",
  Km: "Km",
};
const WORDS = [
  "id",
  "name",
  "flowDirection",
  "familyLink",
  "trim",
  "characteristic",
  "travelUnit",
  "noiseStyle",
  "style",
  "body",
  "link",
  "kind",
  "classes",
];

type Cells = Record<string, string | undefined>;

function pick(cells: Cells, keys: object): Cells {
  return Object.fromEntries(Object.keys(keys).flatMap((key) => (cells[key] === undefined ? [] : [[key, cells[key]]])));
}

/** Builds the catalog, and remembers the line that each part came from. */
class CatalogBuilder {
  readonly families: Family[] = [];
  readonly lines = new Map<string, number>();
  readonly #places = new Map<string, number>();
  #last: Cells = {};

  add(line: number, own: Cells, degrees: boolean): void {
    // A blank family or size continues the one above, as under a merged cell.
    const continued = own.size === undefined ? pick(this.#last, { size: "", trim: "" }) : {};
    const cells: Cells = { id: this.#last.id, ...continued, ...own };
    this.#last = cells;
    const { id = "", familyLink, ...about } = pick(cells, FAMILY);
    const [family, familyPath] = this.#find(this.families, "families", line, id, { id, valves: [] });
    this.#merge(family, { ...about, link: familyLink }, line);

    const { travel, kv, ...factors } = pick(cells, ROW);
    const cv = factors.cv ?? (kv && `${kv} Kv`);
    const [valve, path] = this.#find(family.valves, `${familyPath}.valves`, line, `${cells.size}\n${cells.trim}`, {
      size: cells.size,
    } as CatalogValve);
    const shared = pick(cells, VALVE);
    if (shared.kind) shared.kind = shared.kind.replaceAll(" ", "-");
    if (shared.characteristic) shared.characteristic = characteristicOf(shared.characteristic);
    if (travel === undefined) {
      if (factors.cg)
        throw new FileProblem(`Row ${line} has a Cg but no travel. Give the travel: 100 for the rated value.`);
      this.#merge(valve, { ...factors, cv: undefined, ratedCv: cv, ...shared }, line);
      return;
    }
    this.#merge(valve, { ...(degrees && { travelUnit: "deg" }), ...shared }, line);
    valve.table ??= [];
    this.lines.set(`${path}.table.${valve.table.length}`, line);
    valve.table.push({ ...factors, cv, travel });
  }

  #find<T>(list: T[], listPath: string, line: number, key: string, fresh: T): [T, string] {
    let index = this.#places.get(`${listPath} ${key}`);
    if (index === undefined) {
      index = list.push(fresh) - 1;
      this.#places.set(`${listPath} ${key}`, index);
      this.lines.set(`${listPath}.${index}`, line);
    }
    return [list[index] ?? fresh, `${listPath}.${index}`];
  }

  #merge(target: object, values: Cells, line: number): void {
    const known = target as Cells;
    for (const [key, value] of Object.entries(values)) {
      if (value !== undefined && (known[key] ?? value) !== value) {
        throw new FileProblem(
          `Row ${line} gives ${key} as “${value}”, but an earlier row of the same valve or family has “${known[key]}”. Make them agree, or give each a Trim.`,
        );
      }
      if (value !== undefined) known[key] = value;
    }
  }

  lineOf(field: string): number | undefined {
    const parts = field.split(".");
    return [6, 4, 2].map((length) => this.lines.get(parts.slice(0, length).join("."))).find(Boolean);
  }
}

/** A limit on a family's first row is the family's, unless a later row gives another. */
function shareLimits(family: Family): void {
  for (const key of Object.keys(LIMITS) as (keyof typeof LIMITS)[]) {
    const first = family.valves[0]?.[key];
    if (first === undefined || family.valves.some((valve) => (valve[key] ?? first) !== first)) continue;
    Object.assign(family, { [key]: first });
    for (const valve of family.valves) delete valve[key];
  }
}

function fromRows(sizer: Sizer, grid: Grid, name: string): Catalog {
  const vocabulary: Record<string, string> = { ...FAMILY, ...VALVE, ...ROW };
  const { rows, units, unused } = readColumns(sizer, grid, {
    vocabulary,
    required: ["id", "size"],
    words: WORDS,
  });
  const unknown = unused.find((heading) => !/^(notes?|remarks?|comments?)$/i.test(heading));
  if (unknown) throw new FileProblem(`The column “${unknown}” is not one of a catalog's. Rename or remove it.`);
  const builder = new CatalogBuilder();
  for (const { line, cells } of rows) {
    const plain = Object.fromEntries(Object.entries(cells).map(([key, cell]) => [key, cell && unguarded(cell)]));
    builder.add(line, plain, /^(°|deg)/i.test(units.travel ?? ""));
  }
  // A lone row at full travel gives only the rated values, so the curve is an assumed one.
  for (const valve of builder.families.flatMap(({ valves }) => valves)) {
    const [only, second] = valve.table ?? [];
    if (!only || second || Number(only.travel) !== (valve.travelUnit === "deg" ? 90 : 100)) continue;
    const { travel: _, cv, cg, ...factors } = only;
    const fromCg = sizer.coefficients({ cg, C1: only.C1, xT: only.xT });
    Object.assign(valve, { ...factors, ratedCv: cv ?? (fromCg.ok ? fromCg.cv : undefined), table: undefined });
  }
  for (const family of builder.families) shareLimits(family);
  const checked = sizer.catalog({ name, families: builder.families });
  if (checked.ok) return checked.catalog;
  const { field, message } = checked.error;
  throw new FileProblem(`Row ${builder.lineOf(field) ?? rows[0]?.line}, ${field.split(".").at(-1)}: ${message}`);
}

function fromJson(sizer: Sizer, text: string, name: string): Catalog {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    throw new FileProblem(`It is not valid JSON: ${messageOf(cause)}`);
  }
  const checked = sizer.catalog(parsed ?? {});
  if (checked.ok) return { name, ...checked.catalog };
  const place = checked.error.field.replace(/(families|valves|table)\.(\d+)\.?/g, (_, list, index) => {
    return `${{ families: "family", valves: "valve" }[list as string] ?? "row"} ${Number(index) + 1}, `;
  });
  throw new FileProblem(`At ${place.replace(/, $/, "") || "the top"}: ${checked.error.message}`);
}

export interface CatalogRead {
  catalog: Catalog;
  /** Only of a maker's own table, which is to be looked over before it is kept: what was assumed or is in doubt. */
  flags?: string[];
}

function fromMakersTables(
  sizer: Sizer,
  pages: Parameters<typeof readMakersTables>[1],
  name: string,
): CatalogRead | undefined {
  const read = readMakersTables(sizer, pages, name);
  if (!read) return undefined;
  const checked = sizer.catalog({ name, families: read.families });
  if (checked.ok) return { catalog: checked.catalog, flags: read.flags };
  const [, family, , valve, , row, key] = checked.error.field.split(".");
  const { size, table } = read.families[Number(family)]?.valves[Number(valve)] ?? {};
  const point = table?.[Number(row)];
  throw new FileProblem(
    `${size ?? "The table"}${point ? `, ${key} at ${point.travel}` : ""}: ${checked.error.message}`,
  );
}

/** A list of valves names its family in a heading, as no maker's table does. */
function fromPages(sizer: Sizer, pages: Page[], name: string): CatalogRead {
  // A fourth decimal keeps a workbook's 0.785 from reading as thousands.
  const grids = pages.map(({ rows }) =>
    rows.map((row) =>
      row.map((entry) => (typeof entry === "number" ? entry.toString().replace(/\.\d{3}$/, "$&0") : entry.trim())),
    ),
  );
  const listed = grids.find((grid) =>
    grid
      .slice(0, 50)
      .some(
        (row) =>
          row.some((cell) => /^(family|series|family id)$/i.test(cell)) &&
          row.every((cell) => !/^\d+ ?[%°]?$/.test(cell)),
      ),
  );
  const asText = pages.map((page, i) => ({ ...page, rows: grids[i] ?? [] }));
  const ofMaker = listed ? undefined : fromMakersTables(sizer, asText, name);
  return ofMaker ?? { catalog: fromRows(sizer, listed ?? grids[0] ?? [], name) };
}

const nameOf = (fileName: string): string => fileName.replace(/\.\w+$/, "").slice(0, 60);

function fromText(sizer: Sizer, text: string, name: string): CatalogRead {
  if (/^\s*[{[]/.test(text)) return { catalog: fromJson(sizer, text, name) };
  const { grid, delimiter } = parseDelimited(text);
  const spaced = !text.includes("\t") && /(^|\n)[^,;\n]{0,40}(\d+ ?[%°]? +){2}\d+0/.test(text.slice(0, 5000));
  return (
    (spaced && fromMakersTables(sizer, [{ name: "", rows: wordsOf(text), delimiter: " " }], name)) ||
    fromPages(sizer, [{ name: "", rows: grid, delimiter }], name)
  );
}

/** A catalog in JSON or as text, checked by the core. Nobody looks it over, so a doubt refuses it. */
export function readCatalogFile(sizer: Sizer, bytes: Uint8Array, fileName: string): Catalog {
  const { catalog, flags = [] } = fromText(sizer, decodeText(bytes), nameOf(fileName));
  if (flags.length > 0) throw new FileProblem(`It must be looked over, and saved as a catalog. ${flags[0]}`);
  return catalog;
}

/** The same from a workbook too, and with what is to be looked over. */
export async function catalogIn(
  sizer: Sizer,
  bytes: Uint8Array,
  fileName: string,
  readWorkbook: (bytes: Uint8Array) => Promise<Sheets>,
): Promise<CatalogRead> {
  const packed = (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) || (bytes[0] === 0xd0 && bytes[1] === 0xcf);
  if (!packed) return fromText(sizer, decodeText(bytes), nameOf(fileName));
  const { pages, named } = leaveOut((await readWorkbook(bytes)).pages);
  const read = fromPages(sizer, pages, nameOf(fileName));
  return named.length > 0 ? { ...read, flags: [`Left out: ${named.join("; ")}.`, ...(read.flags ?? [])] } : read;
}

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
