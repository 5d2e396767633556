import type { Case, Service } from "#library";

export const blankWater: Case = { service: "liquid", t1: "20 °C", fluid: { name: "water" } };

const duty = (flow: string, p1: string, p2: string): Case => ({
  service: "liquid",
  flow,
  p1,
  p2,
  valve: { style: "globe-contoured-open" },
});

/** What the calculator opens on. It has no valve size, so that any flow typed over it has an answer. */
export const firstCases: [string, Case][] = [
  ["Min", { ...blankWater, ...duty("12.5 m3/h", "9.5 bar(g)", "2.1 bar(g)") }],
  ["Normal", duty("48 m3/h", "8.6 bar(g)", "2.9 bar(g)")],
  ["Max", duty("61.5 m3/h", "7.9 bar(g)", "3.5 bar(g)")],
];

export function firstCasesOf(service: Service): [string, Case][] {
  if (service === "liquid") return firstCases;
  const steam = { ...duty("5000 kg/h", "10 bar(g)", "6 bar(g)"), t1: "220 °C", fluid: { name: "steam" } };
  return [["Design", service === "gas" ? { ...steam, service } : { service }]];
}
