import type { Coefficient, MethodId, Plain, Quantity } from "./case.ts";
import type { Result, Step, Warning } from "./result.ts";

export interface Comparison {
  method: MethodId;
  name: string;
  result: Result;
  /** Of the unknown, against the first method that has an answer. For a pressure, of the drop. */
  differencePercent?: number;
  /** Why it differs, or why it has no answer. */
  reason: string;
}

export type Coefficients = Partial<Record<"cv" | "kv" | "av" | "cg" | "cs" | "C1" | "xT" | "Km" | "FL", number>> & {
  warnings: Warning[];
};

/** A full-bore ball valve, as the standard's test rates it. */
export interface TestedBall {
  cv: Coefficient;
  size: Quantity;
  FL?: Plain;
  xT?: Plain;
  /** Darcy's friction factor. Left out: fully rough flow in Schedule 40 steel pipe. */
  f?: Plain;
}

export interface NetCoefficients {
  cv: number;
  FL?: number;
  xT?: number;
  f: number;
  warnings: Warning[];
  steps: Step[];
}

export interface SeatTest {
  class: "II" | "III" | "IV" | "V" | "VI";
  /** Classes II to IV. */
  ratedCv?: Coefficient;
  xT?: Plain;
  /** The port's diameter: classes V and VI. */
  port?: Quantity;
  /** The service drop across the shut valve. Air tests are at 50 psi, or at this where it is less. */
  dp?: Quantity;
}

export interface Leakage {
  medium: "air" | "water";
  testDp: number;
  /** Of the rated capacity. */
  percent?: number;
  cv?: number;
  /** As it is measured: air at one atmosphere and 20 °C. */
  volumeFlow?: number;
  bubblesPerMinute?: number;
  warnings: Warning[];
}
