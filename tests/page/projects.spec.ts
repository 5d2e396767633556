import { readFileSync } from "node:fs";
import { read } from "@e965/xlsx";
import { expect } from "@playwright/test";
import { readFragment } from "../../web/project/link.ts";
import {
  button,
  choose,
  command,
  downloaded,
  fill,
  goTo,
  goToValveData,
  headline,
  input,
  paste,
  singleFile,
  start,
  tags,
  test,
  upload,
} from "./support.ts";

const LIST = "Tag,Case,Flow [gpm],P1 [psi],P2 [psi],SG,Vendor\nA-1,Max,100,14,10,1,x\nB-2,Max,lots,14,10,1,x";

async function importList(page) {
  await button(page, "Import").click();
  await paste(input(page, "Paste a list"), LIST);
  const accept = page.getByRole("dialog").getByRole("button", { name: "Import" });
  await expect(page.getByRole("dialog")).toContainText("Not used: “Vendor”");
  await expect(accept).toBeDisabled();
  await page.getByLabel(/gauge or absolute/).selectOption("gauge");
  await accept.click();
}

for (const [where, url] of [
  ["the site", "./"],
  ["the single file", singleFile],
]) {
  test(`a list is imported, filtered, undone and redone in ${where}`, async ({ page }) => {
    await page.goto(`${url}#process`);
    await importList(page);
    await expect(headline(page)).toContainText("Cv 50");
    await choose(page, { "Filter by verdict": "unsized" });
    await expect(tags(page)).toHaveText(["B-2"]);
    await choose(page, { "Filter by verdict": "" });
    await command(page, "This tag", "Duplicate");
    await expect(tags(page)).toHaveText(["A-1", "A-1 (2)", "B-2"]);
    await command(page, "This tag", "Delete");
    await page.keyboard.press("Control+z");
    await expect(tags(page)).toHaveCount(3);
    await button(page, "Redo").click();
    await expect(tags(page)).toHaveText(["A-1", "B-2"]);
  });
}

test("a link adds its tag beside the reader's own", async ({ page }) => {
  await start(page);
  await fill(page, { Tag: "Shared" });
  await button(page, "Share").click();
  const link = await input(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  await fill(page, { Tag: "Mine" });
  await page.goto(link);
  await expect(tags(page)).toHaveText(["Mine", "Shared"]);
  await page.goto(link.slice(0, -20));
  await expect(page.locator(".notice")).toContainText("could not be opened");
});

test("tags that join a project bring their rules to an empty one, and any other says that they differ", async ({
  page,
  browser,
}) => {
  const withMaximumTravel = async (text) => {
    await goTo(page, "Valve");
    await button(page, "Rules").click();
    await fill(page, { "Maximum travel": text });
    await page.keyboard.press("Escape");
  };
  await start(page);
  await fill(page, { Tag: "Shared" });
  await withMaximumTravel("50");
  const file = await downloaded(page, () => command(page, "Project", "Save the project file"));
  await button(page, "Share").click();
  const link = await input(page, "Link").inputValue();
  await page.keyboard.press("Escape");

  const reader = await browser.newPage();
  await reader.goto(link);
  await expect(reader.locator(".notice")).toContainText("takes on the selection rules");
  await goTo(reader, "Valve");
  await button(reader, "Rules").click();
  await expect(input(reader, "Maximum travel")).toHaveValue("50");
  await reader.close();

  await page.goto(link);
  await expect(page.locator(".notice").last()).toContainText("The shared tag is added");
  await expect(page.locator(".notice").last()).not.toContainText("rules");
  await withMaximumTravel("70");
  await upload(page, "project.json", file);
  await button(page, "Add to my project").click();
  await expect(page.locator(".notice").last()).toContainText("1 tag added. The data came with other selection rules.");
  await page.goto(link);
  await expect(page.locator(".notice").last()).toContainText("your project. The data came with other selection rules.");
  await goTo(page, "Valve");
  await button(page, "Rules").click();
  await expect(input(page, "Maximum travel")).toHaveValue("70");
});

test("a link holds the makers' offers only on request", async ({ page }) => {
  const offersInLink = async () =>
    (await readFragment(new URL(await input(page, "Link").inputValue()).hash)).tags[0].tables.offers;
  await start(page);
  await goTo(page, "Specification");
  await button(page, "Offers").click();
  await paste(input(page, "Paste an offer"), "Maker: Rival\nRated Cv: 46");
  await button(page, "Share").click();
  expect(await offersInLink()).toBeUndefined();
  await page.getByLabel("Include the makers' offers").check();
  expect(await offersInLink()).toMatchObject([{ "spec.maker": { text: "Rival" } }]);
  await page.keyboard.press("Escape");
  await button(page, "Share").click();
  expect(await offersInLink()).toBeUndefined();
});

test("a duplicate tag name is reported where it is made", async ({ page }) => {
  const note = "Another tag has this name.";
  await start(page);
  await fill(page, { Tag: "A-1" });
  await command(page, "This tag", "Duplicate");
  await expect(input(page, "Tag")).toHaveAccessibleDescription("");
  await fill(page, { Tag: "a-1 " });
  await expect(input(page, "Tag")).toHaveAccessibleDescription(note);
  await button(page, "All tags").click();
  await expect(page.getByRole("dialog")).toContainText("More than one tag is named “a-1”");
  await page.keyboard.press("Escape");
  await fill(page, { Tag: "B-2" });
  await expect(page.getByText(note)).toHaveCount(0);

  await button(page, "Share").click();
  const link = await input(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  await page.goto(link);
  await expect(page.locator(".notice").last()).toContainText("More than one tag is named “B-2”");
  await tags(page).first().click();
  await expect(page.getByText("More than one tag")).toHaveCount(0);
});

test("hostile text stays text on the page, on paper and in each file", async ({ page }) => {
  const text = "=1<img src=x onerror=alert(1)>";
  const noMarkup = async (part) => {
    await expect(part).toContainText(text);
    await expect(page.locator("img")).toHaveCount(0);
  };
  await start(page);
  await fill(page, { Tag: text, Description: text, "Name of case 1": text });
  await goToValveData(page);
  await fill(page, { Model: text });
  await goTo(page, "Specification");
  await fill(page, { "Notes on this tag": text });
  await noMarkup(tags(page));
  await button(page, "All tags").click();
  await noMarkup(page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  const csv = String(await downloaded(page, () => command(page, "Project", "Export as CSV")));
  expect([csv.includes(`'${text}`), /(^|[,\n])"?=/.test(csv)]).toEqual([true, false]);
  const xlsx = await downloaded(page, () => command(page, "Project", "Export for Excel"));
  const { A2 } = read(xlsx).Sheets.Valves;
  expect([A2.t, A2.v, A2.f]).toEqual(["s", text, undefined]);
  await upload(page, `${text}.xlsx`, xlsx);
  await noMarkup(page.getByRole("dialog", { name: /^Import/ }));
  await page.keyboard.press("Escape");
  await goTo(page, "Specification");
  await button(page, "Project and revision").click();
  await fill(page, { "Project name": text, By: text });
  await noMarkup(page.locator(".datasheet").first());
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save for Excel").click()]);
  expect(file.suggestedFilename()).toMatch(/^[\w .-]+\.xlsx$/);
  const cells = Object.values(Object.values(read(readFileSync(await file.path())).Sheets)[0]);
  expect([cells.filter(({ v }) => v === text).length, cells.some(({ f }) => f)]).toEqual([6, false]);
});

test("a long import shows its progress and can be cancelled", async ({ page }) => {
  await start(page);
  // The reader never gets the file, so the import lasts until it is cancelled, however fast the machine is.
  await page.evaluate(() =>
    Object.assign(Worker.prototype, {
      postMessage: () => Object.assign(window, { reader: "busy" }),
      terminate: () => Object.assign(window, { reader: "stopped" }),
    }),
  );
  await upload(page, "long.csv", Buffer.from(LIST));
  await page.waitForFunction(() => window.reader === "busy");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  expect(await page.evaluate(() => window.reader)).toBe("stopped");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});
