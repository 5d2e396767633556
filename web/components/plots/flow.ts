import { html, nothing } from "lit";
import { dp, flowField } from "../../model/fields/process.ts";
import { unitOf } from "../../model/measures.ts";
import type { Sheet } from "../../model/sheet.ts";
import { caseName } from "../../model/tag.ts";
import type { Plot, Point } from "../chart/plot.ts";
import type { Content } from "../controls.ts";
import type { View } from "../view.ts";

/** Each case's flow against drop, at its own opening and inlet pressure. */
export function flowPlot(sheet: Sheet, selected: number): Plot {
  const { tag } = sheet;
  const flow = flowField(tag);
  const plot: Plot = {
    title: "Flow against pressure drop",
    xLabel: `Pressure drop, ${unitOf(tag, dp)}`,
    yLabel: `Flow, ${unitOf(tag, flow)}`,
    lines: [],
    marks: [],
  };
  for (const index of tag.cases.keys()) {
    const solution = sheet.solution(index);
    const [perPascal, perKilogram] = [sheet.inUnit(index, dp, 1), sheet.inUnit(index, flow, 1)];
    if (!solution?.curve || !perPascal || !perKilogram) continue;
    const shown = (point: { dp: number; massFlow: number }): Point => [
      point.dp * perPascal,
      point.massFlow * perKilogram,
    ];
    const name = caseName(tag, index);
    const faint = index !== selected;
    const choking = solution.curve.find((point) => point.dp === solution.dpChoked);
    plot.lines.push({ name, points: solution.curve.map(shown), style: faint ? "faint" : "main" });
    if (choking) plot.marks.push({ at: shown(choking), shape: "diamond", faint, ...(!faint && { label: "Chokes" }) });
    plot.marks.push({
      at: shown(solution),
      shape: "dot",
      faint,
      ...((!faint || tag.cases.length <= 5) && { label: name }),
    });
  }
  return plot;
}

export function flowChart({ sheet, selected }: View): Content {
  const plot = flowPlot(sheet, selected);
  if (plot.lines.length === 0) return nothing;
  return html`<valve-sizer-chart .plot=${plot} .numbers=${sheet.engine.numbers}></valve-sizer-chart>`;
}
