import { html, nothing, type TemplateResult } from "lit";
import type { BriefResult, Selection } from "#library";
import { ruleFields, rulesTag } from "../model/fields/rules.ts";
import { type Choice, modelOf, selectFor, sizeOf, useCandidate } from "../model/selecting.ts";
import type { Fault } from "../model/sheet.ts";
import { caseName } from "../model/tag.ts";
import { catalogBar, chosenCatalog } from "./catalogs.ts";
import { faultText } from "./cell-input.ts";
import { disclosure, foldingCard, picker } from "./controls.ts";
import { form } from "./form.ts";
import { requirementCard } from "./requirement.ts";
import { scratchView } from "./scratch-view.ts";
import type { View } from "./view.ts";

const MOST_LISTED = 200;

function spanOf(
  { sheet }: View,
  choice: Choice,
  pick: (result: BriefResult & { ok: true }) => number | undefined,
  unit: string,
): string {
  const values = choice.results.flatMap((result) => (result.ok ? (pick(result) ?? []) : []));
  if (values.length === 0) return "–";
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) =>
    sheet.engine.numbers.show(Math.round(value)),
  );
  return `${least === most ? most : `${least}–${most}`}${unit}`;
}

function findingsText({ sheet: { tag } }: View, { findings }: Choice, withNotes: boolean): unknown {
  const said = findings.filter(({ severity }) => withNotes || severity !== "note");
  return said.map(({ severity, message, case: index }) => {
    const where = index === undefined || tag.cases.length < 2 ? "" : `${caseName(tag, index)}: `;
    return html`<div class=${severity === "note" ? "hint" : "caveat"}>${where}${message}</div>`;
  });
}

function bestRow(view: View, choice: Choice, rank: number): TemplateResult {
  const { sheet, edit, recall, remember, emit } = view;
  const model = modelOf(choice, chosenCatalog(view));
  const overlaid = recall<Choice[]>("overlaid", []);
  const others = overlaid.filter((other) => modelOf(other) !== modelOf(choice));
  const use = (): void => {
    edit((tag) => useCandidate(sheet, tag, choice, chosenCatalog(view)));
    emit("valve-chosen", choice);
  };
  const overlay = (): void => {
    remember("overlaid", others.length < overlaid.length ? others : [...others.slice(-1), choice]);
    remember("installed", true);
  };
  return html`<tr>
    <th scope="row">
      ${choice.link ? html`<a href=${choice.link} target="_blank" rel="noopener noreferrer">${choice.familyName}</a>` : choice.familyName}
      ${choice.suitable ? html`<b class="badge">${rank === 0 ? "Recommended" : "Suits"}</b>` : nothing} ${findingsText(view, choice, true)}
    </th>
    <td><b>${sizeOf(choice)}</b></td>
    <td class="number">${sheet.engine.numbers.show(choice.ratedCv)}</td>
    <td class="number">${spanOf(view, choice, ({ travel }) => travel, choice.valve?.travelUnit === "deg" ? "°" : " %")}</td>
    <td class="number">${spanOf(view, choice, ({ noise }) => noise?.dBA, "")}</td>
    <td class="number">
      <button type="button" aria-label="Use ${model}" @click=${use}>Use</button>
      <button type="button" ?hidden=${view.compact} aria-label="Overlay ${model}" aria-pressed=${others.length < overlaid.length} @click=${overlay}>Overlay</button>
    </td>
  </tr>`;
}

function losers(view: View, choices: Choice[]): TemplateResult {
  return html`<table class="data" aria-label="Other sizes">
      <tbody>
        ${choices.slice(0, MOST_LISTED).map((choice) => html`<tr><th scope="row">${modelOf(choice)}</th><td>${findingsText(view, choice, choice.verdict === "larger")}</td></tr>`)}
      </tbody>
    </table>
    ${choices.length > MOST_LISTED ? html`<p class="hint">These are the first ${MOST_LISTED}. Choose a family to see its sizes.</p>` : nothing}`;
}

function outcome(
  view: View,
  { candidates, requirement, requirementRefusal, rangeability }: Selection<BriefResult>,
): TemplateResult {
  const best = candidates.filter(({ verdict }) => verdict === "best");
  const others = candidates.slice(best.length);
  const suits = best[0]?.suitable;
  const needed = requirement
    ? requirementCard(view, requirement)
    : html`<p class="caveat">${requirementRefusal?.message}</p>`;
  const lead = best.some(({ outcome }) => outcome === "not-checked")
    ? "No valve in the catalog could be fully checked."
    : "Nothing in the catalog suits.";
  return html`${suits ? nothing : html`<p class="caveat"><b>${lead}</b></p>${needed}`}
  ${
    best.length > 0
      ? html`<div class="scroll">
          <table class="data candidates" aria-label="The smallest valve of each family">
            <thead>
              <tr><th>Family</th><th>Size</th><th class="number">Rated Cv</th><th class="number">Travel</th><th class="number">dB(A)</th><td></td></tr>
            </thead>
            <tbody>${best.slice(0, MOST_LISTED).map((choice, rank) => bestRow(view, choice, rank))}</tbody>
          </table>
        </div>`
      : nothing
  }
  ${suits ? needed : nothing}
  ${rangeability ? html`<p>The cases need a rangeability of ${view.sheet.engine.numbers.show(rangeability, 3)} to 1.</p>` : nothing}
  ${others.length > 0 ? disclosure(view, "losers", `Why not the other ${others.length} sizes`, () => losers(view, others)) : nothing}`;
}

function rules(view: View, fault: Fault | undefined): TemplateResult {
  const { engine, tag } = view.sheet;
  const entries = { ...rulesTag(engine.library, tag.unitSet), units: view.recall("rule-units", {}) };
  const keep = ({ cells, units }: typeof entries): void => {
    view.remember("rule-units", units);
    view.editLibrary({ rules: cells });
  };
  return form(scratchView(view, "", entries, keep, fault ? [fault] : []), ruleFields(engine.sizer, engine.reference));
}

function content(view: View): TemplateResult {
  const { sheet, recall, remember } = view;
  if (sheet.tag.solveFor !== "coefficient") return html`<p class="hint">Solve for Cv to choose a valve.</p>`;
  const catalog = chosenCatalog(view);
  const { families, credit } = catalog ?? sheet.engine.builtInCatalog();
  const family = families.find(({ id }) => id === recall("family", ""))?.id;
  const choices = [{ value: "", label: "All" }, ...families.map(({ id, name = id }) => ({ value: id, label: name }))];
  const selection = selectFor(sheet, catalog, family);
  const fault = selection.ok ? undefined : selection.error;
  const [, index] = /^cases\.(\d+)/.exec(fault?.field ?? "") ?? [];
  return html`<div class="actions">${catalogBar(view)} ${picker("Family", choices, family ?? "", (id) => remember("family", id))}</div>
    ${selection.ok ? outcome(view, selection) : faultText({ id: "selection", fault }, index ? `${caseName(sheet.tag, Number(index))}: ` : "")}
    ${disclosure(view, "rules", "Rules", () => rules(view, fault))} ${credit ? html`<p class="hint">${credit}</p>` : nothing}`;
}

export function selection(view: View): TemplateResult {
  return foldingCard(
    view,
    {
      id: "selection",
      title: "Choose a valve",
      gist: "From a catalog",
      openAtFirst: Boolean(view.sheet.engine.vendorCatalog),
    },
    () => content(view),
  );
}
