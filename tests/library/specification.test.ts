import { readFileSync } from "node:fs";
import { read, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { toCsv } from "../../web/files/csv-out.ts";
import { exportRows } from "../../web/files/export/write.ts";
import { openFile } from "../../web/files/open.ts";
import { projectText, readProject } from "../../web/files/project-file.ts";
import { bookOf } from "../../web/files/specification/book.ts";
import { writeBook } from "../../web/files/specification/write.ts";
import { withRecordsOf } from "../../web/files/update/records.ts";
import { withEdits } from "../../web/files/update/returned.ts";
import { finish } from "../../web/files/work.ts";
import { readWorkbook } from "../../web/files/workbook/read.ts";
import { withValveChosen } from "../../web/model/choosing.ts";
import { blankAbout, merged } from "../../web/model/project.ts";
import { selectFor, useCandidate } from "../../web/model/selecting.ts";
import { SolvedTag } from "../../web/model/solved-tag.ts";
import { failOpenOf } from "../../web/model/specification/figures.ts";
import { lineText, specificationOf } from "../../web/model/specification/lines.ts";

import { issued, issueOf } from "../../web/model/specification/revisions.ts";
import { standingOf } from "../../web/model/verdict.ts";
import { engine, listIn } from "./lists.ts";

const HEAD = "Tag,Case,Fluid,Flow [gpm],P1 [psig],P2 [psig],T1 [F],Line size";
const ORDER =
  "Design pressure [psig],Design temperature [F],Max shut-off dP [psi],Leakage class,Fail position,Body material,Bonnet type";
const { tags } = await listIn(
  `${HEAD},${ORDER}\nFV-1,Min,water,60,100,75,80,NPS 3,300,200,150,ANSI Class V,FC,A216 WCB,by vendor\nFV-1,Max,water,150,100,80,,,,,,,,,`,
);
const tag = withValveChosen(engine, tags[0], engine.builtInCatalog());
const linesOf = (one, using = engine) => {
  const { sections, findings, notes } = specificationOf(new SolvedTag(using, one));
  const texts = {};
  for (const line of [...sections.flatMap(({ lines }) => lines), ...findings, ...notes])
    texts[line.label] = [texts[line.label], lineText(line)].filter(Boolean).join("\n");
  return texts;
};

test("a list's order is on the sheet, with what follows from it", () => {
  const lines = linesOf(tag);
  expect(lines).toMatchObject({
    "Design pressure": "300 psig",
    "Design temperature": "200 °F",
    // ASME B16.34: WCB holds 260 psig in Class 150 at 200 °F.
    "Pressure class": expect.stringMatching(/^Class 300/),
    "Fail action": "Fails closed",
    Bonnet: "vendor to advise",
    "Valve data": expect.stringContaining("not for ordering"),
  });
  // ANSI/FCI 70-2, class V: 0.0005 mL/min for each inch of port and psi.
  expect(Number.parseFloat(lines["Allowed leakage"])).toBeCloseTo(
    5e-4 * Number.parseFloat(lines["Port diameter"]) * 150,
    2,
  );
});

test("the stages that a style implies are on the sheet", () => {
  const { id, stages } = engine.reference.styles.find((style) => style.stages > 1);
  expect(linesOf({ ...tag, cells: { ...tag.cells, "valve.style": { text: id } } })["Trim type"]).toContain(
    `${stages} stages`,
  );
});

test("gas that blows by a liquid's valve has that valve's xT", () => {
  const upset = { "failOpen.relieving": { text: "10 psig" }, "failOpen.blowBy.fluid.name": { text: "methane" } };
  const { blowBy } = failOpenOf(new SolvedTag(engine, { ...tag, cells: { ...tag.cells, ...upset } }));
  expect(blowBy.valve.valve.xT.value).toBe(Number(tag.cells["valve.xT"].text));
});

test("a datasheet's shut-off column is the order's", async () => {
  const form =
    "Tag,A\n,Units,Max,Shut-off\nFlow,gpm,50,\nInlet pressure,psig,100,150\nOutlet pressure,psig,75,10\nSG,,1,\nDesign temperature,F,200";
  expect(linesOf((await listIn(form)).tags[0])).toMatchObject({
    "Shut-off pressure drop": "140 psi",
    "Design temperature": "200 °F",
  });
});

test("words that are no choice are printed and refused, and never guessed at", async () => {
  const [odd] = (await listIn(`${HEAD},Packing\nA,Max,water,60,100,75,80,NPS 3,PTFE/graphite`)).tags;
  expect([linesOf(odd).Packing, standingOf(new SolvedTag(engine, odd))]).toEqual(["PTFE/graphite", "error"]);
});

test("the order comes back from an exported list", async () =>
  expect(linesOf((await listIn(toCsv(finish(exportRows(engine, [tag]))))).tags[0])).toEqual(linesOf(tag)));

test("a default stands for a blank, is saved as format 3, and goes with a tag into another project", () => {
  const library = {
    ...engine.library,
    defaults: { "spec.signal": { text: "HART" }, "actuator.failAction": { text: "open" } },
  };
  const text = projectText({ about: blankAbout, library, tags: [tags[0]] });
  const wanted = { "Input signal": "HART", "Fail action": "Fails closed" };
  expect([JSON.parse(text).version, linesOf(tag, { ...engine, library })]).toMatchObject([3, wanted]);
  expect(linesOf(merged(engine.library, readProject(text)).tags[0])).toMatchObject(wanted);
});

test("a sheet marks what has changed since its last issue, and an issue what changed from the one before", () => {
  const at = (one, name) => issued(engine, one, { name, date: "2030-01-02", description: "", by: "", checked: "" });
  const first = at(tag, "A");
  const edited = { ...first, cells: { ...first.cells, "spec.bonnet": { text: "Extended" } } };
  const standing = (one) => {
    const { label, changed } = issueOf(engine, one, blankAbout);
    return [label, ...changed];
  };
  expect([first, edited, at(edited, "B")].map(standing)).toEqual([
    ["A"],
    ["A, changed since", "spec.bonnet"],
    ["B", "spec.bonnet"],
  ]);
  expect(at(edited, "A")).toMatch(/already/);
});

const having = (one, texts) => {
  const cells = Object.entries(texts).map(([id, text]) => [id, { text }]);
  return { ...one, cells: { ...one.cells, ...Object.fromEntries(cells) } };
};
const issue = (one, name) => issued(engine, one, { name, date: "2030-01-02", description: "", by: "", checked: "" });

describe("the actuator on the sheet", () => {
  // Fisher Catalog 14: this plug closes with 2103 lbf.
  const plug = having(tag, {
    "valve.port": "4.375 in",
    "valve.stem": "0.5 in",
    "shutOff.dp": "100 psi",
    "shutOff.p2": "0 psig",
    "seals.flowDirection": "up",
    "seals.plug": "unbalanced",
    "seals.leakageClass": "IV",
    "seals.packing": "ptfe",
    "actuator.supply": "35 psig",
  });

  test("asks for the thrust with its safety factor, rounded up", () => {
    expect(linesOf(plug)).toMatchObject({ "Thrust needed": "2110 lbf", Verdict: expect.stringMatching(/actuator/) });
    expect(linesOf(having(plug, { "actuator.safetyFactor": "1.5" }))).toMatchObject({
      "Actuator safety factor": "1.5",
      "Thrust needed": "3160 lbf (with the safety factor)",
    });
  });

  test.for([
    [{ "spec.greatestSupply": "20 psig" }, /maximum supply pressure is below/],
    [{ "design.temperature": "600 °F" }, /PTFE/],
    [{ "seals.flowDirection": "down", "valve.style": "globe-contoured-open" }, /other flow direction/],
  ])("warns of an order at odds with itself: %o", ([texts, warning]) =>
    expect(linesOf(having(plug, texts)).Warning).toMatch(warning),
  );

  test("names the entry that it refuses", () =>
    expect(linesOf(having(plug, { "shutOff.dp": "100 kg/h" })).Warning).toMatch(/^Shut-off pressure drop: /));

  test("keeps its typed stem when the same valve is chosen again", () => {
    const again = structuredClone(plug);
    const sheet = new SolvedTag(engine, again);
    const { candidates } = selectFor(sheet, engine.builtInCatalog());
    const same = candidates.find(({ familyName, sizeName, trim }) =>
      again.cells["valve.model"].text.startsWith(`${familyName}, ${sizeName}${trim ? `, ${trim}` : ""}`),
    );
    useCandidate(sheet, again, same);
    expect(again.cells["valve.stem"]).toEqual({ text: "0.5 in" });
  });

  test("has the tag's own two shut-off pressures, whatever the default drop", () => {
    const own = having(tag, { "shutOff.p1": "250 psig", "shutOff.p2": "10 psig" });
    delete own.cells["shutOff.dp"];
    const library = { ...engine.library, defaults: { "shutOff.dp": { text: "12 bar" } } };
    expect(linesOf(own, { ...engine, library })["Shut-off pressure drop"]).toBe("240 psi");
  });
});

describe("an issue", () => {
  const released = readProject(readFileSync(new URL("../data/issued-3.json", import.meta.url), "utf8"));
  const changedIn = (one, using = engine) => [...issueOf(using, one, blankAbout).changed];
  // These orders do differ: PTFE in a service too hot for it now fails, and steam at 380 °C takes graphite and hard trim.
  const DIFFERING = { "FV-101 metric 11": ["standing"], "PV-201 metric 00": ["seals.packing", "spec.hardFacing"] };
  const standing = released.tags.filter(({ name }) => !DIFFERING[name]);

  test("that was saved in English is marked where the service changes its order or its verdict", () => {
    for (const [name, ids] of Object.entries(DIFFERING))
      expect(changedIn(released.tags.find((one) => one.name === name))).toEqual(ids);
  });

  test("that was saved in English still stands, marks a later change, and can be followed by another", () => {
    for (const one of standing) {
      expect([one.name, ...changedIn(one), ...changedIn(issue(one, "B"))]).toEqual([one.name]);
      const later = having(one, { "spec.bonnet": "Bellows" });
      expect([changedIn(later), changedIn(issue(later, "B"))]).toEqual([["spec.bonnet"], ["spec.bonnet"]]);
    }
  });

  test("that was saved in English shows a change in each of its lines", () => {
    for (const one of released.tags) {
      const [saved] = one.tables.issued;
      const others = Object.entries(saved).map(([id, { text }]) => [id, { text: id === "warnings" ? "" : `1${text}` }]);
      const other = { ...one, tables: { ...one.tables, issued: [Object.fromEntries(others)] } };
      expect(changedIn(other).sort()).toEqual(Object.keys(saved).sort());
    }
  });

  test("stands when every name and message of the core is reworded", () => {
    const WORDS = ["name", "group", "label", "message", "finding", "action"];
    const reworded = (value) => {
      if (Array.isArray(value)) return value.map(reworded);
      if (value?.constructor !== Object) return value;
      const entry = ([key, one]) => [key, WORDS.includes(key) && typeof one === "string" ? `¿${one}` : reworded(one)];
      return Object.fromEntries(Object.entries(value).map(entry));
    };
    const calls = ["verdict", "actuator"].map((call) => [call, (...given) => reworded(engine.sizer[call](...given))]);
    const sizer = Object.assign(Object.create(engine.sizer), Object.fromEntries(calls));
    const foreign = { ...engine, sizer, reference: reworded(engine.reference) };
    for (const one of standing)
      expect([...changedIn(one, foreign), ...changedIn(issue(one, "B"), foreign)]).toEqual([]);
    expect(released.tags.map((one) => linesOf(one, foreign).Verdict).join()).toContain("¿");
  });
});

test("another relief flow is a change to an issued sheet, which shows its bypass", () => {
  const first = issue(having(tag, { "failOpen.relieving": "20 psig", "failOpen.bypassCv": "30" }), "A");
  expect(linesOf(first)["Fail-open flow"]).toContain("bypass 30 Cv");
  expect([...issueOf(engine, having(first, { "failOpen.relieving": "50 psig" }), blankAbout).changed]).toEqual([
    "failOpen",
  ]);
});

describe("a specification workbook", () => {
  const bytesOf = (some) => writeBook(finish(bookOf(engine, some, blankAbout)));
  const edited = async (edits, from = tag) => {
    const book = read(await bytesOf([from]));
    const sheet = book.Sheets["FV-1"];
    for (const [line, column, value] of edits) {
      const row = Object.keys(sheet)
        .find((address) => sheet[address].v === line || String(sheet[address].v).startsWith(`{"id":"${line}"`))
        .slice(1);
      sheet[column + row] = { t: typeof value === "number" ? "n" : "s", v: value };
    }
    return openFile(new Uint8Array(write(book, { type: "array", bookType: "xlsx" })), readWorkbook);
  };

  test("reads back as the same tags, whatever their names and notes", async () => {
    const names = ["=1+1", "a/b:c*[d]'", "a/b:c*[d]'", "_x0041_ <&>", "", "😀".repeat(30), "History"];
    const odd = names.map((name) => ({ ...tag, name, notes: `${name}\n  ${"long ".repeat(900)}` }));
    const { project, remarks } = await openFile(await bytesOf(odd), readWorkbook);
    expect([project.tags, remarks]).toEqual([odd, []]);
  });

  test("of an earlier release opens whole", async () => {
    const data = (name) => readFileSync(new URL(`../data/${name}`, import.meta.url));
    const { project, remarks } = await openFile(new Uint8Array(data("issued-3.xlsx")), readWorkbook);
    expect([project.tags, remarks]).toEqual([readProject(String(data("issued-3.json"))).tags, []]);
  });

  test("takes what is changed in its cells, and names a result that was typed over", async () => {
    const { project, remarks } = await edited([
      ["Flow", "F", 200],
      ["Bonnet", "E", "Extended"],
      ["Fail action", "E", "fail open"],
      ["Design pressure", "D", "bar(g)"],
      ["Required Cv", "E", 1],
    ]);
    expect(project.tags[0].cases.map(({ cells }) => cells.flow.text)).toEqual(["60", "200"]);
    expect(project.tags[0].cells).toMatchObject({
      "spec.bonnet": { text: "Extended" },
      "actuator.failAction": { text: "open" },
      "design.pressure": { text: "300", unit: "bar(g)" },
    });
    expect(remarks).toEqual([expect.stringContaining("“Required Cv”")]);
  });

  test("with another size is no longer the catalog's valve", async () => {
    const { cells } = (await edited([["Body size", "E", "DN40"]])).project.tags[0];
    expect([cells["valve.size"].text, cells["valve.model"], cells["valve.port"]]).toEqual([
      "DN40",
      undefined,
      undefined,
    ]);
  });

  describe("keeps no unseen entry of hardware that was changed", () => {
    const unseen = {
      "valve.Kc": "0.85",
      "valve.xFz": "0.8",
      "valve.flowArea": "20 cm2",
      "valve.maxDrop": "40 bar",
      "valve.Fp": "0.99",
      "seals.packingFriction": "100 N",
      "actuator.springRate": "50 N/mm",
      "pipe.wall": "8 mm",
    };
    const shown = { "valve.style": "globe-contoured-open", "valve.size": "DN50", "valve.FL": "0.9" };
    const seen = { ...shown, "seals.packing": "ptfe", "actuator.area": "300 cm2" };
    const typed = having(tags[0], { ...seen, ...unseen, "valve.ratedCv": "40" });
    const chosen = having(typed, { "valve.source": "catalog", "valve.model": "G, DN50" });
    const ofValve = Object.keys(unseen).slice(0, 6);

    test.for([
      ["valve.size", "DN40", ofValve],
      ["valve.ratedCv", 14, ofValve],
      ["valve.FL", 0.8, ofValve],
      ["seals.packing", "Graphite", ["seals.packingFriction"]],
      ["actuator.area", "500 cm2", ["actuator.springRate"]],
      ["pipe.outlet", "NPS 4", ["valve.Fp", "pipe.wall"]],
      ["spec.maker", "Acme", []],
      ["flow", 70, []],
    ])("%s", async ([id, value, cleared]) => {
      for (const own of [typed, chosen]) {
        const { project, returned, remarks } = await edited([[id, "E", value]], own);
        for (const { cells } of [project.tags[0], withEdits(own, returned[0]).tag])
          expect(Object.keys(unseen).filter((one) => !cells[one])).toEqual(cleared);
        expect(remarks).toEqual(cleared.length > 0 ? [expect.stringContaining("cleared")] : []);
      }
    });

    test("so that a smaller valve cavitates as if it had been typed", async () => {
      // The drop is 28 bar, and 0.78 of P1 - Pv: under the catalog's Kc of 0.85, and over the rule for any valve.
      const pressures = { p1: { text: "500", unit: "psig" }, p2: { text: "100", unit: "psig" } };
      const cases = [{ name: "Max", cells: { ...tag.cases[0].cells, ...pressures } }];
      const cavitation = (one) => new SolvedTag(engine, one).verdict.checks.find(({ check }) => check === "cavitation");
      const own = { ...chosen, cases };
      const edits = [
        ["valve.size", "E", "DN40"],
        ["valve.ratedCv", "E", 14],
      ];
      const [back] = (await edited(edits, own)).project.tags;
      const fresh = having(tags[0], { ...shown, "valve.size": "DN40", "valve.ratedCv": "14" });
      expect([own, back, { ...fresh, cases }].map((one) => cavitation(one).outcome)).toEqual([
        "passes",
        "fails",
        "fails",
      ]);
    });

    test("and leaves of a travel table what the sheet showed", async () => {
      const row = (travel, cv) => ({ "travel.travel": { text: travel }, "travel.cv": { text: cv } });
      const own = { ...having(tags[0], shown), tables: { travel: [row("50", "12"), row("100", "40")] } };
      const [back] = (await edited([["valve.FL", "E", 0.8]], own)).project.tags;
      expect([back.tables.travel, back.cells["valve.ratedCv"].text]).toEqual([[], "40"]);
    });
  });

  test("holds no maker's offer", async () => {
    const bytes = await bytesOf([{ ...tag, tables: { ...tag.tables, offers: [{ "spec.maker": { text: "Rival" } }] } }]);
    expect(JSON.stringify(read(bytes).Sheets)).not.toContain("Rival");
  });

  test("that comes back late gives its answers, and takes nothing away", async () => {
    const { returned } = await edited([
      ["Trim type", "E", "Cage"],
      ["Flow", "F", 200],
    ]);
    const later = issue(having(tag, { "spec.connections": "RTJ" }), "B");
    later.tables.offers = [{ "spec.maker": { text: "Rival" } }];
    later.cases = later.cases.toReversed();
    const { tag: updated, notTaken } = withEdits(later, returned[0]);
    expect([updated.tables, notTaken]).toEqual([later.tables, []]);
    expect(linesOf(updated)).toMatchObject({ "End connections": "RTJ", "Trim type": expect.stringMatching(/^Cage/) });
    expect(updated.cases.map(({ cells }) => cells.flow.text)).toEqual(["200", "60"]);
    expect(withEdits({ ...later, cases: later.cases.slice(1) }, returned[0]).notTaken).toEqual([
      expect.stringContaining("Max"),
    ]);
    expect(withRecordsOf(later, returned[0].edited).tag.tables).toEqual(later.tables);
  });

  test("with a case added is refused", () =>
    expect(edited([["Case", "G", "Upset"]])).rejects.toThrow(/gained or lost/));
});

test("a pressure with no unit of its own is in the inlet pressure's, and its issue is as in the unit set's", async () => {
  const [tag] = (
    await listIn("位号,介质,流量 m3/h,阀前压力 MPa(G),阀后压力 MPa(G),温度 ℃,管道尺寸\nV,水,30,2.5,2,25,DN80")
  ).tags;
  const lines = specificationOf(new SolvedTag(engine, tag)).sections.flatMap((section) => section.lines);
  expect(lines.find(({ id }) => id === "design.pressure")).toMatchObject({
    values: [expect.stringMatching(/^2.50*$/)],
    unit: "MPa(g)",
  });
  expect(JSON.stringify(tag.cells)).toContain("DN80");
  const absolute = { ...tag, units: { ...tag.units, "design.pressure": "kPa(a)" } };
  const { tables } = issued(engine, absolute, { name: "0", date: "2026-01-01", description: "", by: "", checked: "" });
  expect(issueOf(engine, { ...tag, tables }, blankAbout).isIssued).toBe(true);
});
