import { cpus } from "node:os";
import { benchPage } from "./page.mjs";

const benches = { page: benchPage };
const asked = process.argv.slice(2);

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const [name, bench] of Object.entries(benches)) {
  if (asked.length === 0 || asked.includes(name))
    await bench((what, figure) => console.log(`${what.padEnd(58)}${figure}`));
}
