import { html, nothing, type TemplateResult } from "lit";
import { answerRow, resultText, resultUnit, stateOf, travelUnitOf, valveName } from "../../model/result-rows.ts";
import type { Sheet } from "../../model/sheet.ts";

/** The answer: for sizing, of the case that sets the size; else of the selected one. It keeps its height with none. */
export function headline(sheet: Sheet, selected: number): TemplateResult {
  const { tag, engine } = sheet;
  const sizing = tag.solveFor === "coefficient";
  const index = sizing ? sheet.governing : selected;
  const solution = sheet.solution(index);
  const row = answerRow(tag);
  const value = resultText(sheet, index, row);
  const unsolved = sheet.results.filter(({ ok }) => !ok).length;
  const details = solution && [
    sizing && `Kv ${engine.numbers.coefficient(solution.kv)}`,
    solution.travel !== undefined &&
      `${engine.numbers.show(solution.travel, 3)}${travelUnitOf(tag).replace("%", " %")} open`,
    valveName(sheet),
    stateOf(solution),
  ];
  const partial = sizing && solution && unsolved > 0;
  return html`<div part="headline" class="headline" role="status">
    <p class="figure">
      ${sizing ? "Cv" : row.label} <strong>${value || "–"}</strong> ${resultUnit(tag, row)}
      ${value && tag.cases.length > 1 ? html`<span>at ${sheet.caseNames[index]}</span>` : nothing}
    </p>
    <p class=${partial ? "caveat" : ""}>
      ${partial ? `${unsolved} of ${tag.cases.length} cases unsolved, which may need more.` : (details?.filter(Boolean).join(" · ") ?? sheet.fault(index)?.message)}
    </p>
  </div>`;
}
