import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { capture, Failure, root, run, which } from "./shell.mjs";

/** @typedef {{ name: string, present: () => unknown, apt: string, brew: string, site: string }} Tool */

/** @returns {string | undefined} */
export function chromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
  const macChrome = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  return process.env.CHROMIUM ?? names.map(which).find(Boolean) ?? [macChrome].find((path) => existsSync(path));
}

/** @returns {string | undefined} */
export function firefox() {
  return process.env.FIREFOX ?? which("firefox-esr") ?? which("firefox");
}

/** @returns {string | undefined} WebKit's own small browser, which its driver starts */
export function miniBrowser() {
  const triplet = `${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-gnu`;
  const places = ["4.1", "4.0"].map((version) => `/usr/lib/${triplet}/webkit2gtk-${version}/MiniBrowser`);
  return process.env.MINIBROWSER ?? places.find((path) => existsSync(path));
}

/** @returns {string | undefined} the folder that holds `catch2/` */
export function catch2() {
  const prefixes = [process.env.CATCH2_PREFIX, "/usr", "/usr/local", "/opt/homebrew"];
  return prefixes
    .flatMap((prefix) => (prefix ? [join(prefix, "include")] : []))
    .find((folder) => ["catch.hpp", "catch_all.hpp"].some((header) => existsSync(join(folder, "catch2", header))));
}

/**
 * @param {string} command
 * @param {string} apt
 * @param {string} brew
 * @param {string} site
 * @returns {Tool}
 */
function onPath(command, apt, brew, site) {
  return { name: command, present: () => which(command), apt, brew, site };
}

/** @satisfies {Record<string, Tool>} */
export const tools = {
  emscripten: onPath("emcc", "emscripten", "emscripten", "emscripten.org"),
  cmake: onPath("cmake", "cmake", "cmake", "cmake.org"),
  ninja: onPath("ninja", "ninja-build", "ninja", "ninja-build.org"),
  compiler: onPath("c++", "g++", "gcc", "gcc.gnu.org"),
  clangFormat: onPath("clang-format", "clang-format", "clang-format", "llvm.org"),
  clangTidy: onPath("clang-tidy", "clang-tidy", "llvm", "llvm.org"),
  catch2: { name: "Catch2", present: catch2, apt: "catch2", brew: "catch2", site: "github.com/catchorg/Catch2" },
  chromium: { name: "Chromium", present: chromium, apt: "chromium", brew: "chromium", site: "chromium.org" },
  firefox: { name: "Firefox", present: firefox, apt: "firefox-esr", brew: "firefox", site: "mozilla.org" },
  webkit: {
    name: "WebKit's driver and xvfb-run",
    present: () => process.platform !== "linux" || ["WebKitWebDriver", "xvfb-run", "xauth"].every(which),
    apt: "webkit2gtk-driver xvfb xauth",
    brew: "",
    site: "webkitgtk.org",
  },
  libFuzzer: {
    name: "Clang with libFuzzer",
    present: () => existsSync((capture("clang++", ["--print-runtime-dir"]) ?? "").trim()),
    apt: "clang libclang-rt-dev",
    brew: "llvm",
    site: "llvm.org",
  },
  peers: {
    name: "the Python packages fluids and iapws",
    present: () => capture("/usr/bin/python3", ["-c", "import fluids, iapws"]) !== undefined,
    apt: "python3-fluids python3-iapws",
    brew: "python && pip3 install fluids iapws",
    site: "python.org",
  },
};

/**
 * @param {Tool[]} missing
 * @returns {string}
 */
function instructions(missing) {
  const names = missing.map((tool) => tool.name).join(", ");
  if (which("apt-get"))
    return `Missing: ${names}. As root, run:\n  apt-get install ${missing.map((t) => t.apt).join(" ")}`;
  if (process.platform === "darwin")
    return `Missing: ${names}. Run:\n  brew install ${missing.map((t) => t.brew).join(" ")}`;
  const emsdk =
    "git clone https://github.com/emscripten-core/emsdk && emsdk/emsdk install latest && emsdk/emsdk activate latest";
  const how = missing.map(
    (tool) => `  ${tool.name}: ${tool === tools.emscripten ? emsdk : `see https://${tool.site}`}`,
  );
  return `Missing from the PATH. Install these, and run this again:\n${how.join("\n")}`;
}

/**
 * @param {Tool[]} needed
 * @returns {Promise<void>}
 */
async function installSystemPackages(needed) {
  const missing = needed.filter((tool) => !tool.present());
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!which("apt-get") || (!isRoot && !which("sudo"))) throw new Failure(instructions(missing));

  const packages = missing.flatMap((tool) => tool.apt.split(" "));
  console.log(`Installing with apt${isRoot ? "" : ", through sudo"}: ${packages.join(" ")}`);
  /** @type {(args: string[]) => Promise<void>} */
  const apt = (args) => run(isRoot ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args]);
  // One unreachable source fails the update, though the others may serve.
  await apt(["update"]).catch(() => console.log("The package lists could not all be updated; trying those at hand."));
  await apt(["install", "--yes", "--no-install-recommends", ...packages]);
}

/** @returns {Promise<void>} */
async function installNodePackages() {
  const stamp = join(root, "node_modules", ".lockfile-hash");
  const hash = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  console.log("Installing the npm packages of package-lock.json");
  await run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  writeFileSync(stamp, hash);
}

/**
 * Installs what is missing, and does nothing where all is there.
 * @param {Tool[]} needed
 * @returns {Promise<void>}
 */
export async function setUp(needed) {
  await installSystemPackages(needed);
  await installNodePackages();
}
