import type { Design } from "#library";
import { designFields } from "../../model/fields/design.ts";
import { measures } from "../../model/measures.ts";
import { answer, borrowed, type Tool } from "./tool.ts";

const fields = designFields.map((field) => ({
  ...field,
  path: field.path.replace("design.", ""),
  ...(!field.choices && { blank: "" }),
}));
const gauge = { measure: measures.drop, figures: 3 };

export const rating: Tool = {
  intro:
    "The least class that holds, for the shell alone: seats, packing and gaskets may allow less. The standards govern.",
  fields: () => fields,
  start: (tag) => borrowed(tag, Object.fromEntries(fields.map(({ id }) => [id, id]))),
  run({ engine }, input) {
    const held = engine.sizer.rating(input as Design);
    if (!held.ok) return held;
    const answers = [
      answer("Material", held.material),
      answer("ASME class", `Class ${held.pressureClass}`, { unit: held.source }),
      answer("The class allows, gauge", held.allowedGauge, gauge),
      answer("PN", held.pn ? `PN ${held.pn}` : "No table holds it", { unit: held.pnSource ?? "" }),
      answer("The PN allows, gauge", held.pnAllowedGauge, gauge),
    ];
    return { ok: true, answers, warnings: held.warnings };
  },
};
