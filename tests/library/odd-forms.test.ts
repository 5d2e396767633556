import { describe, expect, test } from "vitest";
import { catalogIn } from "../../web/files/catalog/catalog-file.ts";
import { engine, listIn } from "./lists.ts";

// With gravity 1, Cv = gpm / sqrt(psi).
const cvsOf = async (...lines) => (await listIn(lines.join("\n"))).results.map(({ cv }) => cv && Number(cv.toFixed(2)));

describe("a datasheet", () => {
  test.for([
    ["after", ",Min,,Max,", "Flow,50,gpm,6000,US gal/h", "P1,50,psig,64.696,psia", "P2,25,psig,25,psig", "SG,1,,1,"],
    ["before", ",,Min,,Max", "Flow,gpm,50,US gal/h,6000", "P1,psig,50,psia,64.696", "P2,psig,25,psig,25", "SG,,1,,1"],
  ])("with a unit %s each case reads each in its own", async ([, ...lines]) =>
    expect(await cvsOf("Tag,V", ...lines)).toEqual([10, 20]),
  );

  const HEAD = ["Tag,V", ",,Units,Min,Max", "SG,,,1,1"];
  test.for([
    ["design, then operating", "P1,Design,psig,300,300", ",Operating,psig,50,50", "P2,,psig,25,25"],
    ["operating, then design", "P1,Operating,psig,50,50", "P1,Design,psig,300,300", "P2,,psig,25,25"],
    ["inlet and outlet", "Pressure,Inlet,psig,50,50", ",Outlet,psig,25,25"],
  ])("with a label over two rows, %s, is sized on the process", async ([, ...lines]) =>
    expect(await cvsOf(...HEAD, "Flow,,gpm,50,100", ...lines)).toEqual([10, 20]),
  );

  const REST = ["P1,,psig,50,50", "P2,,psig,25,25"];
  test("keeps both line sizes, and both phases", async () => {
    const lines = ["Flow,Liquid,lb/h,900,1000", ",Vapor,lb/h,9,10", "Line size,In,in,3,", ",Out,in,6,"];
    const [tag] = (await listIn([...HEAD, ...REST, ...lines].join("\n"))).tags;
    expect([tag.service, tag.cells["pipe.inlet"].text, tag.cells["pipe.outlet"].text]).toEqual(["two-phase", "3", "6"]);
  });

  test("with a row for each case's flow keeps them all", async () =>
    expect(await cvsOf("Tag,V", "Flow,Min,50,gpm", ",Max,100,gpm", "P1,,50,psig", "P2,,25,psig", "SG,,1,")).toEqual([
      10, 20,
    ]));

  test.for([
    ["Density,Standard,kg/m3,0.8,0.8", "gas.density"],
    ["Dichte,ρN,kg/m3,0.8,0.8", "gas.density"],
    ["OUTLET CONDITIONS\nDensity,,kg/m3,0.8,0.8", "gas.density"],
    ["Temperature,Ambient,°C,20,20", "t1"],
    ["CONDITIONS DE CALCUL\nTempérature,,°C,150,150", "t1"],
    ["ACTUATOR\nMedium,,,Air,Air", "gas.name"],
  ])("names what is not the process's, and does not use it: %s", async ([lines, id]) => {
    const list = await listIn([...HEAD, "State,,,Gas,Gas", "Flow,,kg/h,50,100", ...REST, lines].join("\n"));
    const [{ cells, cases }] = list.tags;
    expect([cells[id], cases[0].cells[id], list.remarks.join()]).toEqual([
      undefined,
      undefined,
      expect.stringContaining("Not used"),
    ]);
  });

  test("says absolute beside a label, whatever the flag", async () => {
    const lines = [...HEAD, "Flow,,gpm,50,100", "P1,abs.,psi,64.696,64.696", "P2,,psig,25,25"];
    const { results } = await listIn(lines.join("\n"), { pressure: "gauge" });
    expect(results[0].cv).toBeCloseTo(10, 2);
  });

  test("keeps a case whose flow is to come, and takes no schedule for a case's pipe", async () => {
    const lines = ["Flow,,gpm,50,100,,TBA", "P1,,psig,50,50,,60", "P2,,psig,25,25,,0"];
    expect(await cvsOf("Tag,V", ",,Units,Min,Max,,Start-up", "SG,,,1,1,,1", ...lines)).toEqual([10, 20, undefined]);
    const { tags } = await listIn([...HEAD, "Flow,,gpm,50,100", ...REST, "Line size,in,3,Sch,80"].join("\n"));
    expect(tags.map(({ cells }) => cells["pipe.inlet"]?.text)).not.toContain("80");
  });

  test("names a row of numbers that has no label", async () => {
    const { remarks } = await listIn([...HEAD, "Flow,,gpm,50,100", ",,,70,140", ...REST].join("\n"));
    expect(remarks.join()).toContain("The row under Flow");
  });

  test.for(["Flow,,1000 US gal/h,3,6", "Flow,,US gal/h,3,6,(x 1000)"])("has thousands in each case: %s", async (flow) =>
    expect(await cvsOf(...HEAD, flow, ...REST)).toEqual([10, 20]),
  );

  test("asks for the unit of a liquid's “Viscosity/Spec Heats Ratio”", async () => {
    const lines = ["State,,,Liquid,Liquid", "Flow,,gpm,50,100", "Viscosity/Spec Heats Ratio,,,2000,2000"];
    const { results } = await listIn([...HEAD, ...REST, ...lines].join("\n"));
    expect(results.map(({ error }) => error?.code)).toEqual(["ambiguous-unit", "ambiguous-unit"]);
  });
});

describe("a list", () => {
  test.for([
    ["Design,Operating", "300,50"],
    ["Betrieb,Auslegung", "50,300"],
    ["设计,操作", "300,50"],
  ])("with %s under a pressure is sized on the operating one", async ([under, values]) =>
    expect(await cvsOf("Tag,Flow [gpm],P1 [psig],,P2 [psig],SG", `,,${under},,`, `V,50,${values},25,1`)).toEqual([10]),
  );

  test.for([
    ["Tag,Caudal mín. [gpm],Caudal máx. [gpm],dP [psi],SG", "V,50,100,25,1"],
    ["Tag,Min flow case,,Max flow case,,SG", ",Flow,dP,Flow,dP,", ",gpm,psi,gpm,psi,", "V,50,25,40,4,1"],
  ])("keeps each case of %s", async (lines) => expect(await cvsOf(...lines)).toEqual([10, 20]));

  test.for([
    ["Tag,Phase,Flow [kg/h],P1 [bara],P2 [bara],Density [kg/m3],xT", ",,,,,at std. cond.,", "V,gas,4000,20,15,0.8,0.7"],
    ["Tag,Phase,Flow [kg/h],P1 [bara],P2 [bara],Dichte i.N. [kg/m3],xT", "V,gas,4000,20,15,0.8,0.7"],
    [
      "Tag,Fluid,Upstream,Downstream,,Flow",
      ",,Pressure,Pressure,Temperature,",
      ",,barg,barg,°C,t/h",
      "V,water,9,5,40,2",
    ],
  ])("takes no other state for the inlet's: %s", async (lines) => {
    const { results, remarks } = await listIn(lines.join("\n"));
    expect([results[0].ok, remarks.join()]).toEqual([
      false,
      expect.stringMatching(/Not used.*(std|i\.N\.|Temperature)/),
    ]);
  });

  test("sizes no case on a shut-off drop", async () =>
    expect(
      await cvsOf("Tag,Flow [gpm],,dP [psi],,SG", ",Normal,Max,Normal,Max (shut-off),", "V,50,100,25,100,1"),
    ).toEqual([10, undefined]));

  test("takes the greater design temperature", async () => {
    const lines = ["Tag,Flow,Pressure,,Design temperature,", ",,Inlet,Outlet,Min,Max", ",gpm,psig,psig,°C,°C"];
    const [tag] = (await listIn([...lines, "V,50,50,25,-29,120"].join("\n"))).tags;
    expect(tag.cells["design.temperature"]).toEqual({ text: "120", unit: "°C" });
  });
});

describe.for([",", " "])("a maker's table parted by “%s”", (separator) => {
  const valveOf = async (...lines) => {
    const text = ["Cv values", ...lines].join("\n").replaceAll("|", separator);
    return (await catalogIn(engine.sizer, Buffer.from(text), "Ours.txt")).catalog.families[0].valves[0];
  };
  const curveOf = ({ table }) => table.map(({ cv }) => cv);

  test.for([
    ["Size|20%|60%|100%|xT|FL", '2"|9|28|46|0.72|0.9'],
    ["Size|20%|60%|100%|FL|xT|Rated Cv", '2"|9|28|46|0.9|0.72|46'],
    ["Size|FL|xT|20%|60%|100%", '2"|0.9|0.72|9|28|46'],
  ])("keeps its curve and each factor beside it: %s", async (lines) => {
    const valve = await valveOf(...lines);
    expect([curveOf(valve), valve.FL, valve.xT]).toEqual([[9, 28, 46], 0.9, 0.72]);
  });

  test("shares a row of FL that stands above the sizes", async () => {
    const { table } = await valveOf("Size|20%|60%|100%", "FL|0.94|0.92|0.9", '2"|9|28|46', '3"|20|60|110');
    expect(table.map(({ FL }) => FL)).toEqual([0.94, 0.92, 0.9]);
  });
});

test.for([
  ["Size 20% 60% 100%", '8" 300 980 1 100'],
  ["Size 20% 60% 100% Weight", '2" 9 28 46 52'],
])("text whose curve may be one place out is refused: %s", (lines) =>
  expect(catalogIn(engine.sizer, Buffer.from(["Cv values", ...lines].join("\n")), "Ours.txt")).rejects.toThrow(
    /more numbers than travels/,
  ),
);

describe("a maker's table", () => {
  const read = (...lines) => catalogIn(engine.sizer, Buffer.from(["Cv values", ...lines].join("\n")), "Ours.csv");
  const valvesOf = async (...lines) =>
    (await read(...lines)).catalog.families.flatMap(({ valves }) =>
      valves.map(({ size, table }) => [size, table.at(-1).cv]),
    );

  test.for([
    ["Trim size (in),Body size (in),20,60,100", "1,2,9,28,46", "2 in"],
    ["Valve size,Stroke (mm),20,60,100", "6,50,9,28,46", "6 in"],
    ["Valve size,Port (in),20,60,100", "25,1,9,28,46", "DN25"],
    ["Size,Trim,10°,72°,90°", "DN50,Full,9,28,46", "DN50"],
  ])("has its size in the right column and unit: %s", async ([head, row, size]) =>
    expect(await valvesOf(head, row)).toEqual([[size, 46]]),
  );

  test("keeps a valve whose coefficients look like the travels", async () =>
    expect(await valvesOf("Size,20,60,100", "DN50,9,28,46", "DN80,20,60,100")).toEqual([
      ["DN50", 46],
      ["DN80", 100],
    ]));

  test("is not turned from Kv to Cv by a note", async () => {
    const text = "Kv\nSize,20,60,100\nDN50,9,28,46\nTo obtain Cv multiply by 1.16\nDN80,20,50,86.5";
    const { catalog } = await catalogIn(engine.sizer, Buffer.from(text), "Ours.csv");
    expect(catalog.families[0].valves[1].table.at(-1).cv).toBeCloseTo(100, 1);
  });

  test("in percent of the rated Cv is refused", () =>
    expect(read("Size,Rated Cv,20,60,100", "DN50,46,5,22,100", "DN80,110,5,22,100")).rejects.toThrow(/percent/));

  test("reads FL² as Km, and a factor's one value", async () => {
    const [valve] = (await read("Size,,20,60,100,FL²", "DN50,Cv,9,28,46,0.81", ",xT,,,0.65")).catalog.families[0]
      .valves;
    expect([valve.FL, valve.Km, valve.xT]).toEqual([undefined, 0.81, 0.65]);
  });

  test("takes spaced dashes as no value, and a ruled line as no name", async () => {
    const lines = ["~~~", "Cv of series 7", "Size,20,60,100,FL", "DN50,9,28,46,0.9", "DN80,- - -,60,110,- - -"];
    const { catalog, flags } = await catalogIn(engine.sizer, Buffer.from(lines.join("\n")), "Ours.csv");
    expect(flags).toEqual([]);
    expect(catalog.families[0].id).toBe("Cv of series 7");
    expect(catalog.families[0].valves.map(({ FL }) => FL)).toEqual([0.9, undefined]);
  });

  test.for([
    [/“Full open”/, "Size,20°,60°,80°,Full open", "DN50,9,28,40,46"],
    [/“FL \(FTC\)”/, "Size,20,60,100,FL (FTO),FL (FTC)", "DN50,9,28,46,0.9,0.8"],
    [/xT “ca. 0.7”/, "Size,20,60,100,xT", "DN50,9,28,46,ca. 0.7"],
    [/Row 4 has too few/, "Size,20,60,100", "DN50,9,28,46", "DN80,,,110"],
    [
      /recovery factor is left out/,
      "Size,20,60,100",
      "DN50,9,28,46",
      "Pressure recovery factor",
      "Size,20,60,100",
      "DN50,0.8,0.85,0.9",
    ],
  ])("names what it leaves out: %s", async ([flag, ...lines]) =>
    expect((await read(...lines)).flags.join()).toMatch(flag),
  );
});

test("a normal density that is typed as a gas's inlet density draws a warning", () => {
  const gas = { service: "gas", flow: "1 kg/s", p1: "20 bar(a)", p2: "15 bar(a)", t1: "40 °C", valve: { xT: 0.7 } };
  const codesAt = (density) =>
    engine.sizer.solve({ ...gas, fluid: { density, gamma: 1.4 } }).warnings.map(({ code }) => code);
  // Hydrogen has 1.53 kg/m³ here.
  expect(["0.8 kg/m3", "1.53 kg/m3"].map((density) => codesAt(density).includes("density-disagrees"))).toEqual([
    true,
    false,
  ]);
});
