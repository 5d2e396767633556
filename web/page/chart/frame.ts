import { nice, ticks } from "d3-array";
import type { Numbers } from "../../model/numbers.ts";
import type { Named, Plot } from "../../model/plot.ts";
import { type Box, LETTER_WIDTH } from "./labels.ts";

export interface Axis {
  ticks: number[];
  place: (value: number) => number;
  /** A value as the axis writes it. */
  read: (value: number) => string;
}

export interface Frame {
  width: number;
  height: number;
  /** Within the axes. */
  area: Box;
  x: Axis;
  y: Axis;
}

type Span = [from: number, to: number];
type Scale = Omit<Axis, "read">;

const MOST_NAME_LETTERS = 12;

function linear([from, to]: Span, least: number, most: number): Scale["place"] {
  return (value) => from + ((value - least) / (most - least)) * (to - from);
}

function plainScale(values: number[], span: Span, floats = false): Scale {
  const count = Math.max(2, Math.round(Math.abs(span[1] - span[0]) / 56));
  const [low, high] = [Math.min(...values, floats ? Number.POSITIVE_INFINITY : 0), Math.max(...values)];
  const [least, most] = nice(low, high > low ? high : low + 1, count);
  return { ticks: ticks(least, most, count), place: linear(span, least, most) };
}

function logScale(values: number[], span: Span): Scale {
  const [least, most] = [Math.floor(Math.log10(Math.min(...values))), Math.log10(Math.max(...values)) + 0.1];
  const place = linear(span, least, most);
  return {
    ticks: Array.from({ length: Math.floor(most) - least + 1 }, (_, i) => 10 ** (least + i)),
    place: (value) => place(Math.log10(value)),
  };
}

function namedAxis(names: Named[], span: Span, mostLetters: number): Axis {
  const values = names.map(([value]) => value);
  const read = (value: number): string => {
    const name = names.find(([at]) => at === value)?.[1] ?? "";
    return name.length > mostLetters ? `${name.slice(0, mostLetters - 1)}…` : name;
  };
  return { ticks: values, read, place: linear(span, Math.min(...values) - 0.6, Math.max(...values) + 0.6) };
}

export function frameOf(plot: Plot, width: number, numbers: Numbers): Frame {
  const rows = plot.yNames?.length;
  const height = rows
    ? 76 + Math.max(44, Math.min(30 * rows, 18 * rows + 36))
    : Math.round(Math.min(300, Math.max(200, 0.6 * width)));
  const points = [...plot.lines.flatMap((line) => line.points), ...plot.marks.map(({ at }) => at)];
  const along = (axis: "x" | "y"): number[] => [
    ...points.map((point) => point[axis === "x" ? 0 : 1]),
    ...(plot.limits ?? []).flatMap((limit) => (limit.axis === axis ? limit.value : [])),
  ];
  const read = (value: number): string => numbers.show(value);
  const up: Span = [height - 40, 24];
  const y = plot.yNames
    ? namedAxis(plot.yNames, up, MOST_NAME_LETTERS)
    : { ...plainScale(along("y"), up, plot.floatY), read };
  const across: Span = [10 + LETTER_WIDTH * Math.max(2, ...y.ticks.map((tick) => y.read(tick).length)), width - 22];
  const scaled = (): Scale => (plot.logX ? logScale(along("x"), across) : plainScale(along("x"), across, plot.floatX));
  const x = plot.xNames ? namedAxis(plot.xNames, across, 20) : { ...scaled(), read };
  return { width, height, x, y, area: { left: across[0], right: across[1], top: up[1], bottom: up[0] } };
}
