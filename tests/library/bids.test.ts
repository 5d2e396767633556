import { describe, expect, test } from "vitest";
import { resultDetail } from "../../web/embed/result.ts";
import { exportRows } from "../../web/files/export/write.ts";
import { openFile } from "../../web/files/open.ts";
import { projectText, readProject } from "../../web/files/project-file.ts";
import { versionFor } from "../../web/files/schema.ts";
import { bookOf } from "../../web/files/specification/book.ts";
import { readOffer } from "../../web/files/specification/offer-text.ts";
import { writeBook } from "../../web/files/specification/write.ts";
import { finish } from "../../web/files/work.ts";
import { readWorkbook } from "../../web/files/workbook/read.ts";
import { withValveChosen } from "../../web/model/choosing.ts";
import { commercial } from "../../web/model/fields/offer.ts";
import { Numbers } from "../../web/model/numbers.ts";
import { blankAbout } from "../../web/model/project.ts";
import { currencyCaveat, shortfallsOf } from "../../web/model/specification/bids.ts";
import { specificationOf } from "../../web/model/specification/lines.ts";
import { acceptable, acceptDeviations, adoptionOf, nameMaker, reviewOf } from "../../web/model/specification/offers.ts";
import { issued, issueOf } from "../../web/model/specification/revisions.ts";
import { renameCase } from "../../web/model/tag.ts";
import { standingOf } from "../../web/model/verdict.ts";
import { fragmentOf, readFragment } from "../../web/project/link.ts";
import { adopted, cellsOf, changed, offerFor, review, solve, tagFor, WATER, withOffers } from "./bidding.ts";
import { engine } from "./lists.ts";

describe("an offer in its service", () => {
  test("that states no material passes nothing that rests on one", async () => {
    const tag = await tagFor(WATER);
    const [silent, stated] = ["", "Material: WCB"].map((more) => review(tag, more));
    expect([silent.standing, silent.solved.check("class").outcome]).toEqual(["not-checked", "not-checked"]);
    expect(silent.solved.verdict.suitable).toBe(false);
    expect(shortfallsOf(solve(tag), silent).unconfirmed).toContain("Body material");
    expect([stated.standing, stated.solved.check("class").outcome]).toEqual(["caution", "passes"]);
  });

  test("is screened with its own material", async () => {
    const tag = await tagFor("oxygen,9000,40,25,25");
    const velocityIn = (more) => review(tag, more).solved.check("oxygen-velocity").outcome;
    expect(["Material: WCB", "Material: Monel 400", ""].map(velocityIn)).toEqual(["fails", "passes", "not-checked"]);
  });

  test.for([
    ["NACE", WATER, { "hazards.sour": "yes" }, "offer.sour", "yes", "no"],
    ["Cleaning", "oxygen,1500,8,6,25", {}, "offer.cleaning", "oxygen", "degreased"],
    ["Bonnet", "nitrogen,2000,8,6,-130", {}, "offer.bonnet", "cryogenic", "extended"],
    ["Bonnet", "nitrogen,2000,8,6,-60", {}, "offer.bonnet", "cryogenic", "plain"],
    ["Hard trim", "nitrogen,1000,8,6,350", {}, "offer.hardTrim", "yes", "no"],
    ["Stages", WATER, { "valve.stages": "2" }, "valve.stages", "3", "1"],
    [
      "Outlet area",
      WATER,
      { "valve.size": "DN50", "valve.outletArea": "5027 mm2" },
      "valve.outletArea",
      "50.3 cm2",
      "30 cm2",
    ],
  ])("must confirm %s for %s", async ([label, duty, cells, id, meets, misses]) => {
    const tag = await tagFor(duty, { "valve.style": "globe-contoured-open", ...cells });
    const answers = ["", `${label}: ${meets}`, `${label}: ${misses}`, `${label}: ${meets}, in part`];
    const [silent, met, missed, vague] = answers.map((more) => review(tag, `Material: CF8M\n${more}`));
    expect([silent, met, missed].map(({ lines }) => lines.get(id))).toEqual(["not-checked", "passes", "fails"]);
    expect([silent, missed].map(({ solved }) => solved.check("terms").outcome)).toEqual(["not-checked", "fails"]);
    expect(missed.standing).toBe("fails");
    for (const { standing } of [silent, vague]) expect(["passes", "caution"]).not.toContain(standing);
  });

  test("is asked nothing more for plain water", async () =>
    expect(review(await tagFor(WATER), "Material: WCB").needs).toEqual([]));
});

describe("an offer's answer", () => {
  test.for([
    ["Characteristic: 直线", "valve.characteristic", "linear"],
    ["Characteristic: gleichprozentig", "valve.characteristic", "equal-percentage"],
    ["Packing: 柔性石墨", "seals.packing", "graphite"],
    ["Actuator type: 气动薄膜", "actuator.type", "diaphragm"],
    ["Fail action: 气开（FC）", "actuator.failAction", "closed"],
    ["Fail action: 气开(FO)", "actuator.failAction", "气开(FO)"],
    ["Leakage class: Ⅳ级", "seals.leakageClass", "IV"],
    ["Cleaning: 不脱脂", "offer.cleaning", "ordinary"],
    ["Cleaning: dégraissé", "offer.cleaning", "degreased"],
  ])("is read in the trade's words: %s", async ([line, id, value]) => {
    expect(readOffer(solve(await tagFor(WATER)), line).offer[id].text).toBe(value);
  });

  test.for([
    ["valve.characteristic", "wavy", /Characteristic: “wavy” is not understood. Choose .*Equal percentage/],
    ["offer.cleaning", "wiped", /Cleaning: “wiped” is not understood. Choose Cleaned for oxygen/],
    ["actuator.type", "clockwork", /“clockwork” is not understood/],
    ["valve.classes", "1.6MPa", /Pressure class: “1.6MPa” is not understood/],
    ["valve.FL", "high", /“high” is not understood/],
  ])("for %s that is not understood never passes, and hides no failure", async ([id, text, said]) => {
    const [water, oxygen] = [await tagFor(WATER), await tagFor("oxygen,9000,40,25,25")];
    const offer = { ...offerFor(water, "Material: WCB"), [id]: { text } };
    const one = reviewOf(solve(water), offer);
    expect([one.standing, one.solved.verdict.suitable]).toEqual(["not-checked", false]);
    expect(shortfallsOf(solve(water), one).unread).toEqual([expect.stringMatching(said)]);
    expect(one.solved.check("terms").message).toMatch(/^What the offer states for .+ is not understood/);
    expect(standingOf(solve(adopted({ ...water, tables: { offers: [offer] } }, 0)))).toBe("not-checked");
    expect(reviewOf(solve(oxygen), offer).solved.check("oxygen-velocity").outcome).toBe("fails");
  });
});

test.for([
  ["Class: 600", "valve.classes", "not-checked"],
  ["Rated Cv: 20", "valve.ratedCv", "not-checked"],
  ["Kvs: 46", "valve.ratedCv", "not-checked"],
  ["Kvs: 40", undefined, "caution"],
  ["Class: 300 RF\nMaker: A\nMaker: B", undefined, "caution"],
])("a quotation that goes on with %j has not settled %s", async ([line, id, standing]) => {
  const one = review(await tagFor(WATER), `Material: WCB\n${line}`);
  expect([[...one.unread.keys()][0], one.standing]).toEqual([id, standing]);
});

describe("a price", () => {
  test.for([
    ["EUR 12.500,00", "12.500,00", "EUR"],
    ["12,500 USD", "12,500", "USD"],
    ["$4200", "4200", "$"],
    ["4200 plus freight", "4200 plus freight", undefined],
  ])("is read as it is written: %s", async ([text, price, currency]) => {
    const tag = await tagFor(WATER);
    const offer = offerFor(tag, `Price: ${text}\nDelivery: 9 weeks`);
    expect(["price", "currency", "delivery"].map((key) => offer[`offer.${key}`]?.text)).toEqual([
      price,
      currency,
      "9 weeks",
    ]);
    expect(versionFor({}, [{ ...tag, tables: { offers: [offer] } }])).toBe(4);
  });

  test("is kept as it is typed in any locale", async () => {
    const solved = solve(await tagFor(WATER), { ...engine, numbers: new Numbers("de") });
    for (const text of ["12,500", "12.500"])
      expect(solved.textOf(0, commercial.price, solved.cellOf(commercial.price, text))).toBe(text);
  });

  test("in another currency, or in none, is said not to be compared", () => {
    const caveatFor = (...all) =>
      currencyCaveat(all.map((one) => cellsOf({ "offer.price": "1", "offer.currency": one })));
    expect(caveatFor("EUR", "eur", "€")).toBeUndefined();
    expect([caveatFor("人民币", "元", "RMB", "CNY"), caveatFor("US$", "USD")]).toEqual([undefined, undefined]);
    expect(caveatFor("$", "USD")).toMatch(/different currencies/);
    expect(caveatFor("EUR", "USD")).toMatch(/different currencies.*neither converted nor compared/);
    expect(caveatFor("", "")).toMatch(/no currency/);
  });
});

describe("adopting an offer", async () => {
  const order = { "seals.leakageClass": "IV", "design.material": "WCB", "hazards.sour": "yes" };
  const bare = await tagFor(WATER, order);
  const chosen = withValveChosen(engine, bare, engine.builtInCatalog());
  const former = {
    "spec.maker": "Former",
    "valve.Kc": "0.4",
    "actuator.area": "99 in2",
    "design.rating": "9 barg",
    "seals.seatLoad": "9 lbf/in",
  };
  Object.assign(chosen.cells, cellsOf({ ...former, "valve.characteristic": "linear" }));
  const tag = withOffers(
    chosen,
    "Material: WCB\nLeakage class: V\nNACE: yes\nRequired Cv: 29",
    "Material: CF8M\nLeakage class: III\nNACE: yes\nFail action: FO",
    "Leakage class: IV",
    "Material: WCB\nLeakage class: IV\nNACE: no",
  );
  const reviewsIn = (one, using) => one.tables.offers.map((offer) => reviewOf(solve(one, using), offer));

  test("gives the tag the offer's verdict, also when it is saved, and changes no other offer's", () => {
    const defaults = cellsOf({ "actuator.area": "50 in2", "spec.maker": "Usual" });
    const using = { ...engine, library: { ...engine.library, defaults } };
    const before = reviewsIn(tag, using);
    expect(before.map(({ standing }) => standing)).toEqual(["caution", "fails", "not-checked", "fails"]);
    let now = tag;
    for (const [index, { solved, standing }] of before.entries()) {
      now = adopted(now, index, using);
      const [saved] = readProject(projectText({ about: blankAbout, library: using.library, tags: [now] })).tags;
      expect([solve(saved, using).verdict, standingOf(solve(saved, using))]).toEqual([solved.verdict, standing]);
      const after = reviewsIn(now, using);
      expect(after.map((one) => one.solved.verdict)).toEqual(before.map((one) => one.solved.verdict));
      expect(after.map((one) => adoptionOf(now, one) === "adopted")).toEqual(before.map((_, at) => at === index));
      expect(JSON.stringify(specificationOf(solve(now, using)))).not.toContain("Usual");
    }
  });

  test("leaves nothing of the former valve, or of an offer that was adopted before", () => {
    const { cells, tables } = adopted(adopted(tag, 1), 2);
    expect(cells).toEqual({ ...bare.cells, ...tag.tables.offers[2], "valve.source": { text: "offer" } });
    expect(tables.travel).toEqual([]);
  });

  test("keeps its claims with a renamed case, and follows a later change of the order", () => {
    const now = changed(adopted(tag, 0), (copy) => renameCase(copy, 0, "Other"));
    expect(solve(now).check("claimed-cv").outcome).toBe("passes");
    now.cells["seals.leakageClass"] = { text: "VI" };
    expect(standingOf(solve(now))).toBe("fails");
  });

  test("leaves neither its maker nor its deviations to a valve that is chosen later", () => {
    const named = changed(adopted(tag, 1), (copy) => nameMaker(copy, cellsOf({ "spec.maker": "Acme" })));
    const { cells, tables } = withValveChosen(engine, named);
    const left = [cells["spec.maker"], cells["actuator.failAction"], cells["seals.leakageClass"].text, tables.adopted];
    expect(left).toEqual([undefined, undefined, "IV", undefined]);
  });

  test("lets the order take its deviations, but not waive what the service needs", () => {
    const accepted = (index) =>
      changed(adopted(tag, index), (copy) => acceptDeviations(copy, acceptable(reviewsIn(copy)[index])));
    expect([1, 3].map((index) => standingOf(solve(accepted(index))))).toEqual(["caution", "fails"]);
  });
});

describe("what may go to a maker", async () => {
  const quoted = "Maker: Zqmaker\nModel: Zqmodel\nPrice: 7654321 ZQD\nDelivery: Zqweeks\nMaterial: WCB";
  const SECRET = /zqmaker|zqmodel|7654321|ZQD|zqweeks/i;
  const PRICE = /7654321|ZQD/;
  const open = withOffers(withValveChosen(engine, await tagFor(WATER)), quoted, "Maker: Other");
  const issue = (tag, name) => issued(engine, tag, { name, date: "2030-01-02", description: "", by: "", checked: "" });
  const named = changed(adopted(open, 0), (copy) => nameMaker(copy, copy.tables.offers[0]));
  const linked = async (tag, asked) => JSON.stringify(await readFragment(await fragmentOf(tag, engine.library, asked)));
  const outputsOf = async (tag) => {
    const book = finish(bookOf(engine, [tag], blankAbout));
    const { project } = await openFile(await writeBook(book), readWorkbook);
    const solved = solve(tag);
    const outputs = [
      specificationOf(solved),
      solved.verdict,
      book,
      project,
      finish(exportRows(engine, [tag])),
      resultDetail(solved),
    ];
    return [...outputs.map((one) => JSON.stringify(one)), await linked(tag)];
  };

  test.for([
    ["while they are open", open],
    ["once one is adopted", adopted(open, 0)],
    ["once that is issued", issue(issue(adopted(open, 0), "A"), "B")],
    ["once a named maker's issue gives way to another offer", adopted(issue(named, "A"), 1)],
    ["once that is issued too", issue(adopted(issue(named, "A"), 1), "B")],
  ])("holds no offer %s", async ([, tag]) => {
    for (const text of await outputsOf(tag)) expect(text).not.toMatch(SECRET);
    expect(await linked(tag, true)).toContain("Zqmaker");
    expect(await linked(tag, true)).not.toMatch(PRICE);
    expect(projectText({ about: blankAbout, library: engine.library, tags: [tag] })).toMatch(PRICE);
  });

  test("names the adopted maker on request, and never its price", async () => {
    const tag = issue(named, "A");
    const outputs = await outputsOf(tag);
    expect(outputs[0]).toMatch(/Zqmaker.*Zqmodel/);
    for (const text of outputs) expect(text).not.toMatch(/7654321|ZQD|Zqweeks/);
    expect(issueOf(engine, JSON.parse(await linked(tag)).tags[0], blankAbout).isIssued).toBe(true);
  });
});
