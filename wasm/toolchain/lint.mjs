import { readdirSync } from "node:fs";
import { join } from "node:path";
import { catch2 } from "./setup.mjs";
import { capture, inParallel, root, run } from "./shell.mjs";

/**
 * @param {RegExp} pattern
 * @returns {string[]}
 */
function sources(pattern) {
  return ["core", "wasm", "tests"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => pattern.test(path))
      .map((path) => join(folder, path)),
  );
}

/**
 * @param {string} file
 * @returns {Promise<void>}
 */
function tidy(file) {
  const needsEmscripten = file.endsWith("module.cpp");
  const target = needsEmscripten
    ? (capture("em++", ["--cflags"]) ?? "").trim().split(/\s+/)
    : ["-idirafter", `${catch2()}`];
  return run("clang-tidy", ["--quiet", file, "--", "-std=c++20", "-fno-caret-diagnostics", "-Icore", ...target]);
}

/** @returns {Promise<void>} */
export async function lint() {
  await run("clang-format", ["--dry-run", "--Werror", ...sources(/\.[ch]pp$/)]);
  await run("biome", ["ci", "--error-on-warnings", "."]);
  await run("tsc", ["-p", "."]);
  console.log("Running clang-tidy");
  await inParallel(sources(/\.cpp$/), tidy);
}

/** @returns {Promise<void>} */
export async function format() {
  await run("clang-format", ["-i", ...sources(/\.[ch]pp$/)]);
  await run("biome", ["check", "--write", "."]);
}
