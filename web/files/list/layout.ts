import { FileProblem } from "../problem.ts";
import { headedTables } from "./headed.ts";
import { labelledTables } from "./labelled.ts";
import { type Entry, isEmpty, isNumeric, type Page, type Table, textOf, type Wording } from "./table.ts";
import { PROCESS } from "./vocabulary.ts";

/** How many quantities a line of cells names; none, unless a flow or a pressure is among them. */
function score({ meaningOf }: Wording, line: (Entry | undefined)[]): number {
  const ids = new Set(
    line.flatMap((entry) => (isEmpty(entry) || isNumeric(entry) ? [] : (meaningOf(textOf(entry)).id ?? []))),
  );
  return PROCESS.some((id) => ids.has(id)) && ids.size > 1 ? ids.size : 0;
}

function best(scores: number[]): { at: number; score: number } {
  const most = Math.max(0, ...scores);
  return { at: scores.indexOf(most), score: most };
}

/** Two rows of headings as one: "Pressure" over "Inlet" and "Outlet". */
function joined({ meaningOf }: Wording, upper: Entry[], lower: Entry[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [over, under] = [textOf(upper[at]), textOf(lower[at])];
    group = over || group;
    if (!under || under === over) return over;
    return meaningOf(`${group} ${under}`).id ? `${group} ${under}` : under;
  });
}

function headedBlocks(wording: Wording, page: Page, top: number): Table[] {
  const first = page.rows[top]?.join();
  const heads = (row: Entry[]): boolean => !row.some(isNumeric) && row.join() !== first && score(wording, row) > 2;
  const tops = [top, ...page.rows.flatMap((row, index) => (index > top + 2 && heads(row) ? index : []))].slice(0, 500);
  // Once other headings have come between, the first ones start a block too.
  const all =
    tops.length === 1
      ? tops
      : page.rows.flatMap((row, index) => (tops.includes(index) || (index > top && row.join() === first) ? index : []));
  return all.flatMap((start, i) => headedTables(wording, page, start, all[i + 1] ?? page.rows.length));
}

function tablesOn(wording: Wording, page: Page): Table[] {
  const start = page.rows.slice(0, 120);
  let row = best(start.slice(0, 60).map((cells) => score(wording, cells)));
  const pairs = start
    .slice(0, 30)
    .map((cells, index) =>
      cells.some(isNumeric) || new Set(start[index - 1]?.filter(Boolean)).size < 2
        ? []
        : joined(wording, start[index - 1] ?? [], cells),
    );
  const pair = best(pairs.map((cells) => score(wording, cells)));
  const overDesign = pair.at === row.at && start[row.at - 1]?.some((entry) => /^design/i.test(textOf(entry)));
  let { rows } = page;
  if (pair.score > row.score || (overDesign && pair.score > 0)) {
    rows = rows.with(pair.at, pairs[pair.at] ?? []).with(pair.at - 1, []);
    row = pair;
  }
  const side = best(
    Array.from({ length: 12 }, (_, at) =>
      score(
        wording,
        start.map((cells) => cells[at]),
      ),
    ),
  );
  if (row.score + side.score === 0) return [];
  const tables =
    row.score >= side.score ? headedBlocks(wording, { ...page, rows }, row.at) : labelledTables(wording, page, side.at);
  return tables.filter((table) => table.rows.length > 0);
}

export interface Layout {
  tables: Table[];
  /** The sheets that hold no list. */
  skipped: string[];
  /** Commas part its cells, so none is a decimal mark unless a number shows it. */
  commaSeparated: boolean;
}

export function layoutOf(wording: Wording, pages: Page[]): Layout {
  const found = pages.map((page) => tablesOn(wording, { ...page, name: page.name && `${page.name}, ` }));
  const tables = found.flat();
  if (tables.length === 0) {
    const seen = (pages[0]?.rows ?? [])
      .slice(0, 30)
      .flat()
      .map(textOf)
      .filter((text) => wording.meaningOf(text).id);
    const understood =
      seen.length > 0 ? `Understood: ${[...new Set(seen)].slice(0, 12).join(", ")}.` : "None was understood.";
    throw new FileProblem(
      `No valve list was found. It needs headings or labels such as Tag, Flow, Inlet pressure and Outlet pressure, with one number a cell under or beside them. ${understood}`,
    );
  }
  const skipped = pages.filter(({ rows }, i) => rows.length > 0 && found[i]?.length === 0).map(({ name }) => name);
  return { tables, skipped, commaSeparated: pages[0]?.delimiter === "," };
}
