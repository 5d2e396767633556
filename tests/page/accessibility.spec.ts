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

test("axe finds nothing in selection, the dialogs and the datasheet, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto("./");
  for (const card of ["Tags", "Choose a valve", "Cavitation"]) await button(page, card).click();
  await page.evaluate(() => window.scrollTo(0, 0));
  await expectAccessible(page);
  for (const name of ["Summary", "Import", "Datasheet"]) {
    await button(page, name).click();
    await page.locator("dialog[open], .datasheet").waitFor();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  }
});

test("a valve is sized and chosen by keyboard alone", async ({ page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 150 && !(await target.evaluate((element) => element.matches(":focus"))); presses++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await page.goto("./");
  await tabTo(page.getByLabel("Flow, Max"));
  await page.keyboard.type("70");
  // Kv = 70 / sqrt(4.4), and Cv is that over 0.865.
  await expect(headline(page)).toContainText("Cv 38.6");
  await tabTo(button(page, "Choose a valve"));
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("button", { name: /^Use / }).first());
  await page.keyboard.press("Space");
  await expect(headline(page)).toContainText("open");
});
