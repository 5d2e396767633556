// What a chart shows, in the user's units.

export type Point = [x: number, y: number];
export type Named = [value: number, name: string];

export interface Line {
  name: string;
  points: Point[];
  style: "main" | "faint" | "second" | "boundary" | "bar" | "failing-bar" | `zone${0 | 1 | 2 | 3}`;
  /** Sets its color, and that of its marks. */
  series?: number;
}

export interface Mark {
  at: Point;
  label?: string;
  shape: "dot" | "diamond";
  series?: number;
}

/** A line across the chart, at a value of one axis. */
export interface Limit {
  axis: "x" | "y";
  value: number;
  label: string;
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
  limits?: Limit[];
}
