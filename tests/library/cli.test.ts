import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "valve-sizer-"));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) => spawnSync(process.execPath, [path("../../dist/cli.js"), ...args], { encoding: "utf8" });

function size(text, ...flags) {
  writeFileSync(join(folder, "list.csv"), text);
  return run("size", join(folder, "list.csv"), ...flags);
}

const LIST = "Tag,Case,Flow [gpm],P1 [psi],P2 [psi],SG\n=1+1,Max,100,14,10,1";

test("JSON has each result with its tag and case", () => {
  const { status, stdout } = size(LIST, "--format", "json", "--pressure", "gauge");
  expect([status, JSON.parse(stdout)]).toMatchObject([0, [{ tag: "=1+1", case: "Max", cv: expect.closeTo(50, 3) }]]);
});

test("CSV holds no formula, and reads back", () => {
  const { stdout } = size(LIST, "--format", "csv", "--pressure", "absolute");
  expect(stdout).toContain("\n'=1+1,Max,");
  expect(size(stdout).stdout).toMatch(/=1\+1 +Max +50 /);
});

test.for(["table", "csv", "json"])("a refused row gives status 1, as %s", (format) => {
  expect(size(LIST, "--format", format)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--pressure gauge"),
  });
});

test("a project file is sized", () => {
  expect(run("size", path("../data/project-1.json")).stdout).toMatch(/FV-1 +Max +50 /);
});

test("what cannot be read gives status 2", () => {
  const outcomes = [
    size("Dear reader"),
    size(""),
    run("size", join(folder, "absent")),
    run("size", folder),
    size(LIST, "--format", "xml"),
    run(),
  ];
  for (const { status, stdout, stderr } of outcomes)
    expect([status, stdout, /\n +at /.test(stderr)]).toEqual([2, "", false]);
});
