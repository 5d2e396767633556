import { html, nothing, type TemplateResult } from "lit";
import type { Outcome, Warning } from "#library";
import { noiseFindingsOf } from "../model/findings.ts";
import { type Choice, modelOf, withValve } from "../model/selecting.ts";
import type { Sheet } from "../model/sheet.ts";
import { caseName } from "../model/tag.ts";
import type { Plot } from "./chart/plot.ts";
import { type Content, foldingCard } from "./controls.ts";
import { cavitationScale, pressureProfile } from "./plots/cavitation.ts";
import { type InstalledValve, installedPlots } from "./plots/installed.ts";
import { spectrumPlot } from "./plots/noise.ts";
import { findingList } from "./summary.ts";
import type { View } from "./view.ts";

// How the valve will behave: its installed curves, its cavitation and its noise.

function charts({ engine }: Sheet, plots: (Plot | undefined)[]): TemplateResult {
  const chart = (plot: Plot): TemplateResult =>
    html`<valve-sizer-chart .plot=${plot} .numbers=${engine.numbers}></valve-sizer-chart>`;
  return html`<div class="charts">${plots.flatMap((plot) => (plot ? chart(plot) : []))}</div>`;
}

export function installedOf(
  { engine, inputs, units, doubt, judgedBy }: Sheet,
  choice?: Choice,
): Outcome<InstalledValve> & { name: string } {
  if (doubt) return { ...doubt, name: "" };
  const cases = choice ? withValve(inputs, choice.valve) : inputs;
  return {
    ...engine.sizer.installed({ cases, ...judgedBy }, { units }),
    name: choice ? modelOf(choice) : (inputs[0]?.valve?.model ?? "This valve"),
  };
}

function installed({ sheet, recall, remember }: View): TemplateResult {
  const overlaid = recall<Choice[]>("overlaid", []);
  const own = installedOf(sheet);
  const candidates = overlaid.map((choice) => installedOf(sheet, choice));
  const all = candidates.length === 2 || (candidates.length === 1 && !own.ok) ? candidates : [own, ...candidates];
  const drawn = all.filter((valve) => valve.ok);
  const findings = all.flatMap((valve) => {
    const said: Warning[] = valve.ok ? valve.warnings : [{ ...valve.error, severity: "note" }];
    return said.map((warning) => ({ ...warning, cases: all.length > 1 ? [valve.name] : [] }));
  });
  return html`${findingList(findings)} ${drawn.length > 0 ? charts(sheet, installedPlots(sheet, drawn)) : nothing}
  ${overlaid.length > 0 ? html`<button type="button" @click=${() => remember("overlaid", [])}>Clear the overlay</button>` : nothing}`;
}

function cavitation({ sheet, selected }: View): TemplateResult {
  const scale = cavitationScale(sheet);
  if (!scale) return html`<p class="hint">This needs the inlet pressure, and a vapor pressure below it.</p>`;
  const sigma = (xF: number | undefined): string => (xF ? sheet.engine.numbers.show(1 / xF, 3) : "–");
  const rows = sheet.results.flatMap((result, index) =>
    result.ok && result.cavitation ? [{ index, ...result.cavitation }] : [],
  );
  return html`${charts(sheet, [scale, pressureProfile(sheet, selected)])}
    <table class="data" aria-label="Cavitation index and limits">
      <thead><tr><th>Case</th>${["xF", "σ", "σ incipient", "σ damage", "σ choked"].map((name) => html`<th class="number">${name}</th>`)}</tr></thead>
      <tbody>
        ${rows.map((row) => {
          const cells = [
            sheet.engine.numbers.show(row.xF, 3),
            sigma(row.xF),
            sigma(row.incipient),
            sigma(row.damage),
            sigma(row.choked),
          ];
          return html`<tr><th scope="row">${caseName(sheet.tag, row.index)}</th>${cells.map((cell) => html`<td class="number">${cell}</td>`)}</tr>`;
        })}
      </tbody>
    </table>
    <p class="hint">
      A smaller σ is worse. ${rows.some((row) => row.incipientEstimated) ? "The incipient limit is an estimate by IEC 60534-8-4; give the maker's xFz. " : ""}
      ${rows.some((row) => row.damage) ? "" : "The damage limit is the rules' own; give the maker's Kc or σ under More valve data."}
    </p>`;
}

function noise({ sheet, selected }: View): TemplateResult {
  const spectrum = spectrumPlot(sheet, selected);
  const method = html`<p class="hint">By IEC 60534-8-${sheet.tag.service === "gas" ? 3 : 4}, which is good to about 5 dB(A).</p>`;
  return html`${findingList(noiseFindingsOf(sheet))} ${spectrum ? [charts(sheet, [spectrum]), method] : nothing}`;
}

export function behavior(view: View): Content {
  const { service } = view.sheet.tag;
  const liquid = service === "liquid" || service === "pulp";
  return html`${foldingCard(view, { id: "installed", title: "Installed behavior" }, () => installed(view))}
  ${liquid ? foldingCard(view, { id: "cavitation", title: "Cavitation" }, () => cavitation(view)) : nothing}
  ${foldingCard(view, { id: "noise", title: "Noise" }, () => noise(view))}`;
}
