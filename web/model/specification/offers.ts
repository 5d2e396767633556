import type { CheckOutcome } from "#library";
import { series, t } from "../../language/text.ts";
import { designFields } from "../fields/design.ts";
import { type Field, field, labelledFor } from "../fields/field.ts";
import { everyValveField } from "../fields/hardware.ts";
import { isRotary } from "../fields/mechanics.ts";
import { adoptedMark, confirmations } from "../fields/offer.ts";
import { order } from "../fields/order.ts";
import { origin } from "../fields/origin.ts";
import { cellsWhere, fieldById, isOfMake, isOfValve, ownerOf } from "../fields/registry.ts";
import { measures, unitOf } from "../measures.ts";
import {
  ASKED,
  askedIn,
  bargainOf,
  fieldOfTerm,
  type Need,
  NOT_UNDERSTOOD,
  needsOf,
  TERMS,
  UNACCEPTED,
} from "../offered.ts";
import { type Fault, SolvedTag } from "../solved-tag.ts";
import { type Cell, type Cells, claimId, claimNames, NAMES, setCell, type Tag } from "../tag.ts";
import { type Standing, standingOf } from "../verdict.ts";
import { changedLinesOf, setChangedLines } from "./changed-lines.ts";

// A maker's offer is a row of the tag's table `offers`, with the ids of the fields that it answers.

/** As many rows as a saved table may have. */
export const MOST_OFFERS = 1000;

const OF_ANY =
  "valve.style valve.size valve.classes design.material valve.characteristic valve.curve valve.ratedCv valve.FL valve.xT valve.Fd valve.stages valve.outletArea valve.noiseStyle valve.Aeta valve.AetaLiquid seals.seat seals.leakageClass actuator.type actuator.failAction";
const OF_STEM =
  "seals.flowDirection seals.plug seals.packing valve.port valve.stem valve.unbalanceArea actuator.area actuator.benchLow actuator.benchHigh";
const OF_SHAFT = "valve.torqueA valve.torqueB valve.torqueC actuator.torque";
const OF_FEW = ["valve.kind", "design.rating", "seals.packing", ...Object.values(confirmations).map(({ id }) => id)];

function fieldsWith(tag: Tag, ids: string[]): Field[] {
  const known = [...everyValveField(tag), ...designFields, ...Object.values(order), ...Object.values(confirmations)];
  return [...new Set(ids)]
    .flatMap((id) => known.find((one) => one.id === id) ?? [])
    .map((one) => labelledFor(tag, one));
}

/** Every technical entry that an offer may have, and its names. */
export function everyOfferField(tag: Tag): Field[] {
  return fieldsWith(tag, [...NAMES, ...`${OF_ANY} ${OF_STEM} ${OF_SHAFT}`.split(" "), ...OF_FEW]);
}

/** The technical entries that apply to the tag or to one of these offers. */
export function offerFields({ tag }: SolvedTag, reviews: Review[]): Field[] {
  const styled = reviews.filter(({ offer }) => offer["valve.style"]).map(({ offer }) => ({ cells: offer }));
  const kinds = [tag, ...styled].map(isRotary);
  const isUsed = (id: string): boolean => reviews.some(({ offer, lines }) => offer[id] || lines.has(id));
  const shown = (ids: string, wanted: boolean): string[] => ids.split(" ").filter((id) => wanted || isUsed(id));
  const lacksClass = reviews.some(
    ({ offer, solved: { verdict } }) => offer[TERMS.material] && verdict.ok && !verdict.design.pressureClass,
  );
  return fieldsWith(tag, [
    ...shown(OF_ANY, true),
    ...OF_FEW.filter((id) => isUsed(id) || (id === "design.rating" && lacksClass)),
    ...shown(OF_STEM, kinds.includes(false)),
    ...shown(OF_SHAFT, kinds.includes(true)),
  ]);
}

export function claimFields({ caseNames, tag }: SolvedTag): Record<"cv" | "dBA", Field[]> {
  const of = (key: "cv" | "dBA", more: Partial<Field> = {}): Field[] =>
    claimNames(tag).map((name, i) => {
      const row = { id: claimId(key, name), ...more };
      const label = t("Claimed {unit}, {name}", { unit: unitOf(tag, row) ?? "dB(A)", name: caseNames[i] ?? "" });
      return field(`claims.${i}.${key}`, label, "", "", row);
    });
  return { cv: of("cv", { measure: measures.coefficient }), dBA: of("dBA") };
}

/** The entries by which an offer is judged. */
function answerFields(solved: SolvedTag): Field[] {
  const technical = everyOfferField(solved.tag).filter(({ id }) => !NAMES.includes(id));
  return [...technical, ...Object.values(claimFields(solved)).flat()];
}

/** What the tag asks of every offer. To adopt one does not change it. */
export function askedBy({ tag, verdict }: SolvedTag): Cells {
  const bargain = bargainOf(tag);
  if (bargain) return bargain.asked;
  const asked = askedIn(tag.cells);
  const { stages, outletSize } = verdict.ok
    ? verdict.provisions
    : { stages: Number(asked["valve.stages"]?.text), outletSize: asked["valve.outletArea"]?.text };
  setCell(asked, "valve.stages", stages > 1 ? { text: String(stages) } : undefined);
  if (!outletSize) delete asked["valve.outletArea"];
  return asked;
}

/** What the tag's own valve shows that an offer will have to confirm. */
export function needsFor(solved: SolvedTag): string[] {
  const asked = askedBy(solved);
  return [
    ...needsOf(solved.verdict).map(({ id }) => id),
    ...["valve.stages", "valve.outletArea"].filter((id) => asked[id]),
  ];
}

function unacceptedIn(offer: Cells): Cell | undefined {
  const labels = changedLinesOf(offer).flatMap(({ label, accepted }) => (accepted ? [] : label));
  return labels.length > 0 ? { text: labels.join("\n") } : undefined;
}

/** The tag with the offer in place of its valve. Where the offer is silent, the order's own terms stand. */
function withOffer(required: SolvedTag, offer: Cells, unread: string[]): Tag {
  const { tag } = required;
  const asked = askedBy(required);
  const technical = cellsWhere(offer, (id) => ![...NAMES, ...unread].includes(id) && Boolean(offer[id]?.text.trim()));
  const isConfirmation = (id: string): boolean => Object.values(confirmations).some((one) => one.id === id);
  const stated = cellsWhere(technical, (id) => ASKED.includes(id) || isConfirmation(id) || id.startsWith("claim."));
  setCell(stated, UNACCEPTED, unacceptedIn(offer));
  if (unread.length > 0) stated[NOT_UNDERSTOOD] = { text: unread.join("\n") };
  const cells = {
    ...cellsWhere(tag.cells, (id) => !isOfMake(id) && !ASKED.includes(id)),
    ...cellsWhere(asked, (id) => !isOfValve(id)),
    ...cellsWhere(technical, (id) => fieldById(id) !== undefined && ownerOf(id) !== "offer"),
    [origin.source.id]: { text: "offer" },
  };
  return { ...tag, cells, tables: { ...tag.tables, travel: [], adopted: [asked, stated] } };
}

export interface Review {
  offer: Cells;
  /** The tag as it would be with the offer adopted. */
  solved: SolvedTag;
  standing: Standing;
  needs: Need[];
  /** By field id: how the offer meets what the order states and the service needs. */
  lines: Map<string, CheckOutcome>;
  /** By field id: the answers that are left out since they cannot be read, each with what would be. */
  unread: Map<string, string>;
}

/** Stands between two answers that a maker gave for one entry. Neither is taken. */
export const AGAINST = " ≠ ";

/** Those that need no sizing to be refused. */
function unreadAnswers(required: SolvedTag, offer: Cells): [id: string, advice: string][] {
  return answerFields(required).flatMap(({ id, choices }): [string, string][] => {
    const [text, known] = [offer[id]?.text.trim(), choices?.(required.engine.reference)];
    if (text?.includes(AGAINST)) return [[id, t("The maker gave two answers. Enter the one that holds.")]];
    if (!text || !known || known.some(({ value }) => value === text)) return [];
    const labels = known.map(({ label }) => t(label));
    // There are too many styles for a sentence.
    return [
      [
        id,
        labels.length > 8
          ? t("Choose one from the list.")
          : t("Choose {choices}.", { choices: series(labels, "disjunction") }),
      ],
    ];
  });
}

/** Any other refusal, such as of a body too small for the flow, is a finding about the valve. */
const OF_READING: Fault["code"][] = ["bad-number", "unknown-unit", "ambiguous-unit", "out-of-range"];

function refusalsOf(solved: SolvedTag): Fault[] {
  const { results, verdict, designFault } = solved;
  return [...results.map((_, index) => solved.fault(index)), designFault, verdict.ok ? undefined : verdict.error]
    .flatMap((fault) => fault ?? [])
    .filter(({ code }) => OF_READING.includes(code));
}

/** An answer that is refused is left out, so that it hides nothing that the other answers show. */
function solvedWith(required: SolvedTag, offer: Cells, unread: Review["unread"]): SolvedTag {
  const solved = new SolvedTag(required.engine, withOffer(required, offer, [...unread.keys()]), false);
  for (const { field: path, message, finding, action = message } of refusalsOf(solved)) {
    const { id } = answerFields(required).find((one) => `.${path}`.endsWith(`.${one.path}`)) ?? {};
    const answer = id && !unread.has(id) && offer[id]?.text;
    // The answer is quoted once.
    if (answer) return solvedWith(required, offer, unread.set(id, finding.includes(answer) ? action : message));
  }
  return solved;
}

export function reviewOf(required: SolvedTag, offer: Cells): Review {
  const unread = new Map(unreadAnswers(required, offer));
  const solved = solvedWith(required, offer, unread);
  const { verdict } = solved;
  const terms = Object.entries((verdict.ok && verdict.terms) || {});
  const lines = new Map(terms.map(([term, outcome]) => [fieldOfTerm(term), outcome]));
  for (const id of unread.keys()) lines.set(id, "not-checked");
  return { offer, solved, standing: standingOf(solved), needs: needsOf(verdict), lines, unread };
}

/** The offer at `index` becomes the valve of `tag`, which is a copy of the solved one. */
export function adoptOffer(required: SolvedTag, tag: Tag, index: number): void {
  const offer = required.tag.tables.offers?.[index];
  if (!offer) return;
  Object.assign(tag, structuredClone(reviewOf(required, offer).solved.tag));
  for (const [at, one] of (tag.tables.offers ?? []).entries())
    setCell(one, adoptedMark.id, at === index ? { text: "yes" } : undefined);
}

/** `changed`: it was adopted, and it or the tag's valve has been edited since. */
export function adoptionOf(tag: Tag, { offer, solved }: Review): "adopted" | "changed" | undefined {
  if (!offer[adoptedMark.id] || !bargainOf(tag)) return undefined;
  const gist = (one: Tag): string => {
    const cells = { ...cellsWhere(one.cells, (id) => isOfMake(id) && !NAMES.includes(id)), ...bargainOf(one)?.stated };
    return JSON.stringify(Object.entries(cells).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return gist(tag) === gist(solved.tag) ? "adopted" : "changed";
}

/** The entries in which an offer departs from the order, as against from what the service needs. */
export function acceptable({ lines, needs }: Review): string[] {
  const isOfService = (id: string): boolean => needs.some((need) => need.id === id && need.outcome !== "passes");
  return ASKED.filter((id) => lines.get(id) === "fails" && !isOfService(id));
}

/** The order takes the adopted offer's word for these entries. */
export function acceptDeviations(tag: Tag, ids: string[]): void {
  const bargain = bargainOf(tag);
  if (!bargain) return;
  const taken = cellsWhere(bargain.stated, (id) => ids.includes(id));
  Object.assign(tag.cells, structuredClone(taken));
  tag.tables.adopted = structuredClone([{ ...bargain.asked, ...taken }, bargain.stated]);
}

/** Accepts a line that the maker of the offer at `index` changed, or takes that back. */
export function acceptChange(tag: Tag, index: number, id: string, accepted: boolean): void {
  const offer = tag.tables.offers?.[index];
  if (!offer) return;
  setChangedLines(
    offer,
    changedLinesOf(offer).map((line) => (line.id === id ? { ...line, accepted } : line)),
  );
  const stated = offer[adoptedMark.id] && tag.tables.adopted?.[1];
  if (stated) setCell(stated, UNACCEPTED, unacceptedIn(offer));
}

/** Puts the offer's maker and model on the tag and its sheet, or takes them off. */
export function nameMaker(tag: Tag, offer: Cells | undefined): void {
  for (const id of NAMES) setCell(tag.cells, id, structuredClone(offer?.[id]));
}
