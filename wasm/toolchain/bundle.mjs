import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { notices } from "./notices.mjs";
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
  // The element's types are declarations already.
  writeFileSync(
    join(dist, "element.d.ts"),
    readFileSync(join(root, "web/embed/types.ts"), "utf8").replace("#library", "./valve-sizer.js"),
  );
  copyFileSync(join(root, "web/embed/custom-elements.json"), join(dist, "custom-elements.json"));
  writeFileSync(join(dist, "valve-sizer.d.ts"), 'export * from "./types/index.js";\n');
}

/** @returns {void} */
function placeBesideTheSite() {
  const text = notices();
  const single = join(dist, "valve-sizer.html");
  appendFileSync(single, `<!--\n${text.replaceAll("--", "- -")}-->\n`);
  mkdirSync(join(dist, "site"));
  copyFileSync(single, join(dist, "site", "valve-sizer.html"));
  for (const folder of [dist, join(dist, "site")]) writeFileSync(join(folder, "notices.txt"), text);
}

/**
 * Writes dist/ from the compiled core.
 * @returns {Promise<void>}
 */
export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  for (const mode of ["library", "element", "single-file", "site", "cli"]) {
    if (mode === "site") placeBesideTheSite();
    await run("vite", ["build", "--config", "web/vite.config.ts", "--mode", mode, "--logLevel", "warn"]);
  }
  chmodSync(join(dist, "cli.js"), 0o755);
  await writeTypes();
  console.log("Built dist/");
}
