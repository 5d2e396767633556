import type { Service } from "#library";
import { type OrderId, order } from "../../model/fields/order.ts";
import { type Measure, measures } from "../../model/measures.ts";
import { remembered } from "../../model/remembering.ts";
import { SETTINGS_HEADING } from "../grid.ts";
import { keyOf } from "../headings.ts";

interface Kind {
  /** Separated by "|". The first is the one that is written. */
  names: string;
  measure?: Measure;
  words?: boolean;
}

/** Each of the first words with each of the second, in either order. */
function paired(firsts: string, seconds: string): string {
  return firsts
    .split("|")
    .flatMap((a) => seconds.split("|").flatMap((b) => [`${a} ${b}`, `${b} ${a}`]))
    .join("|");
}

const IN = "inlet|upstream|in|up|us|entry|valve inlet|1";
const OUT = "outlet|downstream|out|down|ds|discharge|exit|valve outlet|2";
const PRESSURE = "pressure|press|pres|pr|p";
const TEMPERATURE = "temperature|temp|t";
const FLOWING = "inlet|upstream|flowing|operating|op|oper|fluid|process|actual|1";
const PIPE =
  "pipe|line|pipe size|line size|pipe diameter|pipe id|pipe bore|pipe dia|pipe line size|pipe line size & schedule|line size & schedule";
const FLOW = "flow|flow rate|rate";
const GAS = "gas|vapor|vapour";

const words = (names: string): Kind => ({ names, words: true });
const plain = (names: string): Kind => ({ names });
const measured = (measure: Measure, ...names: string[]): Kind => ({ names: names.join("|"), measure });

const orderKinds = Object.fromEntries(
  Object.values(order).map(({ id, label, names, measure, words: isWords }) => [
    id,
    { names: names ? `${label}|${names}` : label, measure, words: isWords },
  ]),
) as Record<OrderId, Kind>;

const kinds = {
  tag: words(
    `Tag|valve|item tag|valve id|instrument|loop tag|${paired("tag|valve tag|instrument tag|valve|equipment", "no|number|nr|num")}|item no|control valve tag|control valve|tag id|tag name|valve tag|instrument tag`,
  ),
  case: words(
    "Case|condition|conditions|scenario|operating case|operating condition|operating conditions|operating point|case name|load case|process case|flow case|flow condition|sizing case|process condition|op cond|case description|duty point|mode",
  ),
  service: words(
    "Service|phase|state|fluid state|fluid phase|fluid type|service type|state of fluid|physical state|medium state|inlet phase|flow phase|liquid/gas|gas/liquid",
  ),
  description: words("Description|service description|duty|application|function"),
  notes: words("Notes|note|remarks|remark|comments|comment"),
  method: words("Method|sizing method"),
  "fluid.name": words("Fluid|medium|media|fluid name|process fluid|substance|product|liquid name|process medium"),
  flow: measured(
    measures.gasFlow,
    "Flow|Q|W|Qm|Qv|capacity|throughput|rate of flow",
    FLOW,
    paired("mass|volume|volumetric|vol|total|steam|inlet|required|standard|std|actual", FLOW),
  ),
  p1: measured(
    measures.pressure,
    "Inlet pressure|upstream|inlet",
    paired(IN, PRESSURE),
    "pressure before valve|pressure at inlet",
  ),
  p2: measured(
    measures.pressure,
    "Outlet pressure|downstream|outlet|back pressure",
    paired(OUT, PRESSURE),
    "pressure after valve|pressure at outlet",
  ),
  dp: measured(
    measures.drop,
    "Pressure drop|dp|delta p|drop|valve dp|valve pressure drop",
    paired("drop|differential|diff|difference|loss|delta", PRESSURE),
  ),
  t1: measured(measures.temperature, "Temperature", TEMPERATURE, paired(`${FLOWING}|in|up|us`, TEMPERATURE)),
  atmosphere: measured(
    measures.absolutePressure,
    "Atmosphere|patm",
    paired("atmospheric|barometric|atm|ambient", PRESSURE),
  ),
  quality: plain(`Quality|steam quality|dryness|dryness fraction|${paired(GAS, "mass fraction")}`),
  "fluid.density": measured(
    measures.density,
    "Density|rho|ρ|dens|mass density|spec wt|specific weight",
    paired(FLOWING, "density|rho|ρ"),
  ),
  "fluid.specificGravity": plain(
    `Specific gravity|SG|G|sp gr|spec gravity|spec grav|sp gravity|relative density|rel density|${paired(FLOWING, "SG|specific gravity")}`,
  ),
  "fluid.vaporPressure": measured(
    measures.absolutePressure,
    "Vapor pressure|Pv|VP|TVP",
    paired(
      "vapor|vapour|vap|saturation|sat|liquid vapor|liquid vapour|inlet vapor|inlet vapour|true vapor|true vapour",
      PRESSURE,
    ),
  ),
  "fluid.criticalPressure": measured(
    measures.absolutePressure,
    "Critical pressure|Pc|Pcr",
    paired("critical|crit|thermodynamic critical|liquid critical|pseudo-critical", PRESSURE),
  ),
  "fluid.FF": plain("FF"),
  "fluid.viscosity": measured(
    measures.viscosity,
    "Viscosity|visc|mu|μ|nu",
    paired(`dynamic|dyn|kinematic|kin|absolute|${FLOWING}`, "viscosity|visc"),
  ),
  "fluid.molarMass": measured(
    measures.molarMass,
    "Molar mass|M|MW|RMM|relative molecular mass",
    paired(FLOWING, "MW|molecular weight"),
    paired("molecular|mol|molar|mole|molec", "weight|wt|mass|wgt"),
  ),
  gravityOrMass: plain(
    `SG or molar mass|${paired("SG|specific gravity|sp gr|spec grav", "MW|molecular weight|mol wt|molar mass")}`,
  ),
  "fluid.gamma": plain(
    "Gamma|γ|k|kappa|κ|Cp/Cv|specific heat ratio|specific heats ratio|ratio of specific heats|ratio of specific heat|heat capacity ratio|heat ratio|spec heats ratio|spec heat ratio|sp heat ratio|isentropic exponent|adiabatic index|adiabatic exponent|k value",
  ),
  "fluid.Z": plain(
    "Z|Z1|compressibility|compressibility factor|Z factor|compress factor|compr factor|comp factor|inlet compressibility|gas compressibility|real gas factor",
  ),
  "fluid.superheat": measured(measures.superheat, "Superheat"),
  "fluid.consistency": plain("Consistency|stock consistency"),
  "fluid.Kp": plain("Kp"),
  "fluid.concentration": plain("Concentration|salinity"),
  "fluid.apiGravity": plain("API gravity|API"),
  "liquid.flow": measured(measures.liquidFlow, "Liquid flow", paired("liquid|liq", FLOW)),
  "liquid.density": measured(measures.density, "Liquid density", paired("liquid|liq", "density")),
  "liquid.specificGravity": plain(`Liquid specific gravity|Gf|${paired("liquid|liq", "SG|specific gravity")}`),
  "liquid.viscosity": measured(measures.viscosity, "Liquid viscosity", paired("liquid|liq", "viscosity")),
  "gas.name": words("Gas|gas name"),
  "gas.flow": measured(measures.gasFlow, "Gas flow", paired(GAS, FLOW)),
  "gas.density": measured(measures.density, "Gas density", paired(GAS, "density")),
  "gas.specificGravity": plain(`Gas specific gravity|Gg|gas gravity|${paired(GAS, "SG|specific gravity")}`),
  "gas.viscosity": measured(measures.viscosity, "Gas viscosity", paired(GAS, "viscosity")),
  "gas.molarMass": measured(measures.molarMass, "Gas molar mass", paired(GAS, "MW|molecular weight|molar mass")),
  "valve.cv": measured(measures.coefficient, "Cv|flow coefficient|valve Cv"),
  "valve.kv": plain("Kv|valve Kv"),
  "valve.travel": plain("Travel|opening|lift"),
  "valve.model": words("Model|valve model"),
  "valve.style": words("Style id"),
  "valve.type": words("Valve type|body type|body style|valve style"),
  "valve.size": measured(measures.length, "Valve size|body size|nominal size|valve diameter|valve nominal size"),
  "valve.ratedCv": measured(measures.coefficient, "Rated Cv|Cv rated|Cv100"),
  "valve.ratedKv": plain("Kvs|rated Kv|Kv100|Kvs-Wert|Kvs value"),
  "valve.characteristic": words("Characteristic|trim characteristic|flow characteristic"),
  "valve.rangeability": plain("Rangeability"),
  "valve.FL": plain("FL|rated FL|recovery factor|pressure recovery factor|liquid pressure recovery factor"),
  "valve.xT": plain(
    "xT|rated xT|pressure drop ratio factor|terminal pressure drop ratio|pressure differential ratio factor|choked drop ratio",
  ),
  "valve.Fd": plain("Fd|style modifier|valve style modifier"),
  "valve.Km": plain("Km"),
  "valve.C1": plain("C1"),
  "valve.Kc": plain("Kc"),
  "valve.xFz": plain("xFz"),
  "valve.Fp": plain("Fp|piping factor|piping geometry factor"),
  "valve.FLP": plain("FLP"),
  "valve.xTP": plain("xTP"),
  "pipe.inlet": measured(measures.length, "Inlet pipe|D1", paired("inlet|upstream|in", PIPE)),
  "pipe.outlet": measured(measures.length, "Outlet pipe|D2", paired("outlet|downstream|out", PIPE)),
  "pipe.both": measured(measures.length, "Line size|pipe size|pipe diameter|pipe bore|pipe id"),
  "pipe.wall": measured(measures.length, "Wall|wall thickness|pipe wall|pipe wall thickness"),
  "valve.classes": words("Pressure class|body rating|pressure rating|ANSI class|ASME class|flange rating"),
  "valve.port": measured(measures.length, "Port diameter|seat diameter|port size"),
  "valve.stem": measured(measures.length, "Stem diameter|stem size"),
  "valve.stroke": measured(measures.length, "Stroke length|valve stroke"),
  "design.pressure": measured(measures.pressure, "Design pressure", paired("design|des", PRESSURE)),
  "design.temperature": measured(measures.temperature, "Design temperature"),
  "design.material": words("Body material|body matl|body/bonnet material|body and bonnet material"),
  ...orderKinds,
  settings: words(SETTINGS_HEADING),
};

/** Where a column is an input of the library's, its id is that input's path. */
export type ColumnId = keyof typeof kinds;
export const columnKinds: Record<ColumnId, Kind> = kinds;
export const columnIds = Object.keys(kinds) as ColumnId[];

/** It is of the order, and has no bearing on a case's Cv. */
export function isOfOrder(id: string | undefined): boolean {
  return /^(spec|shutOff|seals|actuator|design)\.|^valve\.(classes|port|stem|stroke)$/.test(id ?? "");
}

export function titleOf(id: ColumnId): string {
  return columnKinds[id].names.split("|", 1)[0] ?? id;
}

/** A list has these, and a table of anything else does not. */
export const PROCESS: ColumnId[] = ["flow", "liquid.flow", "gas.flow", "p1", "p2", "dp"];

const OTHER_STATES: [title: RegExp, ids: RegExp][] = [
  [/^(ambient|umgebung|ambian?te|环境)/i, /^(t1|p1)$/],
  [/shut.?off|close.?off|^关闭/i, /^(p1|p2|dp)$/],
  [/^(actuator|positioner|antrieb|actionneur|actuador|执行机构)/i, /^(p1|p2|dp|t1|flow|service|fluid\..*)$/],
  [/^(downstream|outlet|austritt|ausgang|aval|salida|出口|阀后)/i, /^(t1|quality|\w+\.(density|viscosity|Z))$/],
  [
    /^(at |@ ?)?(standard|std|base\b|stp|normal$|im norm|norm(zustand|\.?$)|i\. ?N\.?$|(ρ|rho) ?_?(n|0|s|std)$|标准|标况)/i,
    /\.density$/,
  ],
];

/** Under such a title, a quantity is never the process's at the inlet, even where the sheet gives no other. */
export function isOfOtherSection(title: string, id: ColumnId | undefined): boolean {
  return OTHER_STATES.some(([pattern, ids]) => pattern.test(title) && ids.test(id ?? ""));
}

export const CASE_WORD =
  /(?<![\p{L}\p{N}/])(min(?:imum|i)?|nor(?:m(?:al)?)?|nom(?:inal)?|max(?:imum|i)?|design|rated|start-?up|turndown|case ?\d+)(?![\p{L}\p{N}])\.?/iu;

const SERVICES: [RegExp, Service][] = [
  [
    /^(l|liq|liquid|liquids|water|subcooledliquid|saturatedliquid|flashingliquid|flussig|flussigkeit|liquide|liquido|液体|液相|液态|液)$/,
    "liquid",
  ],
  [
    /^(g|v|gas|gaseous|vap|vapou?r|gasvapou?r|vapou?rgas|gasorsteam|air|(saturated|superheated|sat|sh)?(steam|vapou?r)|steam(saturated|superheated|sat)|gasformig|(satt|heiß)?dampf|gaz|gazeux|vapeur|gaseoso|气体|气相|气态|气|(饱和|过热)?蒸汽)$/,
    "gas",
  ],
  [
    /^(twophase|2phase|2ph|mixed|mixedphase|liquid(gas|vapou?r)|(gas|vapou?r)liquid|zweiphasig|diphasique|bifasico|两相|气液两相)$/,
    "two-phase",
  ],
  [/^(pulp|pulpstock|stock)$/, "pulp"],
];

export const serviceNamed = remembered((text: string): Service | undefined => {
  const key = keyOf(text);
  return SERVICES.find(([pattern]) => pattern.test(key))?.[1];
}, 100);
