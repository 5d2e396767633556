import type { FluidUsed } from "#library";
import { type Measure, measures } from "../measures.ts";
import type { Tag } from "../tag.ts";
import { type Field, field } from "./field.ts";
import { isNamed } from "./identity.ts";

type Definition = [key: string, label: string, symbol: string, help: string, measure?: Measure];

/** A liquid and a gas keep their properties apart, so that one's density is never taken for the other's. */
function properties(phase: "liquid" | "gas", definitions: Definition[]): Field[] {
  return definitions.map(([key, label, symbol, help, measure]) =>
    field(`fluid.${key}`, label, symbol, help, {
      id: `${phase}.${key}`,
      measure,
      inherits: true,
      ...(!["specificGravity", "superheat", "consistency", "Kp"].includes(key) && {
        used: (solution) => solution.fluid[key as keyof FluidUsed],
      }),
    }),
  );
}

const SOUND_SPEED: Definition = [
  "soundSpeed",
  "Speed of sound",
  "c_1",
  "In the liquid, for the noise",
  measures.velocity,
];

const liquid = properties("liquid", [
  ["density", "Density", "ρ_1", "At the inlet", measures.density],
  ["specificGravity", "Specific gravity", "G", "In place of density; water is 1"],
  ["vaporPressure", "Vapor pressure", "P_v", "For choking and cavitation", measures.absolutePressure],
  ["criticalPressure", "Critical pressure", "P_c", "Sets where the flow chokes", measures.absolutePressure],
  ["FF", "Critical ratio factor", "F_F", "In place of the critical pressure"],
  ["viscosity", "Viscosity", "μ", "Dynamic or kinematic", measures.viscosity],
  SOUND_SPEED,
]);

const gas = properties("gas", [
  ["molarMass", "Molar mass", "M", "Air is 28.97", measures.molarMass],
  ["specificGravity", "Specific gravity", "G", "In place of molar mass; air is 1"],
  ["gamma", "Specific heat ratio", "γ", "As an ideal gas; air is 1.4"],
  ["Z", "Compressibility", "Z", "At the inlet; an ideal gas is 1"],
  ["density", "Density", "ρ_1", "At the inlet, in place of M, T and Z", measures.density],
  ["viscosity", "Viscosity", "μ", "Matters in very small valves", measures.viscosity],
]);

const [superheat] = properties("gas", [
  ["superheat", "Superheat", "T_sh", "In place of temperature; 0 if saturated", measures.superheat],
]);

const pulp = properties("liquid", [
  ["consistency", "Consistency, %", "", "Dry fiber, by mass"],
  ["Kp", "Stock factor", "K_p", "From the maker's chart, or the Kp table"],
  ["vaporPressure", "Vapor pressure", "P_v", "Water's, for choking and cavitation", measures.absolutePressure],
  SOUND_SPEED,
]);

const inMixture = (fields: Field[], phase: string): Field[] =>
  fields
    .filter(({ path }) => path !== "fluid.viscosity" && path !== "fluid.soundSpeed")
    .map((entry) => ({ ...entry, label: `${phase} ${entry.label.toLowerCase()}` }));

const mixedLiquid = inMixture(liquid, "Liquid");
const mixedGas = inMixture(gas, "Gas").map((entry): Field => {
  const key = entry.path.replace("fluid.", "") as keyof FluidUsed;
  return { ...entry, path: `gas.${key}`, ofGas: true, ...(entry.used && { used: (solution) => solution.gas?.[key] }) };
});

export function fluidFields(tag: Tag): Field[] {
  const { service, method, mixture } = tag;
  if (service === "gas") return superheat && (method === "traditional" || isNamed(tag)) ? [superheat, ...gas] : gas;
  if (service !== "two-phase") return service === "pulp" ? pulp : liquid;
  // A liquid beside its own vapor is at its vapor pressure.
  return [...mixedLiquid.filter(({ path }) => mixture === "gas" || path !== "fluid.vaporPressure"), ...mixedGas];
}
