import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Field } from "../model/fields/field.ts";
import { setStyle } from "../model/selecting.ts";
import type { Fault } from "../model/sheet.ts";
import { setCell } from "../model/tag.ts";
import { cellInput, faultText, type Slot, type StandIn, usedValue } from "./cell-input.ts";
import { type Content, entered, options, symbol, unitPicker } from "./controls.ts";
import type { View } from "./view.ts";

/** The first refusal at a path that `matches`. */
export function faultWhere({ faults }: View, matches: (path: string) => boolean): Fault | undefined {
  return faults.find((fault) => matches(fault.field));
}

export function anyFault(view: View, fields: Field[]): boolean {
  return faultWhere(view, (at) => fields.some(({ path }) => path === at)) !== undefined;
}

function choiceInput({ sheet, edit, scope, notify }: View, { field, id, cell }: Slot): TemplateResult {
  const choose = (event: Event): void => {
    let dropped = false;
    edit((tag) => {
      if (field.id === "valve.style") dropped = setStyle(sheet, tag, entered(event));
      else setCell(tag.cells, field.id, entered(event) ? { text: entered(event) } : undefined);
    });
    if (dropped) notify("The chosen valve's data are cleared, but for its size. Undo brings them back.");
  };
  const choices = [
    ...(field.blank ? [{ value: "", label: field.blank }] : []),
    ...(field.choices?.(sheet.engine.reference) ?? []),
  ];
  return html`<select id=${id} aria-label=${field.label} aria-describedby="${scope}help-${field.id}" @change=${choose}>
    ${options(choices, cell?.text ?? "")}
  </select>`;
}

export function suggestionList({ sheet: { engine, tag }, scope }: View, { id, suggestions }: Field): Content {
  if (!suggestions) return nothing;
  const list = (): TemplateResult[] => suggestions(engine, tag).map((text) => html`<option value=${text}></option>`);
  return html`<datalist id="${scope}list-${id}">${guard([tag.unitSet, id, engine], list)}</datalist>`;
}

const SOURCE_SUFFIXES: Record<string, string> = { typical: " typical", table: " by table" };

function standInFor({ sheet, selected }: View, field: Field): StandIn | undefined {
  const used = usedValue(sheet, selected, field);
  return used && { ...used, text: used.text + (SOURCE_SUFFIXES[used.source] ?? "") };
}

/** A field that all cases share, with its name above and its help below. */
export function formField(view: View, field: Field): TemplateResult {
  const { sheet, selected, edit } = view;
  const cell = sheet.tag.cells[field.id];
  const slot: Slot = {
    field,
    id: view.scope + field.id,
    label: `${field.label} ${field.symbol?.replace("_", "") ?? ""}`.trim(),
    cell,
    home: (tag) => tag.cells,
    index: selected,
    fault: faultWhere(view, (path) => path === field.path),
    standIn: cell ? undefined : standInFor(view, field),
  };
  const overrides = cell && field.used && sheet.tag.cells["valve.style"];
  const undo = (): void => edit((tag) => setCell(tag.cells, field.id, undefined));
  return html`<div class=${["valve.style", "valve.body", "text"].includes(field.id) ? "field wide" : "field"}>
    <label for=${slot.id}>${field.label} ${symbol(field.symbol)}</label>
    <div class="entry">
      <div>${field.choices ? choiceInput(view, slot) : cellInput(view, slot)}</div>
      ${unitPicker(view, field)}
      ${overrides ? html`<button type="button" class="icon" aria-label="Use the typical ${field.label.toLowerCase()}" title="Back to the typical value" @click=${undo}>↺</button>` : nothing}
    </div>
    <small id="${view.scope}help-${field.id}">${field.help}</small>
    ${suggestionList(view, field)} ${faultText(slot)}
  </div>`;
}

export function form(view: View, fields: Field[]): TemplateResult {
  return html`<div class="form">${fields.map((field) => formField(view, field))}</div>`;
}
