import { expect } from "vitest";
import { createSizer } from "#library";
import { publishedExamples } from "../../web/examples/published.ts";
import { valueAt } from "../../web/model/paths.ts";

export const sizer = await createSizer();

export const example = (id) => structuredClone(publishedExamples.find((entry) => entry.id === id).input);

export function expectValues(result, expected, tolerance, within = {}) {
  if (!("error.code" in expected)) expect(result.error).toBeUndefined();
  for (const [path, wanted] of Object.entries(expected)) {
    const got = valueAt(result, path);
    if (typeof wanted !== "number") expect(got, path).toBe(wanted);
    else
      expect(Math.abs(got - wanted), `${path} is ${got}`).toBeLessThanOrEqual(
        within[path] ?? tolerance * Math.abs(wanted),
      );
  }
}

export const codesOf = (result) => result.warnings.map(({ code }) => code);

/** Every number in a result. */
export function numbersIn(value) {
  if (typeof value === "number") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [];
}

/** The path of every field of an input, records and lists among them. */
export function pathsIn(record, prefix = "") {
  return Object.entries(record).flatMap(([key, value]) => [
    prefix + key,
    ...(value && typeof value === "object" ? pathsIn(value, `${prefix}${key}.`) : []),
  ]);
}
