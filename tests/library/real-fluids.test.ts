import { describe, expect, test } from "vitest";
import { shareWithin } from "./accuracy.mjs";
import { mixtureErrors } from "./mixture-accuracy.mjs";
import { sizer } from "./support.ts";

const valve = { FL: 0.9, xT: 0.72 };
const gas = { service: "gas", flow: "20 t/h", p1: "40 bara", p2: "32 bara", t1: "400 C", valve };
const liquid = { service: "liquid", flow: "40 m3/h", p1: "30 barg", p2: "10 barg", t1: "40 C", valve };
const lpg = { composition: { propane: 60, butane: 40 } };
const pipeline = { composition: { C1: 90, C2: 5, C3: 2, N2: 2, CO2: 1 } };

const codes = (result) => result.warnings.map(({ code }) => code);
const within = (got, wanted, share) => expect(Math.abs(got / wanted - 1)).toBeLessThan(share);

describe("against reference states that no fit has seen", () => {
  const errors = mixtureErrors(sizer);
  test.for([
    ["mixture density", 0.003],
    ["outlet temperature, K", 0.5],
    ["wet or dry told wrongly", 0],
    ["bubble pressure", 0.01],
    ["liquid density", 0.01],
    ["vapor fraction, share", 0.02],
    ["critical flux", 0.015],
    ["density, 500 to 1000 bar", 0.003],
  ])("%s is within %f on 95 in 100", ([name, limit]) => expect(shareWithin(errors[name], limit)).toBeGreaterThan(0.95));
});

describe("mixtures", () => {
  test("a liquid's vapor pressure is its bubble pressure, and it flashes below that", () => {
    const bubble = sizer.properties({ fluid: lpg, t: "40 C", quality: 0 });
    const result = sizer.solve({ ...liquid, p2: "4 barg", fluid: lpg });
    within(result.fluid.vaporPressure.value, bubble.pressure, 1e-9);
    const outlet = sizer.properties({ fluid: lpg, p: "4 barg", t: `${result.outlet.temperature} K` });
    within(result.outlet.vaporFraction, outlet.quality, 1e-4);
  });

  test("two phases find their own split, or their temperature from it, and each unknown comes back", () => {
    const duty = { ...liquid, service: "two-phase", flow: "10 t/h", p1: "8 bara", p2: "5 bara", fluid: lpg };
    const found = sizer.solve(duty);
    within(found.gasMassFlow + found.liquidMassFlow, 10000 / 3600, 1e-12);
    within(sizer.solve({ ...duty, t1: undefined, quality: found.quality }).t1, 313.15, 1e-6);
    within(sizer.solve({ ...duty, p1: undefined, valve: { ...valve, cv: found.cv } }).p1, 8e5, 1e-5);
    expect(codes(found)).toContain("methods-differ");
    expect(sizer.solve({ ...duty, p1: "20 bara" }).error.message).toContain("all liquid");
  });

  test("by mass or by moles, with cuts as their paraffins", () => {
    const state = { p: "2 bara", t: "80 C" };
    const byMass = sizer.properties({
      ...state,
      fluid: { composition: { C1: 50, "C7+": "50 %" }, compositionBy: "mass" },
    });
    within(byMass.molarMass, 1e-3 / (0.5 / 16.043 + 0.5 / 100.202), 1e-4);
    expect(codes(byMass)).toContain("paraffin-assumed");
  });

  test("without pair parameters a gas is an estimate, and a liquid needs its vapor pressure", () => {
    const fluid = { composition: { propane: 60, propylene: 40 } };
    expect(sizer.solve({ ...gas, t1: "150 C", fluid }).fluid.density.source).toBe("estimated");
    expect(sizer.solve({ ...liquid, fluid }).error).toMatchObject({ code: "missing", field: "fluid.vaporPressure" });
    expect(sizer.solve({ ...liquid, fluid: { ...fluid, vaporPressure: "15 bara" } }).vaporization).toBe("flashing");
  });

  test("free water beside a liquid is refused, not guessed", () => {
    const wet = sizer.solve({ ...liquid, fluid: { composition: { propane: 90, water: 10 } } });
    expect(wet.error.message).toContain("second liquid");
  });

  test("hydrates are warned of in a sweet gas, and said to be unchecked in a sour one", () => {
    const letDown = { ...gas, p1: "70 bara", p2: "20 bara", t1: "15 C" };
    expect(codes(sizer.solve({ ...letDown, fluid: pipeline }))).toContain("hydrate");
    expect(codes(sizer.solve({ ...letDown, t1: "70 C", fluid: pipeline }))).not.toContain("hydrate");
    expect(codes(sizer.solve({ ...letDown, fluid: { composition: { C1: 90, H2S: 10 } } }))).toContain(
      "hydrate-not-checked",
    );
  });

  test("a phase diagram's path ends at the outlet, and its lines are bubble and dew points", () => {
    const input = { ...liquid, p2: "4 barg", fluid: lpg };
    const { bubble, dew, paths } = sizer.phaseDiagram([input]);
    within(paths[0].points.at(-1).t, sizer.solve(input).outlet.temperature, 1e-6);
    for (const [quality, line] of [bubble, dew].entries())
      within(sizer.properties({ fluid: lpg, p: `${line[5].p} Pa(a)`, quality }).temperature, line[5].t, 1e-6);
  });
});

describe("the real-fluid method", () => {
  const ratio = (input) => sizer.solve({ ...input, method: "real-fluid" }).cv / sizer.solve(input).cv;

  test("it is the standard's for choked air and for cold water, between reducers too", () => {
    const fitted = { valve: { ...valve, size: "DN80" }, pipe: { inlet: "DN150 Sch 40", outlet: "DN150 Sch 40" } };
    within(
      ratio({ ...gas, ...fitted, flow: "3 t/h", p1: "3 bara", p2: "0.3 bara", t1: "20 C", fluid: { name: "air" } }),
      1,
      0.003,
    );
    within(ratio({ ...liquid, ...fitted, fluid: { name: "water" } }), 1, 0.003);
  });

  test.for(["20 bar", "110 bar"])(
    "carbon dioxide at 150 bar crosses its critical temperature with no step: %s",
    (dp) => {
      const cvs = Array.from({ length: 40 }, (_, i) => {
        const t = 29 + 0.1 * i;
        const state = { service: t < 30.98 ? "liquid" : "gas", p1: "150 bara", p2: undefined, dp, t1: `${t} C` };
        return sizer.solve({ ...gas, ...state, method: "real-fluid", fluid: { name: "CO2" } }).cv;
      });
      for (const [i, cv] of cvs.slice(1).entries()) within(cv, cvs[i], 0.01);
    },
  );

  test("a jump of the fit beside the critical point is not taken for the peak", () => {
    const fluxes = Array.from({ length: 60 }, (_, i) => {
      const state = { p1: "80 bara", p2: "20 bara", t1: `${305 + 0.1 * i} K` };
      return sizer.solve({ ...gas, ...state, method: "real-fluid", fluid: { name: "CO2" } }).factors.criticalFlux;
    });
    for (const [i, flux] of fluxes.slice(1).entries()) within(flux, fluxes[i], 0.05);
  });

  test("the standard's answer warns only where the two part, with the other's figure", () => {
    const dense = { ...gas, p1: "150 bara", p2: "30 bara", t1: "40 C", fluid: { name: "CO2" } };
    const { cv } = sizer.solve({ ...dense, method: "real-fluid" });
    expect(sizer.solve(dense).warnings.find(({ code }) => code === "real-gas").message).toContain(
      `Cv ${cv.toPrecision(3)}`,
    );
    expect(codes(sizer.solve({ ...gas, fluid: { name: "steam" } }))).not.toContain("real-gas");
  });

  test.for([
    [{ fluid: { molarMass: "29 g/mol", gamma: 1.4 } }, "fluid.name"],
    [{ fluid: { name: "air" }, valve: { ...valve, stages: 2 } }, "method"],
    [{ fluid: { name: "CO2" }, p1: "3 bara", p2: "1 bara", t1: "235 K" }, "method"],
  ])("it refuses what it does not cover: %j", ([change, field]) => {
    expect(sizer.solve({ ...gas, ...change, method: "real-fluid" }).error.field).toBe(field);
  });

  test.for(["helium", "argon", "parahydrogen"])("%s has a gamma of at most 5/3", (fluid) => {
    for (const t of [20, 30, 45, 60, 90, 300])
      expect(sizer.properties({ fluid, p: "1 Pa(a)", t: `${t} K` }).gamma ?? 1).toBeLessThanOrEqual(5 / 3 + 1e-12);
  });
});

describe("what only looks like a fluid that is known", () => {
  test.for([
    ["C2=", "ethylene"],
    ["C3=", "propylene"],
    ["iC4=", "isobutylene"],
    ["氮气 N2", "nitrogen"],
  ])("%s is %s", ([name, fluid]) => {
    const [typed, meant] = [name, fluid].map((each) =>
      sizer.solve({ ...gas, t1: "150 C", p1: "9 bara", p2: "5 bara", fluid: { name: each } }),
    );
    expect([typed.ok, typed.cv]).toEqual([true, meant.cv]);
  });

  test.for([
    "C5=",
    "含H2S污水",
    "含CO2天然气",
    "NH3水溶液",
    "раствор NH3",
    "盐酸(HCl)",
    "富H2气",
    "Газ с H2S",
    "C9芳烃",
  ])("%s is not a pure fluid", (name) =>
    expect(sizer.solve({ ...gas, fluid: { name } }).error.code).toBe("unknown-fluid"),
  );

  test.for([
    ["Азот N2", "formula-assumed"],
    ["C3+", "paraffin-assumed"],
  ])("%s is taken with a note", ([name, code]) =>
    expect(codes(sizer.solve({ ...gas, t1: "200 C", fluid: { name } }))).toContain(code),
  );

  test("saturated air is not at its own dew point", () =>
    expect(
      sizer.solve({ ...gas, p1: "7 bara", p2: "5 bara", t1: undefined, fluid: { name: "saturated air" } }).error.field,
    ).toBe("t1"));
});

describe("mixtures in the wrong service", () => {
  test.for([
    [{ methane: 40, water: 30, decane: 30 }, "30 bara", "40 C"],
    [{ methane: 60, water: 20, C10: 20 }, "10 bara", "40 C"],
    [{ water: 90, CO2: 10 }, "25 bara", "194 C"],
    [{ ethylene: 85, ethane: 15 }, "40.7 bara", "3 C"],
  ])("%o is too wet for a gas", ([composition, p1, t1]) =>
    expect(sizer.solve({ ...gas, p1, t1, p2: "5 bara", fluid: { composition } }).error.code).toBe("wrong-phase"),
  );

  test("a sixth of vapor is no rounding of a liquid's temperature", () =>
    expect(sizer.solve({ ...liquid, p1: "9 bara", p2: "8 bara", fluid: lpg }).error.code).toBe("wrong-phase"));

  test("a typed vapor pressure does not hide that a mixture boils", () => {
    const fluid = { composition: { methanol: 50, water: 50 }, vaporPressure: "0.2 bara" };
    expect(codes(sizer.solve({ ...liquid, p1: "2 bara", p2: "1.5 bara", t1: "150 C", fluid }))).toContain(
      "typed-disagrees",
    );
  });

  const wet = { ...gas, service: "two-phase", p1: "50 bara", p2: "25 bara", t1: "40 C" };
  test("undecane is sized much as decane is", () => {
    const [ten, eleven] = ["C10", "C11"].map((cut) =>
      sizer.solve({ ...wet, fluid: { composition: { methane: 80, propane: 10, C7: 8.5, [cut]: 1.5 } } }),
    );
    within(eleven.cv, ten.cv, 0.02);
  });

  test("air in water is sent to two fluids", () => {
    const fluid = { composition: { air: 5, water: 95 }, compositionBy: "mass" };
    expect(codes(sizer.solve({ ...wet, p1: "6 bara", p2: "3 bara", t1: "20 C", fluid }))).toContain("outside-scope");
  });
});

test("the inlet pressure of a gas at its dew point is found again", () => {
  const fluid = { composition: { C1: 70, C2: 12, C3: 8, C4: 5, C5: 3, C6: 2 } };
  const duty = { ...gas, p1: "60 bara", p2: "30 bara", t1: "saturated", fluid };
  within(sizer.solve({ ...duty, p1: undefined, valve: { ...valve, cv: sizer.solve(duty).cv } }).p1, 60e5, 1e-4);
});

test("a dense mixture that chokes beside its critical point says so", () => {
  const fluid = { composition: { CO2: 95, N2: 5 } };
  const result = sizer.solve({ ...gas, method: "real-fluid", p1: "100 bara", p2: "60 bara", t1: "30 C", fluid });
  expect(codes(result)).toContain("near-critical-point");
});

test.for(["4 x 1 in", "150 x 40 mm"])("the reducer %s is no pipe", (inlet) =>
  expect(
    sizer.solve({ ...gas, fluid: pipeline, valve: { ...valve, size: "1 in" }, pipe: { inlet } }).error.message,
  ).toMatch(/not an outside diameter/),
);
