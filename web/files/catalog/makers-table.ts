import type { CatalogValve, Family, Sizer } from "#library";
import { decimalMarkOf } from "../decimal.ts";
import type { Grid } from "../grid.ts";
import { isBlank } from "../grid.ts";
import { multiplierIn } from "../headings.ts";
import { columnName } from "../page.ts";
import { FileProblem } from "../problem.ts";
import { type Block, checkedPoints } from "./curve-checks.ts";

// A maker's own table: the travels across the top, and for each size a row of Cv and perhaps of Kv, xT, FL and Fd.

const FACTORS = { cv: "cv", kv: "kv", kvs: "kv", cg: "cg", c1: "C1", km: "Km", xt: "xT", fl: "FL", fd: "Fd" } as const;
type Factor = (typeof FACTORS)[keyof typeof FACTORS];

const SIZE = /^(?:DN ?|NPS ?)?\d[\d/. ¼½¾-]*(?:"|″|in\.?|inch|mm)?$|^[¼½¾]"?$/i;

function factorOf(cell: string): Factor | undefined {
  const key = cell.toLowerCase().replace(/\(\d\)|[\s_*]/g, "");
  return Object.hasOwn(FACTORS, key) ? FACTORS[key as keyof typeof FACTORS] : undefined;
}

/** Text that is copied from a PDF has only spaces between its cells. */
export function wordsOf(text: string): string[][] {
  return text.split(/\r\n?|\n/).map((line) =>
    line
      .replace(/-(?: -){2}/g, "—")
      .replace(/^\s*(\d+) (\d\/\d)\b/, "$1-$2")
      .replace(/\b(DN|NPS) (?=\d)/g, "$1")
      .replace(/(?<=\d) (?=[%°]|in\b|mm\b)/g, "")
      .replace(/\b([CKXFx]) ([vVTLd])\b/g, "$1$2")
      .trim()
      .split(/\s+/)
      .filter(Boolean),
  );
}

interface Head {
  line: number;
  /** The column of the first travel. */
  at: number;
  travels: number[];
}

class TableReader {
  readonly flags = new Set<string>();
  readonly #sizer: Sizer;
  readonly #rows: string[][];
  readonly #ruled: boolean;
  readonly #mark: "point" | "comma";

  /** Where the rows are not `ruled`, a cell's column tells nothing, and only its order counts. */
  constructor(sizer: Sizer, rows: string[][], ruled: boolean) {
    this.#sizer = sizer;
    this.#rows = rows;
    this.#ruled = ruled;
    const cells = rows.flat();
    // Coefficients are not all given to three decimals, and none below 1.
    const grouped = cells.some((cell) => decimalMarkOf([cell]))
      ? undefined
      : cells.find((cell) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell));
    this.#mark = decimalMarkOf(cells) ?? (grouped?.includes(".") ? "comma" : "point");
    if (grouped)
      this.flags.add(
        `The table does not show its decimal mark, and ${grouped} is taken as ${grouped.replace(/\D/, "")}.`,
      );
  }

  #number(cell: string | undefined): number | undefined {
    const text =
      cell?.replace(/[０-９．]/g, (wide) => wide.normalize("NFKC")).replace(/\s*[%°]$|(?<=\d)\(\d\)$|\*+$/, "") ?? "";
    if (/^\d+(\.\d{1,2})?$/.test(text)) return Number(text);
    const read = /^[\d.,]+(e[-+]?\d+)?$/i.test(text) ? this.#sizer.readNumber(text, this.#mark) : undefined;
    return read?.ok ? read.value : undefined;
  }

  /** A rising run of whole numbers that ends wide open, and has no label of a factor or a size before it. */
  #headAt(line: number): Head | undefined {
    const row = this.#rows[line] ?? [];
    const at = row.findIndex((cell) => this.#number(cell) !== undefined);
    const travels: number[] = [];
    for (let next = this.#number(row[at]); next !== undefined; next = this.#number(row[at + travels.length]))
      travels.push(next);
    const even = travels.every((travel, i) => travel % 5 === 0 && travel > (travels[i - 1] ?? -1));
    const last = travels.at(-1) ?? 0;
    const isHead =
      travels.length >= 3 &&
      even &&
      last >= 60 &&
      last <= 100 &&
      !row.slice(0, at).some((cell) => factorOf(cell) && factorOf(cell) !== "FL" && at < 3 && row[0] !== cell);
    return isHead ? { line, at, travels } : undefined;
  }

  heads(): Head[] {
    const heads = [...this.#rows.keys()].flatMap((line) => this.#headAt(line) ?? []);
    // A row of round coefficients looks like one, but its travels are not the table's.
    return heads.filter(
      (head, i) => i === 0 || head.travels.join() === heads[0]?.travels.join() || !this.#holdsNumbers(head.line - 1),
    );
  }

  #holdsNumbers(line: number): boolean {
    return (this.#rows[line] ?? []).filter((cell) => this.#number(cell) !== undefined).length > 2;
  }

  /** The lines of words over a head, the nearest last. */
  #titles({ line }: Head): string[] {
    const titles: string[] = [];
    for (let up = line - 1; up >= 0 && !this.#holdsNumbers(up) && titles.length < 4; up--) {
      const text = [...new Set(this.#rows[up]?.filter(Boolean))].join(" ");
      if (text) titles.unshift(text);
    }
    return titles;
  }

  #blocks(head: Head, end: number, heading: string): Block[] {
    const count = head.travels.length;
    // "Cv = 1.16 Kv" does not say which the table gives.
    const said = heading.replace(/\b[ck]vs? ?[=≈][\d\s.,x×*·/]*[ck]vs?/gi, "");
    const [saysKv, saysCv] = [/\bkvs?\b/i.test(said), /\bcv\b/i.test(said)];
    const ofKv = saysKv && !saysCv;
    const blocks: Block[] = [];
    for (let line = head.line + 1; line < end; line++) {
      const row = this.#rows[line] ?? [];
      const labelAt = row.findIndex((cell) => factorOf(cell));
      const start = this.#ruled
        ? head.at
        : labelAt >= 0
          ? labelAt + 1
          : row.length - count - (/\bFL\b/i.test(heading) ? 1 : 0);
      const cells = row.slice(Math.max(0, start), start + count);
      const values = cells.map((cell) => this.#number(cell));
      if (values.filter((value) => value !== undefined).length < Math.min(2, count) || (labelAt < 0 && start < 1))
        continue;
      const odd = cells.find((cell, i) => values[i] === undefined && !isBlank(cell.replaceAll(" ", "")));
      if (odd !== undefined || (!this.#ruled && (cells.length < count || row.length > start + count + 1)))
        throw new FileProblem(
          `Row ${line + 1} does not have one number, or a dash, for each of the ${count} travels. Correct it.`,
        );
      const before = row.slice(0, labelAt < 0 ? start : labelAt).filter((cell) => !isBlank(cell));
      const unknown = labelAt < 0 && before.find((cell) => !SIZE.test(cell));
      if (unknown || (labelAt < 0 && before.length === 0)) {
        this.flags.add(
          `Row ${line + 1}${unknown ? `, “${unknown}”,` : ""} is not a coefficient that is known, and is left out.`,
        );
        continue;
      }
      for (const at of this.#ruled && labelAt < 0 ? [start - 1, start + count] : []) {
        if (
          at > 0 &&
          this.#number(row[at]) !== undefined &&
          !/\p{L}/u.test(
            this.#rows
              .slice(Math.max(0, head.line - 3), head.line + 1)
              .map((above) => above[at])
              .join(""),
          )
        )
          this.flags.add(`Column ${columnName(at)} has numbers under no travel, and is left out.`);
      }
      const factor = factorOf(row[labelAt] ?? "") ?? (ofKv ? "kv" : "cv");
      if (labelAt < 0 && saysKv === saysCv)
        this.flags.add("The table does not say which it gives, Cv or Kv. Its values are taken as Cv.");
      let block = blocks.at(-1);
      if (!block || block.rows[factor]) {
        block = { line: line + 1, before: [], travels: head.travels, rows: {} };
        blocks.push(block);
      }
      block.rows[factor] = values;
      if (block.before.length === 0) block.before = before;
      if (/\bFL\b/i.test(heading) && /cv|kv/.test(factor)) block.FL ??= this.#number(row[start + count]);
    }
    return blocks;
  }

  #sizeOf(text: string, heading: string): string {
    if (/[a-z"″]/i.test(text)) return text;
    const [inches, millimetres] = [/\b(NPS|in|inch(es)?)\b/i, /\b(DN|mm)\b/i].map((unit) => heading.search(unit));
    if (inches === -1 && millimetres === -1) {
      const largest = this.#rows.reduce((most, [first]) => Math.max(most, this.#number(first) ?? 0), 0);
      this.flags.add(`The table gives no unit for its sizes. They are taken as ${largest > 48 ? "DN" : "inches"}.`);
      return largest > 48 ? `DN${text}` : `${text} in`;
    }
    return inches !== -1 && (millimetres === -1 || (inches ?? 0) < (millimetres ?? 0)) ? `${text} in` : `DN${text}`;
  }

  family(head: Head, end: number, fallback: string): Family {
    const titles = this.#titles(head);
    const heading = [...titles, (this.#rows[head.line] ?? []).join(" ")].join(" ");
    if (multiplierIn(heading))
      throw new FileProblem("Its heading has a multiplier, which may mean times or divided by. Give the plain values.");
    const saysDegrees = /°|\bdeg|rotation|angle/i.test(heading);
    const degrees = head.travels.at(-1) !== 100 && (saysDegrees || !/%|percent/i.test(heading));
    if (degrees && !saysDegrees) this.flags.add(`The travels end at ${head.travels.at(-1)}, and are taken as degrees.`);
    const valves: CatalogValve[] = [];
    const counts = new Map<string, number>();
    for (const block of this.#blocks(head, end, heading)) {
      const [given, ...more] = /[\d¼½¾]/.test(block.before[0] ?? "") ? block.before : ["", ...block.before];
      const size = given ? this.#sizeOf(given, heading) : valves.at(-1)?.size;
      if (!size) throw new FileProblem(`Row ${block.line} has no valve size before its values. Add one.`);
      const count = (counts.get(size) ?? 0) + 1;
      counts.set(size, count);
      const table = checkedPoints(this.#sizer, block, (flag) => this.flags.add(`${size}, row ${block.line}: ${flag}`));
      const words = more.filter((cell) => /\p{L}{3}/u.test(cell));
      const trim = (count > 1 ? [`Trim ${count}`, ...new Set([...more.slice(0, 1), ...words])] : words).join(", ");
      valves.push({
        size,
        ...(trim && { trim }),
        ...(block.FL && { FL: block.FL }),
        ...(degrees && { travelUnit: "deg" }),
        table,
      });
    }
    const title = titles.find((text) => !/size|opening|travel|rotation|coefficient/i.test(text));
    return { id: (title ?? fallback).slice(0, 60), valves };
  }
}

/** Nothing where no page has such a table. */
export function readMakersTables(
  sizer: Sizer,
  pages: { name: string; rows: Grid; delimiter?: string | undefined }[],
  name: string,
): { families: Family[]; flags: string[] } | undefined {
  const families = new Map<string, Family>();
  const flags: string[] = [];
  for (const page of pages) {
    const reader = new TableReader(sizer, page.rows, page.delimiter !== " ");
    const heads = reader.heads();
    for (const [i, head] of heads.entries()) {
      const family = reader.family(head, heads[i + 1]?.line ?? page.rows.length, page.name || name);
      const id = families.has(family.id) ? `${family.id} ${families.size + 1}` : family.id;
      if (family.valves.length > 0) families.set(id, { ...family, id });
    }
    for (const flag of reader.flags) flags.push(pages.length > 1 ? `${page.name}: ${flag}` : flag);
  }
  return families.size > 0 ? { families: [...families.values()], flags } : undefined;
}
