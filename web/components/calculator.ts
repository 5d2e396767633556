import { html, nothing, type TemplateResult } from "lit";
import { version } from "../../package.json";
import { behavior } from "./behavior.ts";
import { caseGrid } from "./case-grid.ts";
import { comparison } from "./comparison.ts";
import { fluidIdentity } from "./fluid-identity.ts";
import { hardware } from "./hardware.ts";
import { flowChart } from "./plots/flow.ts";
import { notes, tagList } from "./project/tag-list.ts";
import { selection } from "./selection.ts";
import { findings, headline } from "./summary.ts";
import { tagBar } from "./toolbar.ts";
import { verdictLines } from "./verdict.ts";
import { verificationPage } from "./verification.ts";
import type { View } from "./view.ts";
import { working, workingLink } from "./working.ts";

/** The list of tags, and all the cards of the one that is shown. */
export function calculator(view: View, wide: boolean): TemplateResult {
  return html`<div class="project">
    ${view.compact ? nothing : tagList(view, wide)}
    <div class="layout">
      <div class="side">
        ${headline(view)}
        <div part="card" class="card aside">${verdictLines(view.sheet)} ${findings(view)} ${flowChart(view)} ${workingLink(view)}</div>
      </div>
      <div part="card" class="card grid">${tagBar(view)} ${fluidIdentity(view)} ${caseGrid(view)}</div>
      <div class="rest">${selection(view)} ${hardware(view)} ${view.compact ? nothing : [behavior(view), comparison(view), notes(view)]} ${working(view)}</div>
    </div>
  </div>`;
}

export function colophon({ standalone, showPage }: View): TemplateResult {
  const verify = html`<button type="button" @click=${() => showPage(verificationPage)}>Verify this copy</button>`;
  return html`<div class="colophon"><span>Valve Sizer ${version}</span> ${standalone ? verify : nothing} <slot name="footer"></slot></div>`;
}
