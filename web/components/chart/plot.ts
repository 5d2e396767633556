import { nice, ticks } from "d3-array";
import { nothing, svg, type TemplateResult } from "lit";
import type { Numbers } from "../../model/numbers.ts";

export type Point = [x: number, y: number];

export interface Line {
  name: string;
  points: Point[];
  style: "main" | "faint" | "second";
}

export interface Mark {
  at: Point;
  label?: string;
  shape: "dot" | "diamond";
  faint?: boolean;
}

export interface Plot {
  title: string;
  xLabel: string;
  yLabel: string;
  /** The axis need not reach zero. */
  floatX?: boolean;
  floatY?: boolean;
  lines: Line[];
  marks: Mark[];
}

export interface Axis {
  ticks: number[];
  place: (value: number) => number;
}

export interface Frame {
  width: number;
  height: number;
  x: Axis;
  y: Axis;
}

const MARGIN = { left: 58, right: 16, top: 26, bottom: 42 };

function axisOf(values: number[], from: number, to: number, floats = false): Axis {
  const count = Math.max(2, Math.round(Math.abs(to - from) / 64));
  const [low, high] = [Math.min(...values, floats ? Number.POSITIVE_INFINITY : 0), Math.max(...values)];
  const [least, most] = nice(low, high > low ? high : low + 1, count);
  return {
    ticks: ticks(least, most, count),
    place: (value) => from + ((value - least) / (most - least)) * (to - from),
  };
}

export function frameOf(plot: Plot, width: number): Frame {
  const height = Math.round(Math.min(300, Math.max(210, 0.62 * width)));
  const points = [...plot.lines.flatMap((line) => line.points), ...plot.marks.map(({ at }) => at)];
  return {
    width,
    height,
    x: axisOf(
      points.map(([x]) => x),
      MARGIN.left,
      width - MARGIN.right,
      plot.floatX,
    ),
    y: axisOf(
      points.map(([, y]) => y),
      height - MARGIN.bottom,
      MARGIN.top,
      plot.floatY,
    ),
  };
}

function axes(plot: Plot, { width, height, x, y }: Frame, numbers: Numbers): TemplateResult {
  const bottom = height - MARGIN.bottom;
  return svg`
    ${y.ticks.map(
      (tick) => svg`<path class="rule" d="M${MARGIN.left} ${y.place(tick)}H${width - MARGIN.right}"></path>
        <text x=${MARGIN.left - 6} y=${y.place(tick) + 4} text-anchor="end">${numbers.show(tick)}</text>`,
    )}
    ${x.ticks.map(
      (tick) => svg`<path class="rule" d="M${x.place(tick)} ${MARGIN.top}V${bottom + 4}"></path>
        <text x=${x.place(tick)} y=${bottom + 17} text-anchor="middle">${numbers.show(tick)}</text>`,
    )}
    <text x="0" y="12">${plot.yLabel}</text>
    <text x=${(MARGIN.left + width - MARGIN.right) / 2} y=${height - 5} text-anchor="middle">${plot.xLabel}</text>`;
}

function mark({ at, label, shape, faint }: Mark, { width, x, y }: Frame): TemplateResult {
  const [left, top] = [x.place(at[0]), y.place(at[1])];
  const outline = shape === "dot" ? "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0" : "m0-6l6 6l-6 6l-6-6z";
  // A dot's label goes above it and a diamond's below, since the two often meet.
  const labelTop = top + (shape === "dot" ? -9 : 18);
  return svg`<path class="mark ${shape} ${faint ? "faint" : ""}" d="M${left} ${top}${outline}"></path>
    ${label ? svg`<text class="label" x=${left} y=${labelTop} text-anchor=${left > width - 50 ? "end" : "middle"}>${label}</text>` : nothing}`;
}

/** The content of an `<svg>` of the frame's size. */
export function drawPlot(plot: Plot, frame: Frame, numbers: Numbers): TemplateResult {
  const path = (points: Point[]): string =>
    `M${points.map(([x, y]) => `${frame.x.place(x).toFixed(1)} ${frame.y.place(y).toFixed(1)}`).join("L")}`;
  return svg`${axes(plot, frame, numbers)}
    ${plot.lines.map(({ points, style }) => svg`<path class="line ${style}" d=${path(points)}></path>`)}
    ${plot.marks.map((entry) => mark(entry, frame))}`;
}
