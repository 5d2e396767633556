import { html, nothing, type TemplateResult } from "lit";
import type { Comparison } from "#library";
import { answerRow, resultText, resultUnit } from "../model/result-rows.ts";
import { type Content, foldingCard, symbol } from "./controls.ts";
import type { View } from "./view.ts";
import { casePicker } from "./working.ts";

function line({ sheet, selected }: View, { name, result, differencePercent, reason }: Comparison): TemplateResult {
  const value = result.ok ? resultText(sheet, selected, answerRow(sheet.tag), result) : "No result";
  const tenths = Math.round(10 * (differencePercent ?? 0)) / 10;
  const difference = `${tenths > 0 ? "+" : tenths < 0 ? "−" : ""}${sheet.engine.numbers.show(Math.abs(tenths))}\u00a0%`;
  const warnings = result.ok ? result.warnings.filter(({ code }) => code === "outside-scope") : [];
  return html`<tr>
    <th scope="row">${name}</th>
    <td class="number"><b>${value}</b></td>
    <td class="number">${differencePercent === undefined ? "–" : difference}</td>
    <td>${reason} ${warnings.map(({ message }) => html`<span class="caveat">${message}</span> `)}</td>
  </tr>`;
}

function content(view: View): TemplateResult {
  const { tag, engine, inputs, units } = view.sheet;
  const input = inputs[view.selected];
  const compared = input && engine.sizer.compare(input, { units });
  const row = answerRow(tag);
  return html`${casePicker(view)}
  ${
    compared?.ok
      ? html`<table class="data" aria-label="Methods compared">
          <thead>
            <tr>
              <th>Method</th>
              <th class="number">${symbol(row.symbol)} ${resultUnit(tag, row)}</th>
              <th class="number">${tag.solveFor.startsWith("p") ? "Drop" : "Differs"}</th>
              <th>Why</th>
            </tr>
          </thead>
          <tbody>${compared.methods.map((method) => line(view, method))}</tbody>
        </table>`
      : html`<p class="hint">No method has a result for this case.</p>`
  }`;
}

export function comparison(view: View): Content {
  const { tag, engine } = view.sheet;
  if (engine.reference.methods.filter(({ service }) => service === tag.service).length < 2) return nothing;
  return foldingCard(view, { id: "comparison", title: "Compare methods" }, () => content(view));
}
