import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { Sheet } from "../../model/sheet.ts";
import type { About } from "../../project/project.ts";
import { entered, picker } from "../controls.ts";
import type { View } from "../view.ts";
import { datasheet } from "./sheet.ts";

/** Tags to a print job: a browser slows badly past a few hundred pages. */
const MOST_TAGS = 100;
const TAGS_A_FRAME = 2;
const ABOUT: Record<keyof About, string> = {
  name: "Project name",
  revision: "Revision",
  by: "By",
  checked: "Checked by",
};

/** The datasheets as they will print. A few more are drawn with each frame, so that the page stays alive. */
export function datasheetPage(): (view: View) => TemplateResult {
  let [from, drawn, withWorking] = ["", 0, false];
  return ({ workspace, sheet, redraw, showPage }) => {
    const { about, entries } = workspace;
    const tags = from ? entries.slice(Number(from), Number(from) + MOST_TAGS).map(({ tag }) => tag) : [sheet.tag];
    drawn = Math.min(tags.length, drawn + TAGS_A_FRAME);
    if (drawn < tags.length) requestAnimationFrame(redraw);
    const restart = (change: () => unknown): void => {
      change();
      drawn = 0;
      redraw();
    };
    const ranges = Array.from({ length: Math.ceil(entries.length / MOST_TAGS) }, (_, i) => {
      const start = i * MOST_TAGS;
      return {
        value: String(start),
        label:
          entries.length > MOST_TAGS
            ? `Tags ${start + 1} to ${Math.min(entries.length, start + MOST_TAGS)}`
            : "The whole project",
      };
    });
    const entry = ([key, label]: [string, string]): TemplateResult => {
      const write = (event: Event): void => restart(() => workspace.setAbout({ ...about, [key]: entered(event) }));
      return html`<label class="picker"><span>${label}</span><input maxlength="100" .value=${live(about[key as keyof About])} @input=${write} /></label>`;
    };
    return html`<div class="print-bar">
        <div class="toolbar">
          <button type="button" @click=${() => showPage(undefined)}>Back</button>
          <button type="button" class="primary" ?disabled=${drawn < tags.length} @click=${() => print()}>Print or save as PDF</button>
          ${picker("For", [{ value: "", label: "This tag" }, ...ranges], from, (value) => restart(() => (from = value)))}
          <label><input type="checkbox" @change=${() => restart(() => (withWorking = !withWorking))} /> With the full working</label>
          ${drawn < tags.length ? html`<progress aria-label="Drawing" value=${drawn / tags.length}></progress>` : nothing}
        </div>
        <div class="tag-bar">${Object.entries(ABOUT).map(entry)}</div>
      </div>
      ${tags.slice(0, drawn).map((tag) => guard([tag, about, withWorking, sheet.engine], () => datasheet(new Sheet(sheet.engine, tag), about, withWorking)))}`;
  };
}
