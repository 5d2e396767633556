import type { Check, CheckOutcome, Checks, Said } from "#library";
import { english } from "../language/text.ts";
import { unreadLabels } from "./fields/imported.ts";
import type { SolvedTag } from "./solved-tag.ts";

/** A tag's verdict in a word. Only `passes` earns a tick. */
export type Standing = "error" | "incomplete" | Checks["standing"];

export const STANDINGS: Record<Standing, { sign: string; words: string }> = {
  error: { sign: "✕", words: english("An entry is refused") },
  incomplete: { sign: "…", words: english("Incomplete") },
  fails: { sign: "✕", words: english("Does not suit") },
  "not-checked": { sign: "?", words: english("Not fully checked") },
  caution: { sign: "!", words: english("Suits, with a caution") },
  passes: { sign: "✓", words: english("Suits") },
};

export const OUTCOMES: Record<CheckOutcome, { sign: string; words: string }> = {
  passes: { sign: "✓", words: english("Passes") },
  fails: { sign: "✕", words: english("Fails") },
  "not-checked": { sign: "?", words: english("Not checked") },
  "does-not-apply": { sign: "–", words: english("Does not apply") },
};

export function standingOf(solved: SolvedTag): Standing {
  const { verdict } = solved;
  const faults = solved.results.flatMap((_, index) => solved.fault(index) ?? []);
  const codes = (faults.length > 0 || verdict.ok ? faults : [verdict.error]).map(({ code }) => code);
  if (codes.some((code) => code !== "missing") || (verdict.ok && solved.designFault)) return "error";
  if (codes.length > 0 || !verdict.ok) return "incomplete";
  return verdict.standing !== "fails" && solved.tag.cells[unreadLabels.id] ? "not-checked" : verdict.standing;
}

/** The checks that keep a standing from being better. */
export function checksBehind({ checks, reasons }: Pick<Checks, "checks" | "reasons">): Check[] {
  return checks.filter(({ check }) => reasons.includes(check));
}

/** Those worth a line: a check that does not apply only where it says why, and the warnings never, being listed. */
export function shownChecks(checks: Check[]): Check[] {
  return checks.filter(
    ({ check, outcome, message }) => check !== "warnings" && (outcome !== "does-not-apply" || message),
  );
}

export interface Reason extends Said {
  /** The cases that it is about; empty when it is about all. */
  cases: string[];
}

/** What is said of each case that has the check's own outcome. */
export function reasonsOf(check: Check, caseNames: string[]): Reason[] {
  const reasons = new Map<string, Reason>();
  for (const [index, mark] of check.cases.entries()) {
    const { message, finding = "" } = mark.message === undefined ? check : mark;
    if (mark.outcome !== check.outcome || !message) continue;
    reasons.set(message, { message, finding, cases: [...(reasons.get(message)?.cases ?? []), caseNames[index] ?? ""] });
  }
  return [...reasons.values()].map((reason) =>
    reason.cases.length === check.cases.length ? { ...reason, cases: [] } : reason,
  );
}

/** The cases that fail, where some do not. */
export function failingCases(check: Check, caseNames: string[]): string[] {
  const failing = caseNames.filter((_, index) => check.cases[index]?.outcome === "fails");
  return failing.length === caseNames.length ? [] : failing;
}
