import type { Actuation, Case, FailOpen, OpenFlow, Outcome, Upset } from "#library";
import { cellValue } from "../cells.ts";
import { type Field, field } from "../fields/field.ts";
import { order } from "../fields/order.ts";
import { flowField } from "../fields/process.ts";
import { type Measure, measures, type Row, unitOf } from "../measures.ts";
import type { Sheet } from "../sheet.ts";
import { casesOf, inputOf } from "../to-case.ts";

// The actuator and the flow on failing open, in the tag's units.

/** A figure and its unit. */
export type Figure = [label: string, text: string];

export function quantityText(sheet: Sheet, row: Row, si: number | undefined, figures = 3): string {
  const value = si === undefined ? undefined : sheet.inUnit(0, row, si);
  return value === undefined ? "" : `${sheet.engine.numbers.show(value, figures)} ${unitOf(sheet.tag, row)}`;
}

/** A need in its row's unit, rounded up, so that what meets the figure serves. */
export function leastIn(sheet: Sheet, row: Row, si: number, figures = 3): string {
  const value = sheet.inUnit(0, row, si) ?? 0;
  const step = value > 0 ? 10 ** (Math.floor(Math.log10(value)) + 1 - figures) : 1;
  return sheet.engine.numbers.show(Math.ceil(value / step - 1e-9) * step, figures);
}

export function leastText(sheet: Sheet, row: Row, si: number | undefined, figures = 3): string {
  return si === undefined ? "" : `${leastIn(sheet, row, si, figures)} ${unitOf(sheet.tag, row)}`;
}

export function actuationOf(sheet: Sheet, explain = false): Outcome<Actuation> {
  return (
    sheet.doubt ?? sheet.engine.sizer.actuator({ ...sheet.query, ...sheet.drive }, { units: sheet.driveUnits, explain })
  );
}

export function effortRow({ motion }: Actuation): Row {
  return motion === "rotary" ? order["actuator.torque"] : { id: "thrust", measure: measures.force };
}

export function actuatorFigures(sheet: Sheet, sized: Actuation): Figure[] {
  const effort = (si: number | undefined): string => quantityText(sheet, effortRow(sized), si);
  const { forces, shutOff } = sized;
  const bench = [sized.benchLow, sized.benchHigh].map((si) => quantityText(sheet, order["actuator.benchLow"], si, 4));
  const figures: Figure[] = [
    ["Drop at shut-off", quantityText(sheet, order["shutOff.dp"], shutOff?.dp)],
    ["Unbalance", effort(forces?.unbalance)],
    ["Seat load", effort(forces?.seatLoad)],
    ["Packing friction", effort(forces?.packingFriction)],
    ["Force to close", effort(forces?.closing)],
    ["Force to open", effort(forces && Math.max(0, forces.opening))],
    ["Breakout torque", effort(sized.breakout)],
    ["Dynamic torque", effort(sized.dynamic)],
    ["Safety factor, not in these", sheet.engine.numbers.local(String(sheet.drive.actuator?.safetyFactor ?? ""))],
    [
      sheet.drive.actuator?.benchLow ? "Least area, if rebenched" : "Least area",
      leastText(sheet, order["actuator.area"], sized.leastArea, 4),
    ],
    ["Bench set", bench[0] ? bench.join(" to ") : ""],
    ["Stiffest spring", quantityText(sheet, order["actuator.springRate"], sized.mostSpringRate)],
  ];
  return figures.filter(([, text]) => text);
}

const upset = (path: string, label: string, help: string, more: Partial<Field> = {}): Field =>
  field(path, label, "", help, { id: `failOpen.${path}`, ...more });
const of = (measure: Measure, blank?: string): Partial<Field> => ({ measure, ...(blank && { blank }) });

export const upsetFields = [
  upset("upstream", "Greatest upstream pressure", "In the upset", of(measures.pressure, "Greatest inlet")),
  upset("relieving", "Relieving pressure", "Downstream", of(measures.pressure)),
  upset("bypassCv", "Bypass Cv", "Where one may be open", of(measures.coefficient, "None")),
];

export const blowByFields = [
  upset("blowBy.fluid.name", "Blow-by gas", "Above the liquid upstream", { words: true, blank: "None" }),
  upset("blowBy.fluid.molarMass", "Its molar mass", "In place of a name", of(measures.molarMass)),
  upset("blowBy.fluid.gamma", "Its specific heat ratio", "In place of a name"),
  upset("blowBy.fluid.Z", "Its compressibility", "In place of a name"),
  upset("blowBy.t1", "Its temperature", "", { ...of(measures.temperature, "The liquid's"), signed: true }),
];

export function failOpenFields({ tag }: Sheet): Field[] {
  return tag.service === "gas" ? upsetFields : [...upsetFields, ...blowByFields];
}

/** A liquid's tag keeps its valve's xT out of sight, and out of its cases. */
export function casesWithGasFactors({ engine, tag, inputs }: Sheet): Case[] {
  const { xT, C1, table } = casesOf(engine, { ...tag, service: "two-phase" })[0]?.valve ?? {};
  return inputs.map((input) => ({ ...input, valve: { ...input.valve, xT, C1, table } }));
}

/** Nothing until it is asked for. */
export function failOpenOf(sheet: Sheet, explain = false): Outcome<FailOpen> | undefined {
  const { sizer } = sheet.engine;
  const given = inputOf(sizer, sheet.tag, failOpenFields(sheet), []) as unknown as Upset;
  if (Object.keys(given).length === 0) return undefined;
  return (
    sheet.doubt ?? sizer.failOpen({ ...given, cases: casesWithGasFactors(sheet) }, { units: sheet.units, explain })
  );
}

export function failOpenFigures(sheet: Sheet, failed: FailOpen): Figure[] {
  const { engine, tag } = sheet;
  const pressure = (si: number): string => quantityText(sheet, { id: "p1", measure: measures.pressure }, si, 4);
  const flowText = ({ massFlow, volumeFlow, molarFlow, valve, case: index }: OpenFlow, gas: boolean): string => {
    const unit = gas ? (tag.unitSet === "us" ? "scfh" : "Nm³/h") : measures.liquidFlow.usual[tag.unitSet];
    const other = engine.sizer.convert(gas ? `${molarFlow} mol/s` : `${volumeFlow} m3/s`, unit);
    const service = gas ? "gas" : tag.service;
    const method = engine.reference.methods.find((one) => one.id === valve.method && one.service === service)?.name;
    const mass = quantityText(sheet, { id: flowField(tag).id, measure: measures.massFlow }, massFlow);
    const parts = [
      mass,
      other.ok && !/water/i.test((gas && valve.fluidName) || "") && `${engine.numbers.show(other.value, 3)} ${unit}`,
      valve.choked && "choked",
    ];
    return `${parts.filter(Boolean).join(", ")} (${method}; ${sheet.caseNames[index]})`;
  };
  const bypass = cellValue(engine.sizer, tag.cells["failOpen.bypassCv"]);
  const blowBy = (flow: OpenFlow): Figure[] => {
    const { fluidName, fluid, t1 } = flow.valve;
    const mass = quantityText(sheet, { id: "gas.molarMass", measure: measures.molarMass }, fluid.molarMass?.value);
    const temperature = quantityText(sheet, { id: "t1", measure: measures.temperature }, t1, 4);
    return [
      [
        "Blow-by gas",
        [fluidName, mass, fluid.Z && `Z ${engine.numbers.show(fluid.Z.value, 3)}`, temperature]
          .filter(Boolean)
          .join(", "),
      ],
      ["Its flow", flowText(flow, true)],
    ];
  };
  return [
    ["Pressures", `${pressure(failed.upstream)} to ${pressure(failed.relieving)}`],
    ...(bypass ? [["Open bypass", /[a-z]v/i.test(bypass) ? bypass : `${bypass} Cv`] satisfies Figure] : []),
    ["Flow wide open", flowText(failed.process, tag.service === "gas")],
    ...(failed.blowBy ? blowBy(failed.blowBy) : []),
  ];
}
