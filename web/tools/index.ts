import { coefficients } from "./coefficients.ts";
import { leakage } from "./leakage.ts";
import { netCoefficients } from "./net-coefficients.ts";
import type { Tool } from "./tool.ts";
import { units } from "./units.ts";

export const tools: Tool[] = [coefficients, netCoefficients, leakage, units];
