import { measures } from "../measures.ts";
import { type Field, field } from "./field.ts";

const pressure = field("design.pressure", "Design pressure", "", "For the pressure class", {
  measure: measures.pressure,
  blank: "Greatest inlet",
});
const temperature = field("design.temperature", "Design temperature", "", "For the class and material", {
  measure: measures.temperature,
  signed: true,
  blank: "Greatest inlet",
});
const material = field("design.material", "Body material", "", "Or its forged or EN equivalent", {
  blank: "By temperature",
  choices: ({ materials }) => materials.map(({ id, name }) => ({ value: id, label: `${id}: ${name}` })),
});

/** Of the tag, and no part of any case. */
export const designFields: Field[] = [pressure, temperature, material];
