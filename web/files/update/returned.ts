import { t } from "../../language/text.ts";
import { isOfValve } from "../../model/fields/registry.ts";
import { type Cells, claimNames, MOST_CASES, renameCase, setCell, type Tag } from "../../model/tag.ts";
import { isSame } from "./changes.ts";

// A workbook or an export that comes back is laid over a tag that may have moved on since.

/** A tag as it was saved, and with what has been changed in its cells. */
export interface Returned {
  saved: Tag;
  edited: Tag;
  /** Where cases may have been added or removed: for each, its place among the saved ones, or -1. */
  from?: number[];
  /** Of a specification workbook, by the ids of its lines: the entries that were changed, and those that were left. */
  answered?: Cells;
  shown?: Cells;
}

/** A tag as an update would leave it, and what the file says that is not taken. */
export interface Laid {
  tag: Tag;
  notTaken: string[];
}

function changedIds(before: Cells, after: Cells): string[] {
  return Object.keys({ ...before, ...after }).filter((id) => !isSame(before[id], after[id]));
}

function editCases(tag: Tag, { saved, edited, from = [...edited.cases.keys()] }: Returned): string[] {
  const [before, now, after] = [claimNames(saved), claimNames(tag), claimNames(edited)];
  const named = (name: string | undefined): Tag["cases"][number] | undefined => tag.cases[now.indexOf(name ?? "")];
  const removed = before.filter((_, at) => !from.includes(at)).map(named);
  const notTaken: string[] = [];
  for (const [index, one] of edited.cases.entries()) {
    const was = saved.cases[from[index] ?? -1];
    const called = before[from[index] ?? -1] ?? after[index];
    const changed = changedIds(was?.cells ?? {}, one.cells);
    const target = named(called);
    if (!target && !was && tag.cases.length < MOST_CASES + removed.length) tag.cases.push(structuredClone(one));
    else if (!target && changed.length > 0)
      notTaken.push(t("the changes to {name}, since the tag has no such case", { name: called ?? "" }));
    if (!target) continue;
    for (const id of changed) setCell(target.cells, id, one.cells[id]);
    if (one.doubt && !isSame(one.doubt, was?.doubt)) target.doubt = one.doubt;
    if (one.name !== (was?.name ?? target.name)) renameCase(tag, tag.cases.indexOf(target), one.name);
  }
  const kept = tag.cases.filter((one) => !removed.includes(one));
  if (kept.length > 0) tag.cases = kept.slice(0, MOST_CASES);
  return notTaken;
}

/** The tag with only what was changed in the file's cells. */
export function withEdits(own: Tag, returned: Returned): Laid {
  const { saved, edited } = returned;
  if (isSame(saved, edited)) return { tag: own, notTaken: [] };
  const tag = structuredClone(own);
  for (const key of ["description", "notes"] as const) if (edited[key] !== saved[key]) tag[key] = edited[key];
  const ids = changedIds(saved.cells, edited.cells);
  // An answer about one valve is never mixed with the data of another.
  if (ids.some(isOfValve)) {
    ids.push(...changedIds(own.cells, edited.cells).filter(isOfValve));
    if (own.tables.travel ?? edited.tables.travel) tag.tables.travel = edited.tables.travel ?? [];
    if (edited.tables.adopted) tag.tables.adopted = edited.tables.adopted;
  }
  for (const id of ids) setCell(tag.cells, id, edited.cells[id]);
  return { tag, notTaken: editCases(tag, returned) };
}
