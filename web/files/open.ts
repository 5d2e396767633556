import type { Project } from "../model/project.ts";
import { unguarded } from "./csv-out.ts";
import { decodeText } from "./decode.ts";
import { parseDelimited } from "./grid.ts";
import { checkRowCount, checkSize, MOST_LINES } from "./limits.ts";
import type { Page } from "./list/table.ts";
import { FileProblem } from "./problem.ts";
import { isOwnProject, readOwnProject, readProject } from "./project-file.ts";

export type Opened = { project: Project } | { pages: Page[] };

function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

/** A project or the pages of a list, by what the file holds and not by its name. */
export async function openFile(
  bytes: Uint8Array,
  readWorkbook: (bytes: Uint8Array) => Page[] | Promise<Page[]>,
): Promise<Opened> {
  if (isOwnProject(bytes)) return { project: readOwnProject(bytes) };
  checkSize(bytes.length);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    return { pages: await readWorkbook(bytes) };
  const text = decodeText(bytes);
  if (!text.trim()) throw new FileProblem("It is empty.");
  if (/^\s*\{/.test(text)) return { project: readProject(text) };
  const { grid, delimiter } = parseDelimited(text, MOST_LINES + 1);
  checkRowCount(grid.length, MOST_LINES);
  for (const row of grid) for (const [at, cell] of row.entries()) row[at] = unguarded(cell);
  return { pages: [{ name: "", rows: grid, delimiter }] };
}
