import { html, nothing, type TemplateResult } from "lit";
import { readKpTable } from "../files/kp-table.ts";
import { cellValue } from "../model/cells.ts";
import { designFields } from "../model/fields/design.ts";
import type { Field } from "../model/fields/field.ts";
import { circuitFields, moreFields, pipeFields, travelUnit, valveFields } from "../model/fields/hardware.ts";
import { kpTable, travelTable } from "../model/fields/tables.ts";
import { setTable } from "../model/from-case.ts";
import type { Sheet } from "../model/sheet.ts";
import { keepValveButton } from "./catalogs.ts";
import { foldingCard } from "./controls.ts";
import { fileButton } from "./file-button.ts";
import { anyFault, form } from "./form.ts";
import { tableCard } from "./table-editor.ts";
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

function kpFileButton({ sheet, edit, notify }: View): TemplateResult {
  const { sizer } = sheet.engine;
  const read = (bytes: Uint8Array): void => {
    const rows = readKpTable(sizer, bytes);
    edit((tag) => setTable(sizer, tag, kpTable, rows));
  };
  return fileButton({ label: "Load a CSV file", accept: ".csv,.tsv,.txt", megabytes: 0.1, read, refuse: notify });
}

export function hardware(view: View): TemplateResult {
  const { sheet } = view;
  const card = (id: string, title: string, fields: Field[], empty: string, openAtFirst: boolean): TemplateResult => {
    const section = { id, title, gist: gistOf(sheet, fields) || empty, openAtFirst, faulty: anyFault(view, fields) };
    return foldingCard(
      view,
      section,
      () =>
        html`${form(view, fields)} ${id === "valve" && !sheet.engine.vendorCatalog ? keepValveButton(view) : nothing}`,
    );
  };
  return html`${sheet.tag.service === "pulp" ? tableCard(view, kpTable, () => kpFileButton(view)) : nothing}
  ${card("valve", "Valve", valveFields(sheet.tag), "Not chosen", true)}
  ${tableCard(view, travelTable, () => form(view, [travelUnit]))}
  ${card("pipe", "Pipe and site", [...pipeFields(), ...circuitFields(sheet.tag)], "Line-size, at sea level", true)}
  ${card("design", "Design conditions", designFields, "The greatest of the cases", false)}
  ${card("more", "More valve data", moreFields(sheet.tag), "None", false)}`;
}
