import type { Reference, Rules, Sizer } from "#library";
import type { Library } from "../library.ts";
import { measures } from "../measures.ts";
import { blankTag, type Tag, type UnitSet } from "../tag.ts";
import { type Field, field } from "./field.ts";

export function ruleFields(sizer: Sizer, { rules }: Reference): Field[] {
  const inBar = (pascals: number): string => {
    const converted = sizer.convert(`${pascals} Pa`, "bar", { difference: true });
    return converted.ok ? `${converted.value} bar` : "";
  };
  const rule = (key: keyof Reference["rules"], label: string, help: string, more: Partial<Field> = {}): Field =>
    field(`rules.${key}`, label, "", help, { blank: String(rules[key]), ...more });
  const speed = (key: "maxLiquidVelocity" | "maxFlashingVelocity", label: string): Field =>
    rule(key, label, "At the outlet", { measure: measures.velocity, blank: `${rules[key]} m/s` });
  const drop = (key: "damageDrop" | "rotaryDamageDrop", label: string): Field =>
    rule(key, label, "Together with the damaging xF", { measure: measures.drop, blank: inBar(rules[key]) });
  const allowance = (key: keyof Rules, label: string, help: string): Field =>
    field(`rules.${key}`, label, "", help, {
      blank: "Not allowed",
      choices: () => [{ value: "yes", label: "Allowed" }],
    });
  const usualClass = "Where the catalog states none";
  return [
    rule("minTravel", "Least travel", "Percent of full travel"),
    rule("maxTravel", "Greatest travel", "Percent of full travel"),
    rule("minSizeRatio", "Least size", "As a share of the line's"),
    rule("maxSizeRatio", "Greatest size", "As a share of the line's"),
    rule("maxNoise", "Greatest noise", "dB(A) at 1 m"),
    rule("maxMach", "Greatest Mach number", "Of a gas, at the outlet"),
    speed("maxLiquidVelocity", "Greatest liquid velocity"),
    speed("maxFlashingVelocity", "Greatest flashing velocity"),
    allowance("allowChokedCavitation", "Choked cavitation", "As with a hardened trim"),
    allowance("allowFlashingButterfly", "Butterfly in flashing", "As with a lined pipe"),
    rule("damageRatio", "Damaging xF", "Where the maker gives no Kc or σ"),
    drop("damageDrop", "Damaging drop, globe"),
    drop("rotaryDamageDrop", "Damaging drop, rotary"),
    rule("maxGlobeClass", "Highest class, globe", usualClass),
    rule("maxBallClass", "Highest class, ball", usualClass),
    rule("maxButterflyClass", "Highest class, butterfly", usualClass),
    rule("minGain", "Least gain", "Installed; it ranks only"),
    rule("maxGain", "Greatest gain", "Installed; it ranks only"),
    rule("maxGainRatio", "Greatest change of gain", "Between the cases, as a ratio"),
    rule("minAuthority", "Least authority", "It warns only"),
  ];
}

export function rulesTag({ rules }: Library, unitSet: UnitSet): Tag {
  return { ...blankTag(unitSet), cells: rules };
}
