import { describe, expect, test } from "vitest";
import { readOffer } from "../../web/files/specification/offer-text.ts";
import { withValveChosen } from "../../web/model/choosing.ts";
import { SolvedTag } from "../../web/model/solved-tag.ts";
import { claimFields, reviewOf } from "../../web/model/specification/offers.ts";
import { renameCase } from "../../web/model/tag.ts";
import { engine, listIn } from "./lists.ts";

const { tags } = await listIn(
  "Tag,Case,Fluid,Flow [gpm],P1 [psig],P2 [psig],T1 [F],Line size\nV,Min,water,60,100,75,80,NPS 3\nV,Max,water,150,100,80,,",
);
const solved = new SolvedTag(engine, withValveChosen(engine, tags[0]));

test("an offer that states no class has not passed it", () => {
  const classOf = (text) =>
    reviewOf(solved, readOffer(solved, `Type: Globe\nSize: 2 in\nRated Cv: 46\nMaterial: WCB\n${text}`).offer);
  const outcomes = ["", "Class: 300 RF"].map((text) => classOf(text).solved.check("class"));
  expect(outcomes.map(({ outcome }) => outcome)).toEqual(["not-checked", "passes"]);
  expect(classOf("").lines.get("valve.classes")).toBe("not-checked");
});

test("a quotation's own words are read", () =>
  expect(readOffer(solved, "Type: 3241\nShutoff: ANSI IV\nAction: Air to open")).toEqual({
    offer: {
      "valve.model": { text: "3241" },
      "seals.leakageClass": { text: "IV" },
      "actuator.failAction": { text: "closed" },
    },
    unread: [],
  }));

test("claims stay with a case that is renamed, also by way of another's name", () => {
  const tag = structuredClone(solved.tag);
  tag.tables.offers = [readOffer(solved, "Noise: 60 / 95").offer];
  for (const name of ["", "Mi", "Min", "Min 2"]) renameCase(tag, 1, name);
  const { dBA } = claimFields(new SolvedTag(engine, tag));
  expect(dBA.map(({ id }) => tag.tables.offers[0][id].text)).toEqual(["60", "95"]);
});

describe("the core judges an offer", () => {
  const valve = { size: "2 in", style: "globe-contoured-open", ratedCv: 46, characteristic: "linear", classes: 300 };
  const judged = (required, stated, more = {}, paperwork = {}) =>
    engine.sizer.verdict({
      cases: solved.inputs.map((input) => ({ ...input, valve: { ...valve, ...more } })),
      offer: { required, stated: { material: "WCB", ...stated }, ...paperwork },
    });

  test.for([
    ["material", "WCB", "ASTM A216 Gr. WCB", "passes"],
    ["material", "CF8M", "WCB", "fails"],
    ["leakageClass", "IV", "V", "passes"],
    ["leakageClass", "V", "IV", "fails"],
    ["leakageClass", "IV", "tight", "fails"],
    ["failAction", "closed", "open", "fails"],
    ["packing", "graphite", undefined, "not-checked"],
  ])("by its %s: %s, against %s", ([term, required, stated, outcome]) => {
    const { terms, standing, reasons } = judged({ [term]: required }, { [term]: stated });
    expect(terms).toEqual({ [term]: outcome });
    expect(reasons.includes("terms")).toBe(outcome !== "passes");
    // With no claims and no actuator, the best that it can be is a caution.
    expect(standing).toBe(outcome === "passes" ? "caution" : outcome);
  });

  test("and passes no class in a material that it does not state", () => {
    const { terms, checks } = judged({}, { material: undefined });
    expect([terms.material, checks.find(({ check }) => check === "class").outcome]).toEqual([
      "not-checked",
      "not-checked",
    ]);
  });

  test.for([
    [undefined, "not-checked"],
    [2, "fails"],
    [3, "passes"],
  ])("with %s stages, where the order has three", ([stages, outcome]) =>
    expect(judged({ stages: 3 }, {}, { stages }).terms.stages).toBe(outcome),
  );

  const checkOf = ({ checks }, id) => checks.find(({ check }) => check === id);

  test("and fails a line of the order that the maker changed, beside all else that is open", () => {
    const paperwork = { changed: ["Positioner", "Seat material"], unread: ["FL"] };
    const verdict = judged({ failAction: "closed", packing: "graphite" }, { failAction: "open" }, {}, paperwork);
    expect(checkOf(verdict, "terms").finding).toBe(
      "The offer departs from the order in its fail action. " +
        "The maker has changed these lines of the order: Positioner and Seat material. " +
        "What the offer states for FL is not understood. The offer does not state its packing.",
    );
    expect(judged({}, {}, {}, { changed: ["Positioner"] })).toMatchObject({
      standing: "fails",
      reasons: ["terms"],
      suitable: false,
    });
  });

  test.for([
    ["FL", "FL", {}, {}],
    ["cleaning", "cleaning", {}, { cleaning: "not-checked" }],
    ["failAction", "fail action", { failAction: "closed" }, { failAction: "not-checked" }],
    ["classes", "pressure class", {}, { classes: "not-checked" }],
  ])("and passes no answer for %s that was not read", ([key, name, stated, terms]) => {
    const verdict = judged(stated, stated, {}, { unread: [key] });
    expect([verdict.standing, verdict.suitable, verdict.terms]).toEqual(["not-checked", false, terms]);
    expect(checkOf(verdict, "terms").finding).toBe(`What the offer states for ${name} is not understood.`);
    expect(checkOf(verdict, "class").outcome).toBe(key === "classes" ? "not-checked" : "passes");
  });

  test.for([
    [{ changed: "Positioner" }, "offer.changed"],
    [{ unread: [{}] }, "offer.unread"],
  ])("and refuses %j", ([paperwork, field]) => expect(judged({}, {}, {}, paperwork).error.field).toBe(field));

  test("and asks no plug of a rotary valve", () =>
    expect(judged({ plug: "balanced" }, {}, { style: "ball-segmented" }).terms).toEqual({}));
});
