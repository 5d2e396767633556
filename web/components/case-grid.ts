import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { caseCells, removeCase, setOutletAs } from "../model/edits.ts";
import type { Field } from "../model/fields/field.ts";
import { fluidFields } from "../model/fields/fluid.ts";
import { isNamed } from "../model/fields/identity.ts";
import { dp, p2, processFields } from "../model/fields/process.ts";
import { type ResultRow, resultRows, resultText } from "../model/result-rows.ts";
import { addCase, caseName, MOST_CASES, type Tag } from "../model/tag.ts";
import { inheritedCell } from "../model/to-case.ts";
import { cellInput, faultText, type Slot, usedValue } from "./cell-input.ts";
import { choicesOf, entered, foldButton, isUnfolded, options, symbol, unitPicker } from "./controls.ts";
import { moveByKey } from "./grid-keys.ts";
import { pasteInto } from "./paste.ts";
import type { View } from "./view.ts";

function caseHeading({ sheet, edit, selected, select }: View, index: number): TemplateResult {
  const name = caseName(sheet.tag, index);
  const rename = (event: Event): void =>
    edit((tag) => {
      Object.assign(tag.cases[index] ?? {}, { name: entered(event) });
    });
  const remove = (): void => edit((tag) => removeCase(sheet, tag, index));
  return html`<th scope="col" class=${index === selected ? "case selected" : "case"} @focusin=${() => select(index)}>
    <div>
      <span class="unseen">${name}</span>
      <input aria-label="Name of case ${index + 1}" maxlength="40" .value=${live(sheet.tag.cases[index]?.name ?? "")} @input=${rename} />
      ${sheet.tag.cases.length > 1 ? html`<button type="button" class="icon" aria-label="Remove ${name}" @click=${remove}>×</button>` : nothing}
    </div>
  </th>`;
}

function rowName({ sheet, edit }: View, field: Field): unknown {
  if ((field !== p2 && field !== dp) || sheet.tag.solveFor === "p1") return field.label;
  const choose = (event: Event): void => edit((tag) => setOutletAs(sheet, tag, entered(event) as Tag["outletAs"]));
  return html`<select class="plain" aria-label="Give the outlet as" @change=${choose}>
    ${options(choicesOf({ p2: p2.label, dp: dp.label }), field.id)}
  </select>`;
}

function slotAt({ sheet }: View, field: Field, row: number, index: number): Slot {
  const { tag } = sheet;
  const cell = tag.cases[index]?.cells[field.id];
  const inherited = inheritedCell(tag, index, field);
  const fault = sheet.fault(index);
  const standIn = inherited
    ? { text: sheet.textOf(index, field, inherited), source: "inherited" }
    : cell
      ? undefined
      : usedValue(sheet, index, field);
  return {
    field,
    id: `${field.id}-${index}`,
    label: `${field.label}, ${caseName(tag, index)}`,
    cell,
    home: (copy) => caseCells(copy, index),
    index,
    fault: fault?.field === field.path ? fault : undefined,
    standIn,
    place: [row, index],
  };
}

/** Each message once, under the row, for all the cells that have it. */
function faultRow({ tag }: View["sheet"], slots: Slot[]): unknown {
  const faulty = slots.filter(({ fault }) => fault);
  if (faulty.length === 0) return nothing;
  return html`<tr class="faults">
    <td colspan=${slots.length + 2}>
      ${faulty.map((slot) => {
        const alike = faulty.filter(({ fault }) => fault?.message === slot.fault?.message);
        const names = slots.length > 1 ? `${alike.map(({ index }) => caseName(tag, index)).join(", ")}: ` : "";
        return html`<div ?hidden=${alike[0] !== slot}>${faultText(slot, names)}</div>`;
      })}
    </td>
  </tr>`;
}

function inputRow(view: View, field: Field, row: number): TemplateResult {
  const slots = view.sheet.tag.cases.map((_, index) => slotAt(view, field, row, index));
  return html`<tr>
      <th scope="row">
        <div class="row-head">
          <div>${rowName(view, field)} ${symbol(field.symbol)}<small id="help-${field.id}">${field.help}</small></div>
          ${unitPicker(view, field)}
        </div>
      </th>
      ${slots.map((slot) => html`<td @focusin=${() => view.select(slot.index)}>${cellInput(view, slot)}</td>`)}
      <td></td>
    </tr>
    ${faultRow(view.sheet, slots)}`;
}

function resultRow(view: View, row: ResultRow, answer: boolean): TemplateResult {
  return html`<tr class=${answer ? "answer" : ""} data-result=${row.symbol ?? row.id}>
    <th scope="row">
      <div class="row-head">
        <div>${row.label} ${symbol(row.symbol)}</div>
        ${row.measure ? unitPicker(view, row) : html`<span class="unit">${row.unit}</span>`}
      </div>
    </th>
    ${view.sheet.tag.cases.map((_, index) => html`<td>${resultText(view.sheet, index, row) || "–"}</td>`)}
    <td></td>
  </tr>`;
}

/** The cases as columns: process conditions, fluid properties, results. */
export function caseGrid(view: View): TemplateResult {
  const { sheet, edit } = view;
  const { cases } = sheet.tag;
  const process = processFields(sheet.tag);
  const fluid = fluidFields(sheet.tag);
  const faulty = cases.some((_, index) => fluid.some(({ path }) => path === sheet.fault(index)?.field));
  const named = isNamed(sheet.tag);
  const typed = fluid.filter(({ id }) => cases.some(({ cells }) => cells[id])).map(({ label }) => label.toLowerCase());
  const gist = [named && "Looked up", typed.length > 0 && `Typed: ${typed.join(", ")}`].filter(Boolean).join(" · ");
  const properties = {
    id: named ? "looked-up" : "properties",
    title: "Fluid properties",
    gist,
    openAtFirst: !named,
    faulty,
  };
  const open = isUnfolded(view, properties);
  const fields = open ? [...process, ...fluid] : process;
  const paste = pasteInto(view, (tag, { row, column }) => [fields[row], fields[row] && caseCells(tag, column)]);
  const band = (content: unknown): TemplateResult =>
    html`<tr class="band"><th scope="rowgroup" colspan=${cases.length + 2}><div>${content}</div></th></tr>`;

  return html`<div class="scroll">
    <table class="cases" aria-label="Operating cases" @keydown=${moveByKey} @paste=${paste}>
      <thead>
        <tr>
          <th scope="col" class="corner">Case</th>
          ${cases.map((_, index) => caseHeading(view, index))}
          <td class="add">
            <button type="button" aria-label="Add a case" title="Add a case (up to ${MOST_CASES})" ?disabled=${cases.length >= MOST_CASES} @click=${() => edit(addCase)}>+</button>
          </td>
        </tr>
      </thead>
      <tbody>${process.map((field, row) => inputRow(view, field, row))}</tbody>
      <tbody class="results">${resultRows(sheet).map((row, i) => resultRow(view, row, i === 0))}</tbody>
      <tbody>
        ${band(foldButton(view, properties, open))}
        ${open ? fluid.map((field, row) => inputRow(view, field, process.length + row)) : nothing}
      </tbody>
    </table>
  </div>`;
}
