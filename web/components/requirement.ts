import { html, nothing, type TemplateResult } from "lit";
import type { Remedy } from "#library";
import { type Needed, useRequirement } from "../model/selecting.ts";
import { findingList } from "./summary.ts";
import type { View } from "./view.ts";

function remedyRow({ sheet, edit }: View, needed: Needed, remedy: Remedy): TemplateResult {
  const { name, note, dBA, reduction = 0, suffices } = remedy;
  const use = (): void => edit((tag) => useRequirement(sheet, tag, needed, remedy));
  return html`<tr>
    <th scope="row">${name} <div class="hint">${note}</div></th>
    <td class="number">${dBA === undefined ? "" : html`<b class=${suffices ? "passes" : "fails"}>${Math.round(dBA)} dB(A)</b> <div class="hint">${Math.round(reduction)} dB less</div>`}</td>
    <td class="number">${dBA === undefined ? nothing : html`<button type="button" aria-label="Use ${name.toLowerCase()}" @click=${use}>Use</button>`}</td>
  </tr>`;
}

function oneValve(view: View, needed: Needed): TemplateResult {
  const { sheet, edit } = view;
  const { summary, whyBody, whyCharacteristic, material, pn, attenuation, remedies, cases, checks } = needed;
  const some =
    cases.length < sheet.results.length ? `For ${cases.map((index) => sheet.caseNames[index]).join(", ")}: ` : "";
  const unchecked = checks.filter(({ outcome, advice }) => outcome === "not-checked" && !advice);
  const use = (): void => edit((tag) => useRequirement(sheet, tag, needed));
  return html`<div class="actions">
      <b>${some}${summary}</b>
      <button type="button" aria-label="Use the requirement: ${summary}" @click=${use}>Use</button>
    </div>
    <p class="hint">In ${material}${pn ? `; PN ${pn} by EN 1092-1` : ""}. ${whyBody} ${whyCharacteristic}</p>
    ${findingList([
      ...needed.warnings.map((warning) => ({ ...warning, cases: [] })),
      ...unchecked.map(({ check, name, message }) => ({
        code: check,
        severity: "missing" as const,
        message: `${name} is not checked. ${message}`,
        cases: [],
      })),
    ])}
    ${
      attenuation
        ? html`<p class="caveat">A standard trim is ${Math.round(attenuation)} dB above the noise limit.</p>
          <table class="data" aria-label="Remedies for the noise"><tbody>${remedies.map((remedy) => remedyRow(view, needed, remedy))}</tbody></table>`
        : nothing
    }`;
}

/** What any maker's valve must be. */
export function requirementCard(view: View, needed: Needed): TemplateResult {
  return html`<section class="requirement stack" aria-label="The requirement">
    <h3>What any maker's valve must be</h3>
    ${[needed, ...(needed.splitRange ?? [])].map((one) => oneValve(view, one))}
    <p class="hint">From typical coefficients. It does not say that any maker offers such a valve.</p>
  </section>`;
}
