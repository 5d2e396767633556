import type { SeatTest } from "#library";
import { t } from "../../language/text.ts";
import { DUTIES, dutyField, dutyNamed, dutyOf, WORDED_DUTY } from "../fields/duty.ts";
import { isRotary } from "../fields/mechanics.ts";
import { order } from "../fields/order.ts";
import { measures, unitOf } from "../measures.ts";
import type { StatedLine } from "./case-lines.ts";
import { BLANK, type Statement, verbatim } from "./facts.ts";
import { casesWithGasFactors, effortRow, leastIn, leastText, quantityText } from "./figures.ts";
import { remarked } from "./provisions.ts";
import { from, open, type Specifier, stated } from "./specifier.ts";

// What a specification sheet says of the actuator, and of the tests of the valve.

/** Throttling states no fact, so that a sheet that was issued without a duty stands as it was. */
function dutyLine(specifier: Specifier): StatedLine {
  const words = specifier.cells[WORDED_DUTY]?.text.trim();
  if (words)
    return {
      ...specifier.entry(WORDED_DUTY),
      source: dutyNamed(words) === "throttling" ? undefined : t("checked for throttling"),
    };
  const duty = dutyOf(specifier.solved.tag);
  const facts = duty === "throttling" ? {} : { choice: duty };
  return {
    ...stated(dutyField.id, t(dutyField.label), { text: t(DUTIES[duty] ?? duty), facts }),
    given: [Boolean(specifier.cells[dutyField.id])],
  };
}

export function actuatorLines(specifier: Specifier): StatedLine[] {
  const { solved } = specifier;
  const sized = specifier.actuation.ok ? specifier.actuation : undefined;
  const rotary = isRotary(solved.tag);
  const effort = sized && leastText(solved, effortRow(sized), sized.toOrder);
  const hasFactor = specifier.cells["actuator.safetyFactor"] && effort;
  const area = sized?.leastArea && leastIn(solved, order["actuator.area"], sized.leastArea, 4);
  return [
    ...specifier.entries("actuator.type", "spec.actuatorModel", "actuator.failAction"),
    dutyLine(specifier),
    ...specifier.entries("actuator.supply", "spec.greatestSupply"),
    ...specifier.entries("spec.handwheel", "spec.orientation", "spec.lockUp", "spec.strokeTime"),
    ...specifier.entries("actuator.safetyFactor"),
    from(hasFactor ? "with-factor" : undefined, {
      ...stated("effort", rotary ? t("Torque needed") : t("Thrust needed"), effort ? verbatim(effort) : open()),
      unit: effort ? undefined : unitOf(solved.tag, effortRow({ motion: rotary ? "rotary" : undefined })),
    }),
    ...(rotary
      ? specifier.entries("actuator.torque")
      : [
          specifier.entry("actuator.area", verbatim(area || ""), "minimum"),
          ...specifier.entries("actuator.benchLow", "actuator.benchHigh"),
        ]),
  ];
}

function allowedLeakage(specifier: Specifier): Statement {
  const { solved } = specifier;
  const { valve = {} } = casesWithGasFactors(solved)[0] ?? {};
  const leakageClass = specifier.cells["seals.leakageClass"]?.text as SeatTest["class"] | undefined;
  const dp = specifier.actuation.ok ? specifier.actuation.shutOff?.dp : undefined;
  const wideOpen = valve.table?.at(-1);
  const test = {
    ratedCv: valve.ratedCv ?? wideOpen?.cv,
    xT: wideOpen?.xT ?? valve.xT,
    port: valve.port,
    dp: dp ? `${dp} Pa` : undefined,
  };
  const allowed = leakageClass && solved.engine.sizer.leakage({ class: leakageClass, ...test });
  if (!allowed) return BLANK;
  if (!allowed.ok) return { text: t("As the class allows for the valve offered"), facts: { leakage: "by-offer" } };
  const measure =
    (allowed.volumeFlow ?? 0) > 2e-5
      ? { ...measures.leakage, usual: { si: "L/min", metric: "L/min", us: "ft³/h" } }
      : measures.leakage;
  const leakage = {
    percent: allowed.percent ? solved.engine.numbers.show(allowed.percent) : undefined,
    flow: quantityText(solved, { id: "allowedLeakage", measure }, allowed.volumeFlow),
    medium: allowed.medium,
    at: allowed.percent ? (solved.tag.unitSet === "us" ? "68 °F" : "20 °C") : undefined,
    dp: quantityText(solved, order["shutOff.dp"], allowed.testDp),
  };
  const { percent, flow, medium, at } = leakage;
  const amount = { flow, medium: t(medium), dp: leakage.dp };
  const parts = [
    percent && t("{percent} % of rated capacity", { percent }),
    flow &&
      (at
        ? t("{flow} of {medium} (measured at {at} and 1 atm) at {dp}", { ...amount, at })
        : t("{flow} of {medium} at {dp}", amount)),
  ];
  return { text: parts.filter(Boolean).join("; "), facts: { leakage } };
}

export function testLines(specifier: Specifier): StatedLine[] {
  const leakage = specifier.entry("seals.leakageClass");
  return [
    specifier.entry("spec.hydrostatic"),
    leakage.values[0] ? remarked(leakage, "IEC 60534-4, ANSI/FCI 70-2") : leakage,
    stated("allowedLeakage", t("Allowed leakage"), allowedLeakage(specifier)),
    ...specifier.entries("spec.certificates"),
  ];
}
