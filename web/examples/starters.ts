import type { Case } from "#library";

// Water at 20 °C, by IAPWS-IF97.
const water: Case["fluid"] = {
  density: "998.2 kg/m3",
  vaporPressure: "0.0234 bar(a)",
  criticalPressure: "220.64 bar(a)",
  viscosity: "1.002 cP",
};

export const blankWater: Case = { service: "liquid", fluid: water };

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
