import { html, nothing, type TemplateResult } from "lit";
import { isSame } from "../../files/update/changes.ts";
import type { Incoming } from "../../files/update/revision.ts";
import { plural, t } from "../../language/text.ts";
import type { Project } from "../../model/project.ts";
import { remarkOnJoining } from "../../project/joining.ts";
import { button } from "../controls/controls.ts";
import { dialog } from "../controls/dialog.ts";
import type { Steps } from "../state/job.ts";
import type { Needs } from "./reading.ts";
import { Update } from "./update.ts";

/** Opens a project file or a specification workbook; over other work, it asks what is to become of that. */
export async function offerProject(
  needs: Needs,
  name: string,
  { returned = [], ...project }: Project & Incoming,
  remarks: string[],
  steps: Steps,
): Promise<void> {
  const { workspace, storage } = needs.project;
  const { showDialog, closeDialog, job } = needs.notices;
  const finish = (key: string, notice: string): void => {
    closeDialog();
    const more = remarks.length > 5 ? t("And {count} more like these.", { count: remarks.length - 5 }) : "";
    needs.selection.turnTo(key, [notice, ...remarks.slice(0, 5), more].join(" ").trim());
  };
  const replace = (): void => {
    storage?.safekeeping.setFiled(true);
    finish(workspace.replace(project), t("{name} is open.", { name }));
  };
  const withCaveat = (notice: string): string => `${notice} ${remarkOnJoining(workspace, project)}`.trim();
  const add = (): void => {
    const notice = withCaveat(plural(project.tags.length, "{count} tag added.", "{count} tags added."));
    finish(workspace.add(project), notice);
  };
  const { fluids, catalogs, rules, templates = [], defaults } = workspace.library;
  const kept = fluids.length + catalogs.length + templates.length + Object.keys({ ...rules, ...defaults }).length;
  if (workspace.isBlank && kept === 0) return replace();

  const whole = await new Update(needs, { ...project, as: "whole" }).prepare(steps);
  const edits = returned.some(Boolean)
    ? await new Update(needs, { ...project, returned, as: "whole" }).prepare(steps)
    : whole;
  const changesOf = ({ changed }: Update): unknown => changed.map(({ changes }) => changes);
  const apart = !isSame(changesOf(edits), changesOf(whole));
  let shown = edits;
  const turn = (): void => {
    shown = shown === edits ? whole : edits;
    needs.redraw();
  };
  const update = (): Promise<void> =>
    job.run(t("Updating"), t("The project could not be updated."), async (later) => {
      const key = await shown.apply(later);
      if (key !== undefined)
        finish(key, withCaveat(plural(shown.changed.length, "{count} tag updated.", "{count} tags updated.")));
    });
  const updating = (): TemplateResult =>
    html`${shown.render(shown === whole ? t("They become as they are in the file, but lose no offers or revisions.") : t("Only what was changed in the workbook's cells is taken."))}
    ${shown.revision.revised.size > 0 ? html`<div class="actions">${button(plural(shown.revision.revised.size, "Update {count} tag", "Update {count} tags"), update, "primary")} ${job.render()}</div>` : nothing}
    ${apart ? html`<div class="actions">${button(shown === edits ? t("Compare its tags whole") : t("Take only its changed cells"), turn)} <small>${t("The workbook was saved from other data than the project has now.")}</small></div>` : nothing}`;
  showDialog(() =>
    dialog(
      t("Open a project"),
      closeDialog,
      html`<p>${plural(project.tags.length, "{name} has {count} tag.", "{name} has {count} tags.", { name })} ${t("If you replace your project, with its fluids, valves and rules, you lose what you have not saved as a file.")}</p>
      ${updating()}
      ${remarks.slice(0, 5).map((remark) => html`<p class="caveat">${remark}</p>`)}
      <div class="actions">${button(t("Add to my project"), add)}${button(t("Replace my project"), replace)}</div>`,
    ),
  );
}
