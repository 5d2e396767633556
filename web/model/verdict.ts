import type { Check, CheckId, CheckOutcome } from "#library";
import type { Sheet } from "./sheet.ts";

/** A tag's verdict in a word. Only `passes` earns a tick. */
export type Standing = "error" | "incomplete" | "fails" | "not-checked" | "caution" | "passes";

export const STANDINGS: Record<Standing, { sign: string; words: string }> = {
  error: { sign: "✕", words: "An entry is refused" },
  incomplete: { sign: "…", words: "Incomplete" },
  fails: { sign: "✕", words: "Does not suit" },
  "not-checked": { sign: "?", words: "Not fully checked" },
  caution: { sign: "!", words: "Suits, with a caution" },
  passes: { sign: "✓", words: "Suits" },
};

export const OUTCOMES: Record<CheckOutcome, { sign: string; words: string }> = {
  passes: { sign: "✓", words: "Passes" },
  fails: { sign: "✕", words: "Fails" },
  "not-checked": { sign: "?", words: "Not checked" },
  "does-not-apply": { sign: "–", words: "Does not apply" },
};

export function standingOf(sheet: Sheet): Standing {
  const { verdict } = sheet;
  const faults = sheet.results.flatMap((_, index) => sheet.fault(index) ?? []);
  const codes = (faults.length > 0 || verdict.ok ? faults : [verdict.error]).map(({ code }) => code);
  if (codes.some((code) => code !== "missing") || (verdict.ok && sheet.designFault)) return "error";
  if (codes.length > 0 || !verdict.ok) return "incomplete";
  if (verdict.outcome !== "passes") return verdict.outcome;
  return verdict.checks.some(({ outcome }) => outcome === "fails") || hasUnknownNoise(sheet) ? "caution" : "passes";
}

/** A turbulent flow that no method covers, such as a flashing one, may well be loud. */
export function hasUnknownNoise({ results }: Sheet): boolean {
  return results.some((result) => result.ok && result.regime === "turbulent" && !result.noise);
}

/** By a result's warning code: the check that says the same, and under which the warning adds its detail. */
export const CHECK_OF_WARNING: Record<string, CheckId> = {
  cavitation: "cavitation",
  flashing: "flashing",
  "exceeds-rated-cv": "capacity",
  "outside-travel-range": "travel",
  "sonic-outlet": "mach",
};

/** Those worth a line: a check that does not apply only where it says why, and the warnings never, being listed. */
export function shownChecks(checks: Check[]): Check[] {
  return checks.filter(
    ({ check, outcome, message }) => check !== "warnings" && (outcome !== "does-not-apply" || message),
  );
}

export interface Reason {
  message: string;
  /** The cases that it is about; empty when it is about all. */
  cases: string[];
}

/** What is said of each case that has the check's own outcome. */
export function reasonsOf(check: Check, caseNames: string[]): Reason[] {
  const reasons = new Map<string, string[]>();
  for (const [index, { outcome, message = check.message }] of check.cases.entries()) {
    if (outcome === check.outcome && message)
      reasons.set(message, [...(reasons.get(message) ?? []), caseNames[index] ?? ""]);
  }
  return [...reasons].map(([message, cases]) => ({ message, cases: cases.length === check.cases.length ? [] : cases }));
}

/** The cases that fail, where some do not. */
export function failingCases(check: Check, caseNames: string[]): string[] {
  const failing = caseNames.filter((_, index) => check.cases[index]?.outcome === "fails");
  return failing.length === caseNames.length ? [] : failing;
}
