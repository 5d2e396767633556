import { html, nothing, type TemplateResult } from "lit";
import type { Check, CheckId } from "#library";
import { lead, t } from "../../language/text.ts";
import { askOfMaker } from "../../model/actuator-inputs.ts";
import type { Plot } from "../../model/plot.ts";
import {
  catalogBehind,
  isChosen,
  makersCatalog,
  modelOf,
  requirementFor,
  selectFor,
  suitableIn,
  useRequirement,
} from "../../model/selecting.ts";
import { materialThatMends, setMaterial } from "../../model/service.ts";
import type { SolvedTag } from "../../model/solved-tag.ts";
import { actuationOf } from "../../model/specification/figures.ts";
import { OUTCOMES } from "../../model/verdict.ts";
import { chart } from "../chart/chart.ts";
import { button, type Content } from "../controls/controls.ts";
import type { Editor } from "../entries/editor.ts";
import { effortPlot } from "../plots/actuator.ts";
import { checkPlot } from "../plots/cases.ts";
import { cavitationScale, pressureProfile } from "../plots/cavitation.ts";
import { installedOf, installedPlots } from "../plots/installed.ts";
import { explanationOf } from "./check-line.ts";
import { plateRemedy } from "./plate-remedy.ts";
import { isStillLoud, noiseRemedies } from "./remedies.ts";

function plotOf(solved: SolvedTag, check: Check, selected: number): Plot | undefined {
  const sized = check.check === "actuator" && actuationOf(solved);
  if (sized) return sized.ok ? effortPlot(solved, sized) : undefined;
  if (check.check === "cavitation") return cavitationScale(solved);
  if (check.check === "flashing") return pressureProfile(solved, selected);
  if (check.check !== "gain" && check.check !== "authority") return checkPlot(solved, check);
  const installed = installedOf(solved);
  return installed.ok ? installedPlots(solved, [installed])[check.check === "gain" ? "gain" : "flow"] : undefined;
}

function materialRemedy({ solved, edit }: Editor, { check, outcome }: Check): TemplateResult | undefined {
  const isOfMaterial = outcome === "fails" && (check === "material" || check === "oxygen-velocity");
  const usual = isOfMaterial && materialThatMends(solved, check);
  if (!usual) return undefined;
  const use = (): void => edit((tag) => setMaterial(tag, usual));
  return html`<ul class="remedies" aria-label=${t("Remedies")}>
    <li><div>${t(usual)}<small>${t("It is usual for this service and temperature. That is no claim that it resists the fluid.")}</small></div><button type="button" aria-label=${t("Use {name}", { name: t(usual) })} @click=${use}>${t("Use")}</button></li>
  </ul>`;
}

/** The answer of the Valve step, where it keeps the rule that this valve breaks; or else what it says of that rule. */
function remediesOf(editor: Editor, { check, outcome }: Check): Content {
  // No other valve mends these.
  if (outcome !== "fails" || check === "service" || check === "material") return nothing;
  const { solved, edit } = editor;
  const catalog = catalogBehind(solved);
  const selection = catalog && selectFor(solved, catalog);
  const offered = selection?.ok ? suitableIn(selection) : undefined;
  if (offered)
    return isChosen(solved, offered, makersCatalog(solved.engine, catalog))
      ? nothing
      : html`<p class="hint">${t("In the catalog, {model} suits. Choose it on the Valve step.", { model: modelOf(offered) })}</p>`;
  const needed = requirementFor(solved);
  if (!needed.ok) return nothing;
  if (needed.splitRange || needed.checks.find((other) => other.check === check)?.outcome !== "passes")
    return html`${needed.warnings.map(({ severity, message }) => (severity === "warning" ? html`<p class="caveat">${message}</p>` : nothing))}
    ${check === "noise" && isStillLoud(needed) && !needed.splitRange ? noiseRemedies(editor, needed) : nothing}`;
  const use = (): void => edit((tag) => useRequirement(solved, tag, needed));
  return html`<ul class="remedies" aria-label=${t("Remedies")}>
    <li><div>${needed.summary}<small>${t("A typical valve of this kind passes this check.")}</small></div><button type="button" aria-label=${t("Use {name}", { name: needed.summary })} @click=${use}>${t("Use")}</button></li>
  </ul>`;
}

/** What a line of the verdict opens: why, its chart, and its remedies. */
export function checkDetail(editor: Editor, id: CheckId | undefined, openActuator: () => void): TemplateResult {
  const { solved, selected } = editor;
  const check = id && solved.check(id);
  if (!check) return html``;
  const sized = id === "actuator" ? actuationOf(solved) : undefined;
  const ask = sized?.ok && askOfMaker(solved, sized);
  const sentences = ask ? [ask] : explanationOf(solved, check);
  const plot = plotOf(solved, check, selected);
  if (sentences.length === 0 && id === "class")
    sentences.push(
      t(
        "The class follows from the design pressure, the design temperature and the body material. They are under Design and site, on the Process step.",
      ),
    );
  if (sentences.length === 0 && !plot)
    sentences.push(lead(t(check.name)) + (check.figure ?? t(OUTCOMES[check.outcome].words)));
  return html`<section class="detail stack" aria-label=${t("{name} in detail", { name: t(check.name) })}>
    ${sentences.map((text) => html`<p>${text}</p>`)}
    ${chart(plot, solved.engine.numbers)} ${id === "actuator" ? html`<div>${button(t("Size the actuator"), openActuator)}</div>` : (materialRemedy(editor, check) ?? remediesOf(editor, check))}
    ${id === "cavitation" && check.outcome === "fails" ? plateRemedy(editor) : nothing}
  </section>`;
}
