import { html, nothing } from "lit";
import type { Finding, Severity } from "../../model/findings.ts";
import type { Content } from "./controls.ts";

const MARKS: Record<Severity, string> = { error: "Error", missing: "Needed", warning: "Warning", note: "Note" };

export function findingList(
  findings: (Omit<Finding, "cases"> & Partial<Finding>)[],
  action: (code: string, message: string) => Content = () => nothing,
): Content {
  if (findings.length === 0) return nothing;
  return html`<ul class="findings" aria-label="Findings">
    ${findings.map(
      ({ code, severity, cases = [], message }) =>
        html`<li class=${severity}><b>${MARKS[severity]}${cases.length > 0 ? ` at ${cases.join(", ")}` : ""}:</b> ${message} ${action(code, message)}</li>`,
    )}
  </ul>`;
}
