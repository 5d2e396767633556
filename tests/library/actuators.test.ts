import { describe, expect, test } from "vitest";
import { sizer } from "./support.ts";

const LBF = 4.4482216152605;
const PSI = 6894.757293168;
const IN = 0.0254;
const near = (value, wanted, tolerance = 1e-6) => expect(Math.abs(value / wanted - 1)).toBeLessThan(tolerance);

const water = { service: "liquid", flow: "100 gpm", p1: "100 psig", p2: "75 psig", fluid: { specificGravity: 1 } };

describe("stem forces, as Fisher Catalog 14 and its equations have them, in lbf", () => {
  test.for([
    [["5.375 in", "1 in", "down", "750 psig", "V", "0.206 in2"], 155, 3243, 3932],
    [["11 in", "1.25 in", "up", "200 psig", "V", "0.49 in2"], 148, 4299, 4664.4],
    [["4.375 in", "0.5 in", "up", "100 psig", "IV"], 1503.3, 549.8, 2103.1],
    [["2 in", "0.5 in", "down", "300 psig", "IV"], -883.6, 251.3, 360.2],
  ])("%s", ([[port, stem, flowDirection, p1, leakageClass, unbalanceArea], ...wanted]) => {
    const forces = sizer.stemForces({
      port,
      stem,
      flowDirection,
      p1,
      p2: "0 psig",
      leakageClass,
      unbalanceArea,
      packing: "ptfe",
    });
    for (const [i, key] of ["unbalance", "seatLoad", "closing"].entries()) near(forces[key] / LBF, wanted[i], 0.006);
  });

  const plug = {
    port: "2 in",
    stem: "0.5 in",
    flowDirection: "up",
    p1: "300 psig",
    leakageClass: "IV",
    packing: "ptfe",
  };
  test.for([
    [{ seat: "soft" }, "seatLoad"],
    [{ plug: "balanced" }, "unbalanceArea"],
    [{ packing: "graphite" }, "pressureClass"],
    [{ stem: "3 in" }, "packingFriction"],
    [{ p2: "400 psig" }, "p2"],
  ])("%o asks for %s, and invents none", ([change, field]) =>
    expect(sizer.stemForces({ ...plug, ...change }).error.field).toBe(field),
  );

  test("a stem between two rows takes the greater friction", () =>
    near(sizer.stemForces({ ...plug, stem: "14 mm" }).packingFriction, 63 * LBF));
});

describe("a linear actuator", () => {
  // With no pressure and no seat load, the friction is all that it must overcome.
  const sized = (actuator, lbf, seals = {}) =>
    sizer.actuator({
      cases: [
        { ...water, p1: "0 psig", p2: "14.6959 psia", valve: { port: "1 in", stem: "0.5 in", stroke: "1.125 in" } },
      ],
      shutOff: { p1: "0 psig", p2: "14.6959 psia" },
      seals: { flowDirection: "up", plug: "unbalanced", seatLoad: "0 lbf/in", packingFriction: `${lbf} lbf`, ...seals },
      actuator,
    });

  test("100 in², benched 6 to 15 psig with air from 3, seats with 300 lbf: Control Valve Handbook", () => {
    const actuator = {
      failAction: "closed",
      area: "100 in2",
      benchLow: "6 psig",
      benchHigh: "15 psig",
      exhaust: "3 psig",
      supply: "20 psig",
    };
    near(sized(actuator, 275).demands[0].available, 300 * LBF);
    expect(sized(actuator, 305).outcome).toBe("fails");
  });

  test("69 in² that must close with 476 lbf allows 313 lbf/in: Fisher Catalog 14", () => {
    const { mostSpringRate } = sized(
      { failAction: "open", area: "69 in2", benchLow: "3 psig", supply: "15 psig" },
      476,
    );
    near(mostSpringRate, (313 * LBF) / IN, 0.002);
  });

  const valve = { port: "2 in", stem: "0.5 in", stroke: "1 in", ratedCv: 50 };
  const query = (flowDirection, actuator) => ({
    cases: [{ ...water, valve }],
    seals: { flowDirection, plug: "unbalanced", leakageClass: "IV", packing: "ptfe" },
    actuator: { supply: "35 psig", safetyFactor: 1.2, ...actuator },
  });
  const kinds = ["up", "down"].flatMap((flow) =>
    ["closed", "open"].flatMap((fail) => [
      [flow, fail, undefined],
      [flow, fail, "300 lbf/in"],
    ]),
  );
  test.for(kinds)("flow %s, failing %s, spring %s: the least area just serves", ([flow, failAction, springRate]) => {
    const found = sizer.actuator(query(flow, { failAction, springRate }));
    const bench = { benchLow: `${found.benchLow} Pa`, benchHigh: `${found.benchHigh} Pa` };
    const verdictAt = (share, more) =>
      sizer.verdict(query(flow, { failAction, area: `${share * found.leastArea} m2`, ...more }));
    const lineOf = ({ checks }) => checks.find(({ check }) => check === "actuator");
    expect([found.outcome, lineOf(verdictAt(1.000001, bench)).outcome]).toEqual(["not-checked", "passes"]);
    expect([lineOf(verdictAt(0.99, { springRate })).outcome, verdictAt(0.99, bench).outcome]).toEqual([
      "fails",
      "fails",
    ]);
  });

  test("a piston without a spring gives its area times the supply", () =>
    near(
      sizer.actuator(query("up", { type: "double-acting-piston", area: "50 in2" })).demands[0].available,
      1750 * LBF,
    ));

  test("a balanced plug passes only once its seal's friction is given", () => {
    const piston = query("down", { type: "double-acting-piston", area: "500 in2" });
    const cases = [{ ...water, valve: { ...valve, unbalanceArea: "0.2 in2" } }];
    const outcomeWith = (sealFriction) =>
      sizer.actuator({ ...piston, cases, seals: { ...piston.seals, plug: "balanced", sealFriction } }).outcome;
    expect([undefined, "40 lbf"].map(outcomeWith)).toEqual(["not-checked", "passes"]);
  });

  test("the area that it asks for is never rounded down", () => {
    for (let supply = 30; supply < 60; supply++) {
      const { message, leastArea } = sizer.actuator(query("up", { failAction: "closed", supply: `${supply} psig` }));
      const share = sizer.convert(/area of (.*) or more/.exec(message)[1], "m2").value / leastArea;
      expect(share).toBeGreaterThanOrEqual(1);
      expect(share).toBeLessThan(1.01);
    }
  });

  test("a shut-off below the cases' drop is no pass", () => {
    const piston = query("up", { type: "double-acting-piston", area: "500 in2" });
    expect(sizer.actuator({ ...piston, shutOff: { dp: "5 psi" } }).outcome).toBe("not-checked");
    expect(sizer.actuator({ ...piston, shutOff: { p1: "60 psig" } }).outcome).toBe("not-checked");
  });
});

describe("a rotary actuator, as Fisher Catalog 14 has it", () => {
  const air = { service: "gas", flow: "100 kg/h", p1: "10 psig", dp: "7 psi", t1: "20 C", fluid: { name: "air" } };
  const factors = { kind: "butterfly", xT: 0.3, torqueA: "0.4 lbf in/psi", torqueB: "36 lbf in" };
  const sized = (valve, actuator) =>
    sizer.actuator({ cases: [{ ...air, valve }], shutOff: { dp: "100 psi" }, actuator });

  test("with one factor c, only a torque that holds the shut-off drop passes", () => {
    const outcomeOf = (torque) => sized({ ...factors, torqueC: "19.8 lbf in/psi" }, { torque }).outcome;
    expect(["130 lbf in", "1970 lbf in", "1990 lbf in"].map(outcomeOf)).toEqual(["fails", "not-checked", "passes"]);
  });

  test("76 lbf·in to break out, and 139 in the flow", () => {
    const { breakout, dynamic } = sized({ ...factors, torqueC: "19.8 lbf in/psi", torqueK: 0.6 });
    near(breakout, 76 * LBF * IN);
    near(dynamic, 139 * LBF * IN, 0.005);
  });

  test("the peak may lie mid-stroke, and K limits it", () => {
    const table = [
      [10, 1, 0],
      [60, 40, 30],
      [90, 90, 5],
    ].map(([travel, cv, c]) => ({ travel, cv, torqueC: `${c} lbf in/psi`, torqueK: 0.2 }));
    near(sized({ ...factors, travelUnit: "deg", table }).dynamic, 30 * 0.2 * (10 + 101_325 / PSI) * LBF * IN);
  });

  test("without the maker's factors nothing passes", () => {
    const strong = { torque: "1000 N m" };
    expect([sized({ kind: "ball", xT: 0.3 }, strong).outcome, sized(factors, strong).outcome]).toEqual([
      "not-checked",
      "not-checked",
    ]);
  });

  test("a catalog carries the factors to the valve that is chosen", () => {
    const { catalog } = sizer.catalog({
      families: [{ id: "b", valves: [{ ...factors, size: "2 in", ratedCv: 20, characteristic: "linear" }] }],
    });
    expect(catalog.version).toBe(3);
    near(sized(sizer.select({ cases: [air], catalog }).candidates[0].valve).breakout, 76 * LBF * IN);
  });
});

describe("the flow on failing open", () => {
  const GPM = (3.785411784e-3 / 60) * 999.1;
  const cases = [{ ...water, valve: { ratedCv: 50, FL: 0.9, xT: 0.7 } }];
  const upset = { upstream: "150 psig", relieving: "50 psig" };

  test("is the rated Cv's, with the bypass", () => {
    near(sizer.failOpen({ cases, ...upset }).process.massFlow, 500 * GPM, 1e-3);
    near(sizer.failOpen({ cases, ...upset, bypassCv: 20 }).process.massFlow, 700 * GPM, 1e-3);
  });

  test("of blow-by gas is the greatest of the methods", () => {
    const blowBy = { fluid: { name: "methane" }, t1: "30 C" };
    const { methods } = sizer.compare({
      service: "gas",
      p1: "150 psig",
      p2: "50 psig",
      ...blowBy,
      valve: { cv: 50, FL: 0.9, xT: 0.7 },
    });
    near(
      sizer.failOpen({ cases, ...upset, blowBy }).blowBy.massFlow,
      Math.max(...methods.map(({ result }) => result.massFlow ?? 0)),
    );
  });

  const gas = {
    service: "gas",
    flow: "1 t/h",
    p1: "20 bara",
    p2: "10 bara",
    fluid: { density: "20 kg/m3", gamma: 1.4 },
  };
  const choked = (valve, upstream) =>
    sizer.failOpen({ cases: [{ ...gas, valve }], upstream, relieving: "1.1 bara" }).process.massFlow;
  test("a typed gas density follows the upset's pressure", () =>
    near(choked({ ratedCv: 50, xT: 0.7 }, "40 bara"), 2 * choked({ ratedCv: 50, xT: 0.7 }, "20 bara")));

  test("a multistage trim passes no more at any smaller drop", () => {
    const valve = { ratedCv: 50, xT: 0.95, stages: 3 };
    const flows = [2, 3, 4, 5, 6, 8].map(
      (p2) => sizer.solve({ ...gas, flow: undefined, p2: `${p2} bara`, valve: { ...valve, cv: 50 } }).massFlow,
    );
    expect(choked(valve)).toBeGreaterThanOrEqual(Math.max(...flows));
  });

  test("a gas beside a liquid keeps its share", () => {
    const mixed = {
      ...water,
      service: "two-phase",
      t1: "20 C",
      gas: { flow: "50 kg/h", molarMass: "29 g/mol", gamma: 1.4 },
      valve: cases[0].valve,
    };
    const { valve } = sizer.failOpen({ cases: [mixed], ...upset }).process;
    near(valve.gasMassFlow / valve.liquidMassFlow, 50 / 3600 / (100 * GPM), 1e-3);
  });
});
