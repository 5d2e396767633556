import { brokenRules } from "./selecting.ts";

import type { Sheet } from "./sheet.ts";
import { caseName } from "./tag.ts";

export type Severity = "error" | "warning" | "missing" | "note";

export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  /** The cases that it is about; empty when it is about all. */
  cases: string[];
}

const ORDER: Severity[] = ["error", "missing", "warning", "note"];

type Said = Omit<Finding, "cases">;

/** Refusals, warnings, and the rules that the valve breaks. */
export function findingsOf(sheet: Sheet): Finding[] {
  const broken = brokenRules(sheet);
  const ruleFindings = (index: number): Said[] =>
    broken
      .filter((finding) => (finding.case ?? index) === index)
      .map(({ rule, message }) => ({ code: rule, severity: "warning", message }));
  return gathered(sheet, (index) => {
    const fault = sheet.fault(index);
    return fault
      ? [{ ...fault, severity: fault.code === "missing" ? "missing" : "error" }]
      : [...(sheet.solution(index)?.warnings ?? []), ...ruleFindings(index)];
  });
}

/** What the noise rests on, or why there is none. */
export function noiseFindingsOf(sheet: Sheet): Finding[] {
  return gathered(sheet, (index) => {
    const { noise, noiseRefusal } = sheet.solution(index) ?? {};
    return noiseRefusal ? [{ ...noiseRefusal, severity: "note" }] : (noise?.warnings ?? []);
  });
}

/** Worst first, and each said once. */
function gathered(sheet: Sheet, saidOf: (index: number) => Said[]): Finding[] {
  const findings = new Map<string, Finding>();
  for (const index of sheet.results.keys()) {
    for (const { code, severity, message } of saidOf(index)) {
      const finding = findings.get(message) ?? { code, severity, message, cases: [] };
      finding.cases.push(caseName(sheet.tag, index));
      findings.set(message, finding);
    }
  }
  return [...findings.values()]
    .map((finding) => (finding.cases.length === sheet.results.length ? { ...finding, cases: [] } : finding))
    .sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
}
