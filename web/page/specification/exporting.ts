import { bookOf } from "../../files/specification/book.ts";
import { fileNameOf, issueOf } from "../../model/specification/revisions.ts";
import type { Tag } from "../../model/tag.ts";
import { download } from "../controls/download.ts";
import type { Stores } from "../state/stores.ts";

/** So that each file stays within what the reader takes back. */
const TAGS_A_FILE = 400;

export function exportSheets({ project, notices }: Pick<Stores, "project" | "notices">, tags: Tag[]): Promise<void> {
  const { engine } = project;
  const { about } = project.workspace;
  const [only, second] = tags;
  const name =
    only && !second
      ? fileNameOf(only, issueOf(engine, only, about))
      : `${about.name.trim() || "Valves"} specifications`;
  return notices.job.run("Exporting", "The export failed.", async ({ sliced, inWorker }) => {
    const count = Math.ceil(tags.length / TAGS_A_FILE);
    for (let part = 0; part < count; part++) {
      const book = await sliced(bookOf(engine, tags.slice(part * TAGS_A_FILE, (part + 1) * TAGS_A_FILE), about));
      const bytes = await inWorker<Uint8Array<ArrayBuffer>>({ book });
      download(`${name}${count > 1 ? ` ${part + 1} of ${count}` : ""}.xlsx`, bytes, "application/octet-stream");
    }
  });
}
