import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sizer } from "./support.ts";

const { messages } = sizer.messages();
const byKey = new Map(messages.map((entry) => [entry.key, entry]));
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const keysWhere = (isWrong) => messages.filter(isWrong).map(({ key }) => key);

describe("the catalog", () => {
  test("uses each argument that an entry takes, and no other", () => {
    const gapsIn = ({ finding, action = "" }) =>
      new Set([...`${finding} ${action}`.matchAll(/\{(\w+)/g)].map(([, name]) => name));
    expect(keysWhere((entry) => [...gapsIn(entry)].sort().join() !== entry.parameters.toSorted().join())).toEqual([]);
  });

  test("asks nothing of the reader in a finding that paper prints", () => {
    const command =
      /(^|[.:;] |, )(give|choose|say|type|add|correct|check|name|keep|leave|clear|use|ask|confirm|write) /i;
    const goIntoActions = [
      "leaveItOut",
      "useOneOf",
      "otherwiseIec",
      "otherwiseHomogeneous",
      "checkValue",
      "checkValueAndUnit",
      "giveOwnVaporPressure",
      "clearMolarMass",
      "clearGravity",
    ];
    expect(keysWhere(({ key, finding }) => command.test(finding) && !goIntoActions.includes(key))).toEqual([]);
  });

  test("gives each refusal and warning a finding in whole sentences", () =>
    expect(keysWhere(({ role, finding }) => role !== "phrase" && !/(\.|\})$/.test(finding))).toEqual([]));

  test("gives a code one severity", () => {
    const roles = new Map(messages.map(({ code, role }) => [code, role]));
    expect(keysWhere(({ code, role }) => roles.get(code) !== role)).toEqual([]);
  });

  test.for([
    ["refusal", "Refusals"],
    ["warning", "Warnings"],
    ["note", "Notes"],
  ])("has each code of a %s under %s in the docs, and the docs no other", ([role, heading]) => {
    const section = read("docs/messages.md")
      .split(/^## /m)
      .find((text) => text.startsWith(heading));
    const documented = [...section.matchAll(/^- (`.*?`):/gms)].flatMap(([, codes]) => codes.match(/[\w-]+/g));
    const codes = messages.flatMap((entry) => (entry.role === role ? entry.code : []));
    expect(documented.sort()).toEqual([...new Set(codes)].sort());
  });
});

/** Words a message again from its key and arguments, as a program would in another language. */
function worded(message, part) {
  if (typeof message === "string") return part === "finding" ? message : "";
  const text = byKey.get(message.key)[part] ?? "";
  const filled = text.replace(/\{(\w+)(\.action)?\}/g, (_, name, action) =>
    worded(message.args[name], action ? "action" : "finding"),
  );
  return filled.replace(/ +/g, " ").trim();
}

const water = { service: "liquid", flow: "40 m3/h", p1: "20 barg", p2: "1 barg", t1: "90 C", fluid: { name: "water" } };

test.for([
  { ...water, p1: "7 bar" },
  { ...water, flow: "40 furlongs" },
  { ...water, t1: "300 C" },
  { ...water, fluid: { name: "diesel" } },
  { ...water, fluid: { name: "proapne" } },
  { ...water, valve: { FL: 2 } },
  { ...water, valve: { FL: 0.8, Kc: 0.4 } },
  { ...water, fluid: { specificGravity: 1 } },
])("a message is its key and its arguments: %#", (input) => {
  const result = sizer.solve(input);
  const said = result.ok ? result.warnings : [result.error];
  expect(said).not.toEqual([]);
  for (const one of said) {
    expect([one.finding, one.action ?? ""]).toEqual([worded(one, "finding"), worded(one, "action")]);
    expect(one.message).toBe([one.finding, one.action].filter(Boolean).join(" "));
    expect(one.code).toBe(byKey.get(one.key).code);
  }
});
