import { describe, expect, test } from "vitest";
import { makersSheets, publishedExamples } from "../../web/examples/published.ts";
import conversions from "../data/conversions.json";
import iec from "../data/iec.json";
import methods from "../data/methods.json";
import refusals from "../data/refusals.json";
import released from "../data/released-1.json";
import { codesOf, example, expectValues, sizer } from "./support.ts";

test.for([...publishedExamples, ...makersSheets])("published: $id", ({ call, input, printed, tolerance, within }) => {
  expectValues(sizer[call](input), printed, tolerance, within);
});

test.for([...iec, ...methods])("independent implementation: $id", ({ input, expect: expected, warnings = [] }) => {
  const result = sizer.solve(input);
  expectValues(result, expected, 0.002);
  expect(codesOf(result)).toEqual(expect.arrayContaining(warnings));
});

test.for(refusals)("refusal: $id", ({ input, expect: expected }) => {
  expectValues(sizer.solve(input), expected, 0);
});

test.for(conversions)("%s in %s", ([text, unit, value]) => {
  expectValues(sizer.convert(text, unit), { value }, 0.0002);
});

describe("messages", () => {
  const water = { service: "liquid", p1: "100 psig", fluid: { specificGravity: 1, vaporPressure: "0 psia" } };

  test("give the choked flow in the user's units", () => {
    // Cv FL sqrt(P1) = 10 x 0.9 x sqrt(114.696) gpm
    const { error } = sizer.solve({ ...water, flow: "200 gpm", valve: { cv: 10, FL: 0.9 } });
    expect(error.message).toContain("at most 96.39 gpm");
  });

  test("name both pressures as they were typed", () => {
    const { error } = sizer.solve({ ...water, flow: "200 gpm", p2: "120 psig" });
    expect(error.message).toMatch(/120 psig?\(?g.*100 psig?\(?g/);
  });

  test("suggest the field that was meant", () => {
    expect(sizer.solve({ ...example("isa-1"), fluid: { vapourPressure: "1 kPa" } }).error.message).toContain(
      "“vaporPressure”",
    );
  });
});

test.for(released)("what released programs rely on: $id", ({ call, input, expect: expected, tolerance }) => {
  expectValues(sizer[call](...[input].flat()), expected, tolerance);
});
