import { inSentence } from "../../language/phrases.ts";
import { t } from "../../language/text.ts";
import type { Engine } from "../../model/engine.ts";
import type { Library } from "../../model/library.ts";
import { fluidsUsedBy, merged, type Project } from "../../model/project.ts";
import { SolvedTag } from "../../model/solved-tag.ts";
import { minimumClassOf } from "../../model/specification/rating.ts";
import type { Tag } from "../../model/tag.ts";
import { standingOf } from "../../model/verdict.ts";
import type { Work } from "../work.ts";
import { changesBetween, changeText, isSame } from "./changes.ts";
import { withListed } from "./listed.ts";
import { withRecordsOf } from "./records.ts";
import { type Laid, type Returned, withEdits } from "./returned.ts";

// What a file would make of a project. A tag changes only in what its `changes` name.

export interface Incoming extends Pick<Project, "library" | "tags"> {
  /** For each tag of an export or a specification workbook. */
  returned?: (Returned | undefined)[];
  /** What becomes of a tag that is not returned: a list gives its process data, and a project's replaces the tag. */
  as?: "listed" | "whole";
}

export interface Revised extends Laid {
  /** Its place among the project's tags. */
  index: number;
  changes: string[];
  /** The checks that its valve fails now, and did not before. */
  newlyFails: string[];
}

export interface Revision {
  /** By the tag's place in the file. */
  revised: Map<number, Revised>;
  added: Tag[];
  /** The names under which it cannot be told which tag is which. Those tags are neither updated nor added. */
  ambiguous: string[];
  /** The project's, with what the changed and added tags bring. */
  library: Library;
}

function placesByName(tags: Tag[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [at, { name }] of tags.entries()) {
    const key = name.trim().toLowerCase();
    if (!places.get(key)?.push(at)) places.set(key, [at]);
  }
  return places;
}

/** Namesakes are paired where one is as the other was saved, and the rest in their order where that is sure. */
function pairsOf(project: Tag[], { tags, returned = [], as }: Incoming): Map<number, number | "ambiguous"> {
  const pairs = new Map<number, number | "ambiguous">();
  const own = placesByName(project);
  for (const [name, given] of placesByName(tags)) {
    const free = [...(own.get(name) ?? [])];
    if (free.length === 0) continue;
    const isMany = free.length > 1 || given.length > 1;
    const rest = given.filter((at) => {
      const twin = isMany ? free.findIndex((index) => isSame(project[index], returned[at]?.saved ?? tags[at])) : -1;
      if (twin >= 0) pairs.set(at, free.splice(twin, 1)[0] ?? -1);
      return twin < 0;
    });
    // A list's rows may now make several tags of what was one.
    const isSplit = as !== "whole" && free.length === 1 && rest.every((at) => !returned[at]);
    const isSure = free.length === 0 || free.length === rest.length || isSplit;
    for (const [order, at] of rest.entries()) {
      const index = isSure ? free[order] : "ambiguous";
      if (index !== undefined) pairs.set(at, index);
    }
  }
  return pairs;
}

/** By their ids, the names of the checks that a tag's valve fails. */
function failuresOf(solved: SolvedTag): Map<string, string> {
  if (!solved.hasRatedValve) return new Map();
  if (!solved.verdict.ok || ["error", "incomplete"].includes(standingOf(solved)))
    return new Map([["", t("not sized")]]);
  const failing = solved.verdict.checks.filter(({ outcome, advice }) => outcome === "fails" && !advice);
  return new Map(failing.map(({ check, name }) => [check, inSentence(t(name))]));
}

function judged(engine: Engine, index: number, old: Tag, { tag, notTaken }: Laid): Revised {
  const changes = changesBetween(engine, old, tag);
  if (changes.length === 0) return { index, tag: old, changes, notTaken, newlyFails: [] };
  const [before, after] = [new SolvedTag(engine, old, false), new SolvedTag(engine, tag, false)];
  const [was, is] = [before, after].map((solved) => minimumClassOf(solved)?.text);
  if (was !== is) changes.push(changeText(t("Minimum rating"), was, is));
  const failed = failuresOf(before);
  const newlyFails = [...failuresOf(after)].flatMap(([check, name]) => (failed.has(check) ? [] : name));
  return { index, tag, changes, notTaken, newlyFails };
}

/** Tags are matched by name. */
export function* revise(given: Engine, project: Tag[], incoming: Incoming): Work<Revision> {
  const { library, tags } = merged(given.library, incoming);
  const engine = { ...given, library };
  const pairs = pairsOf(project, incoming);
  const [revised, added, ambiguous] = [new Map<number, Revised>(), [] as Tag[], new Set<string>()];
  for (const [at, tag] of tags.entries()) {
    const index = pairs.get(at);
    const old = typeof index === "number" ? project[index] : undefined;
    if (typeof index !== "number" || !old) {
      if (index) ambiguous.add(tag.name);
      else added.push(tag);
      continue;
    }
    // One that was renamed in the file was saved from another tag than this.
    const returned = incoming.returned?.[at];
    const laid =
      returned && returned.saved.name === returned.edited.name
        ? withEdits(old, returned)
        : incoming.as === "whole"
          ? withRecordsOf(old, tag)
          : withListed(engine, old, tag);
    revised.set(at, judged(engine, index, old, laid));
    yield at / tags.length;
  }
  const brought = [...added, ...[...revised.values()].flatMap(({ tag, changes }) => (changes.length > 0 ? tag : []))];
  const used = new Set([...given.library.fluids, ...brought.flatMap((tag) => fluidsUsedBy(tag, library))]);
  return { revised, added, ambiguous: [...ambiguous], library: { ...library, fluids: [...used] } };
}
