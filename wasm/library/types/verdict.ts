import type { Quantity } from "./case.ts";
import type { Warning } from "./result.ts";

/** What is left out follows from the cases. */
export interface Design {
  /** Must say gauge or absolute. */
  pressure?: Quantity;
  temperature?: Quantity;
  /** An id from `reference().materials`, or the forged or EN name of one. */
  material?: string;
}

/** Of the shell alone. Pressures are in Pa gauge. */
export interface Rating {
  material: string;
  pressureClass: number;
  allowedGauge: number;
  source: string;
  /** Absent where the material has no EN table, or the table ends first. */
  pn?: number;
  pnAllowedGauge?: number;
  pnSource?: string;
  warnings: Warning[];
}

/** The conditions that the class was found for, and the class where one holds them. */
export interface DesignUsed extends Partial<Rating> {
  pressure?: number;
  temperature?: number;
  /** The coldest of the design, the inlets and the outlets. */
  minTemperature?: number;
  material: string;
  warnings: Warning[];
}

/** Not checked is never a pass. */
export type CheckOutcome = "passes" | "fails" | "not-checked" | "does-not-apply";

export type CheckId =
  | "capacity"
  | "travel"
  | "size"
  | "class"
  | "temperature"
  | "drop"
  | "cavitation"
  | "flashing"
  | "velocity"
  | "mach"
  | "noise"
  | "gain"
  | "authority"
  | "actuator"
  | "warnings"
  | "claimed-cv"
  | "claimed-noise";

export interface Check {
  check: CheckId;
  name: string;
  /** The worst of its cases. */
  outcome: CheckOutcome;
  /** It ranks and warns, and does not bear on whether the valve suits. */
  advice?: true;
  /** Such as "22 to 64 %". */
  figure?: string;
  /** Of the worst case: why; or of a pass, any caveat. */
  message?: string;
  /** A case with the check's own outcome and no `message` has the check's. */
  cases: { outcome: CheckOutcome; value?: number; limit?: number; message?: string }[];
}

export interface Checks {
  /** The worst of the checks that are not advice. */
  outcome: Exclude<CheckOutcome, "does-not-apply">;
  checks: Check[];
}

export interface Verdict extends Checks {
  suitable: boolean;
  /** The nominal sizes of those that are given. */
  sizes: Partial<Record<"inlet" | "valve" | "outlet", { name: string; diameter: number }>>;
  design: DesignUsed;
}
