import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { MethodId, Service } from "#library";
import { publishedExamples } from "../examples/published.ts";
import { setService, setSolveFor } from "../model/edits.ts";
import { tagOf } from "../model/from-case.ts";
import { unitSetNames } from "../model/measures.ts";
import type { SolveFor, Tag, UnitSet } from "../model/tag.ts";
import { tools } from "../tools/index.ts";
import { choicesOf, entered, options, picker } from "./controls.ts";
import { handOverButtons, projectMenu, undoButtons } from "./project/commands.ts";
import type { View } from "./view.ts";

const SERVICES: Record<Service, string> = {
  liquid: "Liquid",
  gas: "Gas or steam",
  "two-phase": "Two-phase",
  pulp: "Pulp stock",
};
const MIXTURES: Record<Tag["mixture"], string> = { gas: "Liquid with gas", vapor: "Liquid with its vapor" };
const UNKNOWNS: Record<SolveFor, string> = {
  coefficient: "Cv and Kv",
  flow: "Flow",
  p2: "Outlet pressure",
  p1: "Inlet pressure",
};

function openExample({ sheet, open }: View, id: string): void {
  const example = publishedExamples.find((candidate) => candidate.id === id);
  if (!example) return;
  const unitSet = /psi|inHg/.test(example.input.p1 ?? "") ? "us" : /bar/.test(example.input.p1 ?? "") ? "metric" : "si";
  const tag = tagOf(sheet.engine, unitSet, [["Design", example.input]]);
  open({ ...tag, name: id }, `${example.source}: ${example.title}. ${example.note ?? ""}`);
}

function menus(view: View): TemplateResult {
  const offered = publishedExamples.filter(
    ({ call, input }) => call === "solve" && view.services.includes(input.service),
  );
  const examples = offered.map(({ id, source, title }) => ({ value: id, label: title, group: source }));
  return html`${projectMenu(view)} ${undoButtons(view)}
    <select class="menu" aria-label="Examples" @change=${(event: Event) => openExample(view, entered(event))}>
      ${options([{ value: "", label: "Examples" }, ...examples], "")}
    </select>
    <select class="menu" aria-label="Tools" @change=${(event: Event) => view.openTool(entered(event))}>
      ${options([{ value: "", label: "Tools" }, ...tools.map(({ id, title }) => ({ value: id, label: title }))], "")}
    </select>`;
}

/** What concerns the whole calculator. */
export function toolbar(view: View): TemplateResult {
  const setUnits = (unitSet: UnitSet): void => view.edit((tag) => Object.assign(tag, { unitSet, units: {} }));
  return html`<div part="toolbar" class="toolbar">
    <span class="brand"><slot name="logo">Valve Sizer</slot></span>
    ${view.compact ? nothing : menus(view)} ${picker("Units", choicesOf(unitSetNames), view.sheet.tag.unitSet, setUnits)}
    ${view.standalone ? handOverButtons(view) : nothing}
  </div>`;
}

/** What kind of sum this tag is. */
export function tagBar({ sheet, edit, services }: View): TemplateResult {
  const { tag, engine } = sheet;
  const methods = engine.reference.methods
    .filter(({ service }) => service === tag.service)
    .map(({ id, name }) => ({ value: id, label: name }));
  const rename = (event: Event): void => edit((copy) => Object.assign(copy, { name: entered(event) }));
  const describe = (event: Event): void => edit((copy) => Object.assign(copy, { description: entered(event) }));
  const setMethod = (method: MethodId): void => edit((copy) => Object.assign(copy, { method }));
  return html`<div class="tag-bar">
    <label class="picker"><span>Tag</span><input maxlength="60" .value=${live(tag.name)} @input=${rename} /></label>
    <label class="picker wide"><span>Description</span><input maxlength="200" .value=${live(tag.description)} @input=${describe} /></label>
    ${picker(
      "Service",
      choicesOf(SERVICES).filter(({ value }) => value === tag.service || services.includes(value as Service)),
      tag.service,
      (service) => edit((copy) => setService(sheet, copy, service)),
    )}
    ${tag.service === "two-phase" ? picker("Mixture", choicesOf(MIXTURES), tag.mixture, (mixture) => edit((copy) => Object.assign(copy, { mixture }))) : nothing}
    ${methods.length > 1 ? picker("Method", methods, tag.method, setMethod) : nothing}
    ${picker("Solve for", choicesOf(UNKNOWNS), tag.solveFor, (unknown) => edit((copy) => setSolveFor(sheet, copy, unknown)))}
  </div>`;
}
