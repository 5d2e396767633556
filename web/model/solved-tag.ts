import type {
  Case,
  Check,
  CheckId,
  ConversionContext,
  Drive,
  Outcome,
  Reference,
  Refusal,
  Result,
  Solution,
  ValveQuery,
  Verdict,
} from "#library";
import { english, plural, t } from "../language/text.ts";
import { cellText, typedCell } from "./cells.ts";
import { doubtText } from "./doubts.ts";
import type { Engine } from "./engine.ts";
import { kindOf, OF_ELEMENT } from "./fields/circuit.ts";
import { dutyOf, isSizedOpen } from "./fields/duty.ts";
import type { Field } from "./fields/field.ts";
import { unreadLabels } from "./fields/imported.ts";
import { caseFields, sharedFields } from "./fields/index.ts";
import { lineFields } from "./fields/line.ts";
import { flowField, p1 } from "./fields/process.ts";
import { isCoefficient, measures, type Row, unitOf } from "./measures.ts";
import { notationOf } from "./notation.ts";
import { bargainOf, offerQuery } from "./offered.ts";
import { said } from "./said.ts";
import { type Cell, caseName, type OperatingCase, type Tag } from "./tag.ts";
import { termCell, termText } from "./terms.ts";
import { casesOf, designOf, driveOf, rulesOf } from "./to-case.ts";

export type Fault = Refusal["error"];

/** Whether it is at the duty, the design conditions or the rules, by which a valve is judged. */
export function isOfJudging({ field }: Fault): boolean {
  return ["duty", "design", "rules"].includes(field.split(".")[0] ?? "");
}

const DOUBTED = "An imported entry is in doubt, and has not been confirmed.";

function refusalOf({ sizer }: Engine, entry: OperatingCase | undefined): Refusal | undefined {
  return (
    entry?.doubt && {
      ok: false,
      error: { code: entry.doubt.code, message: doubtText(sizer, entry.doubt), finding: DOUBTED, field: "" },
    }
  );
}

const NOT_GIVEN: Record<string, string> = {
  flow: english("The flow is not given."),
  p1: english("The inlet pressure is not given."),
  p2: english("The outlet pressure is not given."),
};

export const UNREAD = "label-not-read";

/** Until the user has seen to them, each result carries the labels that its list had and the reader passed over. */
function withUnread({ cells }: Tag, result: Result): Result {
  const labels = cells[unreadLabels.id]?.text.split("\n").map((label) => `“${label}”`);
  if (!labels || !result.ok) return result;
  const words = said(
    plural(
      labels.length,
      "The imported sheet has {labels}, which was not read and may change this result.",
      "The imported sheet has {labels}, which were not read and may change this result.",
      { labels: labels.join(", ") },
    ),
    t("If it matters, type its value in the form. Then confirm."),
  );
  return { ...result, warnings: [{ ...words, code: UNREAD, severity: "warning" }, ...result.warnings] };
}

/** A tag and its results. One is made for each state of the tag, so that no result outlives its inputs. */
export class SolvedTag {
  readonly engine: Engine;
  readonly tag: Tag;
  readonly inputs: Case[];
  readonly results: Result[];
  /** For the core's messages and working. */
  readonly units: string[];
  #verdict: Outcome<Verdict> | undefined;
  #driveFault: Fault | undefined;

  /** Without `curve` it has nothing to chart, and is quicker. */
  constructor(engine: Engine, tag: Tag, curve = true) {
    this.engine = engine;
    this.tag = tag;
    const [own, common] = [caseFields(tag), sharedFields(engine, tag)];
    this.inputs = casesOf(engine, tag, own, common);
    const units = new Set<string | undefined>();
    // The pipe before the valve, whose inches are no sign of the job's units.
    for (const rows of [[p1, flowField(tag)], own, lineFields, common])
      for (const row of rows)
        if (row.measure && row.measure !== measures.distance && !isCoefficient(row)) units.add(unitOf(tag, row));
    const { coefficient, rating } = notationOf(tag);
    this.units = [...units, coefficient, rating].filter((unit) => unit !== undefined);
    this.results = this.inputs.map(
      (input, index) =>
        refusalOf(engine, tag.cases[index]) ?? withUnread(tag, engine.sizer.solve(input, { curve, units: this.units })),
    );
  }

  /** While an import's doubt stands on any case, nothing may be worked from the cases together. */
  get doubt(): Refusal | undefined {
    return refusalOf(
      this.engine,
      this.tag.cases.find((entry) => entry.doubt),
    );
  }

  get caseNames(): string[] {
    return this.tag.cases.map((_, index) => caseName(this.tag, index));
  }

  /** What any valve is judged by, for this tag. */
  get judgedBy(): Pick<ValveQuery, "duty" | "rules" | "design"> {
    return { duty: dutyOf(this.tag), rules: rulesOf(this.engine), design: designOf(this.engine, this.tag) };
  }

  get query(): ValveQuery {
    return { cases: this.inputs, ...this.judgedBy };
  }

  get drive(): Drive {
    return driveOf(this.engine, this.tag);
  }

  /** With the actuator's unit of area before any other. */
  get driveUnits(): string[] {
    const area = unitOf(this.tag, { id: "actuator.area", measure: measures.actuatorArea }) ?? "";
    return [...this.units.slice(0, 1), area, ...this.units];
  }

  /** A refused entry of the actuator leaves the other checks standing. */
  #judge(): Outcome<Verdict> {
    const { engine, tag } = this;
    const { sizer } = engine;
    const bargain = bargainOf(tag);
    const query = { ...this.query, ...(bargain && offerQuery(engine, tag, bargain)) };
    const whole = sizer.verdict({ ...query, ...this.drive }, { units: this.driveUnits });
    const rest = whole.ok ? whole : sizer.verdict(query, { units: this.driveUnits });
    if (!whole.ok && rest.ok) this.#driveFault = whole.error;
    return rest;
  }

  /** Every check of the tag's own valve. */
  get verdict(): Outcome<Verdict> {
    this.#verdict ??= this.doubt ?? this.#judge();
    return this.#verdict;
  }

  /** A refusal of the design conditions, the rules or the actuator, which is of no one case. */
  get designFault(): Fault | undefined {
    const { verdict } = this;
    return this.#driveFault ?? (!verdict.ok && isOfJudging(verdict.error) ? verdict.error : undefined);
  }

  /** A rule that is a plain number, as it is typed or by default. */
  rule(key: keyof Reference["rules"]): number {
    const typed = this.engine.sizer.readNumber(String(this.judgedBy.rules?.[key]));
    return typed.ok ? typed.value : this.engine.reference.rules[key];
  }

  /** In percent of full travel. A valve that is sized wide open may use all of it. */
  get travelLimits(): number[] {
    return isSizedOpen(this.tag) ? [] : [this.rule("minTravel"), this.rule("maxTravel")];
  }

  get isTravelTypical(): boolean {
    return this.results.some((result) => result.ok && result.travelSource === "typical");
  }

  /** What the travel is called, wherever it is shown. */
  get travelName(): string {
    return t(this.isTravelTypical ? "Typical travel" : "Travel");
  }

  check(id: CheckId): Check | undefined {
    return this.verdict.ok ? this.verdict.checks.find(({ check }) => check === id) : undefined;
  }

  get hasRatedValve(): boolean {
    const { ratedCv, table } = this.inputs[0]?.valve ?? {};
    return Boolean(ratedCv ?? table);
  }

  /** Only where every case has one. */
  get greatestCv(): number | undefined {
    return this.results.every(({ ok }) => ok) ? this.solution(this.governing)?.cv : undefined;
  }

  solution(index: number): Solution | undefined {
    const result = this.results[index];
    return result?.ok ? result : undefined;
  }

  fault(index: number): Fault | undefined {
    const result = this.results[index];
    if (!result || result.ok) return undefined;
    // A name with no data only asks for the properties.
    if (result.error.code === "unknown-fluid" && ["fluid.name", "gas.name"].includes(result.error.field))
      return { ...result.error, code: "missing" };
    const [, side = "", at] = /^circuit\.(\w+)\.(\d+)$/.exec(result.error.field) ?? [];
    const row = this.tag.tables[side]?.[Number(at)];
    // The page has already said what kind of element it is.
    if (row && kindOf(row) !== "pump" && !row[OF_ELEMENT + kindOf(row)]?.text.trim())
      return {
        ...result.error,
        field: `${result.error.field}.${kindOf(row)}`,
        ...said(t("An element of the circuit has no size or drop."), t("Give it.")),
      };
    return result.error.code === "missing" ? this.#askedFor(index, result.error) : result.error;
  }

  /** The core does not know which of two blanks is the unknown, and may ask for that one. The page has already said. */
  #askedFor(index: number, fault: Fault): Fault {
    const { solveFor } = this.tag;
    const { flow, p1: inlet, p2: outlet, dp, valve } = this.inputs[index] ?? {};
    const given = { flow, "valve.cv": valve?.cv ?? valve?.travel, p1: inlet, p2: outlet ?? dp };
    const [blank] = Object.entries(given).find(([path, value]) => path !== solveFor && value === undefined) ?? [];
    const field = fault.field === solveFor ? (blank ?? solveFor) : fault.field;
    if (field === "valve.cv" && field !== fault.field)
      return { ...fault, field, ...said(t("The valve's flow coefficient is not given."), t("Give its Cv or Kv.")) };
    const finding = field === "flow" || field !== fault.field ? NOT_GIVEN[field] : undefined;
    return finding ? { ...fault, field, ...said(t(finding), t("Give it to find the answer.")) } : fault;
  }

  /** The case with the largest coefficient: the one that sets the size. */
  get governing(): number {
    const cvs = this.results.map((result) => (result.ok ? result.cv : 0));
    return cvs.indexOf(Math.max(...cvs));
  }

  #context(index: number, { measure, ofGas }: Row): ConversionContext {
    const solution = this.solution(index);
    const { density, molarMass } = (ofGas ? solution?.gas : solution?.fluid) ?? {};
    return {
      atmosphere: measure === measures.pressure ? this.inputs[index]?.atmosphere : undefined,
      density: density && `${density.value} kg/m3`,
      molarMass: molarMass && `${molarMass.value} kg/mol`,
      C1: solution?.valve.C1?.value,
      difference: measure?.difference,
    };
  }

  /** One of a case's SI results, in its row's unit. */
  inUnit(index: number, row: Row, si: number): number | undefined {
    const unit = unitOf(this.tag, row);
    if (!unit) return si;
    const converted = this.engine.sizer.convert(`${si} ${row.measure?.si}`, unit, this.#context(index, row));
    return converted.ok ? converted.value : undefined;
  }

  textOf(index: number, field: Field, cell: Cell | undefined): string {
    if (!cell) return "";
    if (field.verbatim) return cell.text;
    const term = termText(this.engine, field, cell);
    if (term) return term;
    const unit = unitOf(this.tag, field);
    // The core takes a coefficient with no unit as a Cv, whatever the row shows.
    const kept = isCoefficient(field) && !cell.unit ? { ...cell, unit: "Cv" } : cell;
    const context = unit === kept.unit ? undefined : this.#context(index, field);
    return cellText(this.engine.sizer, this.engine.numbers, kept, unit, context);
  }

  cellOf(field: Field, typed: string): Cell | undefined {
    if (field.verbatim) return typed ? { text: typed } : undefined;
    return (
      termCell(this.engine, field, typed) ??
      typedCell(this.engine.sizer, this.engine.numbers, typed, unitOf(this.tag, field))
    );
  }
}
