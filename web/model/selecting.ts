import type {
  BriefResult,
  Candidate,
  Case,
  Catalog,
  CatalogValve,
  Finding,
  Outcome,
  Selection,
  SelectionQuery,
  Valve,
} from "#library";
import { rulesOf } from "./fields/rules.ts";
import { setValve } from "./from-case.ts";
import type { Sheet } from "./sheet.ts";
import type { Tag } from "./tag.ts";

export type Choice = Candidate<BriefResult>;

const OWN_CATALOG = "My valves";

function queryOf({ engine, inputs }: Sheet, catalog?: Catalog, family?: string): SelectionQuery {
  return { cases: inputs.map(({ valve: _, ...process }) => process), catalog, family, rules: rulesOf(engine) };
}

export function selectFor(sheet: Sheet, catalog?: Catalog, family?: string): Outcome<Selection<BriefResult>> {
  return sheet.doubt ?? sheet.engine.sizer.select(queryOf(sheet, catalog, family), { brief: true, units: sheet.units });
}

export function sizeOf({ size, trim }: Choice): string {
  return trim ? `${size}, ${trim}` : size;
}

export function modelOf(choice: Choice): string {
  return `${choice.familyName}, ${sizeOf(choice)}`;
}

/** The candidate becomes the tag's valve, in place of all that was given of the last. */
export function useCandidate({ engine }: Sheet, tag: Tag, choice: Choice): void {
  setValve(engine, tag, { ...choice.valve, model: modelOf(choice).slice(0, 60) });
}

export function withValve(inputs: Case[], valve: Valve | undefined): Case[] {
  return inputs.map((input) => ({ ...input, valve }));
}

function asCatalogValve({ inputs, tag }: Sheet): CatalogValve {
  const { cv: _cv, travel: _travel, model: _model, Aeta, ...rest } = inputs[0]?.valve ?? {};
  return { ...rest, [tag.service === "gas" ? "Aeta" : "AetaLiquid"]: Aeta } as CatalogValve;
}

const RULES = ["travel", "size", "noise", "mach", "velocity"];

/** The selection rules that the tag's own valve breaks, once it has a size and a rated Cv or a table. */
export function brokenRules(sheet: Sheet): Finding[] {
  const valve = asCatalogValve(sheet);
  if (sheet.tag.solveFor !== "coefficient" || !valve.size || !(valve.ratedCv ?? valve.table)) return [];
  if (sheet.results.some(({ ok }) => !ok)) return [];
  const query = queryOf(sheet, { families: [{ id: "own", valves: [valve] }] });
  const judged = sheet.engine.sizer.select(query, { units: sheet.units });
  return (judged.ok ? (judged.candidates[0]?.findings ?? []) : []).filter(({ rule }) => RULES.includes(rule));
}

/** The user's own catalog with the tag's valve in it, in the family that its model names. */
export function withOwnValve(sheet: Sheet): Outcome<{ catalog: Catalog }> {
  const { engine, inputs } = sheet;
  const model = inputs[0]?.valve?.model ?? "Unnamed";
  // Factors that were tested with one set of fittings do not go to another line.
  const { Fp: _Fp, FLP: _FLP, xTP: _xTP, ...valve } = asCatalogValve(sheet);
  const families = engine.library.catalogs.find(({ name }) => name === OWN_CATALOG)?.families ?? [];
  const siblings = families.find(({ id }) => id === model)?.valves.filter(({ size }) => size !== valve.size) ?? [];
  return engine.sizer.catalog({
    name: OWN_CATALOG,
    families: [...families.filter(({ id }) => id !== model), { id: model, valves: [...siblings, valve] }],
  });
}
