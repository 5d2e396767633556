import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { About } from "../../model/project.ts";
import { Sheet } from "../../model/sheet.ts";
import type { Tag } from "../../model/tag.ts";
import { entered, picker } from "../controls/controls.ts";
import type { Part, Stores } from "../state/stores.ts";
import { datasheet } from "./sheet.ts";

type Needs = Pick<Stores, "project" | "selection" | "redraw">;

/** Tags to a print job: a browser slows badly past a few hundred pages. */
const MOST_TAGS = 100;
const TAGS_A_FRAME = 2;
const ABOUT: Record<keyof About, string> = {
  name: "Project name",
  revision: "Revision",
  by: "By",
  checked: "Checked by",
};

/** The notes, and the datasheets as they will print. A few more are drawn with each frame, so that the page stays alive. */
export class SpecificationStep implements Part {
  readonly #needs: Needs;
  /** The first of a run of the project's tags; nothing for the one that is shown. */
  #from: number | undefined;
  #drawn = 0;
  #withWorking = false;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  get #tags(): Tag[] {
    const { project, selection } = this.#needs;
    const run = this.#from === undefined ? [] : project.workspace.entries.slice(this.#from, this.#from + MOST_TAGS);
    return run.length > 0 ? run.map(({ tag }) => tag) : [selection.sheet.tag];
  }

  #restart(change: () => unknown): void {
    change();
    this.#drawn = 0;
    this.#needs.redraw();
  }

  #sheets(tags: Tag[]): TemplateResult {
    const { engine, workspace } = this.#needs.project;
    const { about } = workspace;
    const working = this.#withWorking;
    return html`${tags.map((tag) => guard([tag, about, working, engine], () => datasheet(new Sheet(engine, tag), about, working)))}`;
  }

  /** What prints: from this step, all that it shows; from another, the tag that is open. */
  paper(fromThisStep: boolean): TemplateResult {
    return this.#sheets(fromThisStep ? this.#tags : [this.#needs.selection.sheet.tag]);
  }

  #options(total: number): TemplateResult {
    const { entries } = this.#needs.project.workspace;
    const runs = Array.from({ length: Math.ceil(entries.length / MOST_TAGS) }, (_, i) => {
      const start = i * MOST_TAGS;
      const label =
        entries.length > MOST_TAGS
          ? `Tags ${start + 1} to ${Math.min(entries.length, start + MOST_TAGS)}`
          : "The whole project";
      return { value: String(start), label };
    });
    const choose = (value: string): void => this.#restart(() => (this.#from = value ? Number(value) : undefined));
    const toggle = (): void => this.#restart(() => (this.#withWorking = !this.#withWorking));
    return html`<div class="actions">
      ${this.#needs.project.storage ? html`<button type="button" class="primary" @click=${() => print()}>Print or save as PDF</button>` : nothing}
      ${picker("For", [{ value: "", label: "This tag" }, ...runs], String(this.#from ?? ""), choose)}
      <label class="tick"><input type="checkbox" .checked=${this.#withWorking} @change=${toggle} /> With the full working</label>
      ${this.#drawn < total ? html`<progress aria-label="Drawing" value=${this.#drawn / total}></progress>` : nothing}
    </div>`;
  }

  render(): TemplateResult {
    const { project, selection, redraw } = this.#needs;
    const { about } = project.workspace;
    const tags = this.#tags;
    this.#drawn = Math.min(tags.length, this.#drawn + TAGS_A_FRAME);
    if (this.#drawn < tags.length) requestAnimationFrame(redraw);
    const entry = ([key, label]: [string, string]): TemplateResult => {
      const write = (event: Event): void =>
        this.#restart(() => project.workspace.setAbout({ ...about, [key]: entered(event) }));
      return html`<label class="picker"><span>${label}</span><input maxlength="100" .value=${live(about[key as keyof About])} @input=${write} /></label>`;
    };
    const note = (event: Event): void => selection.edit((tag) => Object.assign(tag, { notes: entered(event) }));
    return html`<div class="service-bar">${Object.entries(ABOUT).map(entry)}</div>
      <textarea rows="2" maxlength="5000" aria-label="Notes on this tag" placeholder="Notes on this tag" .value=${live(selection.sheet.tag.notes)} @input=${note}></textarea>
      ${this.#options(tags.length)}
      <div class="preview">${this.#sheets(tags.slice(0, this.#drawn))}</div>`;
  }
}
