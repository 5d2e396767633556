import { execFileSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { microseconds } from "./timing.mjs";

const gas = {
  service: "gas",
  flow: "3800 Nm3/h",
  p1: "680 kPa(a)",
  p2: "310 kPa(a)",
  t1: "433 K",
  fluid: { molarMass: "44.01 g/mol", gamma: 1.3, Z: 0.991, viscosity: "0.014665 cP" },
  valve: { size: "50 mm", FL: 0.85, xT: 0.6, Fd: 0.42 },
  pipe: { inlet: "80 mm", outlet: "100 mm" },
};
const steam = { ...gas, flow: "2 kg/s", p1: "35 bar(a)", p2: "18 bar(a)", t1: "260 C", fluid: { name: "steam" } };
const printed = (command, ...args) => JSON.parse(execFileSync(command, args, { encoding: "utf8" }));

export function benchSpeed(report, sizer) {
  if (!sizer.solve(gas).ok || !sizer.solve(steam).ok) throw new Error("A case is refused.");
  const peer = printed("/usr/bin/python3", "tests/bench/peers.py");
  const core = printed(process.execPath, "-e", "delete globalThis.fetch; require('./build/wasm/wasm/core-bench.cjs')");
  const compare = (what, ours, theirs) =>
    report(
      what,
      `${ours.toFixed(1)} µs; the peer ${theirs.toFixed(1)} µs; ${(theirs / ours).toFixed(2)} times as fast`,
    );
  compare("The core, numbers in and out: gas", core[0], peer.gas);
  compare("The core, numbers in and out: liquid", core[1], peer.liquid);
  compare(
    "solve(): the same gas",
    microseconds(() => sizer.solve(gas)),
    peer.whole,
  );
  compare(
    "solve(): steam by name",
    microseconds(() => sizer.solve(steam)),
    peer.steam,
  );
  compare(
    "properties(): steam",
    microseconds(() => sizer.properties({ fluid: "steam", p: steam.p1, t: steam.t1 })),
    peer.lookUp,
  );
}

/** Of the JavaScript heap and the WebAssembly memory together. It needs Node's --expose-gc. */
export async function benchMemory(report, sizer) {
  const megabytesAfter = async (calls) => {
    for (let i = 0; i < calls; i++)
      sizer.solve([gas, { ...gas, p2: `${i} furlongs` }, steam, { ...gas, [`field${i}`]: i }][i % 4]);
    // Buffers are freed a turn after they are collected.
    globalThis.gc();
    await setTimeout(200);
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 2 ** 20;
  };
  const before = await megabytesAfter(20_000);
  report(
    "Memory gained in a million calls, half of them refused",
    `${((await megabytesAfter(1_000_000)) - before).toFixed(2)} MB`,
  );
}
