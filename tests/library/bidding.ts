import { readOffer } from "../../web/files/specification/offer-text.ts";
import { SolvedTag } from "../../web/model/solved-tag.ts";
import { adoptOffer, reviewOf } from "../../web/model/specification/offers.ts";
import { engine, listIn } from "./lists.ts";

export const cellsOf = (texts) => Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, { text }]));
export const solve = (tag, using = engine) => new SolvedTag(using, tag, false);
export const changed = (tag, change) => {
  const copy = structuredClone(tag);
  change(copy);
  return copy;
};

export async function tagFor(duty, cells = {}) {
  const [tag] = (await listIn(`Tag,Fluid,Flow [kg/h],P1 [barg],P2 [barg],T1 [C],Line size\nV,${duty},NPS 3`)).tags;
  Object.assign(tag.cells, cellsOf(cells));
  return tag;
}

export const WATER = "water,30000,6,4.5,25";
const BODY = "Type: Globe\nSize: 2 in\nRated Cv: 46\nCharacteristic: linear\nClass: 300";
export const offerFor = (tag, more = "") => readOffer(solve(tag), `${BODY}\n${more}`).offer;
export const review = (tag, more) => reviewOf(solve(tag), offerFor(tag, more));
export const withOffers = (tag, ...texts) =>
  changed(tag, ({ tables }) => Object.assign(tables, { offers: texts.map((more) => offerFor(tag, more)) }));
export const adopted = (tag, index, using) => changed(tag, (copy) => adoptOffer(solve(tag, using), copy, index));
