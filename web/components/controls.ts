import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Choice } from "../model/fields/field.ts";
import { type Row, unitOf } from "../model/measures.ts";
import type { View } from "./view.ts";

export type Content = TemplateResult | typeof nothing;

export function entered(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function symbol(text: string | undefined): Content {
  if (!text) return nothing;
  const [base, subscript] = text.split("_");
  return html`<var>${base}${subscript ? html`<sub>${subscript}</sub>` : nothing}</var>`;
}

export function choicesOf(labels: Record<string, string>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function options(choices: Choice[], chosen: string): TemplateResult {
  const option = ({ value, label }: Choice): TemplateResult =>
    html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`;
  const groups = [...new Set(choices.map(({ group }) => group))];
  return html`${groups.map((name) => {
    const members = choices.filter(({ group }) => group === name).map(option);
    return name ? html`<optgroup label=${name}>${members}</optgroup>` : members;
  })}`;
}

/** A labelled drop-down. */
export function picker<T extends string>(
  label: string,
  choices: Choice[],
  chosen: T,
  choose: (value: T) => void,
): Content {
  return html`<label class="picker">
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => choose(entered(event) as T)}>${options(choices, chosen)}</select>
  </label>`;
}

export function unitPicker({ sheet, edit }: View, row: Row & { label: string; keepsNumber?: boolean }): Content {
  const unit = unitOf(sheet.tag, row);
  if (!row.measure || !unit) return nothing;
  const choose = (event: Event): void =>
    edit((tag) => {
      tag.units[row.id] = entered(event);
      const cell = row.keepsNumber && tag.cells[row.id];
      if (cell) cell.unit = entered(event);
    });
  return html`<select class="unit" aria-label="Unit of ${row.label.toLowerCase()}" @change=${choose}>
    ${options(
      row.measure.units.map((value) => ({ value, label: value })),
      unit,
    )}
  </select>`;
}

export interface Section {
  id: string;
  title: string;
  /** What it holds, in a few words, for when it is folded. */
  gist?: string;
  openAtFirst?: boolean;
  /** It holds a refused field, which must be seen. */
  faulty?: boolean;
}

export function isUnfolded(view: View, { id, openAtFirst = false, faulty }: Section): boolean {
  // Once a fault has opened it, it stays open while the user mends the field.
  if (faulty && !view.recall(id, openAtFirst)) queueMicrotask(() => view.remember(id, true));
  return Boolean(faulty) || view.recall(id, openAtFirst);
}

export function foldButton(view: View, section: Section, open: boolean): TemplateResult {
  return html`<button type="button" class="fold" aria-expanded=${open} @click=${() => view.remember(section.id, !open)}>
    ${section.title}
  </button>${open || !section.gist ? nothing : html`<span class="gist">${section.gist}</span>`}`;
}

/** A card whose content is drawn only while it is unfolded. */
export function foldingCard(view: View, section: Section, content: () => unknown): TemplateResult {
  const open = isUnfolded(view, section);
  return html`<section part="card" class="card ${section.id}">
    <h2>${foldButton(view, section, open)}</h2>
    ${open ? content() : nothing}
  </section>`;
}

/** A folding part of a card. */
export function disclosure(view: View, id: string, title: string, content: () => unknown): TemplateResult {
  const open = isUnfolded(view, { id, title });
  return html`<div><h3>${foldButton(view, { id, title }, open)}</h3>${open ? content() : nothing}</div>`;
}
