import { measures } from "../measures.ts";
import type { Tag } from "../tag.ts";
import { type Field, field } from "./field.ts";

const length = { measure: measures.length };
const perPressure = { measure: measures.torquePerPressure };

export const stemFields = [
  field("valve.port", "Port diameter", "", "Of the seat ring", length),
  field("valve.stem", "Stem diameter", "", "In the packing", length),
  field("valve.stroke", "Stroke", "", "The rated travel", length),
  field("valve.unbalanceArea", "Unbalance area", "", "Of a balanced plug", { measure: measures.actuatorArea }),
];

export const shaftFields = [
  field("valve.torqueA", "Breakout factor", "a", "The maker's: a ΔP + b", perPressure),
  field("valve.torqueB", "Breakout torque", "b", "The maker's, with no drop", { measure: measures.torque }),
  field("valve.torqueC", "Dynamic factor", "c", "The greatest of any angle", perPressure),
  field("valve.torqueK", "Limiting ratio", "K", "Of ΔP to P1, for a gas"),
];

export function isRotary({ cells }: Pick<Tag, "cells">): boolean {
  const kind = cells["valve.kind"] ?? cells["valve.style"] ?? cells["valve.travelUnit"];
  return /ball|butterfly|rotary|eccentric|deg/.test(kind?.text ?? "");
}

/** Those of the valve's kind, and any other that holds a value. */
export function mechanicsFields(tag: Pick<Tag, "cells">): Field[] {
  const [own, other] = isRotary(tag) ? [shaftFields, stemFields] : [stemFields, shaftFields];
  return [...own, ...other.filter(({ id }) => tag.cells[id])];
}
