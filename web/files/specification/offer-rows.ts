import { t } from "../../language/text.ts";
import { cellValue } from "../../model/cells.ts";
import type { Field } from "../../model/fields/field.ts";
import { caseFields } from "../../model/fields/index.ts";
import { commercial, meetsTheRest } from "../../model/fields/offer.ts";
import { isUndecided } from "../../model/fields/order.ts";
import { fieldById, has } from "../../model/fields/registry.ts";
import { measures, unitOf } from "../../model/measures.ts";
import { needsOf, TERMS } from "../../model/offered.ts";
import { resolved } from "../../model/resolved.ts";
import { SolvedTag } from "../../model/solved-tag.ts";
import type { StatedLine } from "../../model/specification/case-lines.ts";
import { type ChangedLine, setChangedLines } from "../../model/specification/changed-lines.ts";
import { isBareNumber, textOnPaper } from "../../model/specification/entry-text.ts";
import { lineText, specificationOf } from "../../model/specification/lines.ts";
import { askedBy, claimFields, everyOfferField, needsFor } from "../../model/specification/offers.ts";
import { plainly } from "../../model/specification/revisions.ts";
import { type Cell, type Cells, setCell } from "../../model/tag.ts";
import { styleOfType } from "../list/words/index.ts";
import { isEquivalent, isSame } from "../update/changes.ts";
import type { Returned } from "../update/returned.ts";
import { UNREADABLE } from "../worksheet.ts";
import { choicesOf, translationOf } from "./answers.ts";
import { type BookRow, keyText, OFFERED } from "./layout.ts";
import { offeredCell, reconciled, withCurrencyApart } from "./offer-text.ts";

// The rows of a specification workbook in which a maker makes an offer. They are always written blank.

/** By a case's place, since a key cannot hold its name. */
const noiseId = (index: number): string => `dBA.${index}`;

/** What is needed; or else the answers that are understood. */
function hintFor(solved: SolvedTag, field: Field): string | undefined {
  const area = field.id === "valve.outletArea" && askedBy(solved)[field.id];
  if (area) {
    const text = textOnPaper(solved, 0, field, area);
    return t("required: at least {area}", {
      area: isBareNumber(solved, text) ? `${text} ${unitOf(solved.tag, field)}` : text,
    });
  }
  const choices = field.choices?.(solved.engine.reference) ?? [];
  const need = needsOf(solved.verdict).find(({ id }) => id === field.id);
  const wanted = choices.find(({ value }) => value === need?.wanted && value !== "yes");
  return wanted
    ? t("required: {need}", { need: t(wanted.label) })
    : choices.map(({ label }) => t(label)).join(" / ") || undefined;
}

export function offerRows(solved: SolvedTag): BookRow[] {
  const blankRow = (id: string, label: string, unit: string, source?: string): BookRow => {
    const field = id === meetsTheRest.id ? meetsTheRest : fieldById(id);
    const key = keyText({ id: OFFERED + id, unit, values: [""], ...translationOf(solved.engine, field) });
    return { key, label, unit, values: [""], look: "line", source, choices: choicesOf(solved.engine, field) };
  };
  const offered = (label: string): string => t("{label} offered", { label });
  const rowOf = (field: Field): BookRow => {
    const label = field.id.startsWith("offer.") ? t(field.label) : offered(t(field.label));
    return blankRow(field.id, label, unitOf(solved.tag, field) ?? "", hintFor(solved, field));
  };
  const ids = new Set([TERMS.material, "valve.classes", ...needsFor(solved)]);
  const rated = unitOf(solved.tag, { id: "valve.ratedCv", measure: measures.coefficient }) === "Kv" ? "Kv" : "Cv";
  return [
    { label: t("Offer, for the maker to fill in"), values: [], look: "section" },
    ...Object.values(commercial).map(rowOf),
    blankRow("valve.size", offered(t("Body size")), "", t("as DN or NPS")),
    blankRow("valve.ratedCv", offered(t(rated === "Kv" ? "Rated Kv" : "Rated Cv")), rated),
    ...[...ids].flatMap((id) => fieldById(id) ?? []).map(rowOf),
    ...solved.caseNames.map((name, index) =>
      blankRow(noiseId(index), t("Noise offered, {name}", { name }), "dB(A)", t("at 1 m")),
    ),
    rowOf(meetsTheRest),
  ];
}

/** The sheet describes the body with these, and an offer that leaves them is sized as that body. */
const OF_BODY = ["valve.style", "valve.kind", "valve.size", "valve.curve"];

/** What the maker wrote. A choice that was left as it was counts only where the maker says that it is met. */
export function offerIn({ engine, tag }: SolvedTag, returned: Returned): Cells {
  // The reader has put every sheet's words and numbers as an English one has them.
  return plainly(engine, tag, (solved) => plainOffer(solved, returned));
}

/** The style that the maker's words on the line "Body type" name; or else those words, which are not understood. */
function styleIn({ kind }: Cells): string | undefined {
  if (!kind?.text || isUndecided(kind.text)) return undefined;
  return styleOfType(kind.text.replace("-", " ")) ?? kind.text;
}

/** The maker's own names and figures, where ours were only a guide. */
const OF_MAKER = ["kind", "effort", "spec.actuatorModel"];

/** The lines that asked for something, that the maker overwrote, blanked or deleted, and that no check compares. */
function changedRequirements(
  { engine, tag }: SolvedTag,
  { saved, answered = {}, shown = {} }: Returned,
): ChangedLine[] {
  const { heading, sections, notes } = plainly(engine, saved, specificationOf);
  const compared = new Set(everyOfferField(tag).map(({ id }) => id));
  const isOfOurs = ({ id, required, facts }: StatedLine): boolean => {
    // No check compares the seat's style, or knows what is fit for oxygen.
    if (id === "seals.seat" || (id === "seals.packing" && required && !facts.ordered)) return true;
    return !compared.has(id) && !OF_MAKER.includes(id) && !has(id, "ofOneMake");
  };
  const lines = [
    ...heading.filter(({ id }) => id === "fluid"),
    ...sections.flatMap((section) => section.lines),
    ...notes.filter(({ given }) => given),
  ];
  return lines.flatMap((line) => {
    const { id, label, values, required, given, facts, byCase } = line;
    const asks = required || (values[0] && !facts.open);
    const isDeleted = !shown[id] && (required || given?.[0]);
    if (byCase || !asks || !isOfOurs(line) || !(answered[id] || isDeleted)) return [];
    const { text = "", unit = "" } = answered[id] ?? {};
    if (facts.choice && text === facts.choice) return [];
    const offered = !text || text.startsWith(UNREADABLE) ? "" : `${text} ${unit}`.trim();
    return { id, label, required: lineText({ ...line, source: undefined }), offered, accepted: false };
  });
}

/** The conditions of the cases that the sheet gave, and that the maker overwrote: the offer may be for another duty. */
function changedConditions({ engine }: SolvedTag, { saved, edited }: Returned): ChangedLine[] {
  const [asked, answered] = [saved, edited].map((tag) => resolved(engine, tag).cases);
  return caseFields(saved).flatMap(({ id, label }) => {
    const isChanged = asked?.some(
      ({ cells }, i) => cells[id] && !isEquivalent(engine, cells[id], answered?.[i]?.cells[id]),
    );
    const [required = "", offered = ""] = [asked, answered].map((cases) =>
      cases?.map(({ cells }) => cellValue(engine.sizer, cells[id]) ?? "–").join(" / "),
    );
    return isChanged ? { id, label, required, offered, accepted: false } : [];
  });
}

function plainOffer(solved: SolvedTag, returned: Returned): Cells {
  const { saved, answered = {}, shown = {} } = returned;
  const read = (field: Field, cell: Cell | undefined): Cell | undefined =>
    cell && offeredCell(solved, field, cell.unit ?? "", cell.text, cell.unit);
  const answer = (field: Field): Cell | undefined =>
    reconciled(solved, read(field, answered[OFFERED + field.id]), read(field, answered[field.id]));
  const offer: Cells = {};
  for (const field of [...everyOfferField(solved.tag), ...Object.values(commercial)])
    setCell(offer, field.id, answer(field));
  for (const [index, field] of plainly(solved.engine, saved, claimFields).dBA.entries())
    setCell(offer, field.id, read(field, answered[OFFERED + noiseId(index)]));
  const style = styleIn(answered);
  if (style) offer["valve.style"] = { text: style };
  setChangedLines(offer, [...changedConditions(solved, returned), ...changedRequirements(solved, returned)]);
  if (Object.keys(offer).length === 0) return offer;
  for (const id of answered.kind ? ["valve.size"] : OF_BODY)
    if (!answered[id] && !answered[OFFERED + id]) setCell(offer, id, saved.cells[id]);
  const met = answer(meetsTheRest)?.text === "yes" ? [...Object.values(TERMS), "seals.seat"] : [];
  for (const field of met.flatMap((id) => fieldById(id) ?? [])) {
    const cell = read(field, shown[field.id]);
    const isChoice = field.choices?.(solved.engine.reference).some(({ value }) => value === cell?.text);
    if (cell && isChoice && !answered[field.id]) offer[field.id] ??= cell;
  }
  return withCurrencyApart(offer);
}

/** The labels of the lines that the maker changed, and that an offer has no entry for. */
export function changedBeside({ engine, tag }: SolvedTag, { saved, answered = {} }: Returned): string[] {
  const taken = new Set(["kind", ...everyOfferField(tag).map(({ id }) => id)]);
  const { heading, sections, findings, notes } = specificationOf(new SolvedTag(engine, saved, false));
  const lines = [...heading, ...sections.flatMap((section) => section.lines), ...findings, ...notes];
  return Object.keys(answered)
    .filter((id) => !id.startsWith(OFFERED) && !taken.has(id))
    .map((id) => lines.find((line) => line.id === id)?.label ?? t(fieldById(id)?.label ?? id));
}

/** The labels of the conditions that differ between the returned sheet's cases and the tag's. */
export function differingConditions({ tag }: SolvedTag, { edited }: Returned): string[] {
  if (edited.cases.length !== tag.cases.length) return [t("Case::an operating case")];
  const fields = new Map([...caseFields(edited), ...caseFields(tag)].map(({ id, label }) => [id, label]));
  const differs = (id: string): boolean =>
    tag.cases.some(({ cells }, i) => !isSame(cells[id], edited.cases[i]?.cells[id]));
  return [...fields].flatMap(([id, label]) => (differs(id) ? t(label) : []));
}
