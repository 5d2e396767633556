import { html, nothing } from "lit";
import { changesBetween } from "../../files/list/revision.ts";
import { type Returned, withEdits, withRecordsOf } from "../../files/specification/update.ts";
import { merged, type Project } from "../../model/project.ts";
import type { Entry } from "../../project/workspace.ts";
import { button, type Content } from "../controls/controls.ts";
import { counted } from "./import-dialog.ts";
import type { Needs } from "./reading.ts";

const MOST_CHANGES_LISTED = 30;

/** Where the file has tags of the project's own names, as a workbook that a maker returns does. */
export function updating(
  { project: { workspace, engine } }: Needs,
  other: Project,
  returned: Returned[],
  finish: (key: string, notice: string) => void,
): Content {
  const own = new Map(workspace.isBlank ? [] : workspace.entries.map((entry) => [entry.tag.name, entry]));
  const { library, tags } = merged(workspace.library, other);
  const isAmbiguous = own.size < workspace.entries.length || new Set(tags.map(({ name }) => name)).size < tags.length;
  const sheets = new Map(returned.map((sheet) => [sheet.edited.name, sheet]));
  const pairs = tags.flatMap((tag) => {
    const [entry, sheet] = [own.get(tag.name), sheets.get(tag.name)];
    if (!entry) return [];
    const whole = sheet ? withRecordsOf(entry.tag, tag) : tag;
    return { entry, whole, ...(sheet ? withEdits(entry.tag, sheet) : { tag, lost: [] }) };
  });
  if (pairs.length === 0 || isAmbiguous) return nothing;
  const update = (which: "tag" | "whole") => (): void => {
    const added = tags.filter(({ name }) => !own.has(name));
    const updated = pairs.map((pair): Entry => ({ ...pair.entry, tag: pair[which] }));
    finish(workspace.add({ library, tags: added }, updated), `${counted(updated.length, "tag")} updated.`);
  };
  const differing = pairs.filter(
    ({ entry, tag, lost }) => lost.length > 0 || JSON.stringify(entry.tag) !== JSON.stringify(tag),
  );
  const changes = differing.slice(0, MOST_CHANGES_LISTED).flatMap(({ entry, tag, lost }) => {
    const found = [
      ...changesBetween(engine, entry.tag, tag),
      ...lost.map((name) => `the changes to ${name} are not taken, since the tag no longer has that case`),
    ];
    return found.length > 0 ? html`<li><b>${tag.name}:</b> ${found.join("; ")}</li>` : [];
  });
  const how =
    sheets.size > 0
      ? "Only what was changed in the workbook's cells is taken."
      : "Those of the same names become as they are in the file, whole.";
  const apart = sheets.size > 0 && pairs.some(({ tag, whole }) => changesBetween(engine, tag, whole).length > 0);
  return html`<ul class="changes">${changes}</ul>
    <div class="actions">${button(`Update ${counted(pairs.length, "tag")}`, update("tag"), "primary")} <small>${how}</small></div>
    ${apart ? html`<div class="actions">${button("Take its tags whole", update("whole"))} <small>The workbook was saved from other data than the project has now.</small></div>` : nothing}`;
}
