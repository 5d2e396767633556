import type { Drive } from "./actuator.ts";
import type { BodyKind, Case, Coefficient, DesignLimits, Pipe, Plain, Quantity, Valve } from "./case.ts";
import type { Outcome, Refusal, Result, Said, Warning } from "./result.ts";
import type { Checks, Design, DesignUsed, Duty, OrderTerms, Provided, Rules } from "./verdict.ts";

export interface CatalogValve extends Omit<Valve, "cv" | "kv" | "av" | "cg" | "cs" | "travel"> {
  size: Quantity;
  trim?: string;
  /** In a catalog, `Aeta` is for a gas. */
  AetaLiquid?: Plain;
  link?: string;
}

export interface Family extends DesignLimits {
  id: string;
  name?: string;
  flowDirection?: string;
  link?: string;
  valves: CatalogValve[];
}

export interface Catalog {
  format?: "valve-sizer-catalog";
  version?: 1 | 2 | 3 | 4;
  name?: string;
  credit?: string;
  families: Family[];
}

export interface RequirementQuery {
  /** The operating cases of one tag, without `valve`. */
  cases: Case[];
  duty?: Duty;
  rules?: Rules;
  design?: Design;
}

export interface SelectionQuery extends RequirementQuery {
  /** Of the catalog. Without one: of `reference().typicalFamilies`, or of the representative valves of `catalog()`. */
  family?: string;
  /** Left out: the typical range. */
  catalog?: Catalog;
}

export interface Offer {
  required?: OrderTerms & { stages?: Plain; outletArea?: Quantity };
  stated?: OrderTerms;
  /** The names of other lines of the order that the maker has overwritten, and the buyer has not accepted. They fail. */
  changed?: string[];
  /** The answers that could not be read: a key of the verdict's `terms`, or else a name. They are not checked. */
  unread?: string[];
}

export interface ValveQuery extends Drive {
  /** The valve is a maker's offer, which must state its class and meet what the order requires. */
  offer?: Offer;
  /** What a maker's offer says of each case: the Cv that it needs, and its noise. */
  claims?: { cv?: Coefficient; dBA?: Plain }[];
  /** The operating cases of one tag, each with its valve. */
  cases: Case[];
  duty?: Duty;
  rules?: Rules;
  design?: Design;
}

export interface Finding extends Said {
  rule: string;
  /** A failure rules a size out. A warning is any other broken rule. */
  severity: "failure" | "warning" | "note";
  /** The index of the worst case. */
  case?: number;
}

export type BriefResult = Outcome<{ cv: number; travel?: number; choked: boolean; noise?: { dBA: number } }>;

/** One that is ruled out has findings and no checks. With `brief`, only the best of a family has checks. */
export interface Candidate<Each = Result> extends Partial<Checks> {
  family: string;
  familyName: string;
  /** As the catalog spells it. */
  size: string;
  /** The same, but as a DN in a metric job. */
  sizeName: string;
  trim?: string;
  link?: string;
  ratedCv: number;
  /** `best` is its family's smallest that suits, or else its nearest miss that no rule rules out. `fails` is ruled out. */
  verdict: "best" | "larger" | "fails";
  /** Every rule that applies was checked and passes, in every case. */
  suitable: boolean;
  /** It is of the typical range, and no maker is said to offer it. Then it always has its valve and its checks. */
  typical?: true;
  summary?: string;
  /** Of the typical range: why it is not the first in rank. */
  whyNot?: string;
  /** Ready to be a case's `valve`. With `brief`, not for one that fails. */
  valve?: Valve;
  results: Each[];
  findings: Finding[];
}

/** A way to make a valve quieter. */
export interface Remedy {
  remedy: "drilled-cage" | "stages" | "heavier-wall" | "larger-outlet" | "trim-and-wall" | "insulation";
  name: string;
  note?: string;
  /** Of the loudest case. Absent where the noise method cannot tell, or it gives nothing. */
  dBA?: number;
  reduction?: number;
  suffices: boolean;
  /** What to change for it: the whole valve, and some fields of the pipe. */
  valve?: Valve;
  pipe?: Pipe;
}

/** What any maker's valve must be. It is from typical coefficients, and is no valve that is on offer. */
export interface Requirement<Each = Result> extends Checks, Provided {
  summary: string;
  body: BodyKind;
  /** Its family in the typical range. */
  family: string;
  whyBody: string;
  size: string;
  /** Larger than `size` where the outlet is expanded. */
  outletSize: string;
  ratedCv: number;
  characteristic: NonNullable<Valve["characteristic"]>;
  whyCharacteristic: string;
  material: string;
  /** Absent where the pressure is not known, or no class holds it. */
  pressureClass?: number;
  pn?: number;
  stages: number;
  trimType: "plain" | "low-noise" | "anti-cavitation";
  /** Typical of a sliding-stem valve of its size and Cv, in m. */
  port?: number;
  stem?: number;
  stroke?: number;
  /** The dB by which a standard trim is over the limit. Absent where its noise is not known. */
  attenuation?: number;
  /** For such a standard trim, where it is over. Each with a figure has the valve that gives it. */
  remedies: Remedy[];
  /** Ready to be a case's `valve`. */
  valve: Valve;
  /** The indices of the cases that it serves, which `results` and `checks` follow: all, unless the range is split. */
  cases: number[];
  results: Each[];
  warnings: Warning[];
  /** The smaller valves, where the range is too wide for one. */
  splitRange?: Requirement<Each>[];
}

export interface Selection<Each = Result> {
  /** The first in rank, which may not be `suitable`. */
  recommended?: Candidate<Each>;
  /** The best of each family, in rank; then all others, in the catalog's order. */
  candidates: Candidate<Each>[];
  /** The greatest Cv that the cases need, over the least. */
  rangeability?: number;
  /** Beside a catalog: what no valve that suits can contradict. */
  limits?: {
    leastSize?: string;
    leastDiameter?: number;
    /** Within the maximum travel. */
    cvToReach: number;
    /** At the minimum travel or more. */
    cvToControl?: number;
  };
  /** What would fit, where nothing does. */
  advice?: string;
  requirement?: Requirement<Each>;
  /** Why there is no `requirement`. */
  requirementRefusal?: Refusal["error"];
  design: DesignUsed;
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
  /** The wide-open valve's share of the drop in it and its circuit. */
  authority?: number;
  warnings: Warning[];
}
