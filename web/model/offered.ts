import type { CheckOutcome, OrderTerms, Outcome, ValveQuery, Verdict } from "#library";
import { t } from "../language/text.ts";
import { cellValue } from "./cells.ts";
import { overDefaults } from "./defaults.ts";
import type { Engine } from "./engine.ts";
import { confirmations } from "./fields/offer.ts";
import { cellsWhere, fieldById, isOfMake, isOfValve } from "./fields/registry.ts";
import { sourceOf } from "./origin.ts";

import { type Cells, claimId, claimNames, setCell, type Tag } from "./tag.ts";

// A valve that is from an offer is judged as that offer, before and after it is adopted. Its tag's table `adopted` has
// two rows: what the order asked, and what the offer stated and claimed. Neither has a maker, a model or a price.

/** The field that holds each term of an order. */
export const TERMS = {
  material: "design.material",
  characteristic: "valve.characteristic",
  flowDirection: "seals.flowDirection",
  plug: "seals.plug",
  packing: "seals.packing",
  leakageClass: "seals.leakageClass",
  actuatorType: "actuator.type",
  failAction: "actuator.failAction",
} satisfies OrderTerms;

/** The same for the terms that only the service asks for. */
const CONFIRMED = Object.fromEntries(Object.entries(confirmations).map(([term, { id }]) => [term, id]));

const FIELD_OF_TERM: Record<string, string> = {
  ...TERMS,
  ...CONFIRMED,
  classes: "valve.classes",
  stages: "valve.stages",
  outletArea: "valve.outletArea",
};

/** The entries of a tag that ask something of every offer. */
export const ASKED = [...Object.values(TERMS), "seals.seat", "valve.stages", "valve.outletArea"];

export interface Bargain {
  asked: Cells;
  stated: Cells;
}

/** Nothing unless the tag's valve is from an offer. A later edit of the valve restates it, and any other edit the order. */
export function bargainOf(tag: Tag): Bargain | undefined {
  if (sourceOf(tag) !== "offer") return undefined;
  const [asked, stated] = [{ ...tag.tables.adopted?.[0] }, { ...tag.tables.adopted?.[1] }];
  for (const id of ASKED) {
    if (isOfValve(id)) setCell(stated, id, tag.cells[id]);
    else if (tag.cells[id]?.text !== (stated[id] ?? asked[id])?.text) setCell(asked, id, tag.cells[id]);
  }
  return { asked, stated };
}

/** For another valve to take its place, the order is again as it was. The material stays, since that valve was chosen in it. */
export function releaseOffer(tag: Tag): void {
  const bargain = bargainOf(tag);
  delete tag.tables.adopted;
  if (!bargain) return;
  const isRestored = (id: string): boolean => ASKED.includes(id) && !isOfValve(id) && id !== TERMS.material;
  tag.cells = {
    ...cellsWhere(tag.cells, (id) => !isOfMake(id) && !isRestored(id)),
    ...cellsWhere(bargain.asked, isRestored),
  };
}

function termsIn(cells: Cells): OrderTerms {
  return Object.fromEntries(
    Object.entries({ ...TERMS, ...CONFIRMED }).map(([term, id]) => [term, cells[id]?.text.trim() || undefined]),
  );
}

/** What an offer stated lists these, a line each: the labels of changes not yet accepted, and the ids of unread answers. */
export const [UNACCEPTED, NOT_UNDERSTOOD] = ["unaccepted", "notUnderstood"];

export function answerLabel(id: string): string {
  const [, unit, name = ""] = /^claim\.(\w+)\.(.*)/.exec(id) ?? [];
  if (unit) return t("Claimed {unit}, {name}", { unit: unit === "cv" ? "Cv" : "dB(A)", name });
  return t(fieldById(id)?.label ?? id);
}

/** What the core's verdict takes of an offer. */
export function offerQuery(
  { sizer, library }: Engine,
  tag: Tag,
  { asked, stated }: Bargain,
): Pick<ValveQuery, "claims" | "offer"> {
  const claims = claimNames(tag).map((name) => ({
    cv: cellValue(sizer, stated[claimId("cv", name)]),
    dBA: cellValue(sizer, stated[claimId("dBA", name)]),
  }));
  const required = {
    ...termsIn(overDefaults(asked, library.defaults)),
    stages: cellValue(sizer, asked["valve.stages"]),
    outletArea: cellValue(sizer, asked["valve.outletArea"]),
  };
  const linesOf = (key: string): string[] => stated[key]?.text.split("\n") ?? [];
  const changed = linesOf(UNACCEPTED).map((label) => t(label));
  const unread = linesOf(NOT_UNDERSTOOD).map(
    (id) => Object.keys(FIELD_OF_TERM).find((term) => fieldOfTerm(term) === id) ?? answerLabel(id),
  );
  return { claims, offer: { required, stated: termsIn(stated), changed, unread } };
}

/** Something that the service needs of an offer. */
export interface Need {
  id: string;
  /** The plainest entry that would meet it. */
  wanted: string;
  outcome?: CheckOutcome;
}

/** The field that holds a term of the verdict. */
export function fieldOfTerm(term: string): string {
  return FIELD_OF_TERM[term] ?? term;
}

export function needsOf(verdict: Outcome<Verdict>): Need[] {
  return Object.entries(verdict.ok ? verdict.needs : {}).map(([term, need]) => ({ id: fieldOfTerm(term), ...need }));
}

/** What a tag's entries ask of an offer. */
export function askedIn(cells: Cells): Cells {
  return cellsWhere(cells, (id) => ASKED.includes(id));
}
