import { range } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { lead, t } from "../../language/text.ts";
import type { About } from "../../model/project.ts";
import type { SolvedTag } from "../../model/solved-tag.ts";
import type { Line } from "../../model/specification/case-lines.ts";
import { lineNumber } from "../../model/specification/line-numbers.ts";
import { lineText, type Section, specificationOf } from "../../model/specification/lines.ts";
import { type Issue, isChanged, REVISION_COLUMNS, type Revision } from "../../model/specification/revisions.ts";
import { VENDOR } from "../../model/specification/specifier.ts";
import { dateText } from "../../model/specification/wording.ts";
import { symbol } from "../controls/controls.ts";

/** More would break a number across lines. */
const CASES_ACROSS = 6;
/** A block is never cut by the end of a page. */
const FINDINGS_A_BLOCK = 16;
const LINES_A_PARAGRAPH = 20;

/** The places of a tag's cases, in blocks of nearly one size. */
export function caseBlocks(count: number): number[][] {
  const across = Math.ceil(count / Math.ceil(count / CASES_ACROSS)) || 1;
  return range(0, count, across).map((start) => range(start, Math.min(count, start + across)));
}

export const box = (label: string, text: unknown, look = ""): TemplateResult =>
  html`<div class=${look}><dt>${label}</dt><dd>${text}</dd></div>`;

/** The first page: what a maker quotes on. */
export function specificationBlocks(solved: SolvedTag, about: About, issue: Issue): TemplateResult {
  const { heading, sections, findings, notes } = specificationOf(solved);
  const isTyped = ({ given }: Line): boolean => Boolean(given);
  const remarks = [...findings, ...notes.filter((line) => line.values[0] && !isTyped(line))];
  const look = ({ id }: Pick<Line, "id">): string => (isChanged(issue, id) ? "changed" : "");
  const start = (line: Line): TemplateResult =>
    html`<td class="line-number">${lineNumber(line.id)}</td><th scope="row">${line.label} ${symbol(line.symbol)}</th>`;

  const cases = ({ title, lines }: Section, indices: number[]): TemplateResult => html`<table>
    <thead><tr class=${look({ id: "cases" })}><th class="line-number">1</th><th class="what">${title}</th><th class="unit">${t("Unit")}</th>${indices.map((i) => html`<th class="number">${solved.caseNames[i]}</th>`)}</tr></thead>
    <tbody>
      ${lines.map((line) => html`<tr class=${look(line)}>${start(line)}<td>${line.unit}</td>${indices.map((i) => html`<td class="number">${line.values[i] || "–"}</td>`)}</tr>`)}
    </tbody>
  </table>`;

  const entries = (number: number): TemplateResult => {
    const { title = "", lines = [] } = sections[number - 1] ?? {};
    return html`<table>
      <colgroup><col class="line-number" /><col class="half" /></colgroup>
      <thead><tr><th class="line-number">${number}</th><th colspan="2">${title}</th></tr></thead>
      <tbody>
        ${lines.map((line) => html`<tr class=${look(line)}>${start(line)}<td class=${line.stressed ? "stressed" : line.values[0] === t(VENDOR) ? "open" : ""}>${lineText(line) || "–"}</td></tr>`)}
      </tbody>
    </table>`;
  };
  const pair = (left: number[], right: number[]): TemplateResult =>
    html`<div class="pair"><div>${left.map(entries)}</div><div>${right.map(entries)}</div></div>`;

  const paragraphs = (line: Line): TemplateResult[] => {
    const rows = line.values[0]?.match(/.{1,1500}(?=\s|$)|.{1,1500}/g) ?? [];
    const size = line.values[0] && line.values[0].length > 1500 ? 1 : LINES_A_PARAGRAPH;
    return range(0, rows.length, size).map(
      (at) =>
        html`<p class="as-typed ${look(line)}">${at === 0 ? html`<b>${lead(line.label)}</b>` : nothing}${rows.slice(at, at + size).join("\n")}</p>`,
    );
  };

  const unissued: Revision = {
    name: "–",
    date: "",
    description: t("Not issued"),
    by: about.by,
    checked: about.checked,
  };
  const revisions = issue.revisions.length > 0 ? issue.revisions : [unissued];
  const revisionTable = (rows: Revision[]): TemplateResult => html`<table class="revisions">
    <thead><tr>${Object.values(REVISION_COLUMNS).map((name) => html`<th>${t(name)}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${Object.values({ ...row, date: dateText(row.date) }).map((text) => html`<td>${text}</td>`)}</tr>`)}</tbody>
  </table>`;

  return html`<dl class="boxes">${box(t("Project"), about.name)} ${heading.slice(1).map((line) => box(line.label, line.values[0], look(line)))}</dl>
    ${sections.slice(0, 1).map((section) => caseBlocks(solved.caseNames.length).map((indices) => cases(section, indices)))}
    <h3>${t("Findings and notes")}</h3>
    ${range(0, remarks.length, FINDINGS_A_BLOCK).map((at) => html`<div class="findings-on-paper">${remarks.slice(at, at + FINDINGS_A_BLOCK).map(paragraphs)}</div>`)}
    ${pair([2], [3])} ${pair([4], [5])} ${pair([6], [7, 8])}
    ${notes.filter(isTyped).map(paragraphs)}
    ${issue.changed.size > 0 ? html`<p class="changed">${t("Highlighted lines have changed since revision {revision}.", { revision: issue.since ?? "" })}</p>` : nothing}
    ${range(0, revisions.length, 15).map((at) => revisionTable(revisions.slice(at, at + 15)))}`;
}
