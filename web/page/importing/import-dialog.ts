import { html, nothing, type TemplateResult } from "lit";
import { ENCODINGS, type Encoding } from "../../files/encoding.ts";
import type { Answers, Question } from "../../files/list/answers.ts";
import { placeOf } from "../../files/list/origin.ts";
import { quotedSome } from "../../files/page.ts";
import { fillingsOf } from "../../files/template/results.ts";
import type { Filled } from "../../files/workbook/fill.ts";
import { cellValue } from "../../model/cells.ts";
import type { Choice } from "../../model/fields/field.ts";
import { flowField } from "../../model/fields/process.ts";
import { Sheet } from "../../model/sheet.ts";
import { caseName, type Tag } from "../../model/tag.ts";
import { button, type Content, choicesOf, picker } from "../controls/controls.ts";
import { dialog } from "../controls/dialog.ts";
import { download } from "../controls/download.ts";
import type { Steps } from "../state/job.ts";
import type { Needs, Read, Reading } from "./reading.ts";
import { Teaching } from "./teaching.ts";

const SAMPLE_ROWS = 6;
const MOST_CHANGES_SHOWN = 200;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Without these, no case would be sized. A valve style can be chosen later. */
const NEEDED: Question[] = ["pressure", "decimal"];

/** What was read and how, what it would change, and the way to take it. */
export class ImportDialog {
  readonly #needs: Needs;
  readonly #reading: Reading;
  readonly #teaching: Teaching;
  #said = "";

  constructor(needs: Needs, reading: Reading) {
    this.#needs = needs;
    this.#reading = reading;
    this.#teaching = new Teaching(reading, () => this.#readAgain(), needs.redraw);
  }

  get #name(): string {
    const { reads } = this.#reading;
    return reads.length > 1 ? counted(reads.length, "file") : (reads[0]?.source.name ?? "");
  }

  /** The page's own notices are behind the dialog. */
  #run(label: string, task: (steps: Steps) => Promise<void>): void {
    this.#said = "";
    void this.#needs.notices.job.run(label, "", async (steps) => {
      await task(steps).catch((cause: unknown) => {
        if (cause instanceof Error && cause.name !== "AbortError") this.#said = cause.message;
      });
    });
  }

  #readAgain(first?: (steps: Steps) => Promise<void>): void {
    this.#run("Reading", async (steps) => {
      await first?.(steps);
      await this.#reading.read(steps);
    });
  }

  #answer(more: Answers): void {
    this.#reading.answers = { ...this.#reading.answers, ...more };
    this.#readAgain();
  }

  #questions(): TemplateResult[] {
    const { answers, questions } = this.#reading;
    const styles = this.#needs.project.engine.reference.styles.map(({ id, name, group }) => ({
      value: id,
      label: name,
      group,
    }));
    const asked: Record<Question, [string, Choice[]]> = {
      pressure: [
        "Pressures that do not say gauge or absolute are",
        choicesOf({ gauge: "Gauge", absolute: "Absolute" }),
      ],
      decimal: [
        "In numbers such as 1,500 and 1.500, the decimal mark is",
        choicesOf({ point: "A point", comma: "A comma" }),
      ],
      service: ["Rows that do not say liquid or gas are", choicesOf({ liquid: "Liquid", gas: "Gas or steam" })],
      style: ["Valves with no xT or FL take the typical values of", styles],
    };
    return [...questions].map((id) => {
      const [label, choices] = asked[id];
      return html`<div class="question">${picker(label, [{ value: "", label: "Choose" }, ...choices], answers[id] ?? "", (value) => this.#answer({ [id]: value || undefined }))}</div>`;
    });
  }

  #remarks({ source, layout, list }: Read): TemplateResult {
    const reading = this.#reading;
    const lead = reading.reads.length > 1 ? `${source.name}: ` : "";
    const decode = (encoding: Encoding): void => this.#readAgain((steps) => reading.decodeAs(source, encoding, steps));
    const problem =
      layout.problem && layout.misfits.length === 0
        ? "No valve list was recognised. In the sheet above, click each row, column or cell that you need, and say what it is."
        : [];
    const { includeHidden } = reading.answers;
    const toggle = (): void => this.#answer({ includeHidden: !includeHidden });
    return html`${[problem, source.remarks, list.remarks].flat().map((remark) => html`<p class="caveat">${lead}${remark}</p>`)}
    ${layout.leftOut.length > 0 || includeHidden ? html`<div>${button(includeHidden ? "Leave out what is hidden or struck" : "Bring them in", toggle)}</div>` : nothing}
    ${source.encoding ? picker(`${lead}Encoding`, choicesOf(ENCODINGS), source.encoding, decode) : nothing}`;
  }

  #tagFor(listed: Tag): Tag {
    return this.#reading.revision.revised.get(listed)?.tag ?? listed;
  }

  /** The first cases of the sheet in sight. */
  #sample(): Content {
    const { engine } = this.#reading;
    const { read, page } = this.#teaching.shown ?? {};
    const listed =
      read?.list.listed.filter(({ origin }) => origin?.table.sheet === page?.name).slice(0, SAMPLE_ROWS) ?? [];
    const rows = listed.map(({ tag, index, origin }) => {
      const result = new Sheet(engine, this.#tagFor(tag), false).results[index];
      const inputs = [flowField(tag).id, "p1", tag.outletAs].map((id) =>
        cellValue(engine.sizer, tag.cases[index]?.cells[id]),
      );
      const fault =
        result?.ok === false
          ? `${origin && result.error.field ? `${placeOf(origin, result.error)}: ` : ""}${result.error.message}`
          : "";
      return html`<tr>
        <th scope="row">${tag.name}</th><td>${caseName(tag, index)}</td><td>${tag.service}</td>${inputs.map((text) => html`<td>${text}</td>`)}
        <td>${result?.ok ? html`<b>${engine.numbers.coefficient(result.cv)}</b>` : html`<span class="fault">${fault}</span>`}</td>
      </tr>`;
    });
    if (rows.length === 0) return nothing;
    return html`<div class="scroll" tabindex="0" role="group" aria-label="The first cases"><table class="data">
      <thead><tr>${["Tag", "Case", "Service", "Flow", "Inlet", "Outlet or drop", "Cv"].map((name) => html`<th>${name}</th>`)}</tr></thead><tbody>${rows}</tbody>
    </table></div>`;
  }

  #changes(): Content {
    const all = [...this.#reading.revision.revised.values()];
    const changed = all
      .filter(({ changes }) => changes.length > 0)
      .sort((a, b) => b.newlyFails.length - a.newlyFails.length);
    if (all.length === 0) return nothing;
    const unsuited = changed.filter(({ newlyFails }) => newlyFails.length > 0).length;
    const revised = new Set(all.map(({ index }) => index));
    const absent = this.#reading.entries.flatMap(({ tag }, index) => (revised.has(index) ? [] : tag.name));
    const added = this.#reading.revision.added.map(({ name }) => name);
    return html`<section class="stack" aria-label="What changes">
      <p><b>${counted(all.length, "tag")} of the project ${all.length === 1 ? "is" : "are"} in this list, and ${changed.length} changed.</b> Their valves and notes are kept${unsuited > 0 ? html`, and <b class="fails">${unsuited} no longer ${unsuited === 1 ? "suits" : "suit"}</b>` : ""}.</p>
      <ul class="changes scroll tall" tabindex="0" aria-label="The changes" ?hidden=${changed.length === 0}>
        ${changed.slice(0, MOST_CHANGES_SHOWN).map(({ tag, changes, newlyFails }) => html`<li><b>${tag.name}</b> ${newlyFails.length > 0 ? html`<b class="fails">no longer suits: ${newlyFails.join(", ")}.</b>` : nothing} ${changes.join("; ")}</li>`)}
        ${changed.length > MOST_CHANGES_SHOWN ? html`<li>And ${changed.length - MOST_CHANGES_SHOWN} more.</li>` : nothing}
      </ul>
      ${added.length > 0 ? html`<p>New: ${quotedSome(added)}.</p>` : nothing}
      ${absent.length > 0 ? html`<p>Not in this list, and left as they are: ${quotedSome(absent)}.</p>` : nothing}
    </section>`;
  }

  #writeBack(reads: Read[]): void {
    this.#run("Writing", async ({ sliced, inWorker }) => {
      const kept: string[] = [];
      for (const { source, list } of reads) {
        const fillings = await sliced(fillingsOf(this.#reading.engine, list.listed, (tag) => this.#tagFor(tag)));
        const filled = await inWorker<Filled>({ fill: source.bytes, fillings });
        download(source.name.replace(/(\.\w+)?$/, " with results$1"), filled.bytes, "application/octet-stream");
        kept.push(...filled.kept.slice(0, 20));
      }
      if (kept.length > 0) this.#said = `These cells hold formulas, and are left as they are: ${kept.join(", ")}.`;
    });
  }

  readonly #close = (): void => {
    this.#needs.notices.job.cancel();
    this.#needs.notices.closeDialog();
  };

  #accept(updating: boolean): void {
    const { whole, revision, entries, taught, templates } = this.#reading;
    const updated = (updating ? [...revision.revised.values()] : []).flatMap(({ index, tag }) =>
      entries[index] ? { ...entries[index], tag } : [],
    );
    const isNew = new Set(revision.added);
    const listed = this.#reading.reads.flatMap(({ list }) => list.tags);
    const tags = whole.tags.filter((_, at) => !updating || isNew.has(listed[at] as Tag));
    const unsuited = [...revision.revised.values()].flatMap(({ tag, newlyFails }) =>
      updating && newlyFails.length > 0 ? tag.name : [],
    );
    this.#close();
    this.#needs.selection.turnTo(
      this.#needs.project.workspace.add(
        { library: whole.library, tags },
        updated,
        taught.length > 0 ? templates : undefined,
      ),
      `${counted(tags.length, "tag")} imported${updated.length > 0 ? ` and ${updated.length} updated` : ""} from ${this.#name}.${unsuited.length > 0 ? ` No longer suited: ${unsuited.slice(0, 10).join(", ")}${unsuited.length > 10 ? " and more" : ""}.` : ""}`,
    );
  }

  #actions(): TemplateResult {
    const { reads, questions, answers, revision } = this.#reading;
    const [tags, cases] = (["tags", "listed"] as const).map((key) =>
      reads.reduce((sum, { list }) => sum + list[key].length, 0),
    );
    const unanswered = NEEDED.some((id) => questions.has(id) && !answers[id]);
    const waits = unanswered || this.#needs.notices.job.isRunning || tags === 0;
    const writable = reads.filter(({ list }) =>
      list.tables.some(({ columns }) => columns.some(({ result }) => result)),
    );
    const act = (label: string, action: () => void, look = ""): TemplateResult =>
      html`<button type="button" class=${look} ?disabled=${waits} @click=${action}>${label}</button>`;
    const updates = revision.revised.size > 0;
    return html`<div class="actions foot">
      ${act(updates ? "Update the project" : "Import", () => this.#accept(true), "primary")} ${updates ? act("Add as new tags", () => this.#accept(false)) : nothing}
      ${writable.length > 0 ? act("Write the results into a copy", () => this.#writeBack(writable)) : nothing}
      ${counted(tags ?? 0, "tag")}, ${counted(cases ?? 0, "case")}${unanswered ? ". Answer the question above first." : ""} ${this.#needs.notices.job.render()}
      ${this.#said ? html`<span class="fault" role="alert">${this.#said}</span>` : nothing}
    </div>`;
  }

  show(): void {
    this.#needs.notices.showDialog(() =>
      dialog(
        `Import ${this.#name}`,
        this.#close,
        html`${this.#changes()} ${this.#teaching.render()} ${this.#questions()} ${this.#reading.reads.slice(0, 50).map((read) => this.#remarks(read))} ${this.#sample()} ${this.#actions()}`,
        true,
      ),
    );
  }
}
