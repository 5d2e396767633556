import { expect } from "@playwright/test";
import { button, headline, input, start, test } from "./support.ts";

// What a browser's own bars leave of a 390 px phone.
test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

/** A finger that counts its taps, and never scrolls. */
function finger(page) {
  const hand = {
    taps: 0,
    async tap(target) {
      await expect(target).toBeInViewport({ ratio: 1 });
      await target.tap();
      hand.taps++;
      expect(await page.evaluate(() => scrollY)).toBe(0);
    },
    async enter(label, digits) {
      await expect(input(page, label)).toHaveAttribute("inputmode", "decimal");
      await hand.tap(input(page, label));
      await page.keyboard.type(digits);
    },
    /** One tap opens a drop-down, and another chooses. */
    async choose(label, value) {
      await expect(input(page, label)).toBeInViewport({ ratio: 1 });
      await input(page, label).selectOption(value);
      hand.taps += 2;
    },
    async startTag(title) {
      await hand.tap(button(page, "New tag"));
      await hand.tap(page.getByRole("menuitem", { name: title, exact: true }));
    },
  };
  return hand;
}

test.beforeEach(({ page }) => start(page));

test("a water Cv takes at most 7 taps", async ({ page }) => {
  const hand = finger(page);
  await hand.startTag("Liquid");
  await hand.enter("Flow, Design", "86.5");
  await hand.enter("Inlet pressure, Design", "5");
  await hand.enter("Outlet pressure, Design", "4");
  // Kv 86.5 is Cv 100.
  await expect(headline(page)).toContainText("Cv 100");
  await expect(headline(page)).toBeInViewport({ ratio: 1 });
  expect(hand.taps).toBeLessThanOrEqual(7);
});

test("the flow of air through Cv 2 takes at most 9 taps", async ({ page }) => {
  const hand = finger(page);
  await hand.startTag("Gas");
  await hand.choose("Solve for", "flow");
  await hand.enter("Inlet pressure, Design", "6");
  await hand.enter("Outlet pressure, Design", "0");
  await hand.enter("Flow coefficient, Design", "2");
  // Choked, by equation 7 of IEC 60534-2-1: 21.2 x 2 x 701.3 x 2/3 x sqrt(0.72 / (28.97 x 293.15)) is 183 Nm³/h.
  await expect(headline(page)).toContainText(/Flow 18[23]\.?\d? Nm³\/h/);
  await expect(headline(page)).toBeInViewport({ ratio: 1 });
  expect(hand.taps).toBeLessThanOrEqual(9);
});

test("one case shows at a time, and a sign needs no letters", async ({ page }) => {
  await expect(input(page, "Flow, Min")).toBeHidden();
  await button(page, "Min").tap();
  expect((await input(page, "Flow, Min").boundingBox()).width).toBeGreaterThan(80);
  await input(page, "Outlet pressure, Min").tap();
  await button(page, "Change the sign").tap();
  await expect(input(page, "Outlet pressure, Min")).toHaveValue("-3");
});
