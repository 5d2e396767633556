import type { Sheetful } from "./csv-out.ts";
import { openFile } from "./open.ts";
import { messageOf } from "./problem.ts";
import { readWorkbook, writeWorkbook } from "./workbook.ts";

// Parsing cannot be done in slices, so it is done here, off the page's thread.

export type Request = { open: Uint8Array } | { workbookOf: Sheetful };
export type Reply<T> = { value: T } | { problem: string };

self.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    self.postMessage({
      value: "open" in data ? await openFile(data.open, readWorkbook) : writeWorkbook(data.workbookOf),
    });
  } catch (cause) {
    self.postMessage({ problem: messageOf(cause) });
  }
};
