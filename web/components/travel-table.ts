import { html, nothing, type TemplateResult } from "lit";
import { tableCells } from "../model/edits.ts";
import { tableFields, travelUnit } from "../model/fields/hardware.ts";
import { travelUnitOf } from "../model/result-rows.ts";
import { MOST_TABLE_ROWS } from "../model/tag.ts";
import { filledRows } from "../model/to-case.ts";
import { cellInput, faultText, type Slot } from "./cell-input.ts";
import { foldingCard, symbol, unitPicker } from "./controls.ts";
import { faultWhere, form } from "./form.ts";
import { moveByKey } from "./grid-keys.ts";
import { pasteInto } from "./paste.ts";
import type { View } from "./view.ts";

function tableRow(view: View, row: number): TemplateResult {
  const { sheet, selected, edit } = view;
  // The core counts only the rows that hold something.
  const counted = filledRows(sheet.tag).findIndex(([place]) => place === row);
  const slots = tableFields(sheet.tag).map(
    (field, column): Slot => ({
      field,
      id: `table-${row}-${field.id}`,
      label: `${field.label}, row ${row + 1}`,
      cell: sheet.tag.table[row]?.[field.id],
      home: (tag) => tableCells(tag, row),
      index: selected,
      fault: faultWhere(sheet, (path) => path === `valve.table.${counted}.${field.path}`),
      place: [row, column],
    }),
  );
  const remove = (): void => edit((tag) => tag.table.splice(row, 1));
  const faulty = slots.find(({ fault }) => fault);
  return html`<tr>
      ${slots.map((slot) => html`<td>${cellInput(view, slot)}</td>`)}
      <td>
        ${row < sheet.tag.table.length ? html`<button type="button" class="icon" tabindex="-1" aria-label="Remove row ${row + 1}" @click=${remove}>×</button>` : nothing}
      </td>
    </tr>
    ${faulty ? html`<tr><td colspan=${slots.length + 1}>${faultText(faulty)}</td></tr>` : nothing}`;
}

function editor(view: View): TemplateResult {
  const { tag } = view.sheet;
  const fields = tableFields(tag);
  // There is always a blank row to type in.
  const rows = Math.min(MOST_TABLE_ROWS, Math.max(3, tag.table.length + 1));
  const paste = pasteInto(view, (copy, { row, column }) => [fields[column], tableCells(copy, row)]);
  const fault = faultWhere(view.sheet, (path) => path === "valve.table");
  return html`<p class="hint">
      The maker's coefficients at each travel. Type them, or paste columns from a spreadsheet. The factors are optional.
    </p>
    ${form(view, [travelUnit])}
    <table class="entries" aria-label="Travel table" @keydown=${moveByKey} @paste=${paste}>
      <thead>
        <tr>
          ${fields.map((field) => {
            if (field.id === "travel") return html`<th scope="col">Travel, ${travelUnitOf(tag)}</th>`;
            return html`<th scope="col">${field.measure ? unitPicker(view, field) : symbol(field.symbol)}</th>`;
          })}
          <td></td>
        </tr>
      </thead>
      <tbody>${Array.from({ length: rows }, (_, row) => tableRow(view, row))}</tbody>
    </table>
    ${faultText({ id: "table", fault })}`;
}

export function travelTable(view: View): TemplateResult {
  const count = filledRows(view.sheet.tag).length;
  const faulty = faultWhere(view.sheet, (path) => path.startsWith("valve.table")) !== undefined;
  const gist = count > 0 ? `${count} rows` : "None";
  return foldingCard(view, { id: "travel", title: "Travel table", gist, faulty }, () => editor(view));
}
