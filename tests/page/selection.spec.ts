import { expect } from "@playwright/test";
import { button, fill, headline, input, paste, results, start, test } from "./support.ts";

test.beforeEach(async ({ page }) => {
  await start(page);
  await fill(page, { "Inlet pipe D1": "DN100 Sch 40", "Outlet pipe D2": "DN100 Sch 40" });
  await button(page, "Choose a valve").click();
});

test("from process data to a chosen valve and its charts", async ({ page }) => {
  await input(page, "Family").selectOption("globe-cage-equal-percentage");
  await page.getByRole("button", { name: /^Use Globe/ }).click();
  await expect(input(page, "Model")).toHaveValue(/DN50/);
  await expect(headline(page)).toContainText("% open");
  await expect(results(page, "L_pAe")).toHaveText([/^\d\d$/, /^\d\d$/, /^\d\d$/]);
  for (const card of ["Installed behavior", "Cavitation", "Noise"]) await button(page, card).click();
  for (const name of [
    "Installed flow",
    "Installed gain",
    "Cavitation limits",
    "Pressure through the valve",
    "Noise spectrum",
  ]) {
    const chart = page.getByRole("img", { name });
    await chart.hover();
    await expect(chart.locator(".readout")).toContainText(" at ");
  }
});

test("two candidates are overlaid, and a rule changes the choice", async ({ page }) => {
  await fill(page, { "Outlet pressure, Min": "3.1" });
  const overlays = page.getByRole("button", { name: /^Overlay / });
  await overlays.nth(0).click();
  await overlays.nth(1).click();
  await expect(page.getByRole("img", { name: "Installed gain" }).locator(".line")).toHaveCount(2);
  await button(page, "Rules").click();
  await fill(page, { "Greatest travel": "11" });
  await expect(overlays).toHaveCount(0);
});

test("a catalog file is used, and a bad one is refused with its row", async ({ page }) => {
  const load = (text) =>
    input(page, "Load a catalog").setInputFiles({ name: "ours.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await load("Family;Size;Rated Cv;Characteristic;FL\nZ;DN50;48;linear;1,9");
  await expect(page.locator(".notice")).toContainText("Row 2, FL");
  await load("Family;Size;Rated Cv;Characteristic;FL\nZ;DN50;48;linear;0,9");
  await expect(button(page, "Use Z, DN50")).toBeVisible();
});

test("a pasted table goes by its headings, and the valve is held to the rules and kept", async ({ page }) => {
  await button(page, "Travel table").click();
  await paste(input(page, "Travel, row 1"), "1\t1\n2\t2\n3\t3\n4\t4");
  await paste(input(page, "Travel, row 1"), "Travel, %\tKv\txT\tFL\n10\t3\t0.65\t0.93\n100\t32\t0.69\t0.85");
  await fill(page, { "Size d": "2 in", Model: "Ours", "Rated coefficient": "54" });
  await expect(input(page, "FL, row 2")).toHaveValue("0.85");
  await expect(input(page, "Travel, row 3")).toHaveValue("");
  // Kv 32 is Cv 37.
  await expect(page.locator(".aside")).toContainText(/travel table ends at 3(6\.99|7)/);
  await fill(page, { "Rated coefficient": "" });
  await expect(page.locator(".aside")).toContainText("above the limit of 85 %");
  await button(page, "Keep in my valves").click();
  await expect(input(page, "Catalog")).toHaveValue("My valves");
});
