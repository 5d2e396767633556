import { describe, expect, test } from "vitest";
import { example, sizer } from "./support.ts";

// Cv = Q / sqrt(ΔP) = 100 / sqrt(25) = 20.
const water = { service: "liquid", flow: "100 gpm", p1: "100 psia", p2: "75 psia", fluid: { specificGravity: 1 } };
const none = { flow: 0, p1: "0 psi", p2: "0 psi", t1: "0 K", cv: 0 };
const linear = (ratedCv) => ({ ...water, valve: { ratedCv, characteristic: "linear" } });
const usual = sizer.solve(water).cv;

/** A Latin hypercube of 500 has one sample in each 500th of a lone input's band. */
const ONE_SAMPLE = 1 / 500;
/** Three standard errors of a chance near a half, from 500 independent samples. */
const BY_CHANCE = 3 * Math.sqrt(0.25 / 500);

describe("against closed forms", () => {
  test("Cv is in proportion to the flow, so nine tenths of an even band of 20 % is 18 %", () => {
    const { cv, shares } = sizer.uncertainty(water, { ...none, flow: 20 });
    expect(cv.low / usual).toBeCloseTo(0.82, 9);
    expect(cv.high / usual).toBeCloseTo(1.18, 9);
    expect(shares).toEqual({ flow: 1, p1: 0, p2: 0, t1: 0, cv: 0 });
  });

  test("Cv goes as the inverse root of the drop", () => {
    const { cv } = sizer.uncertainty(water, { ...none, p2: "10 psi" });
    expect(cv.low / usual).toBeCloseTo(Math.sqrt(25 / 34), 5);
    expect(cv.high / usual).toBeCloseTo(Math.sqrt(25 / 16), 5);
  });

  test("two even bands of pressure make a triangular drop, whose 5th percentile is 1 - sqrt(0.1) of its reach", () => {
    const { cv } = sizer.uncertainty(water, { ...none, p1: "2 psi", p2: "2 psi" });
    const belowInTriangle = (drop) => ((drop - 21) / 4) ** 2 / 2;
    expect(Math.abs(belowInTriangle(25 * (usual / cv.high) ** 2) - 0.05)).toBeLessThan(
      3 * Math.sqrt((0.05 * 0.95) / 500),
    );
  });

  test("an ideal gas's Cv at a mass flow goes as the root of its temperature", () => {
    const gas = { ...example("isa-3"), t1: "400 K", pipe: undefined, valve: { xT: 0.6 } };
    const { cv } = sizer.uncertainty(gas, { ...none, t1: "100 K" });
    expect(cv.high / sizer.solve(gas).cv).toBeCloseTo(Math.sqrt(490 / 400), 5);
  });

  test("a valve 10 % over the need runs out for a quarter of a band of 20 %", () => {
    const { runsOut, travel } = sizer.uncertainty(linear(1.1 * usual), { ...none, flow: 20 });
    expect(Math.abs(runsOut - 0.25)).toBeLessThanOrEqual(ONE_SAMPLE);
    expect(travel.low).toBeCloseTo(sizer.solve({ ...linear(1.1 * usual), flow: "82 gpm" }).travel, 6);
    expect(travel.high).toBeUndefined();
  });

  test("with the flow and the maker's Cv each within 10 %, it runs out in a corner of their square", () => {
    // 1 + u > 1.1 (1 + v) is a triangle with legs of 0.11 and 0.1, in a square of side 0.2.
    const { runsOut } = sizer.uncertainty(linear(1.1 * usual), { ...none, flow: 10, cv: 10 });
    expect(Math.abs(runsOut - (0.11 * 0.1) / 2 / 0.04)).toBeLessThan(BY_CHANCE);
  });

  test("it chokes for the part of the outlet's band that is past FL² (P1 - FF Pv)", () => {
    const fluid = { specificGravity: 1, vaporPressure: "0 psia", FF: 0.96 };
    const { chokes } = sizer.uncertainty({ ...water, fluid, valve: { FL: 0.55 } }, { ...none, p2: "10 psi" });
    expect(Math.abs(chokes - (35 - 100 * 0.55 ** 2) / 20)).toBeLessThanOrEqual(ONE_SAMPLE);
  });

  test("the shares of small bands are those of the squares of each band times its exponent", () => {
    const { shares } = sizer.uncertainty(linear(40), { ...none, flow: 1, p2: "1 psi", cv: 1 });
    // 1 %, half of 4 %, and 1 %.
    expect([shares.flow, shares.p2, shares.cv].map((share) => share.toFixed(2))).toEqual(["0.17", "0.67", "0.17"]);
  });
});

test("a mixture, which is looked up in steps, errs on the wide side of the pure fluid that it all but is", () => {
  const gas = { service: "gas", flow: "1 kg/s", p1: "30 bara", p2: "20 bara", t1: "300 K", valve: { xT: 0.7 } };
  const [pure, mixed] = [{ name: "methane" }, { composition: { methane: 99.99, ethane: 0.01 } }].map((fluid) =>
    sizer.uncertainty({ ...gas, fluid }, { flow: 2, p1: "2 bar", t1: "30 K" }),
  );
  const widening = (mixed.cv.high - mixed.cv.low) / (pure.cv.high - pure.cv.low);
  expect(widening).toBeGreaterThan(1);
  // At most, the percentile at nine tenths of a band moves to its end.
  expect(widening).toBeLessThan(1 / 0.9);
});

test("a risk at the end of a band is seen, by the real-fluid method and in a mixture", () => {
  const nearBoiling = { ...water, flow: "4 kg/s", p1: "10 bara", p2: "3 bara", t1: "447 K", fluid: { name: "water" } };
  const gas = { ...nearBoiling, service: "gas", fluid: { composition: { methane: 90, ethane: 10 } } };
  for (const input of [{ ...nearBoiling, method: "real-fluid" }, gas]) {
    const valve = { FL: 0.9, xT: 0.7 };
    // The hottest twentieth of the band needs more than this.
    const ratedCv = sizer.solve({ ...input, valve, t1: "451.5 K" }).cv;
    const { runsOut } = sizer.uncertainty({ ...input, valve: { ...valve, ratedCv } }, { ...none, t1: "5 K" });
    expect(runsOut).toBeGreaterThanOrEqual(0.05);
    expect(runsOut).toBeLessThanOrEqual(0.1);
  }
});

test("what lies below the valve's curve has no travel, and is counted", () => {
  const table = [
    { travel: 10, cv: usual },
    { travel: 100, cv: 200 },
  ];
  const { travel, belowCurve } = sizer.uncertainty({ ...water, valve: { table } }, { ...none, flow: 10 });
  expect([travel.low, belowCurve]).toEqual([undefined, 0.5]);
});

test("where a band's end has no answer, the shares are those of the exponents", () => {
  // Half of 30 psi in 25 is 60 %, as the flow's is.
  const { shares } = sizer.uncertainty(water, { ...none, flow: 60, p2: "30 psi" });
  expect(shares.flow).toBeCloseTo(0.5, 2);
});

test("the same case gives the same band, whatever came between", () => {
  const first = sizer.uncertainty(example("isa-3"));
  sizer.uncertainty(example("isa-1"), { flow: 30 });
  expect(sizer.uncertainty(example("isa-3"))).toEqual(first);
});

test("the tolerances that the page and the manual name are the defaults", () => {
  // 2 % of 100 psia is more than 5 % of the drop of 25 psi; 2 % of each pressure is less than 5 % of 60 psi.
  const named = { flow: 10, t1: "5 K", cv: 5 };
  const gas = { service: "gas", flow: "1 kg/s", p1: "100 psia", t1: "300 K", fluid: { name: "air" } };
  for (const [p2, each] of [
    ["75 psia", "1.25 psi"],
    ["40 psia", "2 %"],
  ]) {
    const input = { ...gas, p2, valve: { xT: 0.7, ratedCv: 90, characteristic: "linear" } };
    const { travel } = sizer.uncertainty(input, { ...named, p1: each, p2: each });
    expect(sizer.uncertainty(input).travel.high).toBeCloseTo(travel.high, 9);
  }
});

test("what cannot be checked has no chance, not a chance of 0", () => {
  const { runsOut, chokes, travel } = sizer.uncertainty(water);
  expect([runsOut, chokes, travel]).toEqual([undefined, undefined, undefined]);
});

test("a drop that may vanish leaves the Cv no upper end, and counts as running out", () => {
  const { cv, runsOut } = sizer.uncertainty(linear(1e6), { ...none, p2: "50 psi" });
  expect(cv.high).toBeUndefined();
  expect(Math.abs(runsOut - 0.25)).toBeLessThanOrEqual(ONE_SAMPLE);
});

test("samples in which the fluid leaves its phase are counted apart", () => {
  // Water boils at 179.9 °C under 10 bar.
  const steam = { service: "gas", flow: "1 kg/s", p1: "10 bara", p2: "8 bara", t1: "190 C", fluid: { name: "steam" } };
  const { unsolved } = sizer.uncertainty({ ...steam, valve: { xT: 0.7 } }, { ...none, t1: "30 K" });
  expect(unsolved).toBeGreaterThan(0.25);
  expect(unsolved).toBeLessThan(20 / 60);
});

test.for([
  [water, { flow: 95 }, "tolerances.flow"],
  [water, { p1: "2 kg/h" }, "tolerances.p1"],
  [water, { t1: 5 }, "tolerances.t1"],
  [{ ...water, flow: undefined, valve: { cv: 20 } }, {}, "valve"],
])("a band that has no meaning is refused at its field: %#", ([input, tolerances, field]) =>
  expect(sizer.uncertainty(input, tolerances).error.field).toBe(field),
);
