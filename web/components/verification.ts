import { html, type TemplateResult } from "lit";
import { version } from "../../package.json";
import { type Verified, verify } from "../examples/verify.ts";
import type { Numbers } from "../model/numbers.ts";
import type { View } from "./view.ts";

function row(
  numbers: Numbers,
  { example, quantity, printed, found, deviation, allowed, unit, agrees }: Verified,
): TemplateResult {
  const show = (value: unknown, figures: number): string =>
    typeof value === "number" ? numbers.show(value, figures) : String(value ?? "none");
  const signed =
    deviation === undefined ? "" : `${numbers.local(deviation.toFixed(2).replace(/^-(?=0.00)/, ""))} ${unit}`;
  return html`<tr>
    <th scope="row">${example.title}</th><td>${quantity}</td>
    <td class="number">${show(printed, 6)}</td><td class="number">${show(found, 5)}</td><td class="number">${signed}</td>
    <td class="number">${deviation === undefined ? "" : `${show(allowed, 2)} ${unit}`}</td><td class="number"><b class=${agrees ? "" : "fault"}>${agrees ? "Agrees" : "DIFFERS"}</b></td>
  </tr>`;
}

/** Every published example, worked now by this copy. */
export function verificationPage({ sheet: { engine }, showPage }: View): TemplateResult {
  const rows = verify(engine.sizer);
  const differing = rows.filter(({ agrees }) => !agrees).length;
  const sources = [...new Set(rows.map(({ example }) => example.source))];
  const part = (source: string): TemplateResult => {
    const own = rows.filter(({ example }) => example.source === source);
    const noted = [...new Set(own.map(({ example }) => example))].filter(({ note }) => note);
    return html`<h3>${source}</h3>
      <table>
        <thead><tr><th class="what">Example</th><th>Quantity</th>${["Printed", "This copy", "Deviation", "Allowed", "Verdict"].map((name) => html`<th class="number">${name}</th>`)}</tr></thead>
        <tbody>${own.map((entry) => row(engine.numbers, entry))}</tbody>
      </table>
      ${noted.map(({ title, note }) => html`<p>${title}: ${note}</p>`)}`;
  };
  return html`<div class="print-bar toolbar">
      <button type="button" @click=${() => showPage(undefined)}>Back</button>
      <button type="button" class="primary" @click=${() => print()}>Print or save as PDF</button>
    </div>
    <article class="datasheet verification">
      <h2>Verification of Valve Sizer ${version} <b>${differing === 0 ? `All ${rows.length} values agree` : `${differing} of ${rows.length} values differ`}</b></h2>
      <p>
        Worked on ${new Date().toISOString().slice(0, 10)} (UTC), in ${navigator.userAgent}. Quantities go by their names in the library, and are in SI units (Pa, kg/s, m³/s).
        The allowance is for each source's own rounding and chart readings. The makers' sheets are a sample of points that agree; of the 111 compared, 96 agreed within 1 %.
        This is no certificate, and no endorsement by the sources' publishers.
      </p>
      ${sources.map(part)}
      <footer><dl class="boxes signed">${["By", "Date", "Checked", "Date"].map((label) => html`<div><dt>${label}</dt><dd></dd></div>`)}</dl></footer>
    </article>`;
}
