// The errors of the mixture model and of the nozzle, on reference states that no fit has seen.
import { rowsOf, unseen } from "./accuracy.mjs";

const pascals = (p) => `${p} Pa(a)`;
const valve = { cv: 10, FL: 0.9, xT: 0.72 };

/** A row's components stand between its family and its first state. */
function mixtureOf(row, firstState) {
  const entries = Object.entries(row);
  const end = entries.findIndex(([column]) => column === firstState);
  return { composition: Object.fromEntries(entries.slice(1, end).filter(([, fraction]) => fraction > 0)) };
}

function fluidOf(text) {
  const parts = [...text.matchAll(/([^&[]+)\[([^\]]+)\]/g)];
  return parts.length > 0 ? { composition: Object.fromEntries(parts.map(([, name, x]) => [name, x])) } : { name: text };
}

function nozzleCase(sizer, { fluid: text, P1_Pa, T1_K, quality }) {
  const fluid = fluidOf(text);
  const base = { method: "real-fluid", p1: pascals(P1_Pa), p2: pascals(P1_Pa / 100), fluid, valve };
  if (quality === 0) return { ...base, service: "liquid", t1: "saturated" };
  if (quality !== null) return { ...base, service: "two-phase", quality };
  const liquid = sizer.properties({ fluid, p: base.p1, t: `${T1_K} K` }).phase === "liquid";
  return { ...base, service: liquid ? "liquid" : "gas", t1: `${T1_K} K` };
}

/** By property: relative errors, but in K or as a share where the name says so. A refusal counts as infinite. */
export function mixtureErrors(sizer) {
  const errors = {};
  const add = (name, error) => {
    errors[name] ??= [];
    errors[name].push(Number.isNaN(error) ? Number.POSITIVE_INFINITY : Math.abs(error));
  };

  for (const row of rowsOf("let-down")) {
    const state = { p1: pascals(row.P_Pa), p2: pascals(row.P2_Pa), t1: `${row.T_K} K` };
    const fluid = mixtureOf(row, "P_Pa");
    const inlet = sizer.properties({ fluid, p: state.p1, t: state.t1 });
    const found = sizer.solve({ service: inlet.phase, ...state, fluid, valve });
    add("mixture density", inlet.density / row.rho_kg_m3 - 1);
    add("outlet temperature, K", found.outlet?.temperature - row.T2_K);
    const wet = found.outlet?.vaporFraction !== undefined;
    add("wet or dry told wrongly", wet === row.phases2 > 1 ? 0 : 1);
  }
  for (const row of rowsOf("equilibrium")) {
    const at = (state) => sizer.properties({ fluid: mixtureOf(row, "T_K"), t: `${row.T_K} K`, ...state });
    if (row.bubble_Pa) {
      const bubble = at({ quality: 0 });
      add("bubble pressure", bubble.pressure / row.bubble_Pa - 1);
      add("liquid density", bubble.density / row.rho_bubble_kg_m3 - 1);
    }
    // Below this, the first drop is of a component that is colder than its data.
    if (row.dew_Pa > 2e4) add("dew pressure", at({ quality: 1 }).pressure / row.dew_Pa - 1);
    if (row.P_Pa) add("vapor fraction, share", at({ p: pascals(row.P_Pa) }).quality - row.vapor_mass_fraction);
  }
  for (const row of rowsOf("nozzle")) {
    const found = sizer.solve(nozzleCase(sizer, row));
    add("critical flux", found.factors?.criticalFlux / row.G_critical_kg_m2_s - 1);
  }
  for (const row of unseen("high-pressure")) {
    const found = sizer.properties({ fluid: row.fluid, p: pascals(row.P_Pa), t: `${row.T_K} K` });
    add("density, 500 to 1000 bar", found.density / row.rho_kg_m3 - 1);
  }
  return errors;
}
