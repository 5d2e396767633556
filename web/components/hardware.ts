import { html, type TemplateResult } from "lit";
import { cellValue } from "../model/cells.ts";
import type { Field } from "../model/fields/field.ts";
import { pipeFields, valveFields } from "../model/fields/hardware.ts";
import type { Sheet } from "../model/sheet.ts";
import { foldingCard } from "./controls.ts";
import { anyFault, form } from "./form.ts";
import { travelTable } from "./travel-table.ts";
import type { View } from "./view.ts";

/** Every entry of a folded card, so that none works unseen. */
function gistOf({ engine, tag }: Sheet, fields: Field[]): string {
  const entries = fields.flatMap((field) => {
    const value = cellValue(engine.sizer, tag.cells[field.id]);
    if (!value) return [];
    const choice = field.choices?.(engine.reference).find((option) => option.value === value);
    return choice?.label ?? `${field.symbol?.replace("_", "") || field.label} ${value}`;
  });
  return entries.join(" · ");
}

export function hardware(view: View): TemplateResult {
  const { sheet } = view;
  const card = (id: string, title: string, fields: Field[], empty: string, openAtFirst: boolean): TemplateResult => {
    const section = { id, title, gist: gistOf(sheet, fields) || empty, openAtFirst, faulty: anyFault(sheet, fields) };
    return foldingCard(view, section, () => form(view, fields));
  };
  return html`${card("valve", "Valve", valveFields(sheet.tag), "Not chosen", true)} ${travelTable(view)}
  ${card("pipe", "Pipe and site", pipeFields(sheet.tag), "Line-size, at sea level", true)}`;
}
