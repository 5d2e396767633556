import { measures } from "../measures.ts";
import type { Tag } from "../tag.ts";
import { applying, type Field, field } from "./field.ts";

const pressure = { measure: measures.pressure };
export const p1 = field("p1", "Inlet pressure", "P_1", "Upstream of any reducer", pressure);
export const p2 = field("p2", "Outlet pressure", "P_2", "Downstream of any expander", pressure);
export const dp = field("dp", "Pressure drop", "ΔP", "Across the valve and its fittings", { measure: measures.drop });
export const t1 = field("t1", "Temperature", "T_1", "At the inlet", { measure: measures.temperature, inherits: true });
const travel = field("valve.travel", "Travel", "h", "In place of the coefficient");

export function flowField(tag: Tag): Field {
  return tag.service === "gas"
    ? field("flow", "Flow", "W", "Mass, or standard or actual volume", { measure: measures.gasFlow })
    : field("flow", "Flow", "Q", "Mass, or volume at the inlet", { measure: measures.liquidFlow });
}

export function coefficientField(tag: Tag): Field {
  const measure = tag.service === "gas" ? measures.gasCoefficient : measures.coefficient;
  return field("valve.cv", "Flow coefficient", "C", "At this opening", { measure });
}

export function hasTravelCurve(tag: Tag): boolean {
  return tag.table.some((row) => row.cv) || Boolean(tag.cells["valve.ratedCv"] && tag.cells["valve.characteristic"]);
}

export function processFields(tag: Tag): Field[] {
  const openingKnown = tag.solveFor !== "coefficient";
  return applying([
    tag.solveFor !== "flow" && flowField(tag),
    tag.solveFor !== "p1" && p1,
    tag.solveFor !== "p2" && (tag.outletAs === "dp" && tag.solveFor !== "p1" ? dp : p2),
    tag.service === "gas" && t1,
    openingKnown && coefficientField(tag),
    openingKnown && hasTravelCurve(tag) && travel,
  ]);
}
