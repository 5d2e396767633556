import type { Installed, InstalledPoint, Outcome, Valve } from "#library";
import { flowField } from "../../model/fields/process.ts";
import { unitOf } from "../../model/measures.ts";
import type { Limit, Mark, Plot } from "../../model/plot.ts";
import { withValve } from "../../model/selecting.ts";
import type { Sheet } from "../../model/sheet.ts";

export type NamedInstalled = Installed & { name: string };

/** Of the tag's own valve, or of another in its place. */
export function installedOf(sheet: Sheet, valve?: Valve): Outcome<NamedInstalled> {
  const cases = valve ? withValve(sheet.inputs, valve) : sheet.inputs;
  const installed = sheet.doubt ?? sheet.engine.sizer.installed({ cases, ...sheet.judgedBy }, { units: sheet.units });
  return installed.ok ? { ...installed, name: cases[0]?.valve?.model ?? "This valve" } : installed;
}

/** Flow and gain against travel. */
export function installedPlots(sheet: Sheet, valves: NamedInstalled[]): { flow: Plot; gain: Plot } {
  const flow = flowField(sheet.tag);
  const perKilogram = sheet.inUnit(valves[0]?.greatestCase ?? 0, flow, 1);
  const limit = (axis: Limit["axis"], value: number, unit = ""): Limit => ({
    axis,
    value,
    label: `Limit ${sheet.engine.numbers.show(value)}${unit}`,
  });
  const plot = (title: string, yLabel: string, y: (point: InstalledPoint) => number, limits: Limit[]): Plot => ({
    title,
    xLabel: "Travel, % of full",
    yLabel,
    limits,
    legend: valves.length > 1,
    lines: valves.map(({ name, curve }, series) => ({
      name,
      series,
      style: "main",
      points: curve.map((point) => [point.travelPercent, y(point)]),
    })),
    marks: valves.flatMap(({ cases }, series) =>
      cases.map(
        (point, index): Mark => ({
          at: [point.travelPercent, y(point)],
          shape: "dot",
          series,
          label: sheet.caseNames[index] ?? "",
        }),
      ),
    ),
  });
  return {
    flow: plot(
      "Installed flow",
      `Flow, ${perKilogram ? unitOf(sheet.tag, flow) : "kg/s"}`,
      ({ massFlow }) => massFlow * (perKilogram ?? 1),
      [limit("x", sheet.rule("minTravel"), " %"), limit("x", sheet.rule("maxTravel"), " %")],
    ),
    gain: plot("Installed gain", "Gain", ({ gain }) => gain, [
      limit("y", sheet.rule("minGain")),
      limit("y", sheet.rule("maxGain")),
    ]),
  };
}
