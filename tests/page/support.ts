import { test as base, expect } from "@playwright/test";

export const singleFile = new URL("../../dist/valve-sizer.html", import.meta.url).href;

/** Any error in the page fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const input = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const headline = (page) => page.locator(".headline");
export const results = (page, symbol) => page.locator(`[data-result="${symbol}"] td:not(:last-child)`);

export async function fill(page, entries) {
  for (const [label, text] of Object.entries(entries)) await input(page, label).fill(text);
}

export async function choose(page, entries) {
  for (const [label, value] of Object.entries(entries)) await input(page, label).selectOption(value);
}

export function paste(locator, text) {
  return locator.evaluate((element, block) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", block);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function start(page) {
  await page.goto("./");
  await headline(page).waitFor();
}

export const design = (entries) =>
  Object.fromEntries(Object.entries(entries).map(([label, text]) => [`${label}, Design`, text]));
export const answerOf = (page, label) =>
  page
    .getByRole("dialog")
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: label, exact: true }) });
