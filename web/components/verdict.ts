import { html, nothing, type TemplateResult } from "lit";
import type { Check } from "#library";
import { findingsOf } from "../model/findings.ts";
import type { Sheet } from "../model/sheet.ts";
import {
  CHECK_OF_WARNING,
  failingCases,
  OUTCOMES,
  reasonsOf,
  STANDINGS,
  shownChecks,
  standingOf,
} from "../model/verdict.ts";
import type { Content } from "./controls.ts";

function sign({ outcome, advice }: Check): TemplateResult {
  const caution = advice && outcome === "fails";
  return html`<b class="sign ${caution ? "caution" : outcome}" role="img" aria-label=${OUTCOMES[outcome].words}>${caution ? "!" : OUTCOMES[outcome].sign}</b>`;
}

function line(sheet: Sheet, check: Check, details: string[]): TemplateResult {
  const failing = failingCases(check, sheet.caseNames);
  const reasons = reasonsOf(check, sheet.caseNames).map(({ message, cases }) =>
    cases.length > 0 ? `${cases.join(", ")}: ${message}` : message,
  );
  return html`<li data-check=${check.check}>
    ${sign(check)}<span>${check.name}</span>
    <span class="finding">${check.figure}${failing.length > 0 ? ` at ${failing.join(", ")}` : ""}</span>
    ${[...reasons, ...details].map((text) => html`<small>${text}</small>`)}
  </li>`;
}

/** A line a check. Unless `whole`, those that are not checked fold into one. */
export function verdictLines(sheet: Sheet, whole = false): Content {
  const { verdict } = sheet;
  if (!verdict.ok || !sheet.results.some(({ ok }) => ok)) return nothing;
  const findings = findingsOf(sheet);
  const lineOf = (check: Check): TemplateResult =>
    line(
      sheet,
      check,
      findings.flatMap(({ code, message, cases }) =>
        CHECK_OF_WARNING[code] === check.check ? `${cases.length > 0 ? `${cases.join(", ")}: ` : ""}${message}` : [],
      ),
    );
  const checks = shownChecks(verdict.checks);
  const folded = whole ? [] : checks.filter(({ outcome }) => outcome === "not-checked");
  const standing = standingOf(sheet);
  return html`<div class="verdict">
    <p><b class=${standing}>${STANDINGS[standing].words}</b></p>
    <ul aria-label="Checks">${checks.filter((check) => !folded.includes(check)).map(lineOf)}</ul>
    ${
      folded.length > 0
        ? html`<details>
            <summary>Not checked: ${folded.map(({ name }) => name.toLowerCase()).join(", ")}</summary>
            <ul aria-label="Not checked">${folded.map(lineOf)}</ul>
          </details>`
        : nothing
    }
  </div>`;
}
