import {
  type Column,
  type Entry,
  isEmpty,
  isNumeric,
  type Page,
  type Table,
  textOf,
  UNIT_HEADING,
  type Wording,
} from "./table.ts";
import { CASE_WORD, columnKinds, PROCESS, serviceNamed } from "./vocabulary.ts";

// A datasheet: labels down the side, and a column a case.

const isCondition = (id: Column["id"]): boolean => id === "t1" || PROCESS.some((other) => other === id);

/** "Tag no", and the tag in the next cell or in the same one, anywhere on the sheet. */
function tagAnywhere({ meaningOf }: Wording, rows: Entry[][]): Entry | undefined {
  for (const row of rows.slice(0, 30)) {
    for (const [at, entry] of row.entries()) {
      const [label = "", after] = textOf(entry).split(/:\s*/, 2);
      if (/tag/i.test(label) && meaningOf(label).id === "tag")
        return after || row.slice(at + 1).find((next) => next !== entry && !isEmpty(next));
    }
  }
  return undefined;
}

/** The rows under a title such as "Design" or "Actuator", whose pressures and temperatures are not the process's. */
function rowsOfOtherSections({ meaningOf }: Wording, rows: Entry[][], side: number): Set<Entry[]> {
  let section = "";
  return new Set(
    rows.filter((row) => {
      const titleOnly =
        !meaningOf(textOf(row[side])).id &&
        !row.slice(side + 1).some(isNumeric) &&
        (row.slice(side + 1).every((entry) => isEmpty(entry) || entry === row[side]) ||
          row.some((entry) => CASE_WORD.test(textOf(entry))));
      const title = row.slice(0, titleOnly ? side + 1 : side).find((entry) => !isEmpty(entry) && !isNumeric(entry));
      section = textOf(title ?? section);
      return (
        /^(mechanical |line )?design|ambient|actuator|positioner|site|test/i.test(section) &&
        rows.some((other) => other !== row && meaningOf(textOf(other[side])).id === meaningOf(textOf(row[side])).id)
      );
    }),
  );
}

function datasheet(wording: Wording, sheetName: string, rows: Entry[][], side: number): Table {
  const { meaningOf, unitOf } = wording;
  const idOf = (row: Entry[]): Column["id"] => meaningOf(textOf(row[side])).id;
  const aside = rowsOfOtherSections(wording, rows, side);
  const isProcess = (row: Entry[]): boolean => PROCESS.some((id) => id === idOf(row)) && !aside.has(row);
  /** Where a second label starts on a row, as in a sheet's head or foot. */
  const nextLabel = (row: Entry[], from: number): number => {
    const value = row.findIndex((entry, at) => at > from && !isEmpty(entry) && entry !== row[from]);
    const isLabel = (text: string): boolean => Boolean(meaningOf(text).id) && !serviceNamed(text) && !unitOf(text);
    const found = row.findIndex(
      (entry, at) =>
        value >= 0 &&
        at > value &&
        typeof entry === "string" &&
        entry !== row[value] &&
        (isLabel(entry) || entry.endsWith(":")),
    );
    return found < 0 ? row.length : found;
  };
  const process = rows.filter(isProcess);
  const right = [...Array(Math.max(0, ...process.map((row) => nextLabel(row, side)))).keys()].filter((at) => at > side);
  const above = rows.slice(0, Math.max(0, rows.findIndex(isProcess))).reverse();
  const headed = (at: number, pattern: RegExp): boolean => above.some((row) => pattern.test(textOf(row[at])));
  const numeric = right.filter(
    (at) =>
      process.some((row) => isNumeric(row[at]) && at < nextLabel(row, side)) &&
      !headed(at, /^(notes?|remarks?|rev\.?|revision|shut.?off)$/i),
  );
  // A cell that is merged over two columns is in both.
  const doubles = (at: number): boolean =>
    numeric.includes(at - 1) &&
    process.every((row) => row[at] === row[at - 1]) &&
    above.some((row) => !idOf(row) && !isEmpty(row[at]) && row[at] === row[at - 1] && row[at] !== row[side]);
  const values = numeric.filter((at) => !doubles(at));
  const unitsAt = right.filter(
    (at) =>
      !values.includes(at) &&
      (headed(at, UNIT_HEADING) || process.some((row) => !isEmpty(row[at]) && unitOf(textOf(row[at])))),
  );
  const namesCases = (row: Entry[]): boolean =>
    !idOf(row) &&
    values.every((at) => !isEmpty(row[at])) &&
    new Set(values.map((at) => row[at])).size === values.length;
  const names = rows.some((row) => idOf(row) === "case") ? undefined : above.find(namesCases);

  const columns: Column[] = [];
  const cases = values.map((): Entry[] => []);
  const add = (column: Column, entryAt: (at: number) => Entry | undefined): void => {
    columns.push(column);
    for (const [i, at] of values.entries()) cases[i]?.push(entryAt(at) ?? "");
  };
  if (names) add({ heading: "Case", id: "case" }, (at) => names[at]);
  for (const whole of rows.filter((row) => row !== names)) {
    const end = nextLabel(whole, side);
    const row = whole.slice(0, end);
    const heading = textOf(row[side]);
    // A label with one value, wherever on its row, has it for all cases.
    const first = row.find(
      (entry, at) =>
        at > side && !isEmpty(entry) && entry !== row[side] && !(unitsAt.includes(at) && unitOf(textOf(entry))),
    );
    if (!isEmpty(heading) && first !== undefined) {
      const { id, unit, caseName } = meaningOf(heading);
      const words = id && columnKinds[id].words;
      const filled = values.some((at) => !isEmpty(row[at]) && row[at] !== row[side]);
      const beside = unitsAt.map((at) => textOf(row[at])).find((text) => !isEmpty(text) && text !== textOf(first));
      const single = words ? id !== "case" && !values.some((at) => row[at] === first) : !filled && isNumeric(first);
      const used = !caseName && !(aside.has(whole) && isCondition(id));
      add(
        {
          heading,
          id: used ? id : undefined,
          unit: words ? undefined : (unit ?? (beside && (unitOf(beside) ?? beside))),
        },
        (at) => (single ? first : row[at]),
      );
    }
    for (let at = end; at < whole.length; at = nextLabel(whole, at)) {
      const [value, after] = [
        ...new Set(whole.slice(at, nextLabel(whole, at)).filter((entry) => !isEmpty(entry))),
      ].slice(1);
      const { id, unit, caseName } = meaningOf(textOf(whole[at]));
      const usable = !caseName && !isCondition(id);
      if (value !== undefined)
        add(
          { heading: textOf(whole[at]), id: usable ? id : undefined, unit: unit ?? unitOf(textOf(after)) },
          () => value,
        );
    }
  }
  if (!columns.some(({ id }) => id === "tag")) {
    const tag = tagAnywhere(wording, rows) ?? sheetName.replace(/, $/, "");
    add({ heading: "Tag", id: "tag" }, () => tag);
  }
  return { columns, rows: cases.map((cells, i) => ({ place: `${sheetName}column ${(values[i] ?? 0) + 1}`, cells })) };
}

/** One table for each datasheet on the page: a second tag label starts the next. */
export function labelledTables(wording: Wording, { name, rows }: Page, side: number): Table[] {
  const starts = rows.flatMap((row, index) =>
    /tag/i.test(textOf(row[side])) && wording.meaningOf(textOf(row[side])).id === "tag" ? index : [],
  );
  return [0, ...starts.slice(1)].map((start, i) => datasheet(wording, name, rows.slice(start, starts[i + 1]), side));
}
