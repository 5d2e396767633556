import type { Reference, Rules } from "#library";
import type { Library } from "../library.ts";
import { measures } from "../measures.ts";
import type { Engine } from "../sheet.ts";
import { blankTag, type Tag, type UnitSet } from "../tag.ts";
import { inputOf } from "../to-case.ts";
import { type Field, field } from "./field.ts";

export function ruleFields({ rules }: Reference): Field[] {
  const rule = (key: keyof Reference["rules"], label: string, help: string, more: Partial<Field> = {}): Field =>
    field(`rules.${key}`, label, "", help, { blank: String(rules[key]), ...more });
  return [
    rule("minTravel", "Least travel", "Percent of full travel"),
    rule("maxTravel", "Greatest travel", "Percent of full travel"),
    rule("minSizeRatio", "Least size", "As a share of the line's"),
    rule("maxSizeRatio", "Greatest size", "As a share of the line's"),
    rule("maxNoise", "Greatest noise", "dB(A) at 1 m"),
    rule("maxMach", "Greatest Mach number", "Of a gas, at the outlet"),
    rule("maxLiquidVelocity", "Greatest liquid velocity", "At the outlet", {
      measure: measures.velocity,
      blank: `${rules.maxLiquidVelocity} m/s`,
    }),
    field("rules.allowChokedCavitation", "Choked cavitation", "", "As with a hardened trim", {
      blank: "Not allowed",
      choices: () => [{ value: "yes", label: "Allowed" }],
    }),
  ];
}

export function rulesTag({ rules }: Library, unitSet: UnitSet): Tag {
  return { ...blankTag(unitSet), cells: rules };
}

export function rulesOf({ sizer, reference, library }: Engine): Rules {
  const typed = (inputOf(sizer, rulesTag(library, "si"), ruleFields(reference), []).rules ?? {}) as Rules;
  return { ...typed, allowChokedCavitation: Boolean(typed.allowChokedCavitation) };
}
