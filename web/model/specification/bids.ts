import type { Check, CheckId } from "#library";
import { english, t } from "../../language/text.ts";
import { overDefaults } from "../defaults.ts";
import type { Field } from "../fields/field.ts";
import { commercial } from "../fields/offer.ts";
import { fieldById } from "../fields/registry.ts";
import { namingField } from "../findings.ts";
import { unitOf } from "../measures.ts";
import { ASKED, answerLabel, bargainOf } from "../offered.ts";
import type { SolvedTag } from "../solved-tag.ts";
import type { Cell, Cells } from "../tag.ts";
import { reasonsOf, STANDINGS, shownChecks } from "../verdict.ts";
import { changedLinesOf, changeText } from "./changed-lines.ts";
import { isBareNumber, textOnPaper } from "./entry-text.ts";
import { askedBy, claimFields, type Review } from "./offers.ts";
import { minimumClassOf } from "./rating.ts";
import { labelled } from "./wording.ts";

// Offers in words, the same on the screen and in the printed comparison.

export function titleOf({ offer }: Review, index: number): string {
  const [title, maker] = [t("Offer {number}", { number: index + 1 }), offer["spec.maker"]?.text.trim()];
  return maker ? labelled(title, maker) : title;
}

export function priceOf({ offer }: Review): string {
  const [price, currency] = [commercial.price, commercial.currency].map(({ id }) => asTyped(offer[id]));
  return price ? `${price} ${currency || t("(currency not stated)")}` : "";
}

export const asTyped = (cell: Cell | undefined): string => (cell?.typed ?? cell?.text ?? "").trim();

/** "$" and "¥" are each the sign of several currencies, and so equal only themselves. */
const CURRENCIES: [code: string, names: RegExp][] = [
  ["CNY", /^(RMB|人民币元?|元|CN¥|YUAN)$/],
  ["EUR", /^(€|EUROS?|欧元)$/],
  ["USD", /^(US ?\$|美元|美金)$/],
  ["GBP", /^(£|英镑)$/],
];

function currencyOf(offer: Cells): string {
  const name = asTyped(offer[commercial.currency.id]).normalize("NFKC").toUpperCase();
  return CURRENCIES.find(([, names]) => names.test(name))?.[0] ?? name;
}

/** Nothing while every price is in one currency. */
export function currencyCaveat(offers: Cells[]): string | undefined {
  const priced = offers.filter((offer) => asTyped(offer[commercial.price.id]));
  const currencies = new Set(priced.map(currencyOf));
  if (priced.length < 2 || (currencies.size === 1 && !currencies.has(""))) return undefined;
  const why = currencies.has("") ? t("A price has no currency.") : t("The prices are in different currencies.");
  return `${why} ${t("They are shown as quoted, and are neither converted nor compared.")}`;
}

export function entryText(solved: SolvedTag, field: Field, cell: Cell | undefined): string {
  if (!cell) return "";
  const choice = field.choices?.(solved.engine.reference).find(({ value }) => value === cell.text);
  if (choice || field.choices || field.words) return choice ? t(choice.label) : asTyped(cell);
  const text = textOnPaper(solved, 0, field, cell);
  const unit = unitOf(solved.tag, field);
  return unit && isBareNumber(solved, text) ? `${text} ${unit}` : text;
}

/** What the order states or the service needs; or else what the tag's own valve has, unless that is an offer's. */
export function requiredText(solved: SolvedTag, field: Field, reviews: Review[]): string {
  const { engine, tag, verdict } = solved;
  if (field.id === "valve.classes") return minimumClassOf(solved).text;
  const asked = overDefaults(askedBy(solved), engine.library.defaults)[field.id];
  const wanted = reviews.flatMap(({ needs }) => needs).find(({ id }) => id === field.id)?.wanted;
  const isOffered = bargainOf(tag) !== undefined;
  const isOwn = !ASKED.includes(field.id) && !isOffered;
  const text = entryText(solved, field, asked ?? (wanted ? { text: wanted } : isOwn ? tag.cells[field.id] : undefined));
  const outlet = field.id === "valve.outletArea" && !isOffered && verdict.ok && verdict.provisions.outletSize;
  return outlet ? `${text} (${outlet})` : text;
}

export function outcomeText({ standing, solved }: Review): string {
  const { verdict, designFault } = solved;
  const refusal = solved.results.flatMap((_, index) => solved.fault(index) ?? [])[0] ?? designFault;
  const fault = refusal ?? (verdict.ok ? undefined : verdict.error);
  return `${t(STANDINGS[standing].words)}${fault ? `. ${namingField(fault).finding}` : ""}`;
}

export function checksOf({ solved: { verdict } }: Review): Check[] {
  return verdict.ok ? shownChecks(verdict.checks) : [];
}

/** Every check that any of the offers has, with its name. */
export function checkNames(reviews: Review[]): [CheckId, string][] {
  return [
    ...new Map(reviews.flatMap((review) => checksOf(review).map(({ check, name }) => [check, t(name)] as const))),
  ];
}

export function figureOf({ solved }: Review, { check, figure = "" }: Check): string {
  // The figure of this one is what the service needs, not what is offered.
  return check === "class" && figure ? t("Requires {rating}", { rating: minimumClassOf(solved).text }) : figure;
}

export const SHORTFALLS = {
  deviations: english("Deviations"),
  unread: english("Not understood"),
  unconfirmed: english("Not confirmed or not checked"),
  cautions: english("Cautions"),
};

export function unreadText({ offer, unread }: Review, id: string): string {
  return t("“{answer}” is not understood. {advice}", { answer: asTyped(offer[id]), advice: unread.get(id) ?? "" });
}

/** A row for answers that are not understood is shown only where there are some. */
export function shortfallKinds(reviews: Review[]): (keyof typeof SHORTFALLS)[] {
  const kinds = Object.keys(SHORTFALLS) as (keyof typeof SHORTFALLS)[];
  return kinds.filter((kind) => kind !== "unread" || reviews.some(({ unread }) => unread.size > 0));
}

/** Where an offer falls short, in a line each. */
export function shortfallsOf(required: SolvedTag, review: Review): Record<keyof typeof SHORTFALLS, string[]> {
  const { offer, lines, solved, unread } = review;
  const entries = [...lines].flatMap(([id, outcome]) => {
    const field = fieldById(id);
    return field && !unread.has(id) ? { field, outcome } : [];
  });
  const departs = ({ field }: { field: Field }): string =>
    t("{label}: {offered} (required: {required})", {
      label: t(field.label),
      offered: entryText(solved, field, offer[field.id]),
      required: requiredText(required, field, [review]),
    });
  const checks = checksOf(review).filter(({ check }) => check !== "terms");
  const found = (check: Check): string => {
    const reasons = reasonsOf(check, solved.caseNames);
    const texts = reasons.map(({ cases, finding }) => (cases.length > 0 ? `(${cases.join(", ")}) ` : "") + finding);
    return labelled(t(check.name), texts[0] ?? check.figure ?? "");
  };
  const open = checks.filter(({ outcome, advice, caution }) => outcome === "not-checked" && (!advice || caution));
  return {
    deviations: [
      ...checks.filter(({ outcome, advice }) => outcome === "fails" && !advice).map(found),
      ...entries.filter(({ outcome }) => outcome === "fails").map(departs),
      ...changedLinesOf(offer).map(changeText),
    ],
    unread: [...unread.keys()].map((id) => labelled(answerLabel(id), unreadText(review, id))),
    unconfirmed: [
      ...new Set([
        ...entries.filter(({ outcome }) => outcome === "not-checked").map(({ field }) => t(field.label)),
        ...open.map(({ name }) => t(name)),
      ]),
    ],
    cautions: checks.filter((check) => check.caution && !open.includes(check)).map(found),
  };
}

/** Each claim's field, with our own figure for an offer. */
export function claimsOf(solved: SolvedTag): [Field, (review: Review) => string | undefined][] {
  const { cv, dBA } = claimFields(solved);
  const ourCv = (field: Field, i: number, review: Review): string | undefined => {
    const value = review.solved.solution(i)?.cv;
    return value ? solved.engine.numbers.coefficient(review.solved.inUnit(i, field, value) ?? value) : undefined;
  };
  return [
    ...cv.map((field, i): [Field, (review: Review) => string | undefined] => [field, (one) => ourCv(field, i, one)]),
    ...dBA.map((field, i): [Field, (review: Review) => string | undefined] => [
      field,
      (one) => one.solved.solution(i)?.noise?.dBA.toFixed(0),
    ]),
  ];
}
