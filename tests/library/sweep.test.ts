import { describe, expect, test } from "vitest";
import { randomDuty, seeded } from "./duties.ts";
import { example, sizer } from "./support.ts";

const ROWS = 12;

function valveOf(random, pipe, cv) {
  const factors = { FL: random.between(0.55, 0.95), xT: random.between(0.25, 0.8), Fd: random.between(0.2, 1) };
  const line = Number(/\d+/.exec(pipe.inlet)[0]);
  const size = `${line * random.pick([1, 0.75, 0.5])} mm`;
  const table = [
    { travel: 0, cv: 0 },
    { travel: 40, cv: 0.6 * cv, FL: 0.95, xT: 0.8 },
    { travel: 100, cv: 1.6 * cv, FL: 0.7, xT: 0.4 },
  ];
  return random.pick([
    factors,
    { ...factors, size },
    { ...factors, size, ratedCv: 1.5 * cv, characteristic: "equal-percentage" },
    { ...factors, size, Fp: 0.93, FLP: 0.6, xTP: 0.5 },
    { ...factors, size, stages: 3 },
    { size, Fd: factors.Fd, table },
  ]);
}

function caseOf(random, { service, id }) {
  const [duty] = randomDuty(random, service === "gas" ? "gas" : "liquid");
  const water = { fluid: { name: "water" }, t1: "30 C" };
  const flow = Number.parseFloat(duty.flow);
  const input = { ...duty, service, method: id };
  if (id === "real-fluid" && service !== "two-phase" && !duty.fluid.name)
    Object.assign(input, service === "gas" ? { fluid: { name: "nitrogen" } } : water);
  if (service === "pulp") Object.assign(input, water, { fluid: { name: "water", consistency: 3, Kp: 0.9 } });
  if (service === "two-phase") {
    const ownVapor = { fluid: { name: "water" }, t1: undefined, quality: random.between(0.01, 0.5) };
    const withAir = { ...water, gas: { name: "air", flow: `${0.02 * flow} kg/s` } };
    Object.assign(input, id === "real-fluid" ? ownVapor : random.pick([ownVapor, withAir]));
  }
  const sized = sizer.solve({ ...input, pipe: undefined, valve: { FL: 0.9, xT: 0.7, Fd: 0.5 } });
  if (!sized.ok) return caseOf(random, { service, id });
  const valve = valveOf(random, duty.pipe, sized.cv);
  const whole = { ...input, pipe: valve.size && duty.pipe, valve };
  const unknown = random.pick(["cv", "cv", "cv", "flow", "p2", "p1"]);
  return unknown === "cv" ? whole : { ...whole, [unknown]: undefined, valve: { ...valve, cv: sized.cv } };
}

/** Wide enough that some rows have no answer. */
function columnsOf(random, input) {
  const columns = {};
  for (const [field, spread] of Object.entries({ flow: 30, p1: 1.3, p2: 1.3, t1: 1.1 })) {
    const [number, unit] = input[field]?.split(" ") ?? [];
    if (!unit || random.between(0, 1) < 0.3) continue;
    const values = Float64Array.from({ length: ROWS }, () => number * random.logBetween(1 / spread, spread));
    columns[field] = { unit, values };
  }
  return Object.keys(columns).length > 0 ? columns : columnsOf(random, input);
}

function expectRowsAsSolved(input, columns) {
  const rows = sizer.sweep(input, columns);
  let solved = 0;
  for (let row = 0; row < Object.values(columns)[0].values.length; row++) {
    const one = structuredClone(input);
    for (const [field, { unit = "", values }] of Object.entries(columns))
      (["cv", "travel"].includes(field) ? one.valve : one)[field] = `${values[row]} ${unit}`.trim();
    const result = sizer.solve(one);
    const context = JSON.stringify(one);
    expect(rows.ok && rows.solved[row] === 1, context).toBe(result.ok);
    if (!result.ok) continue;
    solved++;
    expect(rows.choked[row] === 1, context).toBe(result.choked);
    for (const field of ["cv", "massFlow", "p1", "p2", "travel"]) {
      if (result[field] === undefined) expect(rows[field][row], `${field} of ${context}`).toBeNaN();
      else
        expect(Math.abs(rows[field][row] - result[field]), `${field} of ${context}`).toBeLessThanOrEqual(
          1e-9 * Math.abs(result[field]),
        );
    }
  }
  return solved;
}

describe("each row of a sweep is what solve gives, within 1e-9", () => {
  test.for(sizer.reference().methods)("$service by $id", (method) => {
    const random = seeded(60534);
    const count = method.id === "iec" ? 400 : 60;
    let solved = 0;
    for (let i = 0; i < count; i++) {
      const input = caseOf(random, method);
      solved += expectRowsAsSolved(input, columnsOf(random, input));
    }
    expect(solved / (count * ROWS)).toBeGreaterThan(0.3);
  });

  test("in gauge units, degrees Fahrenheit, standard volumes and at a site's atmosphere", () => {
    const columns = {
      flow: { unit: "MMscfd", values: [1, 2, 3] },
      p1: { unit: "psig", values: [80, 90, 100] },
      t1: { unit: "degF", values: [-40, 0, 300] },
    };
    expect(expectRowsAsSolved({ ...example("isa-3"), atmosphere: "12 psia" }, columns)).toBe(3);
  });

  test("into a vacuum", () =>
    expect(expectRowsAsSolved(example("isa-1"), { p2: { unit: "inHg(vac)", values: [5, -5, 40] } })).toBe(1));

  test("over the drop, the opening and the quality", () => {
    const valve = { FL: 0.9, ratedCv: 200, characteristic: "linear" };
    const water = { service: "liquid", fluid: { specificGravity: 1 }, valve };
    const dp = { unit: "psi", values: [1, 25, 100] };
    expect(expectRowsAsSolved(water, { dp, travel: { values: [10, 50, 101] } })).toBe(2);
    expect(expectRowsAsSolved(water, { dp, cv: { unit: "Kv", values: [10, 50, 100] } })).toBe(3);
    const wet = { service: "two-phase", flow: "2 kg/s", p1: "9 bara", p2: "7 bara", fluid: { name: "water" } };
    expect(expectRowsAsSolved({ ...wet, valve: { FL: 0.9, xT: 0.7 } }, { quality: { values: [0.1, 0.5, 2] } })).toBe(2);
  });
});

describe("a sweep", () => {
  const flow = { unit: "m3/h", values: new Float64Array([Number.NaN, 360, -1, Number.POSITIVE_INFINITY, 0, 180]) };

  test("refuses a bad row alone, and leaves it no number", () => {
    const { solved, cv } = sizer.sweep(example("isa-1"), { flow });
    expect([...solved]).toEqual([0, 1, 0, 0, 0, 1]);
    expect([...cv].map(Number.isNaN)).toEqual([...solved].map((flag) => flag === 0));
  });

  test.for([
    ["a quality, in a service of one phase", { quality: { values: [0.5] } }, "over-specified"],
    ["no column", {}, "missing"],
    ["an unknown column", { flw: flow }, "unknown-field"],
    ["a pressure that is neither gauge nor absolute", { p1: { unit: "bar", values: [9] } }, "ambiguous-unit"],
    ["a unit of another kind", { flow: { unit: "bar", values: [9] } }, "unknown-unit"],
    ["columns of two lengths", { flow, p1: { unit: "bara", values: [9] } }, "out-of-range"],
  ])("is refused whole for %s", ([, columns, code]) =>
    expect(sizer.sweep(example("isa-1"), columns).error.code).toBe(code),
  );
});
