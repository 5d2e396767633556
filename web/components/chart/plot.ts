import { nice, ticks } from "d3-array";
import { nothing, svg, type TemplateResult } from "lit";
import type { Numbers } from "../../model/numbers.ts";

export type Point = [x: number, y: number];
type Named = [value: number, name: string];

export interface Line {
  name: string;
  points: Point[];
  style: "main" | "faint" | "second" | `zone${0 | 1 | 2 | 3}`;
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
  logX?: boolean;
  /** In place of a scale: whole numbers, each with its name. */
  xNames?: Named[];
  yNames?: Named[];
  legend?: boolean;
  lines: Line[];
  marks: Mark[];
}

export interface Axis {
  ticks: number[];
  place: (value: number) => number;
  name?: (value: number) => string | undefined;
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

function namedAxis(names: Named[], from: number, to: number): Axis {
  const values = names.map(([value]) => value);
  const [least, most] = [Math.min(...values) - 0.4, Math.max(...values) + 0.4];
  const name = (value: number): string | undefined => names.find(([at]) => at === value)?.[1];
  return { ticks: values, name, place: (value) => from + ((value - least) / (most - least)) * (to - from) };
}

function logAxis(values: number[], from: number, to: number): Axis {
  const [least, most] = [Math.floor(Math.log10(Math.min(...values))), Math.log10(Math.max(...values)) + 0.1];
  return {
    ticks: Array.from({ length: Math.floor(most) - least + 1 }, (_, i) => 10 ** (least + i)),
    place: (value) => from + ((Math.log10(value) - least) / (most - least)) * (to - from),
  };
}

export function frameOf(plot: Plot, width: number): Frame {
  const height = Math.round(Math.min(300, Math.max(210, 0.62 * width)));
  const points = [...plot.lines.flatMap((line) => line.points), ...plot.marks.map(({ at }) => at)];
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const across = [MARGIN.left, width - MARGIN.right] as const;
  const up = [height - MARGIN.bottom, MARGIN.top] as const;
  const scaledX = (): Axis => (plot.logX ? logAxis(xs, ...across) : axisOf(xs, ...across, plot.floatX));
  const x = plot.xNames ? namedAxis(plot.xNames, ...across) : scaledX();
  return { width, height, x, y: plot.yNames ? namedAxis(plot.yNames, ...up) : axisOf(ys, ...up, plot.floatY) };
}

export function reading(axis: Axis, value: number, numbers: Numbers): string {
  return axis.name?.(value) ?? numbers.show(value);
}

function axes(plot: Plot, { width, height, x, y }: Frame, numbers: Numbers): TemplateResult {
  const bottom = height - MARGIN.bottom;
  return svg`
    ${y.ticks.map(
      (tick) => svg`<path class="rule" d="M${MARGIN.left} ${y.place(tick)}H${width - MARGIN.right}"></path>
        <text x=${MARGIN.left - 6} y=${y.place(tick) + 4} text-anchor="end">${reading(y, tick, numbers)}</text>`,
    )}
    ${x.ticks.map(
      (tick) => svg`<path class="rule" d="M${x.place(tick)} ${MARGIN.top}V${bottom + 4}"></path>
        <text x=${x.place(tick)} y=${bottom + 17} text-anchor="middle">${reading(x, tick, numbers)}</text>`,
    )}
    <text x="0" y="12">${plot.yLabel}</text>
    <text x=${(MARGIN.left + width - MARGIN.right) / 2} y=${height - 5} text-anchor="middle">${plot.xLabel}</text>`;
}

function mark({ at, label, shape, faint }: Mark, { width, x, y }: Frame, labelled: Point[]): TemplateResult {
  const [left, top] = [x.place(at[0]), y.place(at[1])];
  const outline = shape === "dot" ? "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0" : "m0-6l6 6l-6 6l-6-6z";
  // A dot's label goes above it and a diamond's below, since the two often meet; then wherever is free, or nowhere.
  const heights = (shape === "dot" ? [-9, 18, -21] : [18, -9, 30]).map((offset) => top + offset);
  const free = (height: number): boolean =>
    labelled.every(([l, t]) => Math.abs(l - left) > 44 || Math.abs(t - height) > 11);
  const labelTop = label ? heights.find(free) : undefined;
  if (labelTop !== undefined) labelled.push([left, labelTop]);
  return svg`<path class="mark ${shape} ${faint ? "faint" : ""}" d="M${left} ${top}${outline}"></path>
    ${labelTop !== undefined ? svg`<text class="label" x=${left} y=${labelTop} text-anchor=${left > width - 50 ? "end" : "middle"}>${label}</text>` : nothing}`;
}

/** The content of an `<svg>` of the frame's size. */
export function drawPlot(plot: Plot, frame: Frame, numbers: Numbers): TemplateResult {
  const path = (points: Point[]): string =>
    `M${points.map(([x, y]) => `${frame.x.place(x).toFixed(1)} ${frame.y.place(y).toFixed(1)}`).join("L")}`;
  const labelled: Point[] = [];
  return svg`${axes(plot, frame, numbers)}
    ${plot.lines.map(({ points, style }) => svg`<path class="line ${style}" d=${path(points)}></path>`)}
    ${plot.marks.map((entry) => mark(entry, frame, labelled))}`;
}
