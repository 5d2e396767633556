import { readFileSync } from "node:fs";
import { read } from "@e965/xlsx";
import { expect } from "@playwright/test";
import { button, choose, fill, headline, input, paste, singleFile, start, test } from "./support.ts";

const LIST = "Tag,Case,Flow [gpm],P1 [psi],P2 [psi],SG,Vendor\nA-1,Max,100,14,10,1,x\nB-2,Max,lots,14,10,1,x";
const tags = (page) => page.getByRole("list", { name: "Tags" }).locator("span");

async function upload(page, name, buffer) {
  await choose(page, { Project: "import" });
  await input(page, "Choose a file").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFileSync(await download.path());
}

async function importList(page) {
  await button(page, "Import").click();
  await paste(input(page, "Paste a list"), LIST);
  const accept = page.getByRole("dialog").getByRole("button", { name: "Import" });
  await expect(page.getByRole("dialog")).toContainText("Not used: “Vendor”");
  await expect(accept).toBeDisabled();
  await page.getByLabel(/gauge or absolute/).selectOption("gauge");
  await accept.click();
}

/** Puts a record in the page's store, and gives all that it holds. */
function stored(page, record) {
  return page.evaluate(async (put) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const parts = (await done(indexedDB.open("valve-sizer"))).transaction("parts", "readwrite").objectStore("parts");
    if (put) parts.put(put[1], put[0]);
    return done(parts.getAll());
  }, record);
}

for (const [where, url] of [
  ["the site", "./"],
  ["the single file", singleFile],
]) {
  test(`a list is imported, filtered, undone and redone in ${where}`, async ({ page }) => {
    await page.goto(url);
    await importList(page);
    await expect(headline(page)).toContainText("Cv 50");
    await choose(page, { "Filter by finding": "unsized" });
    await expect(tags(page)).toHaveText(["B-2"]);
    await choose(page, { "Filter by finding": "" });
    await button(page, "Duplicate").click();
    await expect(tags(page)).toHaveText(["A-1", "A-1 (2)", "B-2"]);
    await button(page, "Delete").click();
    await page.keyboard.press("Control+z");
    await expect(tags(page)).toHaveCount(3);
    await button(page, "Redo").click();
    await expect(tags(page)).toHaveText(["A-1", "B-2"]);
  });
}

test("a second import can replace the tags of the first", async ({ page }) => {
  await start(page);
  await importList(page);
  await upload(page, "next.csv", Buffer.from("Tag,Flow [gpm],dP [psi],SG\nA-1,200,4,1"));
  await button(page, "Replace 1 tag of the same name").click();
  await expect(tags(page)).toHaveText(["B-2", "A-1"]);
  await expect(headline(page)).toContainText("Cv 100");
});

test("work survives a reload, a killed tab and a second tab", async ({ page, context }) => {
  await start(page);
  await fill(page, { Tag: "First" });
  await page.reload();
  await expect(input(page, "Tag")).toHaveValue("First");
  const second = await context.newPage();
  await start(second);
  await button(second, "New tag").click();
  await fill(second, { Tag: "Second" });
  await fill(page, { Tag: "First, again" });
  await expect(tags(page)).toHaveText(["First, again", "Second"]);
  await expect(tags(second)).toHaveText(["First, again", "Second"]);
  await fill(second, { Tag: "Last words" });
  await second.close();
  await page.reload();
  await expect(tags(page)).toHaveText(["First, again", "Last words"]);
});

for (const [what, message, sabotage] of [
  ["denied", "does not let the page save", () => Object.defineProperty(window, "indexedDB", { get: () => undefined })],
  [
    "full",
    "storage is full",
    () =>
      Object.assign(IDBObjectStore.prototype, {
        put() {
          throw new DOMException("", "QuotaExceededError");
        },
      }),
  ],
]) {
  test(`where storage is ${what}, the page says so and offers the file`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await start(page);
    await fill(page, { Tag: "Unsaved" });
    await expect(page.locator(".trouble")).toContainText(message);
    expect(JSON.parse(await downloaded(page, () => button(page, "Save the project file").click())).tags[0].name).toBe(
      "Unsaved",
    );
  });
}

test("damaged storage is kept aside, and newer storage is left alone", async ({ page }) => {
  await start(page);
  await stored(page, ["library", "{precious"]);
  await page.reload();
  await fill(page, { Tag: "Goes on" });
  await page.reload();
  await expect(input(page, "Tag")).toHaveValue("Goes on");
  expect(String(await downloaded(page, () => button(page, "Download it").click()))).toContain("{precious");
  const before = await stored(page, ["about", '{"version":2}']);
  await page.reload();
  await fill(page, { Tag: "Not saved" });
  await expect(page.locator(".trouble").first()).toContainText("newer");
  expect(await stored(page)).toEqual(before);
});

test("storage and links of format 1 open", async ({ page }) => {
  const { storage, link } = JSON.parse(readFileSync(new URL("../data/saved-1.json", import.meta.url)));
  await start(page);
  for (const record of Object.entries(storage)) await stored(page, record);
  await page.reload();
  await expect(headline(page)).toContainText("Cv 50");
  await page.goto(`./${link}`);
  await expect(tags(page)).toHaveText(["FV-1", "FV-1"]);
  await expect(page.locator(".trouble")).toHaveCount(0);
});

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

test("hostile text stays text on the page, on paper and in each file", async ({ page }) => {
  const text = "=1<img src=x onerror=alert(1)>";
  const noMarkup = async (part) => {
    await expect(part).toContainText(text);
    await expect(page.locator("img")).toHaveCount(0);
  };
  await start(page);
  await button(page, "Notes").click();
  await fill(page, { Tag: text, Description: text, "Name of case 1": text, Model: text, "Notes on this tag": text });
  await noMarkup(tags(page));
  await button(page, "Summary").click();
  await noMarkup(page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  const csv = String(await downloaded(page, () => choose(page, { Project: "csv" })));
  expect([csv.includes(`'${text}`), /(^|[,\n])"?=/.test(csv)]).toEqual([true, false]);
  const xlsx = await downloaded(page, () => choose(page, { Project: "xlsx" }));
  const { A2 } = read(xlsx).Sheets.Valves;
  expect([A2.t, A2.v, A2.f]).toEqual(["s", text, undefined]);
  await upload(page, `${text}.xlsx`, xlsx);
  await noMarkup(page.getByRole("dialog", { name: /^Import/ }));
  await page.keyboard.press("Escape");
  await button(page, "Datasheet").click();
  await fill(page, { "Project name": text, By: text });
  await noMarkup(page.locator(".datasheet"));
});

test("a project's datasheets print a page a tag, on A4 and on Letter", async ({ page }) => {
  await start(page);
  await importList(page);
  await button(page, "Datasheet").click();
  await choose(page, { For: "0" });
  await expect(page.locator(".datasheet")).toHaveCount(2);
  for (const format of ["A4", "Letter"])
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("a long import shows its progress and can be cancelled", async ({ page }) => {
  await start(page);
  await upload(page, "long.csv", Buffer.from(LIST + "\nC,Max,1,14,10,1,x".repeat(99_000)));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});
