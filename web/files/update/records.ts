import { t } from "../../language/text.ts";
import { adoptedMark } from "../../model/fields/offer.ts";
import { MOST_OFFERS } from "../../model/specification/offers.ts";
import { type Cells, setCell, type Tag } from "../../model/tag.ts";
import { isSame } from "./changes.ts";
import type { Laid } from "./returned.ts";

// Offers and issued revisions are records. A file may add to a tag's, but never takes one away.

/** A link withholds the price, and an earlier file lacks what a maker confirmed later. Such an offer adds nothing. */
function isPartOf(part: Cells, whole: Cells): boolean {
  return Object.keys(part).every((id) => id === adoptedMark.id || isSame(part[id], whole[id]));
}

/** Each of the tag's own, and then those that only the file has. The valve is the file's, and so is any mark of it. */
function offersOfBoth(own: Cells[], given: Cells[]): Cells[] {
  const others = [...given];
  const hasAdopted = given.some((offer) => offer[adoptedMark.id]);
  const take = (matches: (other: Cells) => boolean): Cells | undefined => {
    const at = others.findIndex(matches);
    return at < 0 ? undefined : others.splice(at, 1)[0];
  };
  const equals = own.map((offer) => take((other) => isSame(other, offer)));
  const kept = own.map((offer, at) => {
    const twin = equals[at] ?? take((other) => isPartOf(other, offer));
    const marked = { ...offer };
    if (hasAdopted) setCell(marked, adoptedMark.id, twin?.[adoptedMark.id]);
    return marked;
  });
  return [...kept, ...others].slice(0, MOST_OFFERS);
}

/** The file's tag whole, with the records of the project's. */
export function withRecordsOf(own: Tag, tag: Tag): Laid {
  const { offers = [], revisions = [], issued = [] } = own.tables;
  const given = tag.tables.revisions ?? [];
  const isOneHistory = revisions.every((row, at) => at >= given.length || isSame(row, given[at]));
  const isAhead = isOneHistory && given.length > revisions.length;
  const records = {
    ...(offers.length > 0 && { offers: offersOfBoth(offers, tag.tables.offers ?? []) }),
    ...(revisions.length > 0 && !isAhead && { revisions, issued }),
  };
  return {
    tag: { ...tag, tables: { ...tag.tables, ...records } },
    notTaken: isOneHistory ? [] : [t("its revisions, since the tag was issued under others")],
  };
}
