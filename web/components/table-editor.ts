import { html, nothing, type TemplateResult } from "lit";
import { readPastedTable } from "../files/pasted-table.ts";
import { messageOf } from "../files/problem.ts";
import { tableCells } from "../model/edits.ts";
import { travelUnit } from "../model/fields/hardware.ts";
import { filledRows, type Table } from "../model/fields/table.ts";
import { travelTable } from "../model/fields/tables.ts";
import { setTable } from "../model/from-case.ts";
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

/** A block with headings goes by them. It replaces the table, as does one of several rows and columns in the first cell. */
function pasteTable(view: View, table: Table, event: ClipboardEvent): void {
  const { engine, tag } = view.sheet;
  const fields = table.fields(tag);
  try {
    const headed = readPastedTable(engine.sizer, event.clipboardData?.getData("text/plain") ?? "", fields);
    if (headed) {
      event.preventDefault();
      view.edit((copy) => {
        setTable(engine.sizer, copy, table, headed.rows);
        if (table === travelTable && headed.degrees) copy.cells[travelUnit.id] = { text: "deg" };
      });
      return;
    }
  } catch (cause) {
    event.preventDefault();
    view.notify(`The table is not pasted. ${messageOf(cause)}`);
    return;
  }
  pasteInto(view, (copy, { row, column }, block) => {
    const whole = row === 0 && column === 0 && block.some((cell) => cell.row > 0 && cell.column > 0);
    if (whole) copy.tables[table.id] = [];
    return [fields[column], tableCells(copy, table, row)];
  })(event);
}

export function tableEditor(view: View, table: Table): TemplateResult {
  const { tag } = view.sheet;
  const fields = table.fields(tag);
  // There is always a blank row to type in.
  const length = Math.min(table.most, Math.max(3, (tag.tables[table.id]?.length ?? 0) + 1));
  const counted = new Map(filledRows(tag, table).map(([row], count) => [row, count]));
  return html`<table class="entries" aria-label=${table.title} @keydown=${moveByKey} @paste=${(event: ClipboardEvent) => pasteTable(view, table, event)}>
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
