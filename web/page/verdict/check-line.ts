import { html, type TemplateResult } from "lit";
import type { Check } from "#library";
import { findingsOf } from "../../model/findings.ts";
import type { Sheet } from "../../model/sheet.ts";
import { CHECK_OF_WARNING, failingCases, OUTCOMES, type Reason, reasonsOf } from "../../model/verdict.ts";

export function checkSign({ outcome, advice }: Pick<Check, "outcome" | "advice">): TemplateResult {
  const { sign, words } = advice && outcome === "fails" ? { sign: "!", words: "Caution" } : OUTCOMES[outcome];
  return html`<b class="sign ${sign === "!" ? "caution" : outcome}" role="img" aria-label=${words}>${sign}</b>`;
}

/** Its sign, its name, and its figure with the cases that fail. */
export function checkLine(check: Check, caseNames: string[]): TemplateResult {
  const failing = failingCases(check, caseNames);
  const noMethod = check.check === "noise" && check.outcome === "does-not-apply";
  const words = noMethod ? "no method covers it" : OUTCOMES[check.outcome].words.toLowerCase();
  const figure = check.outcome === "not-checked" || !check.figure ? words : check.figure;
  return html`${checkSign(check)}<span>${check.name}</span><span class="found">${figure}${failing.length > 0 ? html` <small>fails at ${failing.join(", ")}</small>` : ""}</span>`;
}

const sentence = ({ message, cases }: Reason): string =>
  cases.length > 0 ? `${cases.join(", ")}: ${message}` : message;

export function sentencesOf(check: Check, caseNames: string[]): string[] {
  return reasonsOf(check, caseNames).map(sentence);
}

/** Why a check of the tag's own valve came out as it did, with what the results add. */
export function explanationOf(sheet: Sheet, check: Check): string[] {
  const details = findingsOf(sheet).filter(({ code }) => CHECK_OF_WARNING[code] === check.check);
  return [...sentencesOf(check, sheet.caseNames), ...details.map(sentence)];
}
