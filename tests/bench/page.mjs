import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";
import { quantile, sum } from "d3-array";
import { serveFolder } from "../page/server.mjs";
import { listOf } from "./lists.mjs";

/** For each text, from its keystroke in the field to the end of the layout that shows its result. */
function timeTyping(field, count, textOf) {
  return field.evaluate(
    async (input, texts) => {
      const calculator = document.querySelector("valve-sizer");
      const times = [];
      for (const text of texts) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        input.value = text;
        input.dispatchEvent(new Event("input"));
        await calculator.updateComplete;
        await Promise.all(
          [...calculator.shadowRoot.querySelectorAll("valve-sizer-chart")].map((chart) => chart.updateComplete),
        );
        calculator.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return times;
    },
    Array.from({ length: count }, (_, i) => textOf(i)),
  );
}

/** With twelve cases. */
async function timeKeystrokes(page) {
  const field = page.locator('[data-place="0,0"]');
  await field.evaluate((input) => {
    const clipboardData = new DataTransfer();
    const row = (first, step) => Array.from({ length: 12 }, (_, i) => first + i * step).join("\t");
    clipboardData.setData("text/plain", [row(10, 5), row(9, 0.1), row(2, 0.2)].join("\n"));
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  return timeTyping(field, 200, (i) => `${20 + i}`);
}

const RICH_GAS = { C1: 78, C2: 8, C3: 5, iC4: 1, nC4: 2, iC5: 0.6, nC5: 0.6, nC6: 0.3, N2: 2.5, CO2: 2 };

const GASES = {
  steam: { fluid: { name: "steam" }, t1: 400 },
  "CO2 by the real-fluid method": { fluid: { name: "CO2" }, method: "real-fluid", t1: 150 },
  "a wet gas of 10 components": { fluid: { composition: RICH_GAS }, t1: 30 },
};

/** Each keystroke is in the temperature, which all three cases follow. */
async function timeTemperature(page, { t1, ...stream }, withBands) {
  await page.evaluate(
    async ([given, usual, banded]) => {
      const calculator = document.createElement("valve-sizer");
      const duty = {
        service: "gas",
        p2: "20 bar(a)",
        ...given,
        valve: { size: "DN80", style: "globe-contoured-open", ratedCv: 40, characteristic: "linear" },
        pipe: { inlet: "DN100 Sch 80", outlet: "DN150 Sch 40" },
      };
      calculator.case = [70, 75, 80].map((p, i) => ({
        ...duty,
        flow: `${10 + 5 * i} t/h`,
        p1: `${p} bar(a)`,
        ...(i === 0 && { t1: `${usual} °C` }),
      }));
      const answered = new Promise((resolve) => calculator.addEventListener("valve-result", resolve));
      document.body.replaceChildren(calculator);
      await answered;
      const found = async (selector) => {
        while (!calculator.shadowRoot.querySelector(selector)) await new Promise(requestAnimationFrame);
        return calculator.shadowRoot.querySelector(selector);
      };
      if (banded) {
        (await found('[href="#behavior"]')).click();
        Object.assign(await found('[id="tolerance.shown"]'), { value: "on" }).dispatchEvent(new Event("change"));
        (await found('[href="#process"]')).click();
        await found(".cases");
        await found(".bands");
      }
    },
    [stream, t1, withBands],
  );
  return timeTyping(page.locator("#t1-0"), 60, (i) => `${t1 - 5 + i / 4}`);
}

const run = (pipe) => ({ pipe, length: "12 m", rise: "0.5 m", fittings: { "elbow-long": 2, gate: 1 } });
const runs = (count) =>
  Array.from({ length: count }, (_, i) => (i % 4 === 3 ? { dp: "0.1 bar", atFlow: "50 m3/h" } : run("DN100 Sch 40")));
const PUMP = { pump: [0, 50, 80].map((flow, i) => ({ flow: `${flow} m3/h`, head: `${[70, 64, 54][i]} m` })) };
const CIRCUIT = {
  source: { kind: "vessel", pressure: "0 barg", level: "3 m" },
  upstream: [run("DN150 Sch 40"), PUMP, ...runs(9)],
  downstream: runs(9),
  destination: { kind: "vessel", pressure: "1.5 barg" },
};

/** Each keystroke is in a pipe's length, with the sketch and both charts drawn. */
async function timeCircuit(browser, url) {
  const { page } = await onSteps(browser, url);
  await page.evaluate((circuit) => {
    const calculator = document.createElement("valve-sizer");
    const valve = { size: "DN80", style: "globe-contoured-open", ratedCv: 100, characteristic: "equal-percentage" };
    const duty = { service: "liquid", fluid: { name: "water" }, t1: "40 °C", valve, circuit };
    calculator.case = [25, 45, 55].map((flow) => ({ ...duty, flow: `${flow} m3/h` }));
    document.body.replaceChildren(calculator);
  }, CIRCUIT);
  await page.locator(".station").nth(3).click();
  await page.getByRole("img", { name: "Pressure along the line" }).waitFor();
  const times = await timeTyping(page.getByLabel("Length", { exact: true }), 100, (i) => `${20 + i}`);
  await page.close();
  return times;
}

/** The Valve step has no entry of a case, so each keystroke is in the inlet pipe's bore, which starts a new search. */
async function timeValveStep(browser, url, starter) {
  const { page } = await onSteps(browser, url);
  await page.getByRole("button", { name: "New tag", exact: true }).click();
  await page.getByRole("menuitem", { name: starter, exact: true }).click();
  await page.getByRole("link", { name: "Valve", exact: true }).click();
  await page.getByRole("button", { name: /^Use the requirement/ }).click();
  const times = await timeTyping(page.getByLabel("Inlet pipe D1"), 60, (i) => `${100 + i / 20} mm`);
  await page.close();
  return times;
}

const spread = (times) =>
  `${quantile(times, 0.5).toFixed(1)} ms (95th percentile ${quantile(times, 0.95).toFixed(1)} ms)`;

/** In a new profile, so that nothing is cached. */
async function firstAnswer(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(() => {
    const loaded = () => [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)];
    const painted = (resolve) => requestAnimationFrame(() => resolve({ time: performance.now(), urls: loaded() }));
    window.answered = new Promise((resolve) => document.addEventListener("valve-result", () => painted(resolve)));
  });
  await page.goto(url);
  return { page, ...(await page.evaluate(() => window.answered)) };
}

/** The three-case example, on the Process step. */
const onSteps = (browser, url) => firstAnswer(browser, `${url}#process`);

async function importList(page, rows) {
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await page
    .getByLabel("Choose a file")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(listOf(rows)) });
  await page
    .getByRole("dialog", { name: /^Import/ })
    .getByRole("button", { name: /^(Import|Add as new tags)$/ })
    .click();
}

function timeScrolling(page) {
  return page.evaluate(async () => {
    const list = document.querySelector("valve-sizer").shadowRoot.querySelector(".tag-list");
    const times = [];
    for (let i = 0, last = await new Promise(requestAnimationFrame); i < 200; i++) {
      list.scrollTop += 120;
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  });
}

/** From the click to the table with its valves, and the longest wait for a frame meanwhile. */
async function timeChoosing(browser, url, tags) {
  const { page } = await onSteps(browser, url);
  await importList(page, 3 * tags);
  await page.getByRole("button", { name: "All tags" }).click();
  await page.getByRole("button", { name: "Choose valves" }).click();
  const timed = await page.getByRole("button", { name: /^Choose for/ }).evaluate(async (button) => {
    const dialog = button.closest("dialog");
    const start = performance.now();
    let longest = 0;
    button.click();
    for (
      let last = start;
      !/changed/.test(dialog.querySelector("[role=status]").textContent);
      last = performance.now()
    ) {
      await new Promise(requestAnimationFrame);
      longest = Math.max(longest, performance.now() - last);
    }
    return { time: performance.now() - start, longest };
  });
  await page.close();
  return timed;
}

export async function benchChoosing(report) {
  const server = await serveFolder("dist/site");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const [usual, large] = [
      await timeChoosing(browser, server.url, 1000),
      await timeChoosing(browser, server.url, 5000),
    ];
    report(
      "Choosing for 1,000 tags of 3 cases",
      `${(usual.time / 1000).toFixed(1)} s; longest frame ${usual.longest.toFixed(0)} ms`,
    );
    report("Choosing for 5,000", `${(large.time / usual.time).toFixed(1)} times as long`);
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function benchPage(report) {
  const server = await serveFolder("dist/site");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const loads = [];
    for (let i = 0; i < 7; i++) {
      await loads.at(-1)?.page.close();
      loads.push(await firstAnswer(browser, server.url));
    }
    const { page, urls } = loads.at(-1);
    const files = [...new Set(urls)].map((url) =>
      readFileSync(`dist/site/${url.slice(server.url.length) || "index.html"}`),
    );
    report(
      "All that the site loads for its first answer, gzipped",
      `${(sum(files, (file) => gzipSync(file).length) / 1000).toFixed(0)} kB`,
    );
    report("The single file", `${(statSync("dist/valve-sizer.html").size / 1e6).toFixed(2)} MB`);
    report("Navigation to first answer, median of 7", `${quantile(loads, 0.5, ({ time }) => time).toFixed(0)} ms`);
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.getByRole("button", { name: "New tag", exact: true }).click();
    await page.getByRole("menuitem", { name: "Cooling water" }).click();
    report("Keystroke to result, 12 cases", spread(await timeKeystrokes(page)));
    await importList(page, 9000);
    report("The same, in a project of 3,000 tags", spread(await timeKeystrokes(page)));
    report("A frame, while scrolling those tags", spread(await timeScrolling(page)));
    for (const starter of ["Cooling water", "Steam let-down"])
      report(
        `Keystroke to result on the Valve step, 3 cases: ${starter}`,
        spread(await timeValveStep(browser, server.url, starter)),
      );
    report("Keystroke to result, 3 cases in a circuit of 20 elements", spread(await timeCircuit(browser, server.url)));
    for (const [name, gas] of Object.entries(GASES)) {
      report(`Keystroke to result, 3 cases of ${name}`, spread(await timeTemperature(page, gas, false)));
      report("The same, with the uncertainty band", spread(await timeTemperature(page, gas, true)));
    }
  } finally {
    await browser.close();
    await server.close();
  }
}
