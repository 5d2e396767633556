import type { Check, CheckId } from "#library";
import { measures, type Row, unitOf } from "../../model/measures.ts";
import type { Limit, Plot } from "../../model/plot.ts";
import type { Sheet } from "../../model/sheet.ts";

const QUANTITIES: Partial<Record<CheckId, [label: string, row?: Row]>> = {
  capacity: ["Required Cv"],
  travel: ["Travel, % of full"],
  drop: ["Pressure drop", { id: "dp", measure: measures.drop }],
  velocity: ["Velocity", { id: "velocity", measure: measures.velocity }],
  mach: ["Mach number"],
  noise: ["Noise at 1 m, dB(A)"],
};

/** A bar a case, against the check's limits. */
export function checkPlot(sheet: Sheet, check: Check): Plot | undefined {
  const [label, row] = QUANTITIES[check.check] ?? [];
  const shown = (si: number | undefined): number | undefined =>
    row && si !== undefined ? sheet.inUnit(0, row, si) : si;
  const bars = check.cases.flatMap(({ value, outcome }, index) => {
    const x = shown(value);
    return x === undefined ? [] : { x, y: check.cases.length - index, name: sheet.caseNames[index] ?? "", outcome };
  });
  if (!label || bars.length === 0) return undefined;
  const stated =
    check.check === "travel"
      ? [sheet.rule("minTravel"), sheet.rule("maxTravel")]
      : check.cases.map(({ limit }) => shown(limit));
  const limits = [...new Set(stated)].flatMap((value): Limit[] =>
    value === undefined
      ? []
      : [
          {
            axis: "x",
            value,
            label: `${check.check === "capacity" ? "Rated" : "Limit"} ${sheet.engine.numbers.show(value, 3)}`,
          },
        ],
  );
  return {
    title: `${check.name} by case`,
    xLabel: row ? `${label}, ${unitOf(sheet.tag, row)}` : label,
    yLabel: "",
    yNames: bars.map(({ y, name }) => [y, name]),
    lines: bars.map(({ x, y, name, outcome }) => ({
      name,
      style: outcome === "fails" ? "failing-bar" : "bar",
      points: [
        [0, y],
        [x, y],
      ],
    })),
    marks: [],
    limits,
  };
}
