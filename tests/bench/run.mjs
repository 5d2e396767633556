import { cpus } from "node:os";
import { createSizer } from "../../dist/valve-sizer.js";
import { benchAccuracy } from "./accuracy.mjs";
import { benchLists } from "./lists.mjs";
import { benchChoosing, benchPage } from "./page.mjs";
import { benchSelection } from "./selection.mjs";
import { benchMemory, benchSpeed } from "./speed.mjs";

const benches = {
  accuracy: benchAccuracy,
  speed: benchSpeed,
  memory: benchMemory,
  selection: benchSelection,
  lists: benchLists,
  page: benchPage,
  choosing: benchChoosing,
};
const asked = process.argv.slice(2);
const report = (what, figure) => console.log(`${what.padEnd(64)}${figure}`);

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const [name, bench] of Object.entries(benches)) {
  if (asked.length === 0 || asked.includes(name)) await bench(report, await createSizer());
}
