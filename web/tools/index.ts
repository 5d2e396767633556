import { coefficients } from "./coefficients.ts";
import { leakage } from "./leakage.ts";
import { netCoefficients } from "./net-coefficients.ts";
import { ownFluid } from "./own-fluid.ts";
import { rating } from "./rating.ts";
import { steamTable } from "./steam-table.ts";
import type { Tool } from "./tool.ts";
import { units } from "./units.ts";

export const tools: Tool[] = [steamTable, ownFluid, coefficients, netCoefficients, leakage, rating, units];
