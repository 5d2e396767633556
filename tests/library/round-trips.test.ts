import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { toCsv } from "../../web/files/csv-out.ts";
import { exportRows } from "../../web/files/export/write.ts";
import { openFile } from "../../web/files/open.ts";
import { projectText, readProject } from "../../web/files/project-file.ts";
import { bookOf } from "../../web/files/specification/book.ts";
import { writeBook } from "../../web/files/specification/write.ts";
import { revise } from "../../web/files/update/revision.ts";
import { finish } from "../../web/files/work.ts";
import { readWorkbook, writeWorkbook } from "../../web/files/workbook/read.ts";
import { ENGLISH, speak } from "../../web/language/text.ts";
import { engineIn } from "../../web/model/engine.ts";
import { declaredFields } from "../../web/model/fields/registry.ts";
import { blankAbout } from "../../web/model/project.ts";
import { SolvedTag } from "../../web/model/solved-tag.ts";
import { withoutOffers, withoutPrices } from "../../web/model/tag.ts";
import { fragmentOf, readFragment } from "../../web/project/link.ts";
import { anyProject, fullProject } from "./any-tag.ts";
import { engine, listIn } from "./lists.ts";
import { pseudoLanguage } from "./pseudo-texts.ts";

const SEED = 60534;

const verdictsOf = ({ library, tags }) => tags.map((tag) => new SolvedTag({ ...engine, library }, tag, false).verdict);
const exported = (writer, { tags }) => finish(exportRows(writer, tags));
const listBack = (content, reader) => listIn(content, {}, reader);

/** Each way out and back. What it leaves out by design, `keeps` takes from the tag too. */
const WAYS = {
  "a project file": {
    out: (_, project) => projectText(project),
    back: (text) => ({ ...readProject(text), as: "whole" }),
  },
  "a link": {
    keeps: withoutPrices,
    out: (_, { library, tags }) => Promise.all(tags.map((tag) => fragmentOf(tag, library, true))),
    async back(fragments) {
      const projects = await Promise.all(fragments.map(readFragment));
      return { library: projects[0].library, tags: projects.flatMap((one) => one.tags), as: "whole" };
    },
  },
  "an export as CSV": {
    keeps: withoutOffers,
    out: (writer, project) => toCsv(exported(writer, project)),
    back: listBack,
  },
  "an export for Excel": {
    keeps: withoutOffers,
    out: (writer, project) => writeWorkbook(exported(writer, project)),
    back: listBack,
  },
  "a specification workbook": {
    keeps: withoutOffers,
    out: (writer, { tags, about }) => writeBook(finish(bookOf(writer, tags, about))),
    async back(bytes) {
      const { project, remarks, returned } = await openFile(bytes, readWorkbook);
      return { ...project, remarks, returned, as: "whole" };
    },
  },
};

const WITH_COMMA = pseudoLanguage(engine.sizer);
const WITH_POINT = { ...WITH_COMMA, code: "zh", locale: "zh-CN" };
/** The writer's language and the reader's, and how many projects go that way. */
const LANGUAGES = [
  [ENGLISH, ENGLISH, 80],
  [WITH_COMMA, ENGLISH, 12],
  [ENGLISH, WITH_COMMA, 12],
  [WITH_POINT, WITH_COMMA, 12],
];
const WAYS_IN_LANGUAGES = Object.entries(WAYS).flatMap(([name, way]) =>
  LANGUAGES.map(([from, to, runs]) => [name, from.locale, to.locale, { ...way, from, to, runs }]),
);

afterEach(() => speak(ENGLISH));

test.for(WAYS_IN_LANGUAGES)(
  "%s from %s to %s gives back the same entries and verdict, and updates nothing",
  async ([, , , way]) => {
    const { out, back, keeps = (tag) => tag, from, to, runs } = way;
    const [writer, reader] = [from, to].map((language) => engineIn(engine, language));
    const holds = async ({ name, ...given }) => {
      const project = { ...given, about: { ...blankAbout, name } };
      speak(from);
      const written = await out({ ...writer, library: given.library }, project);
      speak(to);
      const read = await back(written, reader);
      expect([read.tags, read.remarks ?? []]).toEqual([project.tags.map(keeps), []]);
      expect(verdictsOf(read)).toEqual(verdictsOf(project));

      const { revised, added, ambiguous, library } = finish(
        revise({ ...reader, library: given.library }, project.tags, read),
      );
      expect([added, ambiguous, library]).toEqual([[], [], given.library]);
      expect([...revised.values()].map(({ tag, changes }) => [tag, changes])).toEqual(
        project.tags.map((tag) => [tag, []]),
      );
    };
    await fc.assert(fc.asyncProperty(fullProject, holds), {
      seed: SEED,
      numRuns: Math.ceil(runs / 20),
      endOnFailure: true,
    });
    await fc.assert(fc.asyncProperty(anyProject, holds), { seed: SEED, numRuns: runs, endOnFailure: true });
  },
);

test("those tags have every declared field, and verdicts of every outcome", () => {
  const [{ tags }] = fc.sample(fullProject, { seed: SEED, numRuns: 1 });
  for (const tag of tags) {
    const cells = Object.assign({}, tag.cells, ...tag.cases.map((one) => one.cells));
    expect(declaredFields.filter(({ id }) => !cells[id])).toEqual([]);
  }
  const outcomes = fc
    .sample(anyProject, { seed: SEED, numRuns: 50 })
    .flatMap(verdictsOf)
    .map(({ outcome }) => outcome);
  expect(new Set(outcomes)).toEqual(new Set(["passes", "fails", "not-checked", undefined]));
});
