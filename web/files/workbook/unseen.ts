import type { Unzipped } from "fflate";
import { type Page, type Spot, spotOf, UNREADABLE } from "../page.ts";
import { type Attributes, type Listener, partText, scan } from "./archive.ts";

// What SheetJS does not report of an .xlsx file: what is struck out, raised or hidden, and formulas with no value.

interface Run {
  text: string;
  /** Nothing where the run takes the cell's font. */
  struck?: boolean;
  raised?: boolean;
}

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** Gathers the runs of each rich text that it hears. */
class RunReader {
  runs: Run[] = [];
  #inRun = false;
  #inText = false;

  open(name: string, { val }: Attributes): void {
    if (name === "r") this.runs.push({ text: "" });
    this.#inRun ||= name === "r";
    this.#inText = name === "t" && this.#inRun;
    const run = this.#inRun ? this.runs.at(-1) : undefined;
    if (run && name === "rPr") run.struck = false;
    if (run && name === "strike") run.struck = isOn(val ?? "1");
    if (run && name === "vertAlign") run.raised = val === "superscript";
  }

  close(name: string): void {
    this.#inText = false;
    this.#inRun &&= name !== "r";
  }

  text(text: string): void {
    const run = this.runs.at(-1);
    if (run && this.#inText) run.text += text;
  }
}

function struckStyles(xml: string): Set<string> {
  const fonts: boolean[] = [];
  const styles: boolean[] = [];
  let list = "";
  scan(xml, {
    open(name, { val = "1", fontId = "0" }) {
      if (name === "fonts" || name === "cellXfs") list = name;
      if (list === "fonts" && name === "font") fonts.push(false);
      if (list === "fonts" && name === "strike") fonts[fonts.length - 1] = isOn(val);
      if (list === "cellXfs" && name === "xf") styles.push(fonts[Number(fontId)] ?? false);
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return new Set(styles.flatMap((struck, index) => (struck ? String(index) : [])));
}

/** By their places among the shared strings. */
function richStrings(xml: string): Map<string, Run[]> {
  const rich = new Map<string, Run[]>();
  if (!/[<:]r>/.test(xml)) return rich;
  const reader = new RunReader();
  let index = 0;
  scan(xml, {
    open: (name, attributes) => reader.open(name, attributes),
    text: (text) => reader.text(text),
    close(name) {
      reader.close(name);
      if (name !== "si") return;
      if (reader.runs.length > 0) rich.set(String(index), reader.runs);
      reader.runs = [];
      index++;
    },
  });
  return rich;
}

/** Raised after a letter it is a unit's power, and after "×10" an exponent. After any other digit it is a footnote. */
function joined(runs: Run[]): string {
  let text = "";
  for (const { raised, text: own } of runs) {
    if (!raised || !/\d\s*$/.test(text)) text += own;
    else if (/^[o0°]$/.test(own)) text += "°";
    else if (/[x×·*]\s*10$/.test(text)) text += `^${own}`;
  }
  return text.trim();
}

export class UnseenReader {
  readonly #parts: Unzipped;
  readonly #struckStyles: Set<string>;
  readonly #rich: Map<string, Run[]>;

  constructor(parts: Unzipped) {
    this.#parts = parts;
    this.#struckStyles = struckStyles(partText(parts, "xl/styles.xml"));
    this.#rich = richStrings(partText(parts, "xl/sharedStrings.xml"));
  }

  /** Mends the page's entries, and notes on it what is hidden and struck. */
  amend(page: Required<Omit<Page, "delimiter">>, path: string, mostColumns: number): void {
    const xml = partText(this.#parts, path);
    const plain = this.#struckStyles.size + this.#rich.size === 0;
    if (plain && !/hidden=|(ht|width)="0"|[<:]f[ >/]|[<:]r>/.test(xml)) return;
    const reader = new RunReader();
    let [row, column] = [-1, -1];
    let cell = { style: "", type: "", formula: false, value: "", inValue: false };
    const put = (text: string): void => {
      while (page.rows.length <= row) page.rows.push([]);
      const entries = page.rows[row] ?? [];
      while (entries.length < column) entries.push("");
      entries[column] = text;
    };
    const finishCell = (): void => {
      const spot: Spot = [row, column];
      const runs = (cell.type === "s" ? this.#rich.get(cell.value) : reader.runs) ?? [];
      const struckByStyle = this.#struckStyles.has(cell.style);
      const kept = runs.filter(({ struck = struckByStyle }) => !struck);
      const left = joined(kept);
      if (cell.formula && cell.value === "" && cell.type !== "str") put(`${UNREADABLE}a formula with no saved value`);
      else if ((page.rows[row]?.[column] ?? "") === "") return;
      else if (runs.length > 0 ? left === "" : struckByStyle) page.struck.push(spot);
      else if (
        runs.length > 0 &&
        left !==
          runs
            .map(({ text }) => text)
            .join("")
            .trim()
      ) {
        put(left);
        page.trimmed.push(spot);
      }
    };
    const listener: Listener = {
      open(name, attributes) {
        const { r, s = "0", t = "n", hidden, ht, width, min, max } = attributes;
        reader.open(name, attributes);
        cell.inValue = name === "v";
        cell.formula ||= name === "f";
        if (name === "row") [row, column] = [r ? Number(r) - 1 : row + 1, -1];
        if (name === "row" && (isOn(hidden) || ht === "0") && row < page.rows.length) page.hidden.rows.push(row);
        if (name === "c") {
          column = r ? spotOf(r)[1] : column + 1;
          cell = { style: s, type: t, formula: false, value: "", inValue: false };
          reader.runs = [];
        }
        if (name !== "col" || !(isOn(hidden) || width === "0")) return;
        for (let at = Number(min) - 1; at < Math.min(Number(max), mostColumns); at++) page.hidden.columns.push(at);
      },
      text(text) {
        reader.text(text);
        if (cell.inValue) cell.value += text;
      },
      close(name) {
        reader.close(name);
        cell.inValue = false;
        if (name === "c" && column >= 0 && column < mostColumns && row >= 0 && row < 2 ** 20) finishCell();
      },
    };
    scan(xml, listener);
  }
}
