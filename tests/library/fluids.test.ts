import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { constants, errorsOf, shareWithin } from "./accuracy.mjs";
import { expectValues, sizer } from "./support.ts";

const errors = errorsOf(sizer);

test.for([
  ["density", 0.002, 0.95],
  ["density", 0.03, 1],
  ["saturated density", 0.005, 0.95],
  ["vapor pressure", 0.005, 1],
  ["gamma", 0.005, 0.95],
  ["viscosity", 0.1, 0.9],
  ["speed of sound", 0.02, 0.95],
  ["natural gas density", 0.01, 1],
  ["natural gas by gravity", 0.03, 0.9],
  ["density from constants", 0.03, 0.8],
  ["gas viscosity by Chung", 0.2, 0.9],
  ["utility density", 0.005, 1],
  ["utility viscosity", 0.1, 1],
  ["utility vapor pressure", 0.005, 1],
])("on states that the fit did not see, %s is within %d on %d of them", ([name, limit, share]) => {
  expect(shareWithin(errors[name], limit)).toBeGreaterThanOrEqual(share);
});

test("every reference fluid is found by its name and its CAS number", () => {
  expect(constants).toHaveLength(93);
  for (const { fluid, cas } of constants) {
    expect(sizer.findFluid(fluid.toUpperCase()).ok, fluid).toBe(true);
    if (cas) expect(sizer.findFluid(cas).name).toBe(sizer.findFluid(fluid).name);
  }
});

function rowsOf(name) {
  const lines = readFileSync(new URL(`../data/${name}.csv`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.split(",").map(Number));
}

test("water agrees with the iapws package within 0.05 %, region 3 included", () => {
  for (const [t, p, density, enthalpy, soundSpeed, viscosity] of rowsOf("iapws")) {
    expectValues(
      sizer.properties({ fluid: "water", t: `${t} K`, p: `${p} Pa(a)` }),
      { density, enthalpy, soundSpeed, viscosity },
      0.0005,
    );
  }
});

test("saturated steam agrees with Catalog 12's older table within 1 %", () => {
  for (const [p, t, density] of rowsOf("steam-table")) {
    const steam = sizer.properties({ fluid: "steam", p: `${p} psia`, quality: 1 });
    const shown = {
      ok: true,
      t: sizer.convert(`${steam.temperature} K`, "°F").value,
      density: sizer.convert(`${steam.density} kg/m3`, "lb/ft3").value,
    };
    expectValues(shown, { t, density }, 0.01);
  }
});

test("a state needs exactly two values", () => {
  const wet = sizer.properties({ fluid: "water", p: "1 bar(a)", quality: 0.5 });
  expect(wet).toMatchObject({ phase: "two-phase", quality: 0.5 });
  expect(wet.viscosity).toBeUndefined();
  expect(sizer.properties({ fluid: "CO2", p: "100 bar(a)", t: "350 K" }).phase).toBe("supercritical");
  expect(sizer.properties({ fluid: "water", p: "1 bar(a)" }).error.code).toBe("missing");
  expect(sizer.properties({ fluid: "water", p: "1 bar(a)", t: "300 K", quality: 1 }).error.code).toBe("over-specified");
  expect(sizer.properties({ fluid: "watr", p: "1 bar(a)", t: "300 K" }).error).toMatchObject({
    code: "unknown-fluid",
    field: "fluid",
  });
});
