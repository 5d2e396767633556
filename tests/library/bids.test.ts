import { read, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { resultDetail } from "../../web/embed/result.ts";
import { exportRows } from "../../web/files/export/write.ts";
import { openFile } from "../../web/files/open.ts";
import { projectText, readProject } from "../../web/files/project-file.ts";
import { versionFor } from "../../web/files/schema.ts";
import { bookOf } from "../../web/files/specification/book.ts";
import { COLUMN } from "../../web/files/specification/layout.ts";
import { changedBeside, differingConditions, offerIn } from "../../web/files/specification/offer-rows.ts";
import { readOffer } from "../../web/files/specification/offer-text.ts";
import { writeBook } from "../../web/files/specification/write.ts";
import { finish } from "../../web/files/work.ts";
import { readWorkbook } from "../../web/files/workbook/read.ts";
import { withValveChosen } from "../../web/model/choosing.ts";
import { commercial } from "../../web/model/fields/offer.ts";
import { Numbers } from "../../web/model/numbers.ts";
import { blankAbout } from "../../web/model/project.ts";
import { SolvedTag } from "../../web/model/solved-tag.ts";
import { currencyCaveat, shortfallsOf } from "../../web/model/specification/bids.ts";
import { specificationOf } from "../../web/model/specification/lines.ts";
import {
  acceptable,
  acceptChange,
  acceptDeviations,
  adoptionOf,
  adoptOffer,
  nameMaker,
  reviewOf,
} from "../../web/model/specification/offers.ts";
import { issued, issueOf } from "../../web/model/specification/revisions.ts";
import { renameCase } from "../../web/model/tag.ts";
import { standingOf } from "../../web/model/verdict.ts";
import { fragmentOf, readFragment } from "../../web/project/link.ts";
import { engine, listIn } from "./lists.ts";

const cellsOf = (texts) => Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, { text }]));
const solve = (tag, using = engine) => new SolvedTag(using, tag, false);
const changed = (tag, change) => {
  const copy = structuredClone(tag);
  change(copy);
  return copy;
};

async function tagFor(duty, cells = {}) {
  const [tag] = (await listIn(`Tag,Fluid,Flow [kg/h],P1 [barg],P2 [barg],T1 [C],Line size\nV,${duty},NPS 3`)).tags;
  Object.assign(tag.cells, cellsOf(cells));
  return tag;
}

const WATER = "water,30000,6,4.5,25";
const BODY = "Type: Globe\nSize: 2 in\nRated Cv: 46\nCharacteristic: linear\nClass: 300";
const offerFor = (tag, more = "") => readOffer(solve(tag), `${BODY}\n${more}`).offer;
const review = (tag, more) => reviewOf(solve(tag), offerFor(tag, more));
const withOffers = (tag, ...texts) =>
  changed(tag, ({ tables }) => Object.assign(tables, { offers: texts.map((more) => offerFor(tag, more)) }));
const adopted = (tag, index, using) => changed(tag, (copy) => adoptOffer(solve(tag, using), copy, index));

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

describe("a returned workbook", async () => {
  const tag = withValveChosen(engine, await tagFor(WATER, { "seals.leakageClass": "IV", "hazards.sour": "yes" }));
  async function returnedWith(answers) {
    const book = read(await writeBook(finish(bookOf(engine, [tag], blankAbout))));
    const sheet = book.Sheets[book.SheetNames[0]];
    const labels = utils.sheet_to_json(sheet, { header: 1, blankrows: true }).map((row) => row[COLUMN.label]);
    for (const [label, value] of Object.entries(answers)) {
      expect(labels).toContain(label);
      utils.sheet_add_aoa(sheet, [[value]], { origin: { r: labels.lastIndexOf(label), c: COLUMN.values } });
    }
    return openFile(new Uint8Array(write(book, { type: "array", bookType: "xlsx" })), readWorkbook);
  }
  const answers = {
    Price: 7654321,
    Currency: "EUR",
    Delivery: "12 weeks",
    Maker: "Acme",
    "Rated Cv": 47,
    "Body material offered": "WCC",
    "Pressure class offered": 300,
    "NACE materials": "Yes",
  };

  test("gives the maker's answers as an offer, and no figure that was ours", async () => {
    const offer = offerIn(solve(tag), (await returnedWith(answers)).returned[0]);
    expect(offer).toMatchObject(
      cellsOf({
        "offer.price": "7654321",
        "offer.currency": "EUR",
        "offer.delivery": "12 weeks",
        "spec.maker": "Acme",
        "valve.ratedCv": "47",
        "design.material": "WCC",
        "valve.classes": "300",
        "offer.sour": "yes",
      }),
    );
    expect([offer["valve.FL"], offer["seals.leakageClass"]]).toEqual([undefined, undefined]);
    expect(reviewOf(solve(tag), offer).standing).toBe("not-checked");
  });

  test("confirms the lines that were left only where the maker says so", async () => {
    const { returned } = await returnedWith({ ...answers, "Meets the other lines as written": "yes" });
    expect(reviewOf(solve(tag), offerIn(solve(tag), returned[0])).standing).toBe("caution");
    expect(offerIn(solve(tag), (await returnedWith({})).returned[0])).toEqual({});
  });

  test("is read alike in any locale, and names the changes that it cannot hold", async () => {
    const more = { "Rated Cv": 47.125, "Body size": "DN50 × DN80", "Plug material": "Brass" };
    const [sheet] = (await returnedWith({ ...answers, ...more })).returned;
    const offer = offerIn(solve(tag, { ...engine, numbers: new Numbers("de") }), sheet);
    expect([offer["valve.ratedCv"].text, offer["valve.size"].text]).toEqual(["47.125", "DN50"]);
    expect(changedBeside(solve(tag), sheet)).toEqual(["Plug material"]);
  });

  test("keeps a required line that was changed as a deviation, until it is accepted", async () => {
    const more = { "Plug material": "Brass", "Sour service": "", "Meets the other lines as written": "yes" };
    const [sheet] = (await returnedWith({ ...answers, ...more, "Air set": "Ours" })).returned;
    const offered = { ...tag, tables: { ...tag.tables, offers: [offerIn(solve(tag), sheet)] } };
    const [saved] = readProject(projectText({ about: blankAbout, library: engine.library, tags: [offered] })).tags;
    const reviewIn = (one) => reviewOf(solve(one), one.tables.offers[0]);
    expect(shortfallsOf(solve(saved), reviewIn(saved)).deviations.toSorted()).toEqual([
      "Plug material: Brass (required: To NACE MR0175 or MR0103)",
      "Sour service: Not stated (required: NACE MR0175 / ISO 15156 or NACE MR0103)",
    ]);
    const bought = adopted(saved, 0);
    const standings = () => [reviewIn(bought).standing, standingOf(solve(bought))];
    acceptChange(bought, 0, "sour", true);
    expect([...standings(), solve(bought).verdict.suitable]).toEqual(["fails", "fails", false]);
    acceptChange(bought, 0, "spec.plugMaterial", true);
    expect([...standings(), adoptionOf(bought, reviewIn(bought))]).toEqual(["caution", "caution", "adopted"]);
    expect(shortfallsOf(solve(bought), reviewIn(bought)).deviations[0]).toMatch(/accepted$/);
  });

  const reviewWith = async (more) => {
    const { returned } = await returnedWith({ ...answers, "Meets the other lines as written": "yes", ...more });
    return reviewOf(solve(tag), offerIn(solve(tag), returned[0]));
  };

  test.for([
    [{ "Body type": "Gate valve", "Rated Cv": 60 }, "valve.style", "Gate valve"],
    [{ "Body material": "Cast iron" }, "design.material", "WCC ≠ Cast iron"],
    [{ "Pressure class": "PN6" }, "valve.classes", "300 ≠ PN6"],
    [{ "Rated Cv offered": 20 }, "valve.ratedCv", "20 Cv ≠ 47 Cv"],
    [{ "Body size": "DN25", "Body size offered": "DN80" }, "valve.size", "DN80 ≠ DN25"],
    [{ "Noise offered, Case 1": "loud" }, "claim.dBA.Case 1", "loud"],
  ])("does not understand %j, and takes nothing in its place", async ([more, id, text]) => {
    const one = await reviewWith(more);
    expect([one.offer[id].text, [...one.unread.keys()], one.standing]).toEqual([text, [id], "not-checked"]);
    expect(one.solved.tag.cells[id]).toBeUndefined();
  });

  test("takes an answer that is given twice alike, and no body type from a line that was blanked", async () => {
    expect((await reviewWith({ "Body material": "wcc", "Rated Cv offered": 47 })).standing).toBe("caution");
    const blanked = await reviewWith({ "Body type": "", "Rated Cv": 60 });
    expect([blanked.offer["valve.style"], blanked.standing]).toEqual([undefined, "not-checked"]);
  });

  test.for([
    [{ "Inlet pressure": 7 }, /^Inlet pressure: 7 \S+ \(required: 6 \S+\)$/],
    [{ "Service and fluid": "Liquid: oil" }, /^Service and fluid: Liquid: oil \(required: .*water\)$/],
  ])("keeps %j as a deviation", async ([more, deviation]) => {
    const one = await reviewWith(more);
    expect([one.standing, shortfallsOf(solve(tag), one).deviations]).toEqual([
      "fails",
      [expect.stringMatching(deviation)],
    ]);
  });

  test("names a changed line as the sheet does", async () => {
    const [sheet] = (await returnedWith({ "Maximum noise at 1 m": 95, Notes: "None" })).returned;
    expect(changedBeside(solve(tag), sheet)).toEqual(["Maximum noise at 1 m", "Notes"]);
  });

  test("has a drop-down list on a choice's cell, where the format wants it", async () => {
    const [sheet] = finish(bookOf(engine, [tag], blankAbout));
    const { files } = read(await writeBook([sheet]), { bookFiles: true });
    const row = sheet.rows.findIndex(({ label }) => label === "NACE materials") + 1;
    const xml = new TextDecoder().decode(new Uint8Array(files["xl/worksheets/sheet1.xml"].content));
    expect(xml).toContain(`sqref="E${row}"><formula1>"Yes,No"</formula1>`);
    expect(xml).toMatch(/<\/mergeCells><dataValidations .*<\/dataValidations><pageMargins/);
  });

  test("names the conditions that differ from the tag's", async () => {
    const [sheet] = (await returnedWith({ ...answers, "Inlet pressure": 7 })).returned;
    expect(differingConditions(solve(tag), sheet)).toEqual(["Inlet pressure"]);
  });

  test("with a price and no rated Cv is not checked", async () => {
    const { "Rated Cv": _, ...rest } = answers;
    const [sheet] = (await returnedWith({ ...rest, "Meets the other lines as written": "yes" })).returned;
    expect(reviewOf(solve(tag), offerIn(solve(tag), sheet)).standing).toBe("not-checked");
  });

  test("that is opened as a project puts no price on the tag", async () => {
    const { project, remarks } = await returnedWith(answers);
    expect(JSON.stringify(project)).not.toContain("7654321");
    expect(remarks.join(" ")).toContain("Read a returned workbook");
  });
});
