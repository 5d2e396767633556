import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.mjs";

const dist = join(root, "dist");

/** @returns {Promise<void>} */
async function writeTypes() {
  await run("tsc", ["-p", "wasm/library"]);
  const types = join(dist, "types");
  for (const name of readdirSync(types, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".d.ts"),
  )) {
    // The sources import each other as .ts, which a user's compiler may not accept.
    writeFileSync(join(types, name), readFileSync(join(types, name), "utf8").replace(/\.ts(["'])/g, ".js$1"));
  }
  writeFileSync(join(dist, "valve-sizer.d.ts"), 'export * from "./types/index.js";\n');
}

/**
 * Writes dist/ from the compiled core.
 * @returns {Promise<void>}
 */
export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  for (const mode of ["library", "element", "site", "single-file", "cli"]) {
    await run("vite", ["build", "--config", "web/vite.config.ts", "--mode", mode, "--logLevel", "warn"]);
  }
  chmodSync(join(dist, "cli.js"), 0o755);
  await writeTypes();
  console.log("Built dist/");
}
