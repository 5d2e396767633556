import { dp, flowField } from "../../model/fields/process.ts";
import { unitOf } from "../../model/measures.ts";
import type { Plot, Point } from "../../model/plot.ts";
import type { Sheet } from "../../model/sheet.ts";

/** Each case's flow against drop, at its own opening and inlet pressure. */
export function flowPlot(sheet: Sheet, selected: number): Plot | undefined {
  const { tag, caseNames } = sheet;
  const flow = flowField(tag);
  const plot: Plot = {
    title: "Flow against pressure drop",
    xLabel: `Pressure drop, ${unitOf(tag, dp)}`,
    yLabel: `Flow, ${unitOf(tag, flow)}`,
    legend: caseNames.length > 1,
    lines: [],
    marks: [],
  };
  for (const [series, name] of caseNames.entries()) {
    const solution = sheet.solution(series);
    const [perPascal, perKilogram] = [sheet.inUnit(series, dp, 1), sheet.inUnit(series, flow, 1)];
    if (!solution?.curve || !perPascal || !perKilogram) continue;
    const shown = (point: { dp: number; massFlow: number }): Point => [
      point.dp * perPascal,
      point.massFlow * perKilogram,
    ];
    const picked = series === selected;
    const choking = solution.curve.find((point) => point.dp === solution.dpChoked);
    plot.lines.push({ name, series, points: solution.curve.map(shown), style: picked ? "main" : "faint" });
    if (choking && picked) plot.marks.push({ at: shown(choking), shape: "diamond", series, label: "Chokes" });
    plot.marks.push({ at: shown(solution), shape: "dot", series });
  }
  return plot.lines.length > 0 ? plot : undefined;
}
