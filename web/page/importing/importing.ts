import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { toCsv } from "../../files/csv-out.ts";
import { checkSize } from "../../files/limits.ts";
import type { Answers } from "../../files/list/answers.ts";
import { template } from "../../files/list/export.ts";
import { type Layout, layoutOf } from "../../files/list/layout.ts";
import { type List, readList } from "../../files/list/read.ts";
import { type Meaning, wordingOf } from "../../files/list/table.ts";
import { type ColumnId, columnIds, columnKinds, titleOf } from "../../files/list/vocabulary.ts";
import type { Opened } from "../../files/open.ts";
import { FileProblem } from "../../files/problem.ts";
import { isOwnProject } from "../../files/project-file.ts";
import { cellValue } from "../../model/cells.ts";
import { flowField } from "../../model/fields/process.ts";
import type { Project } from "../../model/project.ts";
import { Sheet } from "../../model/sheet.ts";
import { caseName } from "../../model/tag.ts";
import type { Entry } from "../../project/workspace.ts";
import { choicesOf, entered, options, picker } from "../controls/controls.ts";
import { dialog } from "../controls/dialog.ts";
import { download } from "../controls/download.ts";
import type { Steps } from "../state/job.ts";
import type { Stores } from "../state/stores.ts";

type Needs = Pick<Stores, "project" | "selection" | "notices">;

const SAMPLE_ROWS = 8;
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function chooseFile({ notices: { showDialog, closeDialog } }: Needs, take: (file: File) => void): void {
  const hand = (file: File | undefined): void => {
    closeDialog();
    if (file) take(file);
  };
  const pasted = (event: ClipboardEvent): void => {
    event.preventDefault();
    hand(
      event.clipboardData?.files[0] ?? new File([event.clipboardData?.getData("text/plain") ?? ""], "The pasted list"),
    );
  };
  const content = html`<p>A project file, or a valve list as CSV, text or Excel: a row a case, the cases across, or a datasheet a sheet. You can also drop a file anywhere on the page.</p>
    <div class="actions">
      <label class="button">Choose a file<input class="unseen" type="file" accept=".json,.csv,.tsv,.txt,.xlsx,.xls" @change=${(event: Event) => hand((event.target as HTMLInputElement).files?.[0])} /></label>
      <button type="button" @click=${() => download("valve-list.csv", toCsv(template), "text/csv")}>Get a template</button>
    </div>
    <textarea rows="3" aria-label="Paste a list" placeholder="Or paste a list here, with its headings" @paste=${pasted}></textarea>`;
  showDialog(() => dialog("Open or import", closeDialog, content));
}

function offerProject(needs: Needs, name: string, project: Project): void {
  const { workspace, storage } = needs.project;
  const { showDialog, closeDialog } = needs.notices;
  const finish = (key: string, notice: string): void => {
    closeDialog();
    needs.selection.turnTo(key, notice);
  };
  const replace = (): void => {
    storage?.safekeeping.setFiled(true);
    finish(workspace.replace(project), `${name} is open.`);
  };
  const add = (): void => finish(workspace.add(project), `${counted(project.tags.length, "tag")} added.`);
  const { fluids, catalogs, rules } = workspace.library;
  if (workspace.isBlank && fluids.length + catalogs.length + Object.keys(rules).length === 0) {
    replace();
    return;
  }
  const content = html`<p>${name} has ${counted(project.tags.length, "tag")}. To replace your project, with its fluids, valves and rules, loses what you have not saved as a file.</p>
    <div class="actions"><button type="button" @click=${add}>Add to my project</button><button type="button" @click=${replace}>Replace my project</button></div>`;
  showDialog(() => dialog("Open a project", closeDialog, content));
}

function columnTable({ columns }: List, change: (key: string, meaning: Meaning) => void): TemplateResult {
  const choices = [{ value: "", label: "Not used" }, ...columnIds.map((id) => ({ value: id, label: titleOf(id) }))];
  const rows = [...columns].slice(0, 200).map(([key, { heading, id, unit, unitAt, caseName: ofCase, sample }]) => {
    const choose = (event: Event): void => change(key, { id: (entered(event) || undefined) as ColumnId | undefined });
    const setUnit = (event: Event): void => change(key, { unit: entered(event).trim() || undefined });
    return html`<tr>
      <th scope="row">${heading}</th>
      <td class="sample">${sample.slice(0, 40)}</td>
      <td><select aria-label="Meaning of ${heading}" @change=${choose}>${options(choices, id ?? "")}</select> ${id && ofCase}</td>
      <td>${id && columnKinds[id].measure ? html`<input size="12" aria-label="Unit of ${heading}" placeholder=${unitAt === undefined ? "In each cell" : "Beside it"} .value=${live(unit ?? "")} @change=${setUnit} />` : nothing}</td>
    </tr>`;
  });
  return html`<div class="scroll tall"><table class="data" aria-label="How each column was read">
    <thead><tr><th>Heading</th><th>First value</th><th>Read as</th><th>Unit</th></tr></thead><tbody>${rows}</tbody>
  </table></div>`;
}

function sampleTable({ project: { engine } }: Needs, { listed, library }: List): TemplateResult {
  const rows = listed.slice(0, SAMPLE_ROWS).map(({ tag, index }) => {
    const result = new Sheet(
      { ...engine, library: { ...library, fluids: [...library.fluids, ...engine.library.fluids] } },
      tag,
      false,
    ).results[index];
    const inputs = [flowField(tag).id, "p1", tag.outletAs].map((id) =>
      cellValue(engine.sizer, tag.cases[index]?.cells[id]),
    );
    return html`<tr>
      <th scope="row">${tag.name}</th><td>${caseName(tag, index)}</td><td>${tag.service}</td>${inputs.map((text) => html`<td>${text}</td>`)}
      <td>${result?.ok ? html`<b>${engine.numbers.coefficient(result.cv)}</b>` : html`<span class="fault">${result?.error.message}</span>`}</td>
    </tr>`;
  });
  return html`<div class="scroll" tabindex="0" role="group" aria-label="The first cases"><table class="data">
    <thead><tr>${["Tag", "Case", "Service", "Flow", "Inlet", "Outlet or drop", "Cv"].map((name) => html`<th>${name}</th>`)}</tr></thead><tbody>${rows}</tbody>
  </table></div>`;
}

async function preview(needs: Needs, name: string, layout: Layout, answers: Answers, { sliced }: Steps): Promise<void> {
  const { workspace } = needs.project;
  const { showDialog, closeDialog, job } = needs.notices;
  const list = await sliced(readList(needs.project.engine, layout, answers));
  if (list.tags.length === 0 && !answers.columns) throw new FileProblem("It has headings, but no rows of values.");
  const answer = (more: Answers): Promise<void> =>
    job.run("Reading", `${name} could not be read.`, (steps) =>
      preview(needs, name, layout, { ...answers, ...more }, steps),
    );
  const change = (key: string, meaning: Meaning): Promise<void> =>
    answer({ columns: { ...answers.columns, [key]: { ...answers.columns?.[key], ...meaning } } });
  const question = (id: "pressure" | "decimal", label: string, choices: Record<string, string>): unknown =>
    list.questions.has(id)
      ? html`<div class="question">${picker(label, choicesOf({ "": "Choose", ...choices }), answers[id] ?? "", (value) => answer({ [id]: value || undefined }))}</div>`
      : nothing;
  const close = (): void => {
    job.cancel();
    closeDialog();
  };
  const names = new Set(list.tags.map((tag) => tag.name));
  const namesakes = workspace.isBlank ? [] : workspace.entries.filter(({ tag }) => names.has(tag.name));
  const accept = (replacing: Entry[]): void => {
    close();
    needs.selection.turnTo(
      workspace.add(list, replacing),
      `${counted(list.tags.length, "tag")} imported from ${name}.`,
    );
  };
  const unanswered = [...list.questions].some((id) => !answers[id]);
  const waits = (): boolean => unanswered || job.isRunning || list.tags.length === 0;
  const body = html`${question("pressure", "Pressures that do not say gauge or absolute are", { gauge: "Gauge", absolute: "Absolute" })}
    ${question("decimal", "In numbers such as 1,500 and 1.500, the decimal mark is", { point: "A point", comma: "A comma" })}
    ${list.remarks.map((remark) => html`<p class="caveat">${remark}</p>`)} ${sampleTable(needs, list)} ${columnTable(list, change)}`;
  showDialog(() =>
    dialog(
      `Import ${name}`,
      close,
      html`${job.render()} ${body}
        <div class="actions">
          <button type="button" class="primary" ?disabled=${waits()} @click=${() => accept([])}>Import</button>
          ${namesakes.length > 0 ? html`<button type="button" ?disabled=${waits()} @click=${() => accept(namesakes)}>Replace ${counted(namesakes.length, "tag")} of the same name</button>` : nothing}
          ${counted(list.tags.length, "tag")}, ${counted(list.listed.length, "case")}${unanswered ? ". Answer the question above first." : ""}
        </div>`,
      true,
    ),
  );
}

export async function openInto(needs: Needs, file: File, steps: Steps): Promise<void> {
  if (!isOwnProject(new Uint8Array(await file.slice(0, 100).arrayBuffer()))) checkSize(file.size);
  const opened = await steps.inWorker<Opened>({ open: new Uint8Array(await file.arrayBuffer()) });
  if ("project" in opened) offerProject(needs, file.name, opened.project);
  else await preview(needs, file.name, layoutOf(wordingOf(needs.project.engine.sizer), opened.pages), {}, steps);
}
