import type { Outcome, Spread, Tolerances, Uncertainty } from "#library";
import { type Field, field } from "./fields/field.ts";
import { type Measure, measures } from "./measures.ts";
import type { Plot } from "./plot.ts";
import type { Sheet } from "./sheet.ts";
import type { Line } from "./specification/case-lines.ts";
import { inputOf, UNCERTAIN, wantsUncertainty, withDefaults } from "./to-case.ts";

const amountOrShare: Measure = { ...measures.drop, units: [...measures.drop.units, "%"] };

const tolerance = (path: keyof Tolerances, label: string, help: string, more: Partial<Field>): Field =>
  field(path, label, "", help, { id: `tolerance.${path}`, ...more });
const pressure = (path: "p1" | "p2", label: string): Field =>
  tolerance(path, label, "An amount, or a percentage", {
    measure: amountOrShare,
    keepsNumber: true,
    blank: "2 % or less",
  });

export const uncertaintySwitch = field(UNCERTAIN, "Uncertainty band", "", "", {
  blank: "Off",
  choices: () => [
    { value: "on", label: "On" },
    { value: "off", label: "Off, despite a default" },
  ],
});

/** The blanks name the core's defaults. */
export const toleranceFields = [
  tolerance("flow", "Flow, ± %", "", { blank: "10" }),
  pressure("p1", "Inlet pressure, ±"),
  pressure("p2", "Outlet pressure, ±"),
  tolerance("t1", "Temperature, ±", "", { measure: measures.superheat, blank: "5 K" }),
  tolerance("cv", "The maker's Cv, ± %", "", { blank: "5" }),
];

const INPUTS: Record<keyof Tolerances, string> = {
  flow: "Flow",
  p1: "Inlet pressure",
  p2: "Outlet pressure",
  t1: "Temperature",
  cv: "Maker's Cv",
};

export interface Bands {
  /** For each case. One that has no result has none. */
  cases: (Outcome<Uncertainty> | undefined)[];
  lines: Line[];
  /** The distribution, and what the figures leave out. */
  remarks: string[];
}

function tolerancesOf({ engine, tag }: Sheet): Tolerances {
  return inputOf(engine.sizer, withDefaults(engine, tag), toleranceFields, []);
}

/** Where none of n samples has it, the chance is under 3 / n with 95 % confidence. */
function chanceText(chance: number | undefined, samples: number): string {
  if (chance === undefined) return "not checked";
  const least = Math.ceil(300 / samples);
  const percent = Math.round(100 * chance);
  if (percent < 1) return `under ${least}`;
  return percent > 99 ? `over ${100 - least}` : String(percent);
}

function linesOf(sheet: Sheet, found: (Uncertainty | undefined)[]): Line[] {
  const { numbers } = sheet.engine;
  const line = (label: string, unit: string, text: (band: Uncertainty) => string): Line => ({
    id: label,
    label,
    unit,
    values: found.map((band) => (band ? text(band) : "")),
  });
  const range = ({ low, high }: Spread, show: (value: number) => string, beyond: string): string =>
    low === undefined ? beyond : `${show(low)} to ${high === undefined ? beyond : show(high)}`;
  const whole = (value: number): string => String(Math.round(value));
  const greatest = ({ shares }: Uncertainty): string => {
    const [input, share] = Object.entries(shares).reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    return share > 0 ? `${INPUTS[input as keyof Tolerances]}, ${whole(100 * share)} %` : "";
  };
  const inDegrees = sheet.solution(sheet.governing)?.travelUnit === "deg";
  return [
    line("Required Cv", "", ({ cv }) => range(cv, (value) => numbers.coefficient(value), "no limit")),
    line("Travel", inDegrees ? "°" : "%", ({ travel }) => (travel ? range(travel, whole, "past full") : "")),
    line("Chance of running out of travel", "%", ({ runsOut, samples }) => chanceText(runsOut, samples)),
    line("Chance of choking", "%", ({ chokes, samples }) => chanceText(chokes, samples)),
    line("Matters most", "", greatest),
    line("Samples with no answer", "%", ({ unsolved }) => (unsolved > 0 ? whole(Math.max(1, 100 * unsolved)) : "")),
  ].filter(({ values }) => values.some(Boolean));
}

function distributionText(sheet: Sheet, samples: number): string {
  const { flow = 10, p1, p2, t1 = "5 K", cv = 5 } = tolerancesOf(sheet);
  const local = (text: string | number): string => sheet.engine.numbers.local(String(text));
  const percent = (value: string | number): string => `${local(value).replace(/\s*%$/, "")} %`;
  const usual = "the lesser of 2 % and 5 % of the drop";
  const pressures =
    p1 === p2
      ? `each pressure ± ${local(p1 ?? usual)}`
      : `inlet pressure ± ${local(p1 ?? usual)}, outlet pressure ± ${local(p2 ?? usual)}`;
  return `Ranges are from the 5th to the 95th percentile of ${samples} seeded samples. Each input is uniform in its band, and independent: flow ± ${percent(flow)}, ${pressures}, temperature ± ${local(t1)}, the maker's Cv ± ${percent(cv)}. The error of the sizing equations is not included.`.replace(
    /(?<=±) | (?=%)/g,
    "\u00a0",
  );
}

/** Nothing until it is asked for. */
export function bandsOf(sheet: Sheet): Bands | undefined {
  const { engine, tag, inputs, results, caseNames } = sheet;
  if (!wantsUncertainty(engine, tag)) return undefined;
  if (tag.solveFor !== "coefficient")
    return {
      cases: [],
      lines: [],
      remarks: ["The band is of the Cv that a case needs, and this tag is solved for something else."],
    };
  const tolerances = tolerancesOf(sheet);
  const cases = inputs.map((input, index) =>
    results[index]?.ok ? engine.sizer.uncertainty(input, tolerances) : undefined,
  );
  const found = cases.map((band) => (band?.ok ? band : undefined));
  const samples = found.find(Boolean)?.samples;
  const refusals = cases.flatMap((band, index) =>
    band?.ok === false
      ? `${band.error.field.startsWith("tolerances.") ? (INPUTS[band.error.field.slice(11) as keyof Tolerances] ?? "Tolerances") : caseNames[index]}: ${band.error.message}`
      : [],
  );
  const remarks = [
    ...new Set(refusals),
    ...(found.some((band) => band?.unsolved)
      ? ["Some samples have no answer, as where the fluid leaves its phase. The figures are of the others alone."]
      : []),
    ...(samples ? [distributionText(sheet, samples)] : []),
  ];
  return { cases, lines: linesOf(sheet, found), remarks };
}

/** A bar a case, with its own answer on it: of the travel where the valve has a curve, and else of the Cv. */
export function bandPlot(sheet: Sheet, { cases }: Bands): Plot | undefined {
  const byTravel = cases.some((band) => band?.ok && band.travel);
  const full = sheet.solution(sheet.governing)?.travelUnit === "deg" ? 90 : 100;
  const label = byTravel ? `Travel, ${full === 90 ? "degrees" : "%"}` : "Required Cv";
  const plot: Plot = { title: "Nine samples in ten", xLabel: label, yLabel: "", yNames: [], lines: [], marks: [] };
  if (byTravel) plot.limits = [{ axis: "x", value: full, label: "Full travel" }];
  for (const [index, band] of cases.entries()) {
    const { low, high } = (band?.ok && (byTravel ? band.travel : band.cv)) || {};
    const usual = sheet.solution(index)?.[byTravel ? "travel" : "cv"];
    const end = high ?? (byTravel ? full : undefined);
    if (low === undefined || end === undefined) continue;
    const [name, y] = [sheet.caseNames[index] ?? "", cases.length - index];
    plot.lines.push({
      name,
      style: high === undefined ? "zone3" : "zone0",
      points: [
        [low, y],
        [end, y],
      ],
    });
    if (usual !== undefined) plot.marks.push({ at: [usual, y], shape: "diamond" });
    plot.yNames?.push([y, name]);
  }
  return plot.lines.length > 0 ? plot : undefined;
}
