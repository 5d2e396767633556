import { read, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { openFile } from "../../web/files/open.ts";
import { projectText, readProject } from "../../web/files/project-file.ts";
import { bookOf } from "../../web/files/specification/book.ts";
import { COLUMN } from "../../web/files/specification/layout.ts";
import { changedBeside, differingConditions, offerIn } from "../../web/files/specification/offer-rows.ts";
import { writeBook } from "../../web/files/specification/write.ts";
import { finish } from "../../web/files/work.ts";
import { readWorkbook } from "../../web/files/workbook/read.ts";
import { withValveChosen } from "../../web/model/choosing.ts";
import { Numbers } from "../../web/model/numbers.ts";
import { blankAbout } from "../../web/model/project.ts";
import { shortfallsOf } from "../../web/model/specification/bids.ts";
import { acceptChange, adoptionOf, reviewOf } from "../../web/model/specification/offers.ts";
import { standingOf } from "../../web/model/verdict.ts";
import { adopted, cellsOf, solve, tagFor, WATER } from "./bidding.ts";
import { engine } from "./lists.ts";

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
