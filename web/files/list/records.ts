import type { Sizer } from "#library";
import { remembered } from "../../model/remembering.ts";
import type { Cell, OperatingCase } from "../../model/tag.ts";

import { type DecimalMark, decimalMarkOf, settled } from "../decimal.ts";
import { withBlanksFilled } from "./dittos.ts";
import { caseStem } from "./headed.ts";
import type { Layout } from "./layout.ts";
import { type Column, type Entry, isEmpty, isNumeric, type Meaning, type Table, textOf } from "./table.ts";
import { type ColumnId, columnKinds, PROCESS, serviceNamed, titleOf } from "./vocabulary.ts";

/** What the user has settled about a list. */
export interface Answers {
  pressure?: "gauge" | "absolute" | undefined;
  decimal?: DecimalMark | undefined;
  /** By `keyOfColumn`. */
  columns?: Record<string, Meaning>;
}

/** One operating case, as the list gives it. */
export interface ListRecord {
  place: string;
  cells: Partial<Record<ColumnId, Cell>>;
  doubt?: OperatingCase["doubt"];
}

export function keyOfColumn({ heading, unit }: Column): string {
  return `${heading}\n${unit ?? ""}`;
}

const QUANTITY = /^([-+−]?[\d.,]*\d(?:e[-+]?\d+)?) ?([^\d\s.,'/-].*)?$/i;
const ONLY_A_NUMBER = /^[-+−\d\s.,'’/eE]+$/;
const TWO_READINGS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,]|e[-+\d])/;
const FOOTNOTE = /(?<=\d) ?(?:\*+|\((?:note )?\d\)|\[\d\])$/i;
const PERCENTAGES: ColumnId[] = ["fluid.consistency", "fluid.concentration", "valve.travel"];

function* numberTexts(tables: Table[]): Generator<string> {
  for (const { columns, rows } of tables) {
    const numeric = columns.flatMap(({ id }, at) => (id && !columnKinds[id].words ? at : []));
    for (const { cells } of rows) for (const at of numeric) if (typeof cells[at] === "string") yield cells[at];
  }
}

/** "Service" is as often the valve's duty as the fluid's phase, and "Fluid" may be the phase. */
function settleWordColumns({ columns, rows }: Table): Column[] {
  return columns.map((column, at) => {
    if (column.id !== "service" && column.id !== "fluid.name") return column;
    const texts = rows.slice(0, 200).flatMap(({ cells }) => (isEmpty(cells[at]) ? [] : textOf(cells[at])));
    if (column.id === "service")
      return /^service$/i.test(column.heading) && texts.length > 0 && !texts.some(serviceNamed)
        ? { ...column, id: "description" }
        : column;
    const phases = texts.length > 0 && texts.every((text) => /^(liq|gas$|vap|two)/i.test(text) && serviceNamed(text));
    return phases && !columns.some(({ id }) => id === "service") ? { ...column, id: "service" } : column;
  });
}

/** Turns the rows of a list into cases, and notes what only the user can settle. */
export class RecordReader {
  readonly questions = new Set<"pressure" | "decimal">();
  /** The rows that hold no case. */
  readonly skipped: string[] = [];
  /** Each distinct column as it was read, by `keyOfColumn`, with its first value. */
  readonly columns = new Map<string, Column & { sample: string }>();
  readonly #sizer: Sizer;
  readonly #answers: Answers;
  readonly #tables: Table[];
  readonly #mark: DecimalMark | undefined;
  /** This program wrote it, so that its texts are as they were typed. */
  readonly #own: boolean;
  readonly #pointIsDecimal: boolean;
  readonly #isBare: (unit: string) => boolean;

  constructor(sizer: Sizer, { tables, commaSeparated }: Layout, answers: Answers) {
    this.#sizer = sizer;
    this.#answers = answers;
    this.#tables = tables.map((given) => {
      const table = withBlanksFilled(given);
      const columns = settleWordColumns(table).map((found, at) => {
        const column = { ...found, ...answers.columns?.[keyOfColumn(found)] };
        const sample = textOf(table.rows.find(({ cells }) => !isEmpty(cells[at]))?.cells[at]);
        if (!column.auxiliary && (column.heading || sample) && !this.columns.has(keyOfColumn(found)))
          this.columns.set(keyOfColumn(found), { ...column, heading: column.heading || `Column ${at + 1}`, sample });
        return column;
      });
      return { ...table, columns };
    });
    this.#own = this.#tables.every(({ columns }) => columns.some(({ id }) => id === "settings"));
    this.#mark = answers.decimal ?? (this.#own ? undefined : decimalMarkOf(numberTexts(this.#tables)));
    this.#pointIsDecimal = commaSeparated || this.#own;
    this.#isBare = remembered((unit: string) => {
      const converted = sizer.convert(`1 ${unit}`, "Pa(a)");
      return !converted.ok && converted.error.code === "ambiguous-unit";
    }, 100);
  }

  get rowCount(): number {
    return this.#tables.reduce((sum, { rows }) => sum + rows.length, 0);
  }

  #cell(record: ListRecord, id: ColumnId, entry: Entry, columnUnit: string | undefined): Cell {
    const { words, measure } = columnKinds[id];
    let text = String(entry);
    if (words) return { text };
    text = this.#own ? text : text.replace(FOOTNOTE, "");
    if (typeof entry === "string" && TWO_READINGS.test(text) && !this.#own) {
      const fileShowsIt = this.#mark !== undefined && !this.#answers.decimal;
      if (!fileShowsIt && (!this.#pointIsDecimal || text.includes(","))) this.questions.add("decimal");
      if (!this.#mark && !this.#pointIsDecimal) {
        record.doubt ??= {
          code: "bad-number",
          message: `${titleOf(id)} “${text}” has two readings, and the list does not show its decimal mark. Say which it is.`,
        };
      }
      text = settled(this.#sizer, text, this.#mark);
    }
    if (!this.#own && !TWO_READINGS.test(text)) text = text.replace(/^(-?\d+),(?=\d+$)/, "$1.");
    if (PERCENTAGES.includes(id)) return { text: text.replace(/\s*%$/, "") };
    const [, number, ownUnit] = QUANTITY.exec(text) ?? [];
    if (!measure) return { text: columnUnit === "%" && !ownUnit ? `${text} %` : text };
    if (number === undefined && !ONLY_A_NUMBER.test(text)) return { text: this.#withReference(id, text) };
    let unit = ownUnit ?? (isEmpty(columnUnit) ? undefined : columnUnit);
    // "9.5 bar" under "bar(g)" is gauge.
    if (ownUnit && columnUnit?.toLowerCase().startsWith(ownUnit.toLowerCase()) && this.#isBare(ownUnit))
      unit = columnUnit;
    unit ??= measure.si === "kg/mol" ? "g/mol" : measure.si === "Cv" ? "Cv" : undefined;
    return unit ? { text: number ?? text, unit: this.#withReference(id, unit) } : { text };
  }

  /** Adds the user's word on gauge or absolute to a text that ends in a bare unit of pressure. */
  #withReference(id: ColumnId, text: string): string {
    if ((id !== "p1" && id !== "p2") || !this.#isBare(text.replace(/^[-+−\d\s.,']+/, ""))) return text;
    this.questions.add("pressure");
    const { pressure } = this.#answers;
    return pressure ? `${text}(${pressure.charAt(0)})` : text;
  }

  #agree(a: Cell, b: Cell): boolean {
    if (a.text === b.text && a.unit === b.unit) return true;
    const [first, second] = [a, b].map(({ text, unit }) => this.#sizer.convert(`${text} ${unit}`, a.unit ?? ""));
    return Boolean(first?.ok && second?.ok && Math.abs(second.value - first.value) <= 0.005 * Math.abs(first.value));
  }

  #record(columns: Column[], { place, cells }: Table["rows"][number], stem: string | undefined): ListRecord {
    const record: ListRecord = { place, cells: {} };
    for (const [at, { id, caseName, unit, unitAt, heading }] of columns.entries()) {
      const entry = cells[at] ?? "";
      const blank = this.#own ? entry === "" : isEmpty(entry);
      if (!id || blank || (caseName && caseStem(caseName) !== stem)) continue;
      const cell = this.#cell(record, id, entry, unit ?? (unitAt === undefined ? undefined : textOf(cells[unitAt])));
      const earlier = record.cells[id];
      if (!earlier) record.cells[id] = cell;
      else if (id === "notes" || id === "description") earlier.text += `; ${cell.text}`;
      else if (
        id === "service" ? serviceNamed(earlier.text) !== serviceNamed(cell.text) : !this.#agree(earlier, cell)
      ) {
        record.doubt ??= {
          code: "over-specified",
          message: `The list gives the ${titleOf(id).toLowerCase()} twice: “${earlier.text}” at “${columns.find((column) => column.id === id)?.heading}”, which is shown, and “${cell.text}” at “${heading}”. Use one.`,
        };
      }
    }
    if (cells.slice(columns.length).some((entry) => !isEmpty(entry))) {
      record.doubt ??= {
        code: "bad-number",
        message:
          "The row has more cells than there are headings, so its values may have slipped. Check it for a stray comma.",
      };
    }
    return record;
  }

  /** The cases of each row in turn. A blank tag is the one above. */
  *rows(): Generator<ListRecord[]> {
    for (const { columns, rows } of this.#tables) {
      const across = new Map(
        columns
          .flatMap(({ id, caseName }): [string, string][] => (id && caseName ? [[caseStem(caseName), caseName]] : []))
          .reverse(),
      );
      const names = [...new Set(columns.flatMap(({ id, caseName }) => (id && caseName ? caseStem(caseName) : [])))];
      const tagged = columns.some(({ id }) => id === "tag");
      let tag: Cell | undefined;
      for (const [index, row] of rows.entries()) {
        const given = names.filter((stem) =>
          columns.some(
            ({ id, caseName }, at) => id && caseName && caseStem(caseName) === stem && !isEmpty(row.cells[at]),
          ),
        );
        const records = (given.length > 0 ? given : [undefined]).map((stem) => {
          const record = this.#record(columns, row, stem);
          if (stem) record.cells.case = { text: across.get(stem) ?? stem };
          return record;
        });
        const first = records[0]?.cells ?? {};
        const own = first.tag;
        tag = own ??
          (this.#own ? { text: "" } : tagged && names.length === 0 ? tag : undefined) ?? {
            text: row.place.replace(/^r/, "R"),
          };
        // A row of no numbers is a title or a footnote, unless it names a tag that has no rows below it.
        const headsRows =
          index + 1 < rows.length && columns.every(({ id }, at) => id !== "tag" || isEmpty(rows[index + 1]?.cells[at]));
        const isCase =
          this.#own ||
          row.cells.some((entry, at) => isNumeric(entry) && !columnKinds[columns[at]?.id ?? "tag"].words) ||
          (/^\S*\d\S*$/.test(own?.text ?? "") && !headsRows) ||
          (PROCESS.filter((id) => first[id]).length > 1 &&
            new Set(row.cells.filter(Boolean)).size > 1 &&
            first.case !== undefined);
        if (!isCase) {
          if (!(own && headsRows)) this.skipped.push(row.place);
          continue;
        }
        for (const { cells } of records) cells.tag = tag;
        yield records;
      }
    }
  }
}
