import { chromium } from "@playwright/test";
import { quantile } from "d3-array";
import { preview } from "vite";

/** From a keystroke to the end of the layout that shows its result, with twelve cases. */
function timeKeystrokes(page) {
  return page.evaluate(async () => {
    const calculator = document.querySelector("valve-sizer");
    const field = calculator.shadowRoot.querySelector('[data-place="0,0"]');
    const clipboardData = new DataTransfer();
    const row = (first, step) => Array.from({ length: 12 }, (_, i) => first + i * step).join("\t");
    clipboardData.setData("text/plain", [row(10, 5), row(9, 0.1), row(2, 0.2)].join("\n"));
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    const times = [];
    for (let i = 0; i < 200; i++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      field.value = `${20 + i}`;
      field.dispatchEvent(new Event("input"));
      await calculator.updateComplete;
      await Promise.all(
        [...calculator.shadowRoot.querySelectorAll("valve-sizer-chart")].map((chart) => chart.updateComplete),
      );
      calculator.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  });
}

export async function benchPage(report) {
  const server = await preview({
    configFile: "web/vite.config.ts",
    mode: "site",
    preview: { host: "127.0.0.1", port: 4178 },
  });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(server.resolvedUrls.local[0]);
    await page.locator(".headline").waitFor();
    const times = await timeKeystrokes(page);
    const [median, slow] = [0.5, 0.95].map((share) => quantile(times, share).toFixed(1));
    report("Keystroke to result, 12 cases", `${median} ms (95th percentile ${slow} ms)`);
  } finally {
    await browser.close();
    await server.close();
  }
}
