import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Digest, digestOf, knownDigest } from "../../project/digest.ts";
import type { Entry } from "../../project/workspace.ts";
import { entered, options } from "../controls.ts";
import type { View } from "../view.ts";

const SLICE_MS = 12;

const FILTERS: Record<string, [string, (digest: Digest) => boolean]> = {
  unsized: ["Not sized", ({ cv }) => cv === undefined],
  fails: ["Does not suit", ({ standing }) => standing === "fails"],
  unchecked: ["Not fully checked", ({ standing }) => standing === "not-checked"],
  warnings: ["With warnings", ({ codes, standing }) => codes.length > 0 || standing === "caution"],
  cavitation: ["Cavitating", ({ codes }) => codes.includes("cavitation")],
  flashing: ["Flashing", ({ codes }) => codes.includes("flashing")],
  clear: ["Suits", ({ standing }) => standing === "passes"],
};

/** The tags that the search and the filter leave. A filter sizes a few more with each redraw, and says how many wait. */
export function filtered({ workspace, sheet: { engine }, recall, redraw }: View): {
  entries: Entry[];
  waiting: number;
} {
  const sought = recall("search", "").trim().toLowerCase();
  const keeps = FILTERS[recall("filter", "")]?.[1];
  const found = sought
    ? workspace.entries.filter(({ tag }) => `${tag.name}\n${tag.description}`.toLowerCase().includes(sought))
    : workspace.entries;
  if (!keeps) return { entries: found, waiting: 0 };
  const until = performance.now() + SLICE_MS;
  let waiting = 0;
  const entries = found.filter(({ tag }) => {
    const digest = knownDigest(engine, tag) ?? (performance.now() < until ? digestOf(engine, tag) : undefined);
    if (!digest) waiting++;
    return digest && keeps(digest);
  });
  if (waiting > 0) requestAnimationFrame(redraw);
  return { entries, waiting };
}

export function filterBar({ recall, remember }: View): TemplateResult {
  const choices = [
    { value: "", label: "All findings" },
    ...Object.entries(FILTERS).map(([value, [label]]) => ({ value, label })),
  ];
  return html`<input type="search" aria-label="Search the tags" placeholder="Search" .value=${live(recall("search", ""))} @input=${(event: Event) => remember("search", entered(event))} />
    <select aria-label="Filter by finding" @change=${(event: Event) => remember("filter", entered(event))}>${options(choices, recall("filter", ""))}</select>`;
}
