import type { SeatTest } from "#library";
import { cellValue } from "../cells.ts";
import { designFields } from "../fields/design.ts";
import type { Field } from "../fields/field.ts";
import { fluidFields } from "../fields/fluid.ts";
import { everyValveField, lineFields } from "../fields/hardware.ts";
import { identityFields } from "../fields/identity.ts";
import { isRotary } from "../fields/mechanics.ts";
import { type OrderField, type OrderId, order } from "../fields/order.ts";
import { processFields, t1 } from "../fields/process.ts";
import { namingField } from "../findings.ts";
import { measures, unitOf } from "../measures.ts";
import { leadingRows } from "../result-rows.ts";
import { isAnyMakers, ORIGIN } from "../selecting.ts";
import type { Sheet } from "../sheet.ts";
import type { Cells } from "../tag.ts";
import { withDefaults } from "../to-case.ts";
import { caseLine, type Line, resultLine, textOnPaper } from "./case-lines.ts";
import { actuationOf, casesWithGasFactors, effortRow, leastIn, leastText, quantityText } from "./figures.ts";
import { failOpenText, verdictText } from "./notes.ts";
import { withoutPrompts } from "./prompts.ts";

// The lines of a specification sheet, in the manner of ISA-20.50.

export const VENDOR = "vendor to advise";

export interface Section {
  title: string;
  lines: Line[];
}

export interface Specification {
  heading: Line[];
  /** The first has the cases. A line's number is its section's and its own, from 1. */
  sections: Section[];
  notes: Line[];
}

const PROPERTIES = /\.(density|vaporPressure|criticalPressure|viscosity|molarMass|gamma|Z|consistency)$/;

const stated = (id: string, label: string, text = ""): Line => ({ id, label, values: [text] });
const typed = (id: string, label: string, text: string): Line => ({ ...stated(id, label, text), given: [true] });
const capital = (text = ""): string => text.charAt(0).toUpperCase() + text.slice(1).replace("-", " ");

export function fluidText({ engine, tag }: Sheet): string {
  const names = identityFields(engine, tag).flatMap(({ id, path, label }) =>
    tag.cells[id] ? `${path.endsWith(".name") ? "" : `${label} `}${tag.cells[id].text}` : [],
  );
  return [tag.service, ...names].join(", ");
}

class Specifier {
  readonly #sheet: Sheet;
  readonly #cells: Cells;
  readonly #fields: Map<string, OrderField>;
  readonly #actuation: ReturnType<typeof actuationOf>;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#cells = withDefaults(sheet.engine, sheet.tag).cells;
    const ofValve = everyValveField(sheet.tag).map((field) => ({ ...field, vendor: true }));
    const all: Field[] = [...ofValve, ...lineFields, ...designFields, ...Object.values(order)];
    this.#fields = new Map(all.map((field) => [field.id, field]));
    this.#actuation = actuationOf(sheet);
  }

  /** What is typed; or else what stands for it, which is a text or an SI value, and why. */
  entry(id: string, standIn?: string | number, source?: string): Line {
    const sheet = this.#sheet;
    const field = this.#fields.get(id) ?? order["spec.unit"];
    const cell = this.#cells[id]?.text.trim() ? this.#cells[id] : undefined;
    const choice = field.choices?.(sheet.engine.reference).find(({ value }) => value === cell?.text)?.label;
    const inUnit = typeof standIn === "number" ? sheet.inUnit(0, field, standIn) : undefined;
    const found = inUnit === undefined ? standIn : sheet.engine.numbers.show(inUnit);
    const given = cell && (field.words ? cell.text : textOnPaper(sheet, 0, field, cell));
    const text = choice ?? given ?? (typeof found === "string" ? found : field.vendor ? VENDOR : "");
    const unit = /\p{L}{2}|\d \p{L}|"/u.test(text) && text !== VENDOR ? undefined : unitOf(sheet.tag, field);
    return {
      id,
      label: field.label,
      symbol: field.symbol,
      unit: unit === "Cv" ? undefined : unit,
      values: [text],
      given: [Boolean(cell)],
      source: !cell && found !== undefined ? source : undefined,
    };
  }

  entries(...ids: OrderId[]): Line[] {
    return ids.map((id) => this.entry(id));
  }

  service(): Line[] {
    const sheet = this.#sheet;
    const { tag } = sheet;
    const process = processFields(tag).map((field) => caseLine(sheet, field));
    const found = resultLine(sheet, { ...t1, value: (solution) => solution.t1 });
    const properties = fluidFields(tag)
      .map((field) => caseLine(sheet, field))
      .filter(({ id, values, given }) => values.some(Boolean) && (PROPERTIES.test(id) || given?.some(Boolean)));
    const needsTemperature = found.values.some(
      (text, i) => text && !/\d/.test(process.find(({ id }) => id === "t1")?.values[i] ?? ""),
    );
    const results = leadingRows(tag).slice(0, 4);
    return [
      ...process,
      ...(needsTemperature ? [{ ...found, label: "Temperature found" }] : []),
      ...properties,
      ...results.map((row) => resultLine(sheet, row)),
    ];
  }

  limits(): Line[] {
    const sheet = this.#sheet;
    const shutOff = this.#actuation.ok ? this.#actuation.shutOff : undefined;
    const isGiven = (id: OrderId): boolean => Boolean(this.#cells[id]);
    const source = (other: OrderId): string | undefined =>
      isGiven("shutOff.dp") && isGiven(other) ? undefined : "assumed";
    return [
      this.entry("shutOff.p1", shutOff?.p1, source("shutOff.p2")),
      this.entry("shutOff.p2", shutOff?.p2, source("shutOff.p1")),
      this.entry("shutOff.dp", shutOff?.dp, isGiven("shutOff.p1") && isGiven("shutOff.p2") ? undefined : "assumed"),
      {
        ...stated("allowedNoise", "Allowed noise at 1 m", sheet.engine.numbers.show(sheet.rule("maxNoise"))),
        unit: "dB(A)",
      },
      ...this.entries("spec.ambient", "spec.hazardousArea"),
    ];
  }

  body(): Line[] {
    const { verdict, engine, tag } = this.#sheet;
    const design = verdict.ok ? verdict.design : undefined;
    const style = engine.reference.styles.find(({ id }) => id === tag.cells["valve.style"]?.text);
    const kind = capital(tag.cells["valve.kind"]?.text) || (this.#sheet.hasRatedValve && style?.group) || VENDOR;
    const least = leastClassText(this.#sheet);
    const made = tag.cells["valve.classes"]?.text ?? "";
    const model = this.entry("valve.model");
    return [
      stated("kind", "Body type", kind),
      { ...this.entry("valve.size"), label: "Body size" },
      /\d\D+\d/.test(made)
        ? { ...stated("valve.classes", "Pressure class", least || made), given: [false], source: "or higher" }
        : this.entry("valve.classes", least || undefined, "or higher"),
      this.entry("design.pressure", design?.pressure, "greatest case"),
      this.entry("design.temperature", design?.temperature, "greatest case"),
      this.entry("design.material", design?.material, "assumed"),
      this.entry("spec.maker"),
      isAnyMakers(tag) ? { ...model, values: [VENDOR], given: [false] } : model,
      ...this.entries("spec.connections", "spec.flangeFinish", "seals.flowDirection", "spec.bonnet", "seals.packing"),
    ];
  }

  trim(): Line[] {
    const { tag, engine, inputs } = this.#sheet;
    const { style, turns, table, noiseStyle, ...valve } = inputs[0]?.valve ?? {};
    const stages = valve.stages ?? (turns ? 1 : engine.reference.styles.find(({ id }) => id === style)?.stages);
    const quiet = engine.reference.noiseStyles.find(({ id }) => id === noiseStyle && /drilled/.test(id))?.name;
    const type = [Number(stages) > 1 && `${stages} stages`, turns && `${turns} turns`, quiet]
      .filter(Boolean)
      .join(", ");
    const open = tag.tables.travel?.findLast((row) => row["travel.cv"]);
    const ofTable = (key: string): string | undefined =>
      table && cellValue(engine.sizer, open?.[`travel.${key}`])?.replace(/ Cv$/, "");
    const typical = (line: Line): Line =>
      isAnyMakers(tag) && line.values[0] !== VENDOR ? { ...line, source: "typical" } : line;
    const sliding = ["valve.port", "valve.stem", "valve.stroke"].map((id) => this.entry(id));
    const seals = this.entries("seals.plug");
    return [
      type && !this.#cells["spec.trimType"]
        ? stated("trim", "Trim type", type)
        : { ...this.entry("spec.trimType"), source: type || undefined },
      this.entry("valve.characteristic"),
      ...["ratedCv", "FL", "xT"].map((key) =>
        typical(this.entry(`valve.${key}`, ofTable(key === "ratedCv" ? "cv" : key), "wide open")),
      ),
      ...this.entries("seals.seat", "spec.plugMaterial", "spec.seatMaterial", "spec.stemMaterial", "spec.hardFacing"),
      ...(isRotary(tag) ? [] : [...this.entries("spec.cageMaterial"), ...seals, ...sliding]),
    ];
  }

  actuator(): Line[] {
    const sheet = this.#sheet;
    const sized = this.#actuation.ok ? this.#actuation : undefined;
    const rotary = isRotary(sheet.tag);
    const most = sized?.dynamic === undefined ? undefined : Math.max(sized.dynamic, sized.breakout ?? 0);
    const bare = sized?.forces ? Math.max(sized.forces.closing, sized.forces.opening) : most;
    const factored = sized?.demands.length ? Math.max(...sized.demands.map((demand) => demand.needed)) : undefined;
    const effort = sized && bare !== undefined && leastText(sheet, effortRow(sized), factored ?? bare);
    const hasFactor = this.#cells["actuator.safetyFactor"] && effort;
    const area = sized?.leastArea && leastIn(sheet, order["actuator.area"], sized.leastArea, 4);
    return [
      ...this.entries(
        "actuator.type",
        "spec.actuatorModel",
        "actuator.failAction",
        "spec.duty",
        "actuator.supply",
        "spec.greatestSupply",
      ),
      ...this.entries("spec.handwheel", "spec.orientation", "spec.lockUp", "spec.strokeTime"),
      ...this.entries("actuator.safetyFactor"),
      {
        ...stated("effort", rotary ? "Torque needed" : "Thrust needed", effort || VENDOR),
        source: hasFactor ? `${factored ? "with" : "before"} the safety factor` : undefined,
      },
      ...(rotary
        ? this.entries("actuator.torque")
        : [
            this.entry("actuator.area", area || undefined, "at least"),
            ...this.entries("actuator.benchLow", "actuator.benchHigh"),
          ]),
    ];
  }

  #allowedLeakage(): string {
    const sheet = this.#sheet;
    const { valve = {} } = casesWithGasFactors(sheet)[0] ?? {};
    const leakageClass = this.#cells["seals.leakageClass"]?.text as SeatTest["class"] | undefined;
    const dp = this.#actuation.ok ? this.#actuation.shutOff?.dp : undefined;
    const open = valve.table?.at(-1);
    const test = {
      ratedCv: valve.ratedCv ?? open?.cv,
      xT: open?.xT ?? valve.xT,
      port: valve.port,
      dp: dp ? `${dp} Pa` : undefined,
    };
    const allowed = leakageClass && sheet.engine.sizer.leakage({ class: leakageClass, ...test });
    if (!allowed) return "";
    if (!allowed.ok) return "By the class, for the valve offered";
    const measure =
      (allowed.volumeFlow ?? 0) > 2e-5
        ? { ...measures.leakage, usual: { si: "L/min", metric: "L/min", us: "ft³/h" } }
        : measures.leakage;
    const state = allowed.percent ? ` (as at ${sheet.tag.unitSet === "us" ? "68 °F" : "20 °C"} and 1 atm)` : "";
    const flow = quantityText(sheet, { id: "allowedLeakage", measure }, allowed.volumeFlow);
    const share = allowed.percent && `${sheet.engine.numbers.show(allowed.percent)} % of rated`;
    return [
      share,
      flow && `${flow} of ${allowed.medium}${state} at ${quantityText(sheet, order["shutOff.dp"], allowed.testDp)}`,
    ]
      .filter(Boolean)
      .join("; ");
  }

  warnings(): string {
    const { designFault } = this.#sheet;
    const found = this.#actuation.ok ? this.#actuation.warnings.filter(({ severity }) => severity === "warning") : [];
    const { sizer } = this.#sheet.engine;
    const [least, most] = ["actuator.supply", "spec.greatestSupply"].map((id) =>
      sizer.convert(cellValue(sizer, this.#cells[id]) ?? "", "Pa(a)"),
    );
    const air =
      least?.ok && most?.ok && most.value < least.value ? ["The greatest air supply is below the least."] : [];
    return [...(designFault ? [namingField(designFault)] : []), ...found.map(({ message }) => message), ...air]
      .map(withoutPrompts)
      .join(" ");
  }

  tests(): Line[] {
    return [
      ...this.entries("spec.hydrostatic", "seals.leakageClass"),
      stated("allowedLeakage", "Allowed leakage", this.#allowedLeakage()),
      ...this.entries("spec.certificates"),
    ];
  }
}

export const ACCESSORIES: OrderId[] = [
  "spec.signal",
  "spec.positioner",
  "spec.positionerModel",
  "spec.positionerAction",
  "spec.gauges",
  "spec.switches",
  "spec.solenoid",
  "spec.airSet",
  "spec.booster",
  "spec.tubing",
  "spec.protection",
];

export function specificationOf(sheet: Sheet): Specification {
  const { tag } = sheet;
  const specifier = new Specifier(sheet);
  const line = [
    ...lineFields.map(({ id }) => specifier.entry(id)),
    ...specifier.entries("spec.lineNumber", "spec.pipeMaterial", "spec.insulation"),
  ];
  return {
    heading: [
      typed("name", "Tag", tag.name),
      typed("description", "Description", tag.description),
      stated("fluid", "Service and fluid", fluidText(sheet)),
      ...specifier.entries("spec.unit", "spec.drawing", "spec.requisition"),
    ],
    sections: [
      { title: "Service conditions", lines: specifier.service() },
      { title: "Shut-off and site", lines: specifier.limits() },
      { title: "Line", lines: line },
      { title: "Body", lines: specifier.body() },
      { title: "Trim", lines: specifier.trim() },
      { title: "Actuator", lines: specifier.actuator() },
      { title: "Positioner and accessories", lines: specifier.entries(...ACCESSORIES) },
      { title: "Tests", lines: specifier.tests() },
    ],
    notes: [
      stated("standing", "Verdict", verdictText(sheet)),
      stated("warnings", "Warning", specifier.warnings()),
      stated("failOpen", "Flow on failing open", failOpenText(sheet)),
      stated("origin", "Valve data", tag.cells[ORIGIN]?.text),
      typed("notes", "Notes", tag.notes),
    ],
  };
}

/** A line of one value, as it reads. */
export function lineText({ values: [text = ""], unit, source }: Line): string {
  return text && text !== VENDOR ? `${text}${unit ? ` ${unit}` : ""}${source ? ` (${source})` : ""}` : text;
}

export function leastClassText({ verdict }: Sheet): string {
  const { pressureClass, pn } = verdict.ok ? verdict.design : {};
  return pressureClass ? `Class ${pressureClass}${pn ? ` or PN ${pn}` : ""}` : "";
}
