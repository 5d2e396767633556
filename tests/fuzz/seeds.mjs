// Writes the fuzzer's first inputs into the folder that is named.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const examples = ["../../web/examples/published.json", "../data/iec.json", "../data/methods.json"].flatMap(read);
const pipe = { inlet: "NPS 4 Sch 40", outlet: "DN100 Sch 80" };
const steam = (flow, p1) => ({ service: "gas", flow, p1, p2: "6 barg", t1: "250 C", fluid: { name: "steam" }, pipe });
const water = (flow, p1) => ({ service: "liquid", flow, p1, p2: "1 barg", t1: "80 C", fluid: { name: "water" }, pipe });
const valve = {
  size: "3 in",
  style: "globe-contoured-open",
  sigma: 1.8,
  table: [
    { travel: 5, cv: 2, FL: 0.9 },
    { travel: 100, cv: 110, FL: 0.8 },
  ],
};
const stem = { port: "3 in", stem: "0.5 in", stroke: "30 mm" };
const shaft = { kind: "ball", torqueA: "1 Nm/bar", torqueB: "9 Nm", torqueC: "2 Nm/bar", torqueK: 0.3 };
const seals = { flowDirection: "up", plug: "unbalanced", leakageClass: "IV", packing: "graphite" };
const actuator = { failAction: "open", supply: "4 bar", area: "300 cm2", benchLow: "1 bar", springRate: "90 N/mm" };
const columns = { "?flow": { unit: "t/h", values: [1, 9, 900] }, "?p1": { unit: "barg", values: [12, 9, 20] } };
const catalog = { families: [{ id: "a", valves: [valve] }] };
const points = [220, 260, 300, 340].map((t, i) => ({ t: `${t} K`, p: `${[0.6, 3.1, 10, 24.3][i]} bar(a)` }));

function circuitSeeds(one) {
  const run = { pipe: "DN50 Sch 40", length: "30 m", rise: "2 m", K: 1, roughness: "0.1 mm", fittings: { gate: 2 } };
  const pump = [0, 9, 20].map((flow) => ({ flow: `${flow} m3/h`, head: `${60 - flow} m` }));
  const pumped = [
    { pump, speed: 90, efficiency: 70, npshRequired: "3 m" },
    { dp: "0.2 bar", outletTemperature: "60 C" },
  ];
  const circuit = {
    source: { kind: "vessel", pressure: "12 barg", level: "2 m" },
    upstream: [run, ...(one.service === "liquid" ? pumped : []), { dp: "0.3 bar", atFlow: "2 t/h", exponent: 1.8 }],
    downstream: [run, { orifice: "30 mm", thickness: "50 mm" }, { ...run, pipe: "DN80" }],
    destination: { kind: "header", pressure: "2 barg" },
    fouling: 20,
  };
  const input = { ...one, circuit, valve };
  return [
    ["solve", { ...input, "?explain": true, "?curve": true }],
    ["solve", { ...input, flow: undefined, valve: { ...valve, travel: 30 } }],
    ["sweep", { ...input, "?flow": columns["?flow"], "?source": columns["?p1"] }],
    ["requirement", { cases: [{ ...one, circuit }] }],
    ...["verdict", "pumpDuty"].map((call) => [call, { cases: [input] }]),
    ["failOpen", { cases: [input], relieving: "3 barg" }],
  ];
}

const seeds = [
  ...examples.flatMap(({ call = "solve", input }) => [
    [call, input],
    ["compare", input],
    ["solve", { ...input, "?explain": true, "?curve": true }],
  ]),
  ...[steam, water].flatMap((duty) => {
    const cases = [duty("2 t/h", "12 barg"), duty("5 t/h", "10 barg")];
    return [
      ["select", { cases, catalog, rules: { maxTravel: 80 } }],
      ["select", { cases, design: { pressure: "20 barg", temperature: "200 C", material: "WC6" } }],
      [
        "verdict",
        { cases: [{ ...cases[0], circuitDrop: "1 bar", valve: { ...valve, classes: "150, PN40", maxDrop: "9 bar" } }] },
      ],
      ["requirement", { cases }],
      ...["wet 40 % O2, 5 ppm H2S", "rich amine slurry", "盐酸"].map((name) => [
        "verdict",
        {
          cases: [{ ...cases[0], valve, fluid: { name, density: "9 kg/m3", gamma: 1.3 }, hazards: { chlorine: true } }],
          design: { material: "PFA-lined", rating: "16 barg" },
        },
      ]),
      [
        "verdict",
        {
          cases: cases.map((one) => ({ ...one, valve })),
          offer: {
            required: { material: "WCB", leakageClass: "IV" },
            stated: { material: "CF8M" },
            changed: ["Positioner"],
            unread: ["classes", "FL"],
          },
        },
      ],
      ["installed", { cases: cases.map((one) => ({ ...one, valve })) }],
      ["solve", { ...cases[0], valve }],
      ...circuitSeeds({ ...cases[0], p1: undefined, p2: undefined }),
      ["solve", { ...cases[0], flow: "90 kW", heatLoad: duty === water ? { deltaT: "9 K" } : {}, threeWay: "mixing" }],
      ["orifice", { ...cases[0], p1: "60 barg", thickness: "6 mm" }],
      ["plateRemedy", { cases: [{ ...cases[1], p1: "22 barg", valve }] }],
      ["noise", { ...cases[0], valve: { ...valve, Fd: 0.4 } }],
      ["sweep", { ...cases[0], valve: { size: "3 in", FL: 0.9, xT: 0.7, Fd: 0.4 }, ...columns }],
      ["sweep", { ...cases[0], flow: undefined, valve, "?travel": { values: [20, 80] } }],
      ["uncertainty", { ...cases[0], valve, "?flow": 20, "?p1": "3 %", "?p2": "0.2 bar", "?t1": "9 K", "?cv": 5 }],
      ...[stem, shaft].map((parts) => [
        "actuator",
        {
          cases: [{ ...cases[0], valve: { ...valve, ...parts } }],
          seals,
          actuator,
          claims: [{ cv: 9, dBA: 70 }],
          "?explain": true,
        },
      ]),
      [
        "failOpen",
        {
          cases: [{ ...cases[0], valve }],
          upstream: "14 barg",
          relieving: "3 barg",
          bypassCv: 9,
          blowBy: { fluid: { name: "air" } },
        },
      ],
    ];
  }),
  ...[
    { service: "liquid", t1: "20 C", p1: "12 bara", dp: "150 m head" },
    { service: "two-phase", t1: "20 C", p1: "5 bara", p2: "2 bara" },
    { service: "gas", t1: "saturated", p1: "5 bara", p2: "2 bara", method: "real-fluid" },
  ].flatMap((state) => {
    const fluid = { composition: { C3: 60, C4: 40 }, compositionBy: "mass" };
    const input = { ...state, flow: "2 TPH", fluid, valve, pipe: { inlet: "88.9 x 5.49 mm" } };
    return [
      ["compare", input],
      ["phaseDiagram", { cases: [input] }],
    ];
  }),
  ["solve", { ...water("2 t/h", "5 barg"), fluid: { name: "hot diesel", density: "35 API", viscosity: "80 SSU" } }],
  ["solve", { ...steam("2 t/h", "9 barg"), fluid: { name: "sat. LP steam", density: "0.8 kg/Nm3", gamma: 1.3 } }],
  ["stemForces", { ...seals, port: "2 in", stem: "12 mm", p1: "20 barg", pressureClass: 300 }],
  ["catalog", catalog],
  ["reference", {}],
  ["messages", {}],
  ["rating", { material: "A216 WCB", pressure: "40 barg", temperature: "300 C" }],
  ...[
    "CO2",
    "R134a",
    "natural gas",
    { composition: { CH4: 0.9, N2: 0.1 } },
    { name: "seawater", concentration: 4 },
  ].map((fluid) => ["properties", { fluid, p: "20 bar(a)", t: "300 K" }]),
  ["properties", { fluid: "water", p: "20 bar(a)", quality: 0.5 }],
  ["fitVaporPressure", { criticalTemperature: "370 K", criticalPressure: "42.5 bar", points }],
  ["findFluid", { name: "iso-butane" }],
  ["normalize", { composition: { methane: 90, ethane: 10 } }],
  ["coefficients", { cg: 2400, C1: 30, Km: 0.5 }],
  ["netCoefficients", { cv: 2400, size: "6 in", FL: 0.3, xT: 0.1, f: 0.015 }],
  ["leakage", { class: "IV", ratedCv: 100, xT: 0.7, port: "4 in", dp: "3 bar" }],
  ["equivalents", { text: "1 234,5 kgf/cm²(g)" }],
  ["convert", { text: "1.5e3 Nm³/h", unit: "MMscfd" }],
  [
    "inLanguage",
    {
      messages: { span: "{least} bis {most}", noUnit: ["{text}?", "Einheit."] },
      terms: { Travel: "Hub" },
      decimalMark: "comma",
    },
  ],
  ["readNumber", { text: "1,500 psig", decimalMark: "comma" }],
];

function lines(value, path) {
  if (value === undefined) return [];
  if (typeof value === "object")
    return Object.entries(value).flatMap(([key, item]) => lines(item, path ? `${path}.${key}` : key));
  return `${path}=${value === true ? "!" : typeof value === "number" ? `#${value}` : value}`;
}

const [folder] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const [index, [call, input]] of seeds.entries())
  writeFileSync(join(folder, `seed-${index}`), [call, ...lines(input)].join("\n"));
