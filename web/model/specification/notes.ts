import type { Check } from "#library";
import type { Sheet } from "../sheet.ts";
import { hasUnknownNoise, STANDINGS, shownChecks, standingOf } from "../verdict.ts";
import { failOpenFigures, failOpenOf } from "./figures.ts";

// What a specification sheet says under its lines.

/** With what fails, or else what is unchecked, or else what draws the caution. */
export function verdictText(sheet: Sheet): string {
  const standing = standingOf(sheet);
  const checks = sheet.verdict.ok && !sheet.designFault ? shownChecks(sheet.verdict.checks) : [];
  const namesOf = (wanted: (check: Check) => boolean): string[] =>
    checks.filter(wanted).map(({ name }) => name.toLowerCase());
  const reasons = {
    fails: namesOf(({ outcome, advice }) => outcome === "fails" && !advice),
    "not-checked": namesOf(({ outcome, advice }) => outcome === "not-checked" && !advice),
    caution: [...namesOf(({ outcome }) => outcome === "fails"), ...(hasUnknownNoise(sheet) ? ["noise not known"] : [])],
  }[standing as string];
  const actuator = checks.some(({ check, outcome }) => check === "actuator" && outcome === "not-checked");
  const ofValveAlone = actuator && (standing === "passes" || standing === "caution");
  return `${STANDINGS[standing].words}${reasons?.length ? `: ${reasons.join(", ")}` : ""}${ofValveAlone ? ". The actuator is not checked." : ""}`;
}

export function failOpenText(sheet: Sheet): string {
  const failed = failOpenOf(sheet);
  return failed?.ok
    ? failOpenFigures(sheet, failed)
        .map(([label, text]) => `${label} ${text}`)
        .join("; ")
    : "";
}
