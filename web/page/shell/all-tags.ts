import { html, nothing, type TemplateResult } from "lit";
import { cellValue } from "../../model/cells.ts";
import { STANDINGS } from "../../model/verdict.ts";
import { digestOf } from "../../project/digest.ts";
import type { Entry } from "../../project/workspace.ts";
import { dialog } from "../controls/dialog.ts";
import type { Stores } from "../state/stores.ts";
import type { TagFilter } from "./tag-filter.ts";

type Needs = Pick<Stores, "project" | "selection" | "notices" | "redraw">;

const PAGE = 50;

function row({ project: { engine }, selection, notices }: Needs, { key, tag }: Entry): TemplateResult {
  const { cv, travels, travelUnit, noise, standing, finding } = digestOf(engine, tag);
  const valve = tag.cells["valve.model"]?.text || cellValue(engine.sizer, tag.cells["valve.size"]);
  const span = [...new Set([Math.min(...travels), Math.max(...travels)].map(Math.round))].join("–");
  const open = (): void => {
    notices.closeDialog();
    selection.visit(key);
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

/** A dialog with a row a tag. */
export function allTags(needs: Needs, filter: TagFilter): () => TemplateResult {
  let wanted = 0;
  return () => {
    const { entries, waiting } = filter.apply();
    const last = Math.max(0, Math.ceil(entries.length / PAGE) - 1);
    const page = Math.min(wanted, last);
    const turn = (label: string, to: number): TemplateResult => {
      const go = (): void => {
        wanted = to;
        needs.redraw();
      };
      return html`<button type="button" ?disabled=${to < 0 || to > last} @click=${go}>${label}</button>`;
    };
    const content = html`<div class="actions">
        ${filter.render()} ${last > 0 ? html`${turn("Previous", page - 1)} Page ${page + 1} of ${last + 1} ${turn("Next", page + 1)}` : nothing}
        ${waiting > 0 ? `Sizing ${waiting} more` : ""}
      </div>
      <div class="scroll">
        <table class="data summary">
          <thead><tr><th>Tag</th><th>Description</th><th class="number">Greatest Cv</th><th>Valve</th><th class="number">Travel</th><th class="number">dB(A)</th><th>Verdict</th></tr></thead>
          <tbody>${entries.slice(page * PAGE, (page + 1) * PAGE).map((entry) => row(needs, entry))}</tbody>
        </table>
      </div>`;
    return dialog("All tags", needs.notices.closeDialog, content, true);
  };
}
