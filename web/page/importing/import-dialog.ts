import { html, nothing, type TemplateResult } from "lit";
import { ENCODINGS, type Encoding } from "../../files/encoding.ts";
import type { Answers, Question } from "../../files/list/answers.ts";
import { leftOutRemarks } from "../../files/list/left-out.ts";
import { placeOf } from "../../files/list/origin.ts";
import type { Listed } from "../../files/list/tags.ts";
import { type ColumnId, shownTitle } from "../../files/list/vocabulary.ts";
import { fillingsOf, writingReport } from "../../files/template/results.ts";
import { idText, isSame } from "../../files/update/changes.ts";
import type { Filled } from "../../files/workbook/fill.ts";
import { andMore, tagCount } from "../../language/phrases.ts";
import { english, plural, t } from "../../language/text.ts";
import { cellValue } from "../../model/cells.ts";
import type { Choice } from "../../model/fields/field.ts";
import { flowField } from "../../model/fields/process.ts";
import { coefficientFigure } from "../../model/notation.ts";
import { resolved } from "../../model/resolved.ts";
import { SolvedTag } from "../../model/solved-tag.ts";
import { caseName, claimNames, type Tag } from "../../model/tag.ts";
import { remarkOnJoining } from "../../project/joining.ts";
import { button, type Content, choicesOf, picker } from "../controls/controls.ts";
import { dialog } from "../controls/dialog.ts";
import { download } from "../controls/download.ts";
import type { Steps } from "../state/job.ts";
import type { Needs, Read, Reading } from "./reading.ts";
import { Sheets } from "./sheets.ts";

const SAMPLE_ROWS = 6;

/** Without these, no case would be sized. A valve style can be chosen later. */
const NEEDED: Question[] = ["pressure", "decimal"];

interface FirstCase extends Listed {
  /** The tag that it would become. */
  shown: Tag;
  result: SolvedTag["results"][number] | undefined;
}

/** What was read and how, what it would change, and the way to take it. */
export class ImportDialog {
  readonly #needs: Needs;
  readonly #reading: Reading;
  readonly #sheets: Sheets;
  #said = "";
  #written: string[] = [];

  constructor(needs: Needs, reading: Reading) {
    this.#needs = needs;
    this.#reading = reading;
    this.#sheets = new Sheets(reading, () => this.#readAgain(), needs.redraw);
  }

  get #name(): string {
    const { reads } = this.#reading;
    return reads.length > 1 ? t("{count} files", { count: reads.length }) : (reads[0]?.source.name ?? "");
  }

  /** The page's own notices are behind the dialog. */
  #run(label: string, task: (steps: Steps) => Promise<void>): void {
    this.#said = "";
    this.#written = [];
    void this.#needs.notices.job.run(label, "", async (steps) => {
      await task(steps).catch((cause: unknown) => {
        if (cause instanceof Error && cause.name !== "AbortError") this.#said = cause.message;
      });
    });
  }

  #readAgain(first?: (steps: Steps) => Promise<void>): void {
    this.#run(t("Reading"), async (steps) => {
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
      label: t(name),
      group: group && t(group),
    }));
    const asked: Record<Exclude<Question, "labels">, [string, Choice[]]> = {
      pressure: [
        t("Pressures that do not say gauge or absolute are"),
        choicesOf({ gauge: english("Gauge"), absolute: english("Absolute") }),
      ],
      decimal: [
        t("In numbers such as 1,500 and 1.500, the decimal mark is"),
        choicesOf({ point: english("A point"), comma: english("A comma") }),
      ],
      service: [
        t("Rows that do not say liquid or gas are"),
        choicesOf({ liquid: english("Liquid"), gas: english("Gas or steam") }),
      ],
      style: [t("Valves with no xT or FL take the typical values of"), styles],
    };
    const general = [...questions].flatMap((id) => {
      // Teaching lists it among its answers.
      if ((id === "pressure" || id === "service") && answers[id] && this.#sheets.teacher) return [];
      if (id === "labels") return this.#labelQuestions();
      const [label, choices] = asked[id];
      return html`<div class="question">${picker(label, [{ value: "", label: t("Choose") }, ...choices], answers[id] ?? "", (value) => this.#answer({ [id]: value || undefined }))}</div>`;
    });
    return [...general, ...this.#unitQuestions()];
  }

  #unitQuestions(): TemplateResult[] {
    const { reads, answers } = this.#reading;
    const asked = new Map(reads.flatMap(({ list }) => list.units.map((one) => [one.spelling, one])));
    const given = new Map(Object.entries(answers.units ?? {}));
    return [...asked.values()].map(({ spelling, id, choices }) => {
      const options = [{ value: "", label: t("Choose") }, ...choices.map((unit) => ({ value: unit, label: unit }))];
      const answer = (unit: string): void => this.#answer({ units: { ...answers.units, [spelling]: unit } });
      return html`<div class="question">${picker(t("{column}: the unit “{unit}” is", { column: shownTitle(id), unit: spelling }), options, given.get(spelling) ?? "", answer)}</div>`;
    });
  }

  #labelQuestions(): TemplateResult[] {
    const { reads, answers } = this.#reading;
    const asked = new Map(reads.flatMap(({ list }) => list.labels.map((one) => [one.label, one])));
    const open = [...asked.keys()].filter((label) => !Object.hasOwn(answers.labels ?? {}, label));
    const dismiss = (): void =>
      this.#answer({
        labels: { ...answers.labels, ...Object.fromEntries(open.map((label) => [label, "unused" as const])) },
      });
    const pickers = [...asked.values()].map(({ label, sample, cell, choices }) => {
      const answer = (value: string): void => {
        const { [label]: _, ...others } = answers.labels ?? {};
        this.#answer({ labels: value ? { ...others, [label]: value as ColumnId | "unused" } : others });
      };
      const options: Choice[] = [
        { value: "", label: choices.length > 0 ? t("Choose") : t("To be entered by hand, after the import") },
        ...choices.map((id) => ({ value: id, label: shownTitle(id) })),
        { value: "unused", label: t("Not needed for sizing") },
      ];
      return html`<div class="question">${picker(t("“{label}” ({sample}, in {cell}) is", { label, sample, cell }), options, answers.labels?.[label] ?? "", answer)}</div>`;
    });
    return open.length > 1
      ? [
          ...pickers,
          html`<div>${button(t("None of these {count} is needed for sizing", { count: open.length }), dismiss)}</div>`,
        ]
      : pickers;
  }

  #remarks({ source, layout, list }: Read, isReady: boolean): TemplateResult {
    const reading = this.#reading;
    const lead = reading.reads.length > 1 ? `${source.name}: ` : "";
    const decode = (encoding: Encoding): void => this.#readAgain((steps) => reading.decodeAs(source, encoding, steps));
    const early = [...layout.misfits.slice(0, 10), ...leftOutRemarks(layout.leftOut, 10)];
    const { includeHidden } = reading.answers;
    const toggle = (): void => this.#answer({ includeHidden: !includeHidden });
    return html`${[source.remarks, isReady ? list.remarks : early].flat().map((remark) => html`<p class="caveat">${lead}${remark}</p>`)}
    ${layout.leftOut.length > 0 || includeHidden ? html`<div>${button(includeHidden ? t("Leave out what is hidden or struck") : t("Bring them in"), toggle)}</div>` : nothing}
    ${source.encoding ? picker(lead + t("Encoding"), choicesOf(ENCODINGS), source.encoding, decode) : nothing}`;
  }

  /** Gives, for a list's tag, the tag that it would become. */
  #tagsFor(): (listed: Tag) => Tag {
    const { reads, update } = this.#reading;
    const listed = reads.flatMap(({ list }) => list.tags);
    const becomes = new Map([...update.revision.revised].map(([at, { tag }]) => [listed[at], tag]));
    return (tag) => {
      const next = becomes.get(tag);
      // One that has moved on since its export may have other cases than the file's rows.
      return next && isSame(claimNames(next), claimNames(tag)) ? next : tag;
    };
  }

  /** The first cases of the sheet in sight. */
  #firstCases(): FirstCase[] {
    const { read, worksheet } = this.#sheets.shown ?? {};
    const listed =
      read?.list.listed.filter(({ origin }) => origin?.table.sheet === worksheet?.name).slice(0, SAMPLE_ROWS) ?? [];
    const tagFor = this.#tagsFor();
    return listed.map((one) => {
      const shown = tagFor(one.tag);
      return { ...one, shown, result: new SolvedTag(this.#reading.engine, shown, false).results[one.index] };
    });
  }

  #sample(cases: FirstCase[]): Content {
    const { engine } = this.#reading;
    const rows = cases.map(({ tag, index, origin, shown, result }) => {
      const inputs = [flowField(shown).id, "p1", shown.outletAs].map((id) =>
        engine.numbers.local(cellValue(engine.sizer, resolved(engine, shown).cases[index]?.cells[id]) ?? ""),
      );
      const fault =
        result?.ok === false
          ? `${origin && result.error.field ? `${placeOf(origin, result.error)}: ` : ""}${result.error.message}`
          : "";
      return html`<tr>
        <th scope="row">${tag.name}</th><td>${caseName(tag, index)}</td><td>${idText(tag.service)}</td>${inputs.map((text) => html`<td>${text}</td>`)}
        <td>${result?.ok ? html`<b>${coefficientFigure({ engine, tag: engine }, result.cv)}</b>` : html`<span class="fault">${fault}</span>`}</td>
      </tr>`;
    });
    if (rows.length === 0) return nothing;
    const headings = [
      t("Tag"),
      t("Case"),
      t("Service::liquid or gas"),
      t("Flow"),
      t("Inlet"),
      t("Outlet or drop"),
      engine.notation.coefficient,
    ];
    return html`<div class="scroll" tabindex="0" role="group" aria-label=${t("The first cases")}><table class="data">
      <thead><tr>${headings.map((name) => html`<th>${name}</th>`)}</tr></thead><tbody>${rows}</tbody>
    </table></div>`;
  }

  #changes(): Content {
    const { update, reads } = this.#reading;
    const { workspace } = this.#needs.project;
    const exports = reads.filter(({ list }) => list.returned.some(Boolean));
    const how =
      exports.length === reads.length
        ? t("Only what was changed in the export's cells is taken.")
        : t("Their valves, descriptions, notes and offers are kept.");
    const caveat = exports.map(({ list }) => remarkOnJoining(workspace, list)).find(Boolean);
    return html`${update.render(how)}
    ${caveat ? html`<p class="caveat">${caveat}</p>` : nothing}`;
  }

  #writeBack(reads: Read[]): void {
    this.#run(t("Writing"), async ({ sliced, inWorker }) => {
      const report: string[] = [];
      for (const { source, list } of reads) {
        const fillings = await sliced(fillingsOf(this.#reading.engine, list.listed, this.#tagsFor()));
        const filled = await inWorker<Filled>({ fill: source.bytes, fillings });
        const name = source.name.replace(
          /^(.*?)(\.\w+)?$/s,
          (_, stem, end = "") => t("{name} with results", { name: stem }) + end,
        );
        if (filled.bytes) download(name, filled.bytes, "application/octet-stream");
        report.push(...writingReport(filled, name));
      }
      this.#written = report;
    });
  }

  readonly #close = (): void => {
    this.#needs.notices.job.cancel();
    this.#needs.notices.closeDialog();
  };

  #accept(updating: boolean): void {
    const { project, notices, selection } = this.#needs;
    const { whole, update, taught } = this.#reading;
    const templates = taught.length > 0 ? this.#reading.templates.map((one) => this.#reading.toKeep(one)) : undefined;
    // Adding takes the rules by itself. An update adds under the project's own library.
    const rules = updating && project.workspace.takesRules ? whole.library.rules : {};
    this.#run(t("Importing"), async (steps) => {
      const key = updating ? await update.apply(steps, templates) : project.workspace.add(whole, [], templates);
      if (key === undefined) return;
      if (Object.keys(rules).length > 0) project.editLibrary({ rules });
      const [added, updated] = updating ? [update.revision.added, update.changed] : [whole.tags, []];
      const unsuited = updated.flatMap(({ tag, newlyFails }) => (newlyFails.length > 0 ? tag.name : []));
      notices.closeDialog();
      const more = { updated: updated.length, name: this.#name };
      const done =
        updating && update.hasNamesakes
          ? plural(
              added.length,
              "{count} tag imported and {updated} updated from {name}.",
              "{count} tags imported and {updated} updated from {name}.",
              more,
            )
          : plural(added.length, "{count} tag imported from {name}.", "{count} tags imported from {name}.", more);
      selection.turnTo(
        key,
        unsuited.length > 0 ? `${done} ${t("No longer suited: {list}.", { list: andMore(unsuited, 10) })}` : done,
      );
    });
  }

  #actions(): TemplateResult {
    const { reads, questions, answers, update } = this.#reading;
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
    const updates = update.hasNamesakes;
    return html`<div class="actions foot">
      ${act(updates ? t("Update the project") : t("Import"), () => this.#accept(true), "primary")} ${updates ? act(t("Add as new tags"), () => this.#accept(false)) : nothing}
      ${writable.length > 0 ? act(t("Write the results into a copy"), () => this.#writeBack(writable)) : nothing}
      ${tagCount(tags ?? 0)}, ${plural(cases ?? 0, "{count} case", "{count} cases")}${unanswered ? `. ${t("Answer the question above first.")}` : ""} ${this.#needs.notices.job.render()}
      ${this.#written.length > 0 ? html`<div class="written" role="status">${this.#written.map((line) => html`<p>${line}</p>`)}</div>` : nothing}
      ${this.#said ? html`<span class="fault" role="alert">${this.#said}</span>` : nothing}
    </div>`;
  }

  #content(): TemplateResult {
    const { teacher } = this.#sheets;
    const cases = this.#firstCases();
    const { engine } = this.#reading;
    const found = cases.flatMap(({ result }) =>
      result?.ok ? coefficientFigure({ engine, tag: engine }, result.cv) : [],
    );
    const outcome =
      found.length > 0
        ? `${engine.notation.coefficient} ${found.slice(0, 3).join(" · ")}${found.length > 3 ? " …" : ""}`
        : "";
    const sheets = this.#sheets.render(outcome);
    // What is still to be asked for is no error yet.
    const isReady = !teacher || found.length > 0 || teacher.hasEssentials;
    const remarks = this.#reading.reads.slice(0, 50).map((read) => this.#remarks(read, isReady));
    if (!teacher)
      return html`${this.#changes()} ${sheets} ${this.#questions()} ${this.#sample(cases)} ${remarks} ${this.#actions()}`;
    return html`${sheets} ${isReady ? this.#sample(cases) : nothing} ${isReady || !teacher.lesson.shape ? html`${this.#questions()} ${this.#changes()}` : nothing} ${remarks} ${this.#actions()}`;
  }

  show(): void {
    this.#needs.notices.showDialog(() =>
      dialog(t("Import {name}", { name: this.#name }), this.#close, this.#content(), true),
    );
  }
}
