import type { Case, Plain, Quantity, Valve } from "./case.ts";
import type { Outcome, Result, Warning } from "./result.ts";

export interface CatalogValve extends Omit<Valve, "cv" | "kv" | "av" | "cg" | "cs" | "travel"> {
  size: Quantity;
  trim?: string;
  /** The port's diameter. */
  port?: Quantity;
  /** In a catalog, `Aeta` is for a gas. */
  AetaLiquid?: Plain;
  link?: string;
}

export interface Family {
  id: string;
  name?: string;
  flowDirection?: string;
  link?: string;
  valves: CatalogValve[];
}

export interface Catalog {
  format?: "valve-sizer-catalog";
  version?: 1;
  name?: string;
  credit?: string;
  families: Family[];
}

/** Those left out are as in `reference().rules`. */
export interface Rules {
  /** Percent of full travel. */
  minTravel?: Plain;
  maxTravel?: Plain;
  /** The valve's nominal size over the line's. */
  minSizeRatio?: Plain;
  maxSizeRatio?: Plain;
  /** dB(A) */
  maxNoise?: Plain;
  maxMach?: Plain;
  maxLiquidVelocity?: Quantity;
  allowChokedCavitation?: boolean;
}

export interface SelectionQuery {
  /** The operating cases of one tag, without `valve`. */
  cases: Case[];
  family?: string;
  /** Left out: the built-in one. */
  catalog?: Catalog;
  rules?: Rules;
}

export interface Finding {
  rule: string;
  /** A failure rules a size out. Warnings rank the families. */
  severity: "failure" | "warning" | "note";
  message: string;
  /** The index of the worst case. */
  case?: number;
}

export type BriefResult = Outcome<{ cv: number; travel?: number; choked: boolean; noise?: { dBA: number } }>;

export interface Candidate<Each = Result> {
  family: string;
  familyName: string;
  size: string;
  trim?: string;
  link?: string;
  ratedCv: number;
  /** `best` is the smallest of its family that meets the capacity, travel and size rules. */
  verdict: "best" | "larger" | "fails";
  /** Ready to be a case's `valve`. With `brief`, not for one that fails. */
  valve?: Valve;
  results: Each[];
  findings: Finding[];
}

export interface Selection<Each = Result> {
  recommended?: Candidate<Each>;
  /** The best of each family, in rank; then all others, in the catalog's order. */
  candidates: Candidate<Each>[];
  /** The greatest Cv that the cases need, over the least. */
  rangeability?: number;
  /** What would fit, where nothing does. */
  advice?: string;
}

export interface InstalledPoint {
  travelPercent: number;
  massFlow: number;
  /** The change of flow, as a share of the greatest case's, for a change of travel, as a share of full travel. */
  gain: number;
}

export interface Installed {
  curve: InstalledPoint[];
  cases: InstalledPoint[];
  /** The index of the case whose fluid the curve is for. */
  greatestCase: number;
  minGain: number;
  maxGain: number;
  warnings: Warning[];
}
