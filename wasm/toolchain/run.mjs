// The npm scripts. Each installs what it needs first, so this file and its imports use nothing but Node.
import { bundle } from "./bundle.mjs";
import { compileCore, fitFluids, testCoreAsWebAssembly, testCoreNatively } from "./compile.mjs";
import { format, lint } from "./lint.mjs";
import { chromium, setUp, tools } from "./setup.mjs";
import { Failure, run } from "./shell.mjs";

const [name = "", ...rest] = process.argv.slice(2);
const toBuild = [tools.emscripten, tools.cmake, tools.ninja];

/** @returns {Promise<void>} */
async function build() {
  await compileCore();
  await bundle();
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  async build() {
    await setUp(toBuild);
    await build();
  },
  async start() {
    await setUp(toBuild);
    await build();
    await run(process.execPath, ["dist/cli.js", "serve", ...rest]);
  },
  async test() {
    await setUp([...toBuild, tools.compiler, tools.catch2, tools.chromium]);
    await build();
    await testCoreNatively();
    await testCoreAsWebAssembly();
    await run("vitest", ["run", "--config", "tests/vitest.config.ts"]);
    await run("playwright", ["test", "--config", "tests/playwright.config.ts"], { CHROMIUM: `${chromium()}` });
  },
  async lint() {
    await setUp([tools.clangFormat, tools.clangTidy, tools.emscripten, tools.compiler, tools.catch2]);
    await lint();
  },
  async format() {
    await setUp([tools.clangFormat]);
    await format();
  },
  async fit() {
    await setUp([tools.cmake, tools.ninja, tools.compiler]);
    await fitFluids();
  },
  async bench() {
    await setUp([...toBuild, tools.chromium, tools.peers]);
    await build();
    await run(process.execPath, ["tests/bench/run.mjs", ...rest], { CHROMIUM: `${chromium()}` });
  },
};

try {
  const task = tasks[name];
  if (!task) throw new Failure(`Name a task: ${Object.keys(tasks).join(", ")}.`);
  await task();
} catch (error) {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
}
