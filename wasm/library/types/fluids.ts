import type { Fluid, Plain, Quantity } from "./case.ts";
import type { FluidUsed, Warning } from "./result.ts";

/** Two of `p`, `t` and `quality`. */
export interface PropertyQuery {
  fluid: string | Fluid;
  p?: Quantity;
  t?: Quantity;
  /** The vapor's share of the mass, on the saturation line. */
  quality?: Plain;
  /** With `p`, in place of `t`. */
  superheat?: Quantity;
  atmosphere?: Quantity;
}

export interface Properties extends Partial<Record<keyof FluidUsed, number>> {
  name: string;
  phase: "liquid" | "gas" | "supercritical" | "two-phase";
  temperature: number;
  pressure: number;
  density: number;
  quality?: number;
  saturationTemperature?: number;
  /** J/kg and J/(kg K), of water and steam. */
  enthalpy?: number;
  entropy?: number;
  /** The same properties, each with where it came from. */
  sources: FluidUsed;
  warnings: Warning[];
}

export interface StatePoint {
  t: number;
  p: number;
}

export interface PhaseDiagram {
  /** Each runs from its cold end toward the critical point. A pure fluid's saturation line is `bubble` alone. */
  bubble: StatePoint[];
  dew: StatePoint[];
  /** Of each case, from the inlet to the outlet at one enthalpy; empty where it has no result. */
  paths: { points: StatePoint[] }[];
}

export interface KnownFluid {
  name: string;
  kind: "pure" | "natural-gas" | "oil" | "solution" | "heat-transfer-oil";
  /** Its other names, separated by "|". */
  spellings: string;
}

export interface VaporPressureFit {
  a: number;
  b: number;
  c: number;
  d: number;
  tMin: number;
  tMax: number;
  worstErrorPercent: number;
  points: { t: number; p: number; errorPercent: number }[];
  curve: { t: number; p: number }[];
  warnings: Warning[];
}
