import type { Installed, InstalledPoint } from "#library";
import { flowField } from "../../model/fields/process.ts";
import { unitOf } from "../../model/measures.ts";
import type { Sheet } from "../../model/sheet.ts";
import { caseName } from "../../model/tag.ts";
import type { Mark, Plot } from "../chart/plot.ts";

export interface InstalledValve extends Installed {
  name: string;
}

/** Flow and gain against travel, of one valve or two. */
export function installedPlots(sheet: Sheet, valves: InstalledValve[]): Plot[] {
  const flow = flowField(sheet.tag);
  const perKilogram = sheet.inUnit(valves[0]?.greatestCase ?? 0, flow, 1);
  const plot = (title: string, yLabel: string, y: (point: InstalledPoint) => number): Plot => ({
    title,
    xLabel: "Travel, % of full",
    yLabel,
    legend: valves.length > 1,
    lines: valves.map(({ name, curve }, i) => ({
      name,
      style: i === 0 ? "main" : "second",
      points: curve.map((point) => [point.travelPercent, y(point)]),
    })),
    marks: valves.flatMap(({ cases }, i) =>
      cases.map(
        (point, index): Mark => ({
          at: [point.travelPercent, y(point)],
          shape: i === 0 ? "dot" : "diamond",
          label: caseName(sheet.tag, index),
        }),
      ),
    ),
  });
  const flowUnit = perKilogram ? unitOf(sheet.tag, flow) : "kg/s";
  return [
    plot("Installed flow", `Flow, ${flowUnit}`, ({ massFlow }) => massFlow * (perKilogram ?? 1)),
    plot("Installed gain", "Gain", ({ gain }) => gain),
  ];
}
