import type { Tag } from "../tag.ts";
import type { Field } from "./field.ts";
import { fluidFields } from "./fluid.ts";
import { moreFields, pipeFields, travelUnit, valveFields } from "./hardware.ts";
import { processFields } from "./process.ts";

// Only the fields that are shown reach the core, so that no hidden entry can move an answer.

export function caseFields(tag: Tag): Field[] {
  return [...processFields(tag), ...fluidFields(tag)];
}

export function sharedFields(tag: Tag): Field[] {
  return [...valveFields(tag), travelUnit, ...pipeFields(), ...moreFields(tag)];
}
