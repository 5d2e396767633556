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

export const ORDER: Severity[] = ["error", "missing", "warning", "note"];

/** Refusals and warnings, worst first, each said once. */
export function findingsOf(sheet: Sheet): Finding[] {
  const findings = new Map<string, Finding>();
  for (const index of sheet.results.keys()) {
    const fault = sheet.fault(index);
    const said: Omit<Finding, "cases">[] = fault
      ? [{ ...fault, severity: fault.code === "missing" ? "missing" : "error" }]
      : (sheet.solution(index)?.warnings ?? []);
    for (const { code, severity, message } of said) {
      const finding = findings.get(message) ?? { code, severity, message, cases: [] };
      finding.cases.push(caseName(sheet.tag, index));
      findings.set(message, finding);
    }
  }
  return [...findings.values()]
    .map((finding) => (finding.cases.length === sheet.results.length ? { ...finding, cases: [] } : finding))
    .sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
}
