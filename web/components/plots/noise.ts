import type { Sheet } from "../../model/sheet.ts";
import { caseName } from "../../model/tag.ts";
import type { Line, Plot } from "../chart/plot.ts";

/** Bands this far below the loudest add nothing that can be heard. */
const DEPTH_DB = 60;

export function spectrumPlot(sheet: Sheet, selected: number): Plot | undefined {
  const lines = sheet.results.flatMap((result, index): Line[] => {
    const bands = (result.ok && result.noise?.bands) || [];
    const floor = Math.max(...bands.map(({ dBA }) => dBA)) - DEPTH_DB;
    const heard = bands.filter(({ dBA }) => dBA > floor);
    if (heard.length === 0) return [];
    return [
      {
        name: caseName(sheet.tag, index),
        style: index === selected ? "main" : "faint",
        points: heard.map(({ frequency, dBA }) => [frequency, dBA]),
      },
    ];
  });
  if (lines.length === 0) return undefined;
  const marks = lines.map(({ name, points, style }) => {
    const at = points.reduce((loudest, point) => (point[1] > loudest[1] ? point : loudest));
    return { at, label: name, shape: "dot" as const, faint: style === "faint" };
  });
  return {
    title: "Noise spectrum",
    xLabel: "Third-octave band, Hz",
    yLabel: "Level at 1 m, dB(A)",
    logX: true,
    floatY: true,
    lines,
    marks,
  };
}
