// The errors of the fluid library on the reference rows that its fit did not see.
import { readFileSync } from "node:fs";
import Papa from "papaparse";

export function rowsOf(name) {
  const text = readFileSync(new URL(`../../core/fluids/fit/reference/${name}.csv`, import.meta.url), "utf8");
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export function unseen(name) {
  const counts = new Map();
  return rowsOf(name).filter(({ fluid }) => counts.set(fluid, (counts.get(fluid) ?? 0) + 1).get(fluid) % 5 === 3);
}

export const constants = rowsOf("constants");

/** By property, the relative errors. A refusal counts as an infinite one. */
export function errorsOf(sizer) {
  const errors = {};
  const add = (name, got, wanted) => {
    errors[name] ??= [];
    if (wanted) errors[name].push(got === undefined ? Number.POSITIVE_INFINITY : Math.abs(got / wanted - 1));
  };
  const at = (fluid, { T_K, P_Pa }) => sizer.properties({ fluid, t: `${T_K} K`, p: `${P_Pa} Pa(a)` });

  for (const row of unseen("states")) {
    const found = at(row.fluid, row);
    add("density", found.density, row.rho_kg_m3);
    add("speed of sound", found.soundSpeed, row.sound_speed_m_s);
    add("viscosity", found.viscosity, row.mu_Pa_s);
    const known = constants.find(({ fluid }) => fluid === row.fluid);
    const own = {
      molarMass: `${known.molar_mass_g_mol} g/mol`,
      criticalTemperature: `${known.Tc_K} K`,
      criticalPressure: `${known.Pc_Pa} Pa`,
    };
    const estimate = at({ constants: { ...own, acentricFactor: known.acentric } }, row);
    if (!estimate.ok) continue;
    add("density from constants", estimate.density, row.rho_kg_m3);
    add(`${estimate.phase === "liquid" ? "liquid" : "gas"} viscosity by Chung`, estimate.viscosity, row.mu_Pa_s);
  }
  for (const row of unseen("saturation")) {
    const [liquid, vapor] = [0, 1].map((quality) => sizer.properties({ fluid: row.fluid, t: `${row.T_K} K`, quality }));
    add("vapor pressure", liquid.vaporPressure, row.Pv_Pa);
    add("saturated density", liquid.density, row.rho_liquid_kg_m3);
    add("saturated density", vapor.density, row.rho_vapor_kg_m3);
  }
  for (const row of unseen("ideal-gas")) {
    const found = at(row.fluid, { ...row, P_Pa: 1 });
    add("gamma", found.gamma, row.cp0_J_mol_K / (row.cp0_J_mol_K - 8.314462618));
  }
  for (const { T_K, P_Pa, rho_kg_m3, Z: _, ...composition } of unseen("gas-mixtures")) {
    const found = at({ composition }, { T_K, P_Pa });
    add("natural gas density", found.density, rho_kg_m3);
    const byGravity = { name: "natural gas", molarMass: `${found.molarMass} kg/mol` };
    if (!composition.Hydrogen) add("natural gas by gravity", at(byGravity, { T_K, P_Pa }).density, rho_kg_m3);
  }
  for (const row of unseen("utility-liquids")) {
    const found = at(
      { name: row.fluid, concentration: row.mass_fraction && 100 * row.mass_fraction },
      { ...row, P_Pa: 2e6 },
    );
    add("utility density", found.density, row.rho_kg_m3);
    add("utility viscosity", found.viscosity, row.mu_Pa_s);
    add("utility vapor pressure", found.vaporPressure, row.Pv_Pa);
  }
  return errors;
}

export const shareWithin = (errors, limit) => errors.filter((error) => error <= limit).length / errors.length;
