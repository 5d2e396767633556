import { type CellObject, read, SSF, utils, type WorkSheet, write } from "@e965/xlsx";
import { zipSync } from "fflate";
import type { Sheetful } from "../csv-out.ts";
import { checkRowCount, MOST_LINES } from "../limits.ts";
import type { Sheets } from "../open.ts";
import { type Entry, type Page, UNREADABLE } from "../page.ts";
import { FileProblem, messageOf } from "../problem.ts";
import { sheetPaths, unpacked } from "./archive.ts";
import { UnseenReader } from "./unseen.ts";

const MOST_COLUMNS = 500;

function entryOf(cell: CellObject | undefined): Entry {
  if (cell?.t === "e") return `${UNREADABLE}an error of Excel's`;
  if (cell?.t !== "n" || typeof cell.v !== "number") return String(cell?.v ?? "").trim();
  const format = String(cell.z ?? "").replace(/"[^"]*"|\\./g, "");
  // Excel turns the likes of 9.5 into a date, in some languages.
  if (SSF.is_date(format)) return `a date, ${SSF.format("yyyy-mm-dd", cell.v)}`;
  // A format may make a tag of a number, as "FV-"000 does.
  if (/^(?:"[^"]*\p{L}[^"]*"|(?:\\\p{L})+)(?:\\.|[- ])*[0#G]/u.test(String(cell.z ?? "")))
    return SSF.format(cell.z ?? "", cell.v);
  // A format may put a unit after the number.
  const unit = /[0#] ?(?:\\ )?"\s*(\p{L}[^"]*|°[CF])"/u.exec(String(cell.z ?? ""))?.[1];
  if (unit) return `${cell.v.toExponential()} ${unit.trim()}`;
  // Excel keeps 15 figures; the rest is the noise of its arithmetic.
  return format.includes("%") ? `${Number((100 * cell.v).toPrecision(15))} %` : Number(cell.v.toPrecision(15));
}

function pageOf(name: string, sheet: WorkSheet, hidden: boolean): Required<Omit<Page, "delimiter">> {
  const cells: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  const lastIn = (row: CellObject[] = []): number =>
    row.slice(0, MOST_COLUMNS).findLastIndex((cell) => (cell?.v ?? "") !== "");
  const last = cells.findLastIndex((row) => lastIn(row) >= 0);
  checkRowCount(last, MOST_LINES);
  const rows = Array.from(cells.slice(0, last + 1), (row) => Array.from(row?.slice(0, lastIn(row) + 1) ?? [], entryOf));
  const hiddenAmong = (lines: ({ hidden?: boolean } | undefined)[] = []): number[] =>
    lines.flatMap((line, at) => (line?.hidden ? at : []));
  return {
    name,
    rows,
    hidden: { sheet: hidden, rows: hiddenAmong(sheet["!rows"]), columns: hiddenAmong(sheet["!cols"]) },
    struck: [],
    trimmed: [],
  };
}

/** A merged cell's entry stands in each of its cells. */
function spreadMerges({ rows, struck }: ReturnType<typeof pageOf>, sheet: WorkSheet): void {
  const isStruck = new Set(struck.map(String));
  for (const { s: from, e: to } of sheet["!merges"] ?? []) {
    const entry = rows[from.r]?.[from.c] ?? "";
    for (const [down, row] of entry === "" ? [] : rows.slice(from.r, to.r + 1).entries()) {
      while (row.length < from.c) row.push("");
      for (let at = from.c; at <= Math.min(to.c, MOST_COLUMNS); at++) {
        row[at] = entry;
        if (isStruck.has(`${from.r},${from.c}`) && (down > 0 || at > from.c)) struck.push([from.r + down, at]);
      }
    }
  }
}

/** In HTML, as in a workbook, what is struck out is no value, and a raised mark after a number is a footnote. */
function withoutMarks(html: string): string {
  const left = html
    .replace(/<(s|strike|del)>[^<]{0,500}<\/\1>/gi, "\ufffc")
    .replace(/(?<=\d)<sup>[^<]{0,9}<\/sup>/gi, "");
  return left.replace(/(<td[^<>]*>)\s*\ufffc\s*(?=<\/td)/gi, `$1${UNREADABLE}struck out`).replaceAll("\ufffc", "");
}

/** .xlsx, .xls and .ods as bytes, or a table in HTML or XML as text. */
export function readWorkbook(content: Uint8Array | string): Sheets {
  try {
    const parts = typeof content !== "string" && content[0] === 0x50 ? unpacked(content) : undefined;
    const paths = sheetPaths(parts ?? {});
    const unseen = parts && paths.size > 0 ? new UnseenReader(parts) : undefined;
    const options = {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
      cellStyles: !unseen,
      sheetRows: MOST_LINES + 2,
    };
    const book =
      typeof content === "string"
        ? read(withoutMarks(content), { ...options, type: "string", raw: true })
        : read(parts ? zipSync(parts, { level: 0 }) : content, options);
    const pages = book.SheetNames.flatMap((name, index) => {
      const sheet = book.Sheets[name];
      if (!sheet) return [];
      const page = pageOf(name, sheet, Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
      unseen?.amend(page, paths.get(name) ?? "", MOST_COLUMNS);
      spreadMerges(page, sheet);
      return page;
    });
    const blind =
      "In this format, what is struck out or hidden may be read as data. If the file has any, save it as .xlsx.";
    return { pages, remarks: unseen ? [] : [blind] };
  } catch (cause) {
    if (cause instanceof FileProblem) throw cause;
    throw new FileProblem(
      `It is damaged, locked by a password, or not a workbook (${messageOf(cause)}). Save it again, or as CSV.`,
    );
  }
}

/** A text is written as a text, and so is never a formula. */
export function writeWorkbook(rows: Sheetful): Uint8Array<ArrayBuffer> {
  if (rows.some((row) => row.some((cell) => typeof cell === "string" && cell.length > 32_767))) {
    throw new FileProblem("A tag's tables or notes are too long for a cell of Excel. Export as CSV.");
  }
  const sheet = utils.aoa_to_sheet(rows, { dense: true });
  sheet["!cols"] = rows[0]?.map((heading) => ({ wch: Math.max(12, String(heading).length + 1) }));
  return new Uint8Array(write(utils.book_new(sheet, "Valves"), { type: "array", bookType: "xlsx", compression: true }));
}
