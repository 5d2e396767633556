import { html, nothing, type TemplateResult } from "lit";
import type { BriefResult, Catalog, CheckId } from "#library";
import { lead, t } from "../../language/text.ts";
import { dutyOf, isSizedOpen } from "../../model/fields/duty.ts";
import { coefficientName, coefficientValue } from "../../model/notation.ts";
import { type Choice, isChosen, modelOf, sizeOf, useCandidate } from "../../model/selecting.ts";
import type { SolvedTag } from "../../model/solved-tag.ts";
import { checksBehind } from "../../model/verdict.ts";
import type { Content } from "../controls/controls.ts";
import { addStyles } from "../controls/later-styles.ts";
import type { Editor } from "../entries/editor.ts";
import type { Stores } from "../state/stores.ts";
import { checkSign } from "../verdict/check-line.ts";
import css from "./valve.css?inline";

addStyles(css);

/** Where candidates are from, and who hears that one is chosen. */
export interface Source extends Pick<Stores, "emit"> {
  editor: Editor;
  /** Nothing for the typical range and the representative valves. */
  catalog: Catalog | undefined;
}

type Figured = Pick<Choice, "results" | "checks" | "valve" | "ratedCv">;

function spanOf(
  choice: Figured,
  pick: (result: BriefResult & { ok: true }) => number | undefined,
  unit: string,
): string {
  const values = choice.results.flatMap((result) => (result.ok ? (pick(result) ?? []) : []));
  if (values.length === 0) return "–";
  return `${[...new Set([Math.min(...values), Math.max(...values)].map(Math.round))].join("–")}${unit}`;
}

/** What it fails, and what could not be checked; else what to bear in mind. */
export function remarks({ checks = [], findings = [] }: Partial<Pick<Choice, "checks" | "findings">>): TemplateResult {
  const told = checks.filter(({ outcome, advice }) => outcome === "fails" || (outcome === "not-checked" && !advice));
  const larger = findings.find(({ rule }) => rule === "larger-body");
  return html`${told.map(
    (check) => html`<span class="remark" title=${check.message ?? nothing}>
      ${checkSign(check)} ${check.check === "service" ? lead(t(check.name)) : `${t(check.name)} `}${check.outcome === "fails" ? check.figure : t("not checked")}
    </span>`,
  )}${larger ? html`<small>${larger.message}</small>` : nothing}`;
}

/** With its family's name in the page's language, unless that is a maker's. It is to be shown, and never saved. */
export function asShown(choice: Choice, catalog: Catalog | undefined): Choice {
  return catalog ? choice : { ...choice, familyName: t(choice.familyName) };
}

export function useButton(
  { editor: { solved, edit }, catalog, emit }: Source,
  choice: Choice,
  look = "",
): TemplateResult {
  const model = modelOf(asShown(choice, catalog), catalog);
  const chosen = isChosen(solved, choice, catalog);
  const use = (): void => {
    edit((tag) => useCandidate(solved, tag, choice, catalog));
    emit("valve-chosen", choice);
  };
  return html`<button type="button" class=${chosen ? "" : look} aria-label=${t("Use {model}", { model })} aria-pressed=${chosen} @click=${use}>${chosen ? `✓ ${t("Chosen")}` : t("Use")}</button>`;
}

export function figureList({ engine, tag }: SolvedTag, choice: Figured): TemplateResult {
  const { ratedCv, valve, checks } = choice;
  const figureOf = (id: CheckId): string => checks?.find(({ check }) => check === id)?.figure ?? "–";
  const opening = isSizedOpen(tag)
    ? { [t("Drop wide open")]: figureOf("open-drop") }
    : {
        [t(valve?.curve === "typical" ? "Typical travel" : "Travel")]: spanOf(
          choice,
          ({ travel }) => travel,
          valve?.travelUnit === "deg" ? "°" : " %",
        ),
      };
  const kvs = dutyOf(tag) === "hvac" ? engine.sizer.convert(`${ratedCv} Cv`, "Kv") : undefined;
  const isInKv = coefficientName(tag) === "Kv";
  const figures = {
    ...(kvs?.ok
      ? { Kvs: engine.numbers.show(kvs.value, 3), [t("Authority")]: figureOf("authority") }
      : {
          [t(isInKv ? "Rated Kv" : "Rated Cv")]: engine.numbers.show(
            coefficientValue({ engine, tag }, ratedCv),
            isInKv ? 3 : 4,
          ),
        }),
    ...opening,
    "dB(A)": spanOf(choice, ({ noise }) => noise?.dBA, ""),
  };
  return html`<dl class="figures">${Object.entries(figures).map(([name, figure]) => html`<div><dt>${name}</dt><dd>${figure}</dd></div>`)}</dl>`;
}

/** A line never breaks within "PN 16" or "Kv 38.9". */
export function unbroken(title = ""): (TemplateResult | string)[] {
  return title
    .split(/([A-Za-z]+ \d[\d.,/]*)/)
    .map((part, at) => (at % 2 ? html`<span class="unbroken">${part}</span>` : part));
}

function badge({ suitable, typical, standing }: Choice, first: boolean): Content {
  if (suitable && standing === "caution")
    return html`<b class="badge with-caution">${first ? t("Recommended, with a caution") : t("Suits, with a caution")}</b>`;
  if (suitable) return html`<b class="badge">${first ? t("Recommended") : t("Suits")}</b>`;
  return first && !typical ? html`<b class="badge miss">${t("Nearest miss")}</b>` : nothing;
}

/** The checks behind a suitable valve's caution. */
function cautions({ suitable, standing, checks = [], reasons = [] }: Choice): TemplateResult[] {
  const behind =
    suitable && standing === "caution"
      ? checksBehind({ checks, reasons }).filter(({ outcome }) => outcome === "passes")
      : [];
  return behind.map(
    (check) =>
      html`<span class="remark" title=${check.message ?? nothing}>${checkSign(check)} ${t(check.name)} ${check.figure}</span>`,
  );
}

function candidateItem(
  source: Source,
  choice: Choice,
  rank: number,
  more: (choice: Choice) => Content,
): TemplateResult {
  const { solved } = source.editor;
  const { typical, summary, whyNot, link, familyName } = asShown(choice, source.catalog);
  const first = rank === 0 && !whyNot;
  if (choice.verdict === "fails")
    return html`<li><div class="name"><b>${familyName}</b> <b class="badge miss">${t("Ruled out")}</b><div class="remarks">${whyNot}</div></div></li>`;
  const name = typical
    ? html`<b>${unbroken(summary)}</b>`
    : html`<b>${unbroken(sizeOf(choice))}</b> ${link ? html`<a href=${link} target="_blank" rel="noopener noreferrer">${familyName}</a>` : familyName}`;
  return html`<li class=${isChosen(solved, choice, source.catalog) ? "chosen" : ""}>
    <div class="name">${name} ${badge(choice, first)}<div class="remarks">${whyNot} ${remarks(choice)}${cautions(choice)}</div></div>
    ${figureList(solved, choice)}
    <div class="actions">${more(choice)} ${useButton(source, choice, first && choice.suitable ? "primary" : "")}</div>
  </li>`;
}

/** The best of each family, in rank. */
export function candidateList(
  source: Source,
  best: Choice[],
  more: (choice: Choice) => Content = () => nothing,
): Content {
  if (best.length === 0) return nothing;
  return html`<ul class="candidates" aria-label=${t("The best valve of each family")}>${best.map((choice, rank) => candidateItem(source, choice, rank, more))}</ul>`;
}

/** Said first, where no candidate is suitable. */
export function whyNoneSuits(best: Choice[]): TemplateResult {
  const unchecked = best.find(({ outcome }) => outcome === "not-checked");
  const lacking = unchecked?.checks?.filter(({ outcome, advice }) => outcome === "not-checked" && !advice) ?? [];
  return html`<p class="banner">
    <b>${unchecked ? t("No valve in the catalog could be fully checked.") : t("No valve in the catalog suits.")}</b>
    ${[...new Set(lacking.map(({ message }) => message))].join(" ")}
  </p>`;
}

export function otherSizes(source: Source, others: Choice[]): TemplateResult {
  const why = ({ caseNames }: SolvedTag, { findings, verdict }: Choice): TemplateResult[] =>
    findings
      .filter(({ severity, rule }) => severity !== "note" || (verdict === "larger" && rule !== "curve-assumed"))
      .map(
        ({ message, case: index }) =>
          html`<small>${index === undefined || caseNames.length < 2 ? "" : lead(caseNames[index] ?? "")}${message}</small>`,
      );
  return html`<ul class="remedies" aria-label=${t("Other sizes")}>
    ${others.map((choice) => html`<li><div>${modelOf(asShown(choice, source.catalog))}${why(source.editor.solved, choice)}</div>${choice.valve ? useButton(source, choice) : nothing}</li>`)}
  </ul>`;
}
