import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { blankWater } from "../../examples/starters.ts";
import { tagOf } from "../../model/from-case.ts";
import { STANDINGS } from "../../model/verdict.ts";
import { digestOf } from "../../project/digest.ts";
import { freeName } from "../../project/project.ts";
import type { Entry } from "../../project/workspace.ts";
import { entered, foldButton, foldingCard, isUnfolded } from "../controls.ts";
import type { View } from "../view.ts";
import { importFile } from "./commands.ts";
import { filterBar, filtered } from "./filter.ts";
import { summaryDialog } from "./summary-table.ts";

/** As in the style sheet. Only the rows in and near sight are drawn. */
const ROW_PIXELS = 30;
const DRAWN = 36;

function row({ sheet: { engine }, key: shown, turnTo }: View, { key, tag }: Entry): TemplateResult {
  const { standing, cv } = digestOf(engine, tag);
  const { sign, words } = STANDINGS[standing];
  return html`<li>
    <button type="button" aria-current=${key === shown} title=${tag.description || nothing} @click=${() => turnTo(key)}>
      <span>${tag.name || "Unnamed"}</span><small>${cv === undefined ? "" : engine.numbers.coefficient(cv)}</small>
      <b class=${standing} role="img" aria-label=${words}>${sign}</b>
    </button>
  </li>`;
}

function list(view: View, entries: Entry[]): TemplateResult {
  const first = Math.max(0, Math.min(view.recall("first-row", 0), entries.length - DRAWN));
  const scrolled = (event: Event): void => {
    const now = Math.max(0, Math.floor((event.target as Element).scrollTop / ROW_PIXELS / 4) * 4 - 4);
    if (now !== first) view.remember("first-row", now);
  };
  // Through the style object, which a content security policy allows and an attribute would not.
  const place = (element: Element | undefined): void => {
    Object.assign((element as HTMLElement | undefined)?.style ?? {}, {
      height: `${entries.length * ROW_PIXELS}px`,
      paddingTop: `${first * ROW_PIXELS}px`,
    });
  };
  return html`<div class="tag-list" @scroll=${scrolled}>
    <ul aria-label="Tags" ${ref(place)}>${repeat(
      entries.slice(first, first + DRAWN),
      ({ key }) => key,
      (entry) => row(view, entry),
    )}</ul>
  </div>`;
}

function unusedName({ workspace }: View, name: string): string {
  const names = new Set(workspace.entries.map(({ tag }) => tag.name));
  return freeName(name, (tried) => names.has(tried));
}

function newTagButton(view: View): TemplateResult {
  const { sheet, services, open } = view;
  const blank = services.includes("liquid") ? blankWater : { service: services[0] ?? "gas" };
  const add = (): void =>
    open({
      ...tagOf(sheet.engine, sheet.tag.unitSet, [["Design", blank]]),
      units: {},
      name: unusedName(view, "New tag"),
    });
  return html`<button type="button" class="new" @click=${add}>New tag</button>`;
}

function content(view: View): TemplateResult {
  const { workspace, sheet, key, turnTo } = view;
  const { entries, waiting } = filtered(view);
  const duplicate = (): void =>
    turnTo(workspace.addAfter(workspace.entry(key), { ...sheet.tag, name: unusedName(view, sheet.tag.name) }));
  const remove = (): void => {
    const at = workspace.entries.findIndex((entry) => entry.key === key);
    workspace.remove(key);
    turnTo(
      (workspace.entries[at] ?? workspace.entries.at(-1))?.key ?? "",
      `${sheet.tag.name} is deleted. Undo brings it back.`,
    );
  };
  const narrowed = view.recall("search", "") || view.recall("filter", "");
  return html`${workspace.entries.length > 1 || narrowed ? html`<div class="filters">${filterBar(view)}</div>` : nothing} ${list(view, entries)}
    ${narrowed ? html`<p class="hint">${entries.length} found${waiting > 0 ? `; sizing ${waiting} more` : ""}</p>` : nothing}
    <div class="tag-actions">
      ${newTagButton(view)}
      <button type="button" @click=${() => importFile(view)}>Import</button>
      <button type="button" @click=${duplicate}>Duplicate</button>
      <button type="button" ?disabled=${workspace.isBlank} @click=${remove}>Delete</button>
      <button type="button" @click=${() => view.showDialog(summaryDialog)}>Summary</button>
    </div>`;
}

export function tagList(view: View, openAtFirst: boolean): TemplateResult {
  const section = { id: "tags", title: "Tags", gist: `${view.workspace.entries.length} in the project`, openAtFirst };
  const open = isUnfolded(view, section);
  return html`<section part="card" class="card tags">
    <h2>${foldButton(view, section, open)} ${open ? nothing : newTagButton(view)}</h2>
    ${open ? content(view) : nothing}
  </section>`;
}

export function notes(view: View): TemplateResult {
  const text = view.sheet.tag.notes;
  const write = (event: Event): void => view.edit((tag) => Object.assign(tag, { notes: entered(event) }));
  return foldingCard(
    view,
    { id: "notes", title: "Notes", gist: text.slice(0, 80) },
    () =>
      html`<textarea rows="4" maxlength="5000" aria-label="Notes on this tag" .value=${live(text)} @input=${write}></textarea>`,
  );
}
