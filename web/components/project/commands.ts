import { html, type TemplateResult } from "lit";
import { toCsv } from "../../files/csv-out.ts";
import { messageOf } from "../../files/problem.ts";
import { projectText } from "../../project/file.ts";
import { fragmentOf, LINK_START, readFragment } from "../../project/link.ts";
import { blankAbout } from "../../project/project.ts";
import { choicesOf, entered, options } from "../controls.ts";
import { dialog } from "../dialog.ts";
import { download } from "../download.ts";
import type { View } from "../view.ts";
import { summaryDialog } from "./summary-table.ts";

// What is needed only for files and datasheets is loaded when it is first used.

function fileName({ workspace }: View, extension: string): string {
  return `${workspace.about.name.trim() || "valves"}.${extension}`;
}

export function saveProject(view: View): void {
  download(fileName(view, "json"), projectText(view.workspace.project), "application/json");
}

function exportResults(view: View, extension: "csv" | "xlsx"): Promise<void> {
  return view.job.run("Exporting", "The export failed.", async ({ sliced, inWorker }) => {
    const { exportRows } = await import("../../files/list/export.ts");
    const rows = await sliced(exportRows(view.sheet.engine, view.workspace.project.tags));
    const content = extension === "csv" ? toCsv(rows) : await inWorker<Uint8Array<ArrayBuffer>>({ workbookOf: rows });
    download(fileName(view, extension), content, extension === "csv" ? "text/csv" : "application/octet-stream");
  });
}

export function importFile(view: View, file?: File): Promise<void> {
  return view.job.run("Reading", `${file?.name ?? "The list"} could not be read.`, async (steps) => {
    const { chooseFile, openInto } = await import("./importing.ts");
    await (file ? openInto(view, file, steps) : chooseFile(view, (chosen) => importFile(view, chosen)));
  });
}

function startProject({ workspace, turnTo }: View): void {
  turnTo(
    workspace.replace({ about: blankAbout, library: workspace.library, tags: [] }),
    "This is a new project. Undo brings the last one back.",
  );
}

const COMMANDS: Record<string, [string, (view: View) => unknown]> = {
  import: ["Open or import", (view) => importFile(view)],
  save: ["Save the project file", saveProject],
  summary: ["Summary of all tags", ({ showDialog }) => showDialog(summaryDialog)],
  csv: ["Export as CSV", (view) => exportResults(view, "csv")],
  xlsx: ["Export for Excel", (view) => exportResults(view, "xlsx")],
  new: ["New project", startProject],
};

export function projectMenu(view: View): TemplateResult {
  const labels = Object.fromEntries(Object.entries(COMMANDS).map(([id, [label]]) => [id, label]));
  const choose = (event: Event): void => {
    COMMANDS[entered(event)]?.[1](view);
    view.redraw();
  };
  return html`<select class="menu" aria-label="Project" @change=${choose}>${options(choicesOf({ "": "Project", ...labels }), "")}</select>`;
}

export function step({ workspace, turnTo, key }: View, direction: "undo" | "redo"): void {
  turnTo(workspace.step(direction) ?? key);
}

export function undoButtons(view: View): TemplateResult {
  return html`<span>
    <button type="button" class="icon" aria-label="Undo" title="Undo" ?disabled=${!view.workspace.canUndo} @click=${() => step(view, "undo")}>↶</button>
    <button type="button" class="icon" aria-label="Redo" title="Redo" ?disabled=${!view.workspace.canRedo} @click=${() => step(view, "redo")}>↷</button>
  </span>`;
}

async function share({ sheet, showDialog, notify }: View): Promise<void> {
  try {
    const link = location.href.replace(/#.*/, "") + (await fragmentOf(sheet.tag, sheet.engine.library));
    const copy = (event: Event): void => {
      (event.target as Element).parentElement?.querySelector("textarea")?.select();
      navigator.clipboard?.writeText(link).catch(() => {});
    };
    const content = html`<p class="hint">
        The link holds this tag itself, after the #, which no server sees.
        ${location.protocol === "file:" ? "It starts with this file's place on your disk; for someone else, put their copy's address before the #." : ""}
      </p>
      <textarea readonly rows="5" aria-label="Link" .value=${link}></textarea><button type="button" @click=${copy}>Copy the link</button>`;
    showDialog(() => dialog("Share this tag", () => showDialog(undefined), content));
  } catch (cause) {
    notify(messageOf(cause));
  }
}

/** Adds the tag that the address holds, and clears the address so that a reload adds no second. */
export async function openLink({ workspace, turnTo, notify }: View): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_START)) return;
  history.replaceState(null, "", pathname + search);
  try {
    turnTo(workspace.add(await readFragment(hash)), "The shared tag is added to your project.");
  } catch (cause) {
    notify(`The link could not be opened. ${messageOf(cause)}`);
  }
}

export function handOverButtons(view: View): TemplateResult {
  const datasheet = (): Promise<void> =>
    view.job.run("Loading", "The datasheet could not be loaded.", async () =>
      view.showPage((await import("../datasheet/preview.ts")).datasheetPage()),
    );
  return html`<button type="button" @click=${() => share(view)}>Share</button>
    <button type="button" @click=${datasheet}>Datasheet</button>`;
}
