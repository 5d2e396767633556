import { html, nothing, type TemplateResult } from "lit";
import { type Finding, findingsBesideVerdict, type Severity } from "../model/findings.ts";
import { answerRow, resultText, resultUnit, stateOf, travelUnitOf } from "../model/result-rows.ts";
import { caseName, type OperatingCase } from "../model/tag.ts";
import type { Content } from "./controls.ts";
import type { View } from "./view.ts";

export const MARKS: Record<Severity, string> = { error: "Error", missing: "Needed", warning: "Warning", note: "Note" };

/** The answer: for sizing, of the case that sets the size; else of the selected one. */
export function headline({ sheet, selected }: View): TemplateResult {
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
    stateOf(solution),
  ];
  return html`<div part="headline" class="headline" role="status">
    ${
      details && value
        ? html`<p class="figure">
              ${sizing ? "Cv" : row.label} <strong>${value}</strong> ${resultUnit(tag, row)}
              ${tag.cases.length > 1 ? html`<span>at ${caseName(tag, index)}</span>` : nothing}
            </p>
            <p>${details.filter(Boolean).join(" · ")}</p>
            ${sizing && unsolved > 0 ? html`<p class="caveat">${unsolved} of ${tag.cases.length} cases unsolved, which may need more.</p>` : nothing}`
        : html`<p class="figure none">${solution ? "See the results" : "No result yet"}</p>`
    }
  </div>`;
}

export function findingList(findings: Finding[], action: (finding: Finding) => Content = () => nothing): Content {
  if (findings.length === 0) return nothing;
  return html`<ul class="findings" aria-label="Findings">
    ${findings.map(
      ({ code, severity, cases, message }) =>
        html`<li class=${severity}><b>${MARKS[severity]}${cases.length > 0 ? ` at ${cases.join(", ")}` : ""}:</b> ${message} ${action({ code, severity, cases, message })}</li>`,
    )}
  </ul>`;
}

export function findings({ sheet, openTool, edit }: View): Content {
  const offer = html`<button type="button" @click=${() => openTool("net")}>Net coefficients</button>`;
  const action = ({ code, message }: Finding): Content => {
    const doubted = ({ doubt }: OperatingCase): boolean => doubt?.message === message;
    const accept = (): void =>
      edit((tag) => {
        for (const entry of tag.cases.filter(doubted)) delete entry.doubt;
      });
    if (sheet.tag.cases.some(doubted))
      return html`<button type="button" @click=${accept}>It is right as shown</button>`;
    return code === "net-values" ? offer : nothing;
  };
  return findingList(findingsBesideVerdict(sheet), action);
}
