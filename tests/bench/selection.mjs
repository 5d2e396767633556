import { microseconds } from "./timing.mjs";

/** Families of ten sizes, each with a travel table of six rows. */
function catalogOf(count) {
  const sizes = [1, 1.5, 2, 3, 4, 6, 8, 10, 12, 16];
  const table = (rated) =>
    [0, 20, 40, 60, 80, 100].map((travel) => ({
      travel,
      cv: rated * (travel / 100) ** 2,
      FL: 0.9 - travel / 1000,
      xT: 0.75 - travel / 1000,
    }));
  const family = (_, i) => ({
    id: `f${i}`,
    valves: sizes.map((size) => ({
      size: `${size} in`,
      Fd: 0.3,
      noiseStyle: "globe-cage",
      table: table((10 + (i % 7)) * size ** 2),
    })),
  });
  return { families: Array.from({ length: count / sizes.length }, family) };
}

const pipe = { inlet: "NPS 6 Sch 40", outlet: "NPS 6 Sch 40" };
const cases = [8, 16, 24, 30].map((flow) => ({
  service: "gas",
  flow: `${flow} t/h`,
  p1: "35 barg",
  p2: "22 barg",
  t1: "260 C",
  fluid: { name: "steam" },
  pipe,
}));

export function benchSelection(report, sizer) {
  const milliseconds = (count, options) => {
    const catalog = catalogOf(count);
    if (!sizer.select({ cases, catalog }, options).recommended) throw new Error("Nothing was selected.");
    return microseconds(() => sizer.select({ cases, catalog }, options)) / 1000;
  };
  const brief = milliseconds(1000, { brief: true });
  report("select: 1,000 valves, 4 steam cases, brief results", `${brief.toFixed(0)} ms`);
  report("select: the same, with all 4,000 whole results", `${milliseconds(1000).toFixed(0)} ms`);
  report("select: 10,000 valves", `${(milliseconds(10_000, { brief: true }) / brief).toFixed(1)} times as long`);
}
