import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { button, choose, fill, headline, test } from "./support.ts";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(STANDARDS).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)).toBeLessThanOrEqual(0);
}

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1440, 360]) {
    test(`axe finds nothing, ${colorScheme} at ${width} px`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      await page.goto("./");
      await expect(headline(page)).toContainText("Cv");
      await fill(page, { "Flow, Min": "lots", "Flow, Normal": "" });
      await expectAccessible(page);

      await choose(page, { Examples: "isa-5" });
      await button(page, "Travel table").click();
      await button(page, "The working, step by step").click();
      await page.evaluate(() => window.scrollTo(0, 0));
      await expectAccessible(page);
    });
  }
}
