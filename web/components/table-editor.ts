import { html, nothing, type TemplateResult } from "lit";
import { tableCells } from "../model/edits.ts";
import { filledRows, type Table } from "../model/fields/table.ts";
import { cellInput, faultText, type Slot } from "./cell-input.ts";
import { foldingCard, symbol, unitPicker } from "./controls.ts";
import { faultWhere, suggestionList } from "./form.ts";
import { moveByKey } from "./grid-keys.ts";
import { pasteInto } from "./paste.ts";
import type { View } from "./view.ts";

/** `counted` is the row's place among those that hold something, which are all that the core sees. */
function tableRow(view: View, table: Table, row: number, counted: number | undefined): TemplateResult {
  const { sheet, selected, edit } = view;
  const cells = sheet.tag.tables[table.id]?.[row];
  const slots = table.fields(sheet.tag).map(
    (field, column): Slot => ({
      field,
      id: `${field.id}-${row}`,
      label: `${field.label}, row ${row + 1}`,
      cell: cells?.[field.id],
      home: (tag) => tableCells(tag, table, row),
      index: selected,
      fault: faultWhere(view, (path) => path === `${table.path}.${counted}.${field.path}`),
      place: [row, column],
    }),
  );
  const remove = (): void => edit((tag) => tag.tables[table.id]?.splice(row, 1));
  const faulty = slots.find(({ fault }) => fault);
  return html`<tr>
      ${slots.map((slot) => html`<td>${cellInput(view, slot)}</td>`)}
      <td>${cells ? html`<button type="button" class="icon" tabindex="-1" aria-label="Remove row ${row + 1}" @click=${remove}>×</button>` : nothing}</td>
    </tr>
    ${faulty ? html`<tr><td colspan=${slots.length + 1}>${faultText(faulty)}</td></tr>` : nothing}`;
}

export function tableEditor(view: View, table: Table): TemplateResult {
  const { tag } = view.sheet;
  const fields = table.fields(tag);
  // There is always a blank row to type in.
  const length = Math.min(table.most, Math.max(3, (tag.tables[table.id]?.length ?? 0) + 1));
  const counted = new Map(filledRows(tag, table).map(([row], count) => [row, count]));
  const paste = pasteInto(view, (copy, { row, column }) => [fields[column], tableCells(copy, table, row)]);
  return html`<table class="entries" aria-label=${table.title} @keydown=${moveByKey} @paste=${paste}>
      <thead>
        <tr>
          ${fields.map((field) => html`<th scope="col">${field.symbol ? symbol(field.symbol) : field.label} ${unitPicker(view, field)}</th>`)}
          <td></td>
        </tr>
      </thead>
      <tbody>${Array.from({ length }, (_, row) => tableRow(view, table, row, counted.get(row)))}</tbody>
    </table>
    ${fields.map((field) => suggestionList(view, field))}
    ${faultText({ id: table.id, fault: faultWhere(view, (path) => path.startsWith(table.path) && !/\.\d+\.\w+$/.test(path)) })}`;
}

/** `above` goes between the hint and the rows. */
export function tableCard(view: View, table: Table, above: () => unknown): TemplateResult {
  const count = filledRows(view.sheet.tag, table).length;
  const faulty = faultWhere(view, (path) => path.startsWith(table.path)) !== undefined;
  const section = { id: table.id, title: table.title, gist: count > 0 ? `${count} rows` : "None", faulty };
  return foldingCard(
    view,
    section,
    () => html`<p class="hint">${table.hint}</p>${above()} ${tableEditor(view, table)}`,
  );
}
