import type { Fault, Sheet } from "./sheet.ts";
import { CHECK_OF_WARNING } from "./verdict.ts";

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

function ofFault({ code, message }: { code: string; message: string }): Said {
  return { code, message, severity: code === "missing" ? "missing" : "error" };
}

/** For a refusal that is read away from its field: "Design pressure: …". */
export function namingField({ field, message }: Fault): string {
  const words = field
    .replace(/^cases\.\d+\.|^seals\./, "")
    .replace(/\.|(?<=[a-z])(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .replace("shut off", "shut-off")
    .replace(/ dp$/, " ΔP")
    .replace(/ p(\d)$/, " P$1");
  return /^(design|rules|shutOff|seals|actuator)\./.test(field)
    ? `${words.charAt(0).toUpperCase()}${words.slice(1)}: ${message}`
    : message;
}

/** Refusals, and all that the results, their noise and the design warn of. */
export function findingsOf(sheet: Sheet): Finding[] {
  const { verdict, designFault } = sheet;
  const ofDesign = [
    ...(designFault ? [ofFault({ ...designFault, message: namingField(designFault) })] : []),
    ...(verdict.ok ? verdict.design.warnings : []),
  ];
  return gathered(sheet, (index) => {
    const fault = sheet.fault(index);
    const solution = sheet.solution(index);
    return fault
      ? [ofFault(fault)]
      : [...(solution?.warnings ?? []), ...(solution?.noise?.warnings ?? []), ...ofDesign];
  });
}

/** Those that no line of the verdict says already. */
export function findingsBesideVerdict(sheet: Sheet): Finding[] {
  const checks = sheet.verdict.ok ? sheet.verdict.checks : [];
  const said = new Set(checks.flatMap(({ check, message }) => (check === "warnings" ? [] : message)));
  return findingsOf(sheet).filter(
    ({ code, severity, message }) =>
      severity === "error" ||
      severity === "missing" ||
      !(said.has(message) || (checks.length > 0 && code in CHECK_OF_WARNING)),
  );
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
  for (const [index, name] of sheet.caseNames.entries()) {
    for (const { code, severity, message } of saidOf(index)) {
      const finding = findings.get(message) ?? { code, severity, message, cases: [] };
      finding.cases.push(name);
      findings.set(message, finding);
    }
  }
  return [...findings.values()]
    .map((finding) => (finding.cases.length === sheet.results.length ? { ...finding, cases: [] } : finding))
    .sort((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity));
}
