import type { Engine } from "../../model/engine.ts";
import { emptyLibrary } from "../../model/library.ts";
import type { Project } from "../../model/project.ts";
import { checkRowCount } from "../limits.ts";
import { addressOf, quotedSome as some } from "../page.ts";
import type { Work } from "../work.ts";
import type { Answers, ListRecord } from "./answers.ts";
import type { Layout } from "./layout.ts";
import { RecordReader } from "./records.ts";
import { isNumeric } from "./table.ts";
import { type Listed, TagBuilder } from "./tags.ts";

export interface List extends Pick<Project, "library" | "tags">, Pick<RecordReader, "tables" | "questions"> {
  /** Every case, in the file's order. */
  listed: Listed[];
  /** What the user should know of how it was read. */
  remarks: string[];
}

export function* readList(engine: Engine, layout: Layout, answers: Answers): Work<List> {
  const reader = new RecordReader(engine.sizer, layout, answers);
  const count = reader.rowCount;
  checkRowCount(count);
  const records: ListRecord[] = [];
  const groups: ListRecord[][] = [];
  const byName = new Map<string, ListRecord[]>();
  let done = 0;
  for (const row of reader.rows()) {
    for (const record of row) {
      const name = record.cells.tag?.text ?? "";
      let group = record.cells.settings ? undefined : byName.get(name);
      if (!group) {
        group = [];
        groups.push(group);
        byName.set(name, group);
      }
      group.push(record);
      records.push(record);
    }
    yield ++done / count / 2;
  }
  for (const group of groups.filter(
    ([first]) => first && !first.cells.settings && byName.get(first.cells.tag?.text ?? "")?.[0]?.cells.settings,
  )) {
    const message =
      "This exported row has been moved above its tag's settings, and so lacks them. Put the rows back in order.";
    for (const record of group) record.doubt ??= { code: "missing", message };
  }
  const builder = new TagBuilder(engine, [...reader.unused.values()].some(isNumeric), answers, reader.questions);
  for (const [index, group] of groups.entries()) {
    builder.add(group);
    yield 0.5 + index / groups.length / 2;
  }
  const trimmed = layout.pages.flatMap(({ name, trimmed: spots = [] }) =>
    spots.map((spot) => `${name}!${addressOf(spot)}`),
  );
  const remarks = [
    ...layout.misfits.slice(0, 10),
    layout.misfits.length > 10 && `${layout.misfits.length - 10} more sheets do not fit, and are not read.`,
    layout.leftOut.length > 0 &&
      `Left out: ${layout.leftOut.slice(0, 10).join("; ")}${layout.leftOut.length > 10 ? "; and more" : ""}.`,
    trimmed.length > 0 && `Read without what is struck out or raised in them: ${some(trimmed)}.`,
    reader.unused.size > 0 && `Not used: ${some([...reader.unused.keys()])}.`,
    reader.skipped.length > 0 && `Taken as titles or footnotes: ${some(reader.skipped)}.`,
    builder.atOdds.size > 0 &&
      `Given differently in the rows of one tag, and to be settled: ${some([...builder.atOdds])}.`,
    builder.rated.size > 0 &&
      `Solved for the flow or a pressure, since the list gives a Cv and not that: ${some([...builder.rated])}.`,
    layout.skipped.length > 0 && !layout.problem && `No list was found on the sheets ${some(layout.skipped)}.`,
    builder.split.size > 0 &&
      `Kept as more than one tag, since their rows differ in service, valve, fluid or what they give, or are over 12: ${some([...builder.split])}.`,
  ].filter((remark) => remark !== false);
  const listed = records.flatMap((record) => builder.listed.get(record) ?? []);
  return {
    tags: builder.tags,
    library: { ...emptyLibrary, fluids: builder.fluids },
    listed,
    remarks,
    tables: reader.tables,
    questions: reader.questions,
  };
}
