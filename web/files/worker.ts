import type { Sheetful } from "./csv-out.ts";
import type { Encoding } from "./encoding.ts";
import { openFile } from "./open.ts";
import { messageOf } from "./problem.ts";
import type { BookSheet } from "./specification/layout.ts";
import { writeBook } from "./specification/write.ts";
import { type Filling, filledWorkbook } from "./workbook/fill.ts";
import { readWorkbook, writeWorkbook } from "./workbook/read.ts";

// Parsing cannot be done in slices, so it is done here, off the page's thread.

export type Request =
  | { open: Uint8Array; encoding?: Encoding | undefined }
  | { book: BookSheet[] }
  | { workbookOf: Sheetful }
  | { fill: Uint8Array; fillings: Filling[] };
export type Reply<T> = { value: T } | { problem: string };

function answer(request: Request): unknown {
  if ("open" in request) return openFile(request.open, readWorkbook, request.encoding);
  if ("book" in request) return writeBook(request.book);
  return "fill" in request ? filledWorkbook(request.fill, request.fillings) : writeWorkbook(request.workbookOf);
}

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    self.postMessage({ value: await answer(data) });
  } catch (cause) {
    self.postMessage({ problem: messageOf(cause) });
  }
};
