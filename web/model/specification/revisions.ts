import type { Sizer } from "#library";
import { ENGLISH, english, inLanguage, t } from "../../language/text.ts";
import { type Engine, engineIn } from "../engine.ts";
import { measures, OTHER_PRESSURES } from "../measures.ts";
import { type About, nextNumbered } from "../project.ts";
import { SolvedTag } from "../solved-tag.ts";
import { type Cells, OF_FACTS, type Tag } from "../tag.ts";
import { type Facts, factsText } from "./facts.ts";
import { specificationOf } from "./lines.ts";
import { states } from "./worded-issues.ts";
import { dateText } from "./wording.ts";

// A tag's table `revisions` has a row for each issue, and `issued` the facts of the last two, by the ids of the lines.

export const REVISION_COLUMNS = {
  name: english("Revision"),
  date: english("Date"),
  description: english("Description"),
  by: english("By::the author"),
  checked: english("Checked::by whom"),
};
export type Revision = Record<keyof typeof REVISION_COLUMNS, string>;

/** Where a sheet stands against its issues. */
export interface Issue {
  revisions: Revision[];
  /** These two as they head each page. */
  label: string;
  date: string;
  /** The ids of the lines that differ from the revision `since`. */
  changed: Set<string>;
  since: string | undefined;
  /** It is as it was last issued. */
  isIssued: boolean;
}

const inEnglish = new WeakMap<Sizer, Engine>();

/** Does `work` on the tag in English and with a decimal point, so that what it gives is the same on any page. */
export function plainly<Result>(engine: Engine, tag: Tag, work: (solved: SolvedTag) => Result): Result {
  const isPlain = engine.language.code === "en" && engine.numbers.decimalMark === "point";
  const plain = isPlain ? engine : (inEnglish.get(engine.sizer) ?? engineIn(engine, ENGLISH));
  if (!isPlain) inEnglish.set(engine.sizer, plain);
  const { sizer, language, numbers } = plain;
  return inLanguage(language, () => work(new SolvedTag({ ...engine, sizer, language, numbers }, tag, false)));
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The rows that an issue of format 3 may have had in Kv. */
const IN_KV = { "valve.ratedCv": "Kv", "valve.cv": "Kv" };

/** In Cv and by class, whatever the project prefers, but for the rows in `units`. */
function snapshotOf(engine: Engine, tag: Tag, units = {}): Cells {
  const others = Object.entries(tag.units).filter(([, unit]) => unit !== "Kv");
  // Issues of every format hold a pressure with no unit of its own in the unit set's.
  const pressures = { [OTHER_PRESSURES]: measures.pressure.usual[tag.unitSet] };
  const inCv = { ...tag, notation: undefined, units: { ...Object.fromEntries(others), ...pressures, ...units } };
  const { heading, sections, findings, notes } = plainly(engine, inCv, specificationOf);
  const cases = { id: "cases", facts: { texts: tag.cases.map(({ name }) => name.trim()) } };
  const cells = [...heading, ...sections.flatMap(({ lines }) => lines), ...findings, ...notes, cases]
    .map(({ id, facts }) => [id, { text: factsText(facts) }] as const)
    .filter(([, { text }]) => text !== "{}");
  return { [OF_FACTS]: { text: "1" }, ...Object.fromEntries(cells) };
}

/** Facts that are damaged state nothing. */
function agree(id: string, worded = "", facts = "{}"): boolean {
  try {
    return states(id, worded, JSON.parse(facts) as Facts);
  } catch {
    return false;
  }
}

function differences(a: Cells, b: Cells): Set<string> {
  const [facts, other] = a[OF_FACTS] ? [a, b] : [b, a];
  const isMixed = facts[OF_FACTS] && !other[OF_FACTS];
  const same = (id: string): boolean =>
    isMixed ? agree(id, other[id]?.text, facts[id]?.text) : a[id]?.text === b[id]?.text;
  return new Set(Object.keys({ ...a, ...b }).filter((id) => id !== OF_FACTS && !same(id)));
}

function changesSince(engine: Engine, tag: Tag, issue: Cells): Set<string> {
  const changed = differences(snapshotOf(engine, tag), issue);
  if (issue[OF_FACTS] || changed.size === 0) return changed;
  const inKv = differences(snapshotOf(engine, tag, IN_KV), issue);
  return new Set([...changed].filter((id) => inKv.has(id)));
}

/** An issue has only the required Cv, which a sheet may show as Kv. */
export function isChanged({ changed }: Issue, id: string): boolean {
  return changed.has(id) || (id === "result.kv" && changed.has("result.cv"));
}

export function revisionsOf({ tables }: Tag): Revision[] {
  return (tables.revisions ?? []).map(
    (row) => Object.fromEntries(Object.keys(REVISION_COLUMNS).map((key) => [key, row[key]?.text ?? ""])) as Revision,
  );
}

export function issueOf(engine: Engine, tag: Tag, about: About): Issue {
  const revisions = revisionsOf(tag);
  const [last, before] = (tag.tables.issued ?? []).toReversed();
  const [latest, earlier] = revisions.toReversed();
  const draft = { revisions, date: dateText(today()), isIssued: false };
  if (!last || !latest)
    return { ...draft, label: about.revision || t("not issued"), changed: new Set(), since: undefined };
  const changed = changesSince(engine, tag, last);
  if (changed.size > 0)
    return { ...draft, label: t("{revision}, changed since", { revision: latest.name }), changed, since: latest.name };
  return {
    revisions,
    isIssued: true,
    label: latest.name,
    date: dateText(latest.date),
    changed: differences(last, before ?? last),
    since: earlier?.name,
  };
}

/** "B" after "A", and "1" after "0". */
export function nextRevision(tag: Tag, about: About): string {
  const last = revisionsOf(tag).at(-1)?.name;
  if (last === undefined) return about.revision || "A";
  if (/^[a-y]$/i.test(last)) return String.fromCharCode(last.charCodeAt(0) + 1);
  return /\d$/.test(last) ? nextNumbered(last) : "";
}

/** The tag as issued; or why not. One name never stands for two sheets. */
export function issued(engine: Engine, tag: Tag, revision: Revision): Tag | string {
  if (revisionsOf(tag).some(({ name }) => name === revision.name))
    return t("Revision {name} already exists.", { name: revision.name });
  const row = Object.fromEntries(Object.entries(revision).map(([key, text]) => [key, { text }]));
  const { revisions = [], issued: snapshots = [] } = tag.tables;
  const tables = { revisions: [...revisions, row], issued: [...snapshots.slice(-1), snapshotOf(engine, tag)] };
  return { ...tag, tables: { ...tag.tables, ...tables } };
}

export function fileNameOf(tag: Tag, { isIssued, label }: Issue): string {
  const name = tag.name.trim() || t("Valve");
  return isIssued ? t("{tag} rev {revision}", { tag: name, revision: label }) : name;
}
