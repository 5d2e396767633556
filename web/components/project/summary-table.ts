import { html, nothing, type TemplateResult } from "lit";
import { cellValue } from "../../model/cells.ts";
import { STANDINGS } from "../../model/verdict.ts";
import { digestOf } from "../../project/digest.ts";
import type { Entry } from "../../project/workspace.ts";
import { dialog } from "../dialog.ts";
import type { View } from "../view.ts";
import { filterBar, filtered } from "./filter.ts";

const PAGE = 50;

function row({ sheet: { engine }, turnTo, showDialog }: View, { key, tag }: Entry): TemplateResult {
  const { cv, travels, travelUnit, noise, standing, finding } = digestOf(engine, tag);
  const valve = tag.cells["valve.model"]?.text || cellValue(engine.sizer, tag.cells["valve.size"]);
  const span = [...new Set([Math.min(...travels), Math.max(...travels)].map(Math.round))].join("–");
  const open = (): void => {
    showDialog(undefined);
    turnTo(key);
  };
  return html`<tr>
    <th scope="row"><button type="button" @click=${open}>${tag.name || "Unnamed"}</button></th>
    <td>${tag.description}</td>
    <td class="number"><b>${cv === undefined ? "–" : engine.numbers.coefficient(cv)}</b></td>
    <td>${valve ?? "–"}</td>
    <td class="number">${travels.length > 0 ? `${span} ${travelUnit}` : "–"}</td>
    <td class="number">${noise === undefined ? "–" : Math.round(noise)}</td>
    <td><b class=${standing}>${STANDINGS[standing].words}</b>${finding && `: ${finding}`}</td>
  </tr>`;
}

export function summaryDialog(view: View): TemplateResult {
  const { entries, waiting } = filtered(view);
  const last = Math.max(0, Math.ceil(entries.length / PAGE) - 1);
  const page = Math.min(view.recall("summary-page", 0), last);
  const turn = (label: string, to: number): TemplateResult =>
    html`<button type="button" ?disabled=${to < 0 || to > last} @click=${() => view.remember("summary-page", to)}>${label}</button>`;
  const content = html`<div class="actions">
      ${filterBar(view)} ${last > 0 ? html`${turn("Previous", page - 1)} Page ${page + 1} of ${last + 1} ${turn("Next", page + 1)}` : nothing}
      ${waiting > 0 ? `Sizing ${waiting} more` : ""}
    </div>
    <div class="scroll">
      <table class="data summary">
        <thead><tr><th>Tag</th><th>Description</th><th class="number">Greatest Cv</th><th>Valve</th><th class="number">Travel</th><th class="number">dB(A)</th><th>Verdict</th></tr></thead>
        <tbody>${entries.slice(page * PAGE, (page + 1) * PAGE).map((entry) => row(view, entry))}</tbody>
      </table>
    </div>`;
  return dialog("Summary", () => view.showDialog(undefined), content, true);
}
