// Installs the project outside the checkout, each way that a user can. The git install is of the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { serveFolder } from "../page/server.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const outside = mkdtempSync(join(tmpdir(), "valve-sizer-"));
after(() => rmSync(outside, { recursive: true, force: true }));

const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|command|package|lifecycle)|INIT_CWD|NODE_TEST)/.test(name),
  ),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function folderOf(name, files) {
  const folder = join(outside, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

// 100 gpm of water at 4 psi needs Cv 50.
const APP = {
  "package.json": '{ "type": "module" }',
  "size.js": `import { createSizer } from "valve-sizer";
    console.log((await createSizer()).solve({ service: "liquid", flow: "100 gpm", dp: "4 psi", fluid: { specificGravity: 1 } }).cv.toFixed(1));`,
  "index.html": '<valve-sizer></valve-sizer><script type="module" src="main.ts"></script>',
  "main.ts": `import "valve-sizer/element";
    const element = document.querySelector("valve-sizer")!;
    element.case = { service: "liquid", flow: "100 gpm", dp: "4 psi", fluid: { specificGravity: 1 } };
    element.addEventListener("valve-result", ({ detail }) => { document.title = String(detail.cv?.toFixed(1)); });`,
};

async function checkInstalled(name, specifier) {
  const app = folderOf(name, APP);
  run(app, "npm", "install", "--no-audit", "--no-fund", specifier);
  assert.equal(run(app, process.execPath, "size.js"), "50.0\n");
  assert.match(readFileSync(join(app, "node_modules/valve-sizer/dist/notices.txt"), "utf8"), /papaparse/);
  run(app, join(root, "node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "main.ts");
  await build({ root: app, configFile: false, logLevel: "error" });

  const command = spawn(join(app, "node_modules/.bin/valve-sizer"), ["serve", "--port", "0"]);
  const [announced] = await once(command.stdout, "data");
  const server = await serveFolder(join(app, "dist"));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const page = await browser.newPage();
    await page.goto(/http\S+/.exec(announced)[0]);
    assert.match(await page.locator(".headline").innerText(), /Cv \d/);
    await page.goto(server.url);
    await page.locator(".headline").waitFor();
    assert.equal(await page.title(), "50.0");
  } finally {
    command.kill();
    server.close();
    await browser.close();
  }
}

test("from npm pack", async () => {
  run(root, "npm", "pack", "--pack-destination", outside);
  await checkInstalled(
    "packed",
    join(
      outside,
      readdirSync(outside).find((name) => name.endsWith(".tgz")),
    ),
  );
});

test("from a git URL", () => checkInstalled("cloned", `git+${pathToFileURL(root)}`));

test("the core, by find_package", () => {
  const [core, prefix] = [join(root, "build/plain"), join(outside, "prefix")];
  run(root, "cmake", "-S", ".", "-B", core, "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", "-DVALVESIZER_TESTS=OFF");
  run(root, "cmake", "--build", core);
  run(root, "cmake", "--install", core, "--prefix", prefix);
  const user = folderOf("cmake", {
    "CMakeLists.txt":
      "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\nfind_package(valvesizer REQUIRED)\nadd_executable(user main.cpp)\ntarget_link_libraries(user valvesizer::valvesizer)",
    // 36 m³/h of water at 1 bar needs Kv 36.
    "main.cpp": `#include <cstdio>\n#include <valvesizer.hpp>\nusing namespace valvesizer;
      int main() { Case water; water.flow = VolumeFlow{0.01}; water.dp = PressureDrop{1e5}; water.fluid.density = Density{999.1};
      std::printf("%.1f", solve(water)->kv()); }`,
  });
  run(user, "cmake", "-S", ".", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`);
  run(user, "cmake", "--build", "build");
  assert.equal(run(user, join(user, "build/user")), "36.0");
});
