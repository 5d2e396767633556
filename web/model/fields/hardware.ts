import type { Reference, Solution } from "#library";
import type { Engine } from "../engine.ts";
import { measures } from "../measures.ts";
import type { Tag } from "../tag.ts";
import { applying, type Choice, type Field, field, type Suggestion } from "./field.ts";
import { mechanicsFields, shaftFields, stemFields } from "./mechanics.ts";
import { hasGas } from "./process.ts";

const length = { measure: measures.length };
const coefficient = { measure: measures.coefficient };

function factor(key: keyof Solution["valve"], label: string, symbol: string, help: string): Field {
  return field(`valve.${key}`, label, symbol, help, { used: (solution) => solution.valve[key] });
}

function styleChoices({ styles }: Reference): Choice[] {
  return styles.map(({ id, group, name }) => ({ value: id, group, label: `${group}: ${name}` }));
}

function nominalSizes({ reference }: Pick<Engine, "reference">, tag: Tag): Suggestion[] {
  return reference.pipes.map(({ nps, dn }) => {
    const [inches, metric] = [`NPS ${nps}`, `DN${dn}`];
    return tag.unitSet === "us" ? { value: inches, hint: metric } : { value: metric, hint: inches };
  });
}

function pipeSizes(engine: Pick<Engine, "reference">, tag: Tag): Suggestion[] {
  const sizes = nominalSizes(engine, tag);
  return ["40", "80", "160", "10S", "STD", "XS"].flatMap((schedule) =>
    sizes
      .filter((_, i) => engine.reference.pipes[i]?.schedules.includes(schedule))
      .map(({ value, hint }) => ({ value: `${value} Sch ${schedule}`, hint, spellings: [`${hint} Sch ${schedule}`] })),
  );
}

const style = field("valve.style", "Style", "", "Fills in typical factors", { choices: styleChoices, blank: "None" });
const model = field("valve.model", "Model", "", "For the datasheet", { words: true });
const size = field("valve.size", "Size", "d", "Nominal: 100 mm, DN100, NPS 4", {
  ...length,
  suggestions: nominalSizes,
});
const ratedCv = field("valve.ratedCv", "Rated Cv", "", "Fully open", coefficient);
const characteristic = field("valve.characteristic", "Characteristic", "", "Gives the travel without a table", {
  blank: "Not known",
  choices: () => [
    { value: "linear", label: "Linear" },
    { value: "quick-opening", label: "Quick opening" },
    { value: "equal-percentage", label: "Equal percentage" },
  ],
});
const rangeability = field("valve.rangeability", "Rangeability", "R", "Rated over least coefficient");
const FL = factor("FL", "Recovery factor", "F_L", "Sets where a liquid chokes");
const xT = factor("xT", "Pressure drop ratio factor", "x_T", "Sets where a gas chokes");
const Fd = factor("Fd", "Style modifier", "F_d", "For the Reynolds number");
const orifice = field("valve.needleOrifice", "Orifice diameter", "D_o", "Gives the needle's Fd", length);
const Kc = field("valve.Kc", "Cavitation damage", "K_c", "The maker's index for its start");
const xFz = field("valve.xFz", "Cavitation onset", "x_Fz", "The maker's ratio for its start");

const Km = factor("Km", "Recovery coefficient", "K_m", "FL squared");
const C1 = factor("C1", "Cg over Cv", "C_1", "In place of xT");
const body = field("valve.body", "Fisher body", "", "Fills in a representative C1", {
  blank: "None",
  choices: ({ bodies }) => bodies.map(({ id, name }) => ({ value: id, label: name })),
});
const ports = field("valve.ports", "Flow paths", "", "Two for a double port or a butterfly", {
  blank: "By style, else one",
  choices: () => [
    { value: "1", label: "One" },
    { value: "2", label: "Two" },
  ],
});
const Fv = field("valve.Fv", "Viscosity correction", "F_v", "From the nomograph; else estimated");
const stages = field("valve.stages", "Stages", "", "Of a multistage trim");
const turns = field("valve.turns", "Turns", "", "Of a labyrinth trim");
const flowArea = field("valve.flowArea", "Flow area", "A_1", "For the velocities", {
  measure: measures.area,
  blank: "By size",
});
const outletArea = field("valve.outletArea", "Outlet area", "A_2", "Of an expanded outlet", { measure: measures.area });

const classes = field("valve.classes", "Pressure class", "", "300, or PN40; or all that it is made in", {
  words: true,
});
const limitFields = [
  field("valve.kind", "Kind of body", "", "For the rules of class and cavitation", {
    blank: "By style",
    choices: () => [
      { value: "globe", label: "Globe" },
      { value: "angle", label: "Angle" },
      { value: "ball", label: "Ball" },
      { value: "butterfly", label: "Butterfly" },
      { value: "rotary-plug", label: "Rotary plug" },
      { value: "regulator", label: "Regulator" },
    ],
  }),
  field("valve.minTemperature", "Least temperature", "", "The maker's limit", {
    measure: measures.temperature,
    signed: true,
  }),
  field("valve.maxTemperature", "Greatest temperature", "", "The maker's limit", { measure: measures.temperature }),
  field("valve.maxDrop", "Greatest drop", "", "The maker's limit", { measure: measures.drop }),
];

const sigmaFields = [
  field("valve.sigma", "Cavitation limit", "σ_mr", "The maker's, by ISA-RP75.23"),
  field("valve.sigmaPressure", "Test pressure of σ", "", "P1 − Pv in the maker's test", { measure: measures.drop }),
  field("valve.sigmaA", "Pressure exponent", "a", "Scales σ from the test"),
  field("valve.sigmaSize", "Test size of σ", "", "Of the valve tested", length),
  field("valve.sigmaB", "Size exponent", "b", "Scales σ from the test"),
];
const noiseStyle = field("valve.noiseStyle", "Trim, for noise", "", "Fills in typical noise values", {
  blank: "By style",
  choices: ({ noiseStyles }) => noiseStyles.map(({ id, name }) => ({ value: id, label: name })),
});
const AetaGas = field("valve.Aeta", "Acoustic efficiency", "A_η", "The maker's correction, for this service", {
  signed: true,
});
const AetaLiquid = { ...AetaGas, id: "valve.AetaLiquid" };
const Stp = field("valve.Stp", "Strouhal number", "St_p", "Of the peak frequency");
const lastStageFields = [
  field("valve.lastStageArea", "Last stage's area", "A_n", "Of a multipath, multistage trim", {
    measure: measures.area,
  }),
  field("valve.lastStageFL", "Last stage's recovery", "F_Ln", "For its noise"),
  field("valve.lastStageFd", "Last stage's modifier", "F_dn", "For its noise"),
];

/** The older forms of FL and xT. Once typed they stay in sight under any method, since they still count. */
export const olderFields = [Km, C1, body];

export function valveFields(tag: Tag): Field[] {
  const gas = hasGas(tag);
  const older =
    tag.method === "traditional" || tag.service === "pulp" || (tag.service === "two-phase" && tag.method === "catalog");
  const viscous = tag.method === "traditional" && tag.service === "liquid";
  const chosen = ({ id }: Field): string | undefined => tag.cells[id]?.text;
  const offered = (entry: Field, applies: boolean): Field | false =>
    ((older && applies) || chosen(entry) !== undefined) && entry;
  return applying([
    style,
    model,
    size,
    classes,
    ratedCv,
    characteristic,
    chosen(characteristic) === "equal-percentage" && rangeability,
    gas && xT,
    gas && offered(C1, true),
    gas && offered(body, true),
    FL,
    offered(Km, tag.service !== "gas"),
    Fd,
    chosen(style) === "small-needle" && orifice,
    viscous && ports,
    viscous && Fv,
  ]);
}

const pipe = { ...length, blank: "Not given", suggestions: pipeSizes };
const pipeInlet = field("pipe.inlet", "Inlet pipe", "D_1", "A bore, or NPS 6 Sch 40", pipe);
const pipeOutlet = field("pipe.outlet", "Outlet pipe", "D_2", "A bore, or DN150 Sch 80", pipe);
const zeta1 = field("pipe.zeta1", "Inlet loss", "ζ_1", "For a fitting other than a reducer");
const zeta2 = field("pipe.zeta2", "Outlet loss", "ζ_2", "For a fitting other than an expander");
const tested = "Tested with the fittings";
const Fp = field("valve.Fp", "Piping factor", "F_P", tested);
const FLP = field("valve.FLP", "Combined recovery", "F_LP", tested);
const xTP = field("valve.xTP", "Combined drop ratio", "x_TP", tested);
const atmosphere = field("atmosphere", "Atmosphere", "P_atm", "At the site, for gauge pressures", {
  measure: measures.absolutePressure,
  blank: "Sea level",
});

const wall = field("pipe.wall", "Outlet wall", "t_S", "For the noise", { ...length, blank: "By schedule" });
const wallDensity = field("pipe.wallDensity", "Wall density", "ρ_S", "Of the outlet pipe", {
  measure: measures.density,
  blank: "Steel",
});

const insulation = field("pipe.insulation", "Acoustic insulation", "", "The dB that it takes off, by its maker");
const circuitDrop = field("circuitDrop", "Circuit pressure drop", "", "Of all but the valve, at this flow", {
  measure: measures.drop,
});

/** Several cases imply their circuit. */
export function circuitFields(tag: Tag): Field[] {
  return tag.cases.length > 1 ? [] : [circuitDrop];
}

export const lineFields = [pipeInlet, pipeOutlet];
export const siteFields = [wall, insulation, atmosphere];

/** What few valves need. */
export function moreFields(tag: Tag): Field[] {
  const gas = hasGas(tag);
  const cavitates = !gas;
  return applying([
    stages,
    gas && turns,
    cavitates && Kc,
    cavitates && xFz,
    ...(cavitates ? sigmaFields.slice(0, tag.cells["valve.sigma"] ? undefined : 1) : []),
    noiseStyle,
    gas ? AetaGas : AetaLiquid,
    gas && Stp,
    ...(gas ? lastStageFields : []),
    ...limitFields,
    wallDensity,
    flowArea,
    outletArea,
    zeta1,
    zeta2,
    Fp,
    tag.service !== "gas" && FLP,
    gas && xTP,
    ...mechanicsFields(tag),
  ]);
}

export const travelUnit = field("valve.travelUnit", "Travel in", "", "Of the table and the results", {
  blank: "Percent",
  choices: () => [{ value: "deg", label: "Degrees" }],
});

/** All that can be said of a valve, shown or not. */
export function everyValveField(tag: Tag): Field[] {
  const shown = [...valveFields(tag), ...moreFields(tag)].filter(({ path }) => path.startsWith("valve."));
  return [
    ...shown,
    ...stemFields,
    ...shaftFields,
    ...olderFields,
    ...sigmaFields,
    xT,
    rangeability,
    orifice,
    ports,
    Fv,
    Kc,
    xFz,
    turns,
    travelUnit,
  ];
}
