import { inSentence } from "../../language/phrases.ts";
import { english, t } from "../../language/text.ts";
import { cellValue } from "../../model/cells.ts";
import { doubtText } from "../../model/doubts.ts";
import type { Engine } from "../../model/engine.ts";
import type { Field } from "../../model/fields/field.ts";
import { caseFields } from "../../model/fields/index.ts";
import { originDeclarations } from "../../model/fields/origin.ts";
import { fieldById, tableById } from "../../model/fields/registry.ts";
import { unitSetNames } from "../../model/measures.ts";
import { originText } from "../../model/origin.ts";
import { resolved } from "../../model/resolved.ts";
import { type Cell, type Cells, caseNamesOf, claimNames, extraHeading, type Tag } from "../../model/tag.ts";

// Every way in which two states of a tag differ, in words. It goes by what the tags hold, and by no list of fields.

const MOST_LETTERS = 60;
const SETTINGS = {
  name: english("Tag"),
  description: english("Description"),
  notes: english("Notes"),
  service: english("Service::liquid or gas"),
  mixture: english("Mixture"),
  method: english("Method"),
  solveFor: english("Solve for"),
  outletAs: english("Outlet given as"),
} satisfies Record<Exclude<keyof Tag, "unitSet" | "notation" | "units" | "cells" | "tables" | "cases">, string>;

/** The same quantity, in whatever unit and to the figures that a spreadsheet keeps. */
export function isEquivalent({ sizer }: Engine, a: Cell | undefined, b: Cell | undefined, within = 1e-9): boolean {
  if (a?.text === b?.text && a?.unit === b?.unit) return true;
  const [first, second] = [a, b].map((cell) => cellValue(sizer, cell));
  if (first === second || !first || !second) return first === second;
  const read = sizer.readNumber(second);
  if (!read.ok) return false;
  const same = read.unit ? sizer.convert(first, read.unit) : sizer.readNumber(first);
  if (!same.ok || (!read.unit && "unit" in same && same.unit)) return false;
  return Math.abs(same.value - read.value) <= within * Math.abs(read.value);
}

export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).every((key) => isSame(first?.[key], second?.[key]));
}

/** Long texts, from a little before where they part. */
export function changeText(label: string, was = "", is = ""): string {
  let common = 0;
  while (common < was.length && was[common] === is[common]) common++;
  const start = Math.max(was.length, is.length) > MOST_LETTERS ? Math.max(0, common - 20) : 0;
  const shown = (text: string): string =>
    text
      ? `${start > 0 ? "…" : ""}${text.slice(start, start + MOST_LETTERS)}${text.length > start + MOST_LETTERS ? "…" : ""}`
      : t("not given");
  return `${label} ${shown(was)} → ${shown(is)}`;
}

export function cellChange(engine: Engine, id: string, was?: Cell, is?: Cell, shown: Field[] = []): string {
  const field = shown.find((one) => one.id === id) ?? fieldById(id);
  const [before, after] = [was, is].map((cell) => {
    const choice = field?.choices?.(engine.reference).find(({ value }) => value === cell?.text);
    return choice ? t(choice.label) : cellValue(engine.sizer, cell);
  });
  const label = ((is ?? was)?.unit === "Kv" && field?.kvLabel) || field?.label;
  return changeText(label ? t(label) : (extraHeading(id) ?? id), before, after);
}

export function differingIds(engine: Engine, was: Cells, is: Cells): string[] {
  // In words, "007" is not "7".
  const isAlike = (id: string): boolean =>
    fieldById(id)?.words ? (was[id]?.text ?? "") === (is[id]?.text ?? "") : isEquivalent(engine, was[id], is[id]);
  return Object.keys({ ...was, ...is }).filter((id) => !isAlike(id));
}

function sharedChanges(engine: Engine, old: Tag, tag: Tag): string[] {
  const ids = differingIds(engine, old.cells, tag.cells);
  const isOfOrigin = (id: string): boolean => originDeclarations.some((field) => field.id === id);
  const [from, to] = ids.some(isOfOrigin) ? [old, tag].map((one) => originText(engine, one)) : [];
  return [
    ...ids
      .filter((id) => from === to || !isOfOrigin(id))
      .map((id) => cellChange(engine, id, old.cells[id], tag.cells[id])),
    ...(from === to ? [] : [changeText(t("Valve data"), from, to)]),
  ];
}

function tableChanges(old: Tag, tag: Tag): string[] {
  return Object.keys({ ...old.tables, ...tag.tables }).flatMap((id) => {
    const [was = [], is = []] = [old.tables[id], tag.tables[id]];
    if (isSame(was, is)) return [];
    const title = t(tableById(id)?.title ?? id);
    return was.length === is.length
      ? t("{title}: entries are changed", { title })
      : t("{title}: {before} → {after} rows", { title, before: was.length, after: is.length });
  });
}

/** Of each case: what counts, and beside that what it only keeps, such as a list's own columns. */
function caseChanges(engine: Engine, [old, tag]: [Tag, Tag], views: [Tag, Tag]): string[] {
  const [before, now] = [claimNames(old), claimNames(tag)];
  const [oldNames, names] = [caseNamesOf(old), caseNamesOf(tag)];
  const fields = [...caseFields(tag), ...caseFields(old)];
  const changes = names.flatMap((name, index) => {
    const from = before.indexOf(now[index] ?? "");
    const is = { ...tag.cases[index]?.cells, ...views[1].cases[index]?.cells };
    const was = { ...old.cases[from]?.cells, ...views[0].cases[from]?.cells };
    const ids = differingIds(engine, was, is);
    const isNamed = (id: string): boolean => Boolean(fieldById(id) ?? extraHeading(id));
    // By their words, which are all that an earlier release saved.
    const [question, oldQuestion] = [tag.cases[index], old.cases[from]].map(
      (one) => one?.doubt && doubtText(engine.sizer, one.doubt),
    );
    const found = [
      ...ids.filter(isNamed).map((id) => cellChange(engine, id, was[id], is[id], fields)),
      ...(ids.every(isNamed) ? [] : [t("what its blanks stand for, or what it keeps for another service, is changed")]),
      ...(question === oldQuestion ? [] : [question ?? t("its question is settled")]),
    ];
    return [...(from < 0 ? [t("{name} is new", { name })] : []), ...found.map((change) => `${name}: ${change}`)];
  });
  const order = now.filter((name) => before.includes(name));
  return [
    ...changes,
    ...oldNames.flatMap((name, index) => (now.includes(before[index] ?? "") ? [] : t("{name} is removed", { name }))),
    ...(isSame(
      order,
      before.filter((name) => now.includes(name)),
    )
      ? []
      : [t("The cases are in another order")]),
  ];
}

const ID_WORDS = [
  english("liquid"),
  english("gas"),
  english("two-phase"),
  english("pulp"),
  english("vapor"),
  english("coefficient"),
];

/** A service, a mixture or an unknown, in words. A method goes by its id, as in a list. */
export const idText = (id: string): string => (ID_WORDS.some((word) => word === id) ? t(id) : id);

export function changesBetween(engine: Engine, old: Tag, tag: Tag): string[] {
  if (isSame(old, tag)) return [];
  const views: [Tag, Tag] = [resolved(engine, old), resolved(engine, tag)];
  const shown = (one: Tag, key: keyof typeof SETTINGS): string => {
    if (key === "name" || key === "description" || key === "notes") return one[key];
    const field = key === "solveFor" || key === "outletAs" ? fieldById(one[key]) : undefined;
    return field ? inSentence(t(field.label)) : idText(one[key]);
  };
  const keys = Object.keys(SETTINGS) as (keyof typeof SETTINGS)[];
  return [
    ...keys.flatMap((key) =>
      old[key] === tag[key] ? [] : changeText(t(SETTINGS[key]), shown(old, key), shown(tag, key)),
    ),
    ...(old.unitSet === tag.unitSet
      ? []
      : [changeText(t("Units"), t(unitSetNames[old.unitSet]), t(unitSetNames[tag.unitSet]))]),
    ...(isSame(old.units, tag.units) ? [] : [t("Some rows show other units")]),
    ...sharedChanges(engine, ...views),
    ...tableChanges(old, tag),
    ...caseChanges(engine, [old, tag], views),
  ];
}
