import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

const BUNDLED =
  "lit lit-element lit-html @lit/reactive-element d3-array jsep papaparse valibot fflate @e965/xlsx write-excel-file chardet saxes xmlchars vite-plugin-pwa workbox-core workbox-precaching workbox-routing workbox-strategies workbox-window";

const RUNTIME = `valve-sizer.wasm and its loader

They hold parts of Emscripten (MIT, copyright the Emscripten authors), of musl (MIT, copyright Rich Felker and others),
and of LLVM's libc++ and compiler-rt (Apache 2.0 with LLVM Exceptions). The terms of both licences stand above.`;

/** @returns {string} the licence of each library that is in the build */
export function notices() {
  const parts = BUNDLED.split(" ").map((name) => {
    const folder = join(root, "node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) {
      const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      return `${name}\n\n${license} licence, copyright ${author.replace(/ <.*/, "")}. The package holds no text of it.`;
    }
    return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
  });
  return `${[`Valve Sizer\n\n${readFileSync(join(root, "LICENSE"), "utf8").trim()}`, ...parts, RUNTIME].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
