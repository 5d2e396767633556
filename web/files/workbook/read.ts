import { type CellObject, read, SSF, utils, type WorkSheet, write } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import type { Sheetful } from "./csv-out.ts";
import { checkRowCount, checkSize, MOST_LINES } from "./limits.ts";
import type { Entry, Page } from "./list/table.ts";
import { FileProblem, messageOf } from "./problem.ts";

const MOST_COLUMNS = 500;

/** The archive without its compression, and no larger than it declares, so that a small file cannot fill the memory. */
function bounded(bytes: Uint8Array): Uint8Array {
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    size += originalSize;
    checkSize(size, " when unpacked");
    return false;
  };
  unzipSync(bytes, { filter });
  return zipSync(unzipSync(bytes), { level: 0 });
}

function entryOf(cell: CellObject | undefined): Entry {
  if (cell?.t === "e") return `#error ${cell.w ?? ""}`;
  if (cell?.t !== "n" || typeof cell.v !== "number") return String(cell?.v ?? "").trim();
  const format = String(cell.z ?? "").replace(/"[^"]*"|\\./g, "");
  // Excel turns the likes of 9.5 into a date, in some languages.
  if (SSF.is_date(format)) return `a date, ${SSF.format("yyyy-mm-dd", cell.v)}`;
  // A format may put a unit after the number.
  const unit = /[0#] ?(?:\\ )?"\s*(\p{L}[^"]*|°[CF])"/u.exec(String(cell.z ?? ""))?.[1];
  if (unit) return `${cell.v.toExponential()} ${unit.trim()}`;
  // Excel keeps 15 figures; the rest is the noise of its arithmetic.
  return format.includes("%") ? `${Number((100 * cell.v).toPrecision(15))} %` : Number(cell.v.toPrecision(15));
}

function rowsOf(sheet: WorkSheet): Entry[][] {
  const cells: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  checkRowCount(
    cells.findLastIndex((row) => row?.some((cell) => cell?.v !== undefined)),
    MOST_LINES,
  );
  const rows = Array.from(cells, (row) => Array.from(row?.slice(0, MOST_COLUMNS) ?? [], entryOf));
  for (const { s: from, e: to } of sheet["!merges"] ?? []) {
    const entry = rows[from.r]?.[from.c] ?? "";
    for (const row of rows.slice(from.r, to.r + 1)) {
      for (let at = from.c; at <= Math.min(to.c, MOST_COLUMNS); at++) row[at] = entry;
    }
  }
  return rows;
}

/** The sheets that are not hidden. */
export function readWorkbook(bytes: Uint8Array): Page[] {
  try {
    const options = {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
      sheetRows: MOST_LINES + 2,
    };
    const book = read(bytes[0] === 0x50 ? bounded(bytes) : bytes, options);
    return book.SheetNames.flatMap((name, index) => {
      const sheet = book.Sheets[name];
      return sheet && !book.Workbook?.Sheets?.[index]?.Hidden ? { name, rows: rowsOf(sheet) } : [];
    });
  } catch (cause) {
    if (cause instanceof FileProblem) throw cause;
    throw new FileProblem(
      `It is damaged, locked by a password, or not an Excel workbook (${messageOf(cause)}). Save it again, or as CSV.`,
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
