import { t } from "../../language/text.ts";
import { cellValue, typedCell } from "../../model/cells.ts";
import type { Declared, Field } from "../../model/fields/field.ts";
import { commercial } from "../../model/fields/offer.ts";
import { choiceIn, isUndecided } from "../../model/fields/order.ts";
import { fieldById } from "../../model/fields/registry.ts";
import { sameName } from "../../model/library.ts";
import type { SolvedTag } from "../../model/solved-tag.ts";
import { AGAINST, claimFields, everyOfferField } from "../../model/specification/offers.ts";
import { type Cell, type Cells, NAMES, setCell } from "../../model/tag.ts";
import { characteristicOf, headingReader, unitIn } from "../headings.ts";
import { columnKinds } from "../list/vocabulary.ts";
import { styleOfType } from "../list/words/index.ts";
import { isEquivalent } from "../update/changes.ts";
import { foreignChoice } from "./choice-words.ts";
import { INLET_BY_OUTLET } from "./layout.ts";

// An offer as it is copied from a quotation: a line for each item, with its label first.

const MORE_NAMES: Record<string, string> = {
  "valve.model": "model no|model number",
  "valve.style": "type|valve type|body type|body style",
  "valve.size": "size|DN|NPS",
  "valve.classes": "class|rating|pressure rating|body rating|ANSI class|PN",
  "valve.ratedCv": "selected Cv|Cvs|valve Cv|Kvs|rated Kv",
  "design.material": "material",
  "spec.maker": "vendor|supplier",
  "offer.price": "unit price|net price",
  "offer.delivery": "delivery time|lead time",
  "offer.sour": "NACE|NACE MR0175|NACE MR0103|sour service",
  "offer.bonnet": "bonnet type",
  "offer.hardTrim": "hardened trim|hard facing",
  "valve.port": "port|seat bore",
  "valve.stem": "stem",
  "seals.leakageClass": "shut-off",
  "actuator.failAction": "action",
  "actuator.benchLow": "bench set|bench range|spring range",
};
const CLAIMS = {
  cv: "required Cv|calculated Cv|Cv required|Cv calculated|sizing Cv|Cv|required Kv|calculated Kv|Kv",
  dBA: "noise|noise level|predicted noise|sound level|sound pressure level|predicted SPL|SPL|LpAe",
};

const RANGE = /^([\d.,]+) ?(?:-|–|to) ?([\d.,]+) ?(.*)$/;

function namesOf(field: Field): string {
  const { id, label, kvLabel = "" } = fieldById(field.id) ?? field;
  const listed = (columnKinds as Record<string, { names: string } | undefined>)[id]?.names;
  return [label, t(label), t(kvLabel), listed, MORE_NAMES[id]].filter(Boolean).join("|");
}

/** A maker's words for a field, under their `label`. */
export function offeredCell(
  solved: SolvedTag,
  field: Field & Pick<Declared, "spellings">,
  label: string,
  text: string,
  unit?: string,
): Cell | undefined {
  const { engine } = solved;
  if (!text || isUndecided(text)) return undefined;
  // The outlet has an entry of its own, and stays unconfirmed without it.
  if (field.id === "valve.size" && INLET_BY_OUTLET.test(text))
    return offeredCell(solved, field, label, text.replace(INLET_BY_OUTLET, ""), unit);
  if (field.id === "valve.size" && /^[\d ./-]+ ?(in|inch|")$/.test(text))
    return { text: `NPS ${text.replace(/ ?(in|inch|")$/, "")}` };
  if (/^(DN|NPS|PN)$/i.test(label) && /^\d/.test(text)) return { text: `${label} ${text}` };
  // The facing is no part of the class.
  if (field.id === "valve.classes") return { text: text.replace(/[ ,-]*(RF|FF|RTJ|BWE?|SWE?)$/i, "") };
  const foreign = foreignChoice(field.id, text);
  if (foreign) return { text: foreign };
  // "气开(FC)" says one thing twice. Where the two disagree, it is not understood.
  const twice = field.choices && /^([^()（）]+)[(（]([^()（）]+)[)）]$/.exec(text)?.slice(1);
  const [one, other] = (twice || []).map((part) => offeredCell(solved, field, label, part.trim())?.text);
  if (one && one === other) return { text: one };
  const choice = field
    .choices?.(engine.reference)
    .find(({ label: own }) => [own, t(own)].some((words) => sameName(words, text)));
  if (field.id === "valve.characteristic") return { text: choice?.value ?? characteristicOf(text) };
  if (field.id === "valve.style") return { text: choice?.value ?? styleOfType(text) ?? text };
  const spelt = field.spellings?.find(([, pattern]) => pattern.test(text))?.[0];
  if (field.choices || field.words) return { text: choice?.value ?? spelt ?? choiceIn(field.id, text) };
  // No unit is assumed, but that which the label names.
  const own = field.measure?.si === "Cv" ? (/kv/i.test(label) ? "Kv" : "Cv") : field.measure && unit;
  return typedCell(engine.sizer, engine.numbers, text, own);
}

/** How far a figure may be from itself in another unit, such as Cv 46 from Kv 40, when each has two digits. */
const ROUNDING = 0.02;

/** One entry of what a maker said twice. Where the two disagree it holds both, and so is not understood. */
export function reconciled({ engine }: SolvedTag, first: Cell | undefined, second: Cell | undefined): Cell | undefined {
  if (!first || !second) return first ?? second;
  if (isEquivalent(engine, first, second, first.unit === second.unit ? undefined : ROUNDING)) return first;
  const [one = "", other = ""] = [first, second].map((cell) => cellValue(engine.sizer, cell));
  return sameName(one, other) ? first : { text: one + AGAINST + other };
}

/** "Type" is as often a model's number. */
function isStyle({ engine }: SolvedTag, text: string): boolean {
  const known = engine.reference.styles.some(
    ({ id, name }) => id === text || sameName(name, text) || sameName(t(name), text),
  );
  return known || styleOfType(text) !== undefined;
}

const CURRENCY = String.raw`[A-Z]{3}|[A-Z]{0,2}\p{Sc}`;
const PRICE = new RegExp(String.raw`^(${CURRENCY})? ?(\d(?:[\d.,' ]*\d)?) ?(${CURRENCY})?$`, "u");

/** "EUR 4,200" is a price and its currency. Where it names another than the offer's, it stays whole. */
export function withCurrencyApart(offer: Cells): Cells {
  const { price, currency } = commercial;
  const [, before, amount, after] = PRICE.exec(offer[price.id]?.text ?? "") ?? [];
  const named = before ?? after;
  if (!amount || !named || (before && after) || named !== (offer[currency.id]?.text ?? named)) return offer;
  return { ...offer, [price.id]: { text: amount }, [currency.id]: { text: named } };
}

/** Its entries, and the lines that were not understood. */
export function readOffer(sheet: SolvedTag, text: string): { offer: Cells; unread: string[] } {
  const { sizer } = sheet.engine;
  const fields = [...everyOfferField(sheet.tag).filter(({ id }) => id !== "valve.kind"), ...Object.values(commercial)];
  const claims = claimFields(sheet);
  const idOf = headingReader<string>(sizer, {
    ...Object.fromEntries(fields.map((field) => [field.id, namesOf(field)])),
    ...CLAIMS,
  });
  const offer: Cells = {};
  const unread: string[] = [];
  const state = (id: string, cell: Cell | undefined): void => setCell(offer, id, reconciled(sheet, offer[id], cell));
  // These bear on no check, so the first that is given stands.
  const isLabel = (id: string): boolean => NAMES.includes(id) || Object.values(commercial).some((one) => one.id === id);

  for (const line of text
    .split(/\r\n?|\n/)
    .filter((one) => one.trim())
    .slice(0, 500)) {
    const parts = line.replace(/[[(]?\bdB ?\(?A\b\)?[\])]?/gi, "").split(/\t|[:=;]| {2,}/);
    const [label = "", ...rest] = parts.map((part) => part.trim()).filter(Boolean);
    const { id: named = "", unit: inLabel } = idOf(label) ?? {};
    const id = named === "valve.style" && !isStyle(sheet, rest[0] ?? "") ? "valve.model" : named;
    const field = fields.find((one) => one.id === id);
    const isUnit = (part: string): boolean => !field?.words && !field?.choices && unitIn(sizer, part) !== undefined;
    const values = rest.filter((part) => !isUnit(part));
    const ofCases = id === "cv" || id === "dBA" ? claims[id] : [];
    const each = values.flatMap((part) => part.split(/ ?\/ ?/));
    const [, low, high = "", unit = ""] = (id === "actuator.benchLow" && RANGE.exec(rest.join(" "))) || [];
    if (field && low) {
      state(id, offeredCell(sheet, field, label, low, unit || inLabel));
      state("actuator.benchHigh", offeredCell(sheet, field, label, high, unit || inLabel));
    } else if (field && values.length === 1 && !(offer[id] && isLabel(id)))
      state(id, offeredCell(sheet, field, label, values[0] ?? "", inLabel ?? rest.find(isUnit)));
    else if (ofCases.length > 0 && each.length === ofCases.length)
      for (const [i, one] of ofCases.entries()) state(one.id, offeredCell(sheet, one, label, each[i] ?? ""));
    else unread.push(label);
  }
  return { offer: withCurrencyApart(offer), unread };
}
