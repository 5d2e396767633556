import { expect } from "@playwright/test";
import { answerOf, button, choose, design, fill, headline, input, results, start, test } from "./support.ts";

// The values are those of Fisher Catalog 12, section 2, and of the Universal Valve Sizing Rule's manual.
async function newTag(page, choices) {
  await start(page);
  await button(page, "New tag").click();
  await fill(page, { Fluid: "" });
  await choose(page, { Units: "us", ...choices });
}

test("steam by the traditional method", async ({ page }) => {
  await newTag(page, { Service: "gas", Method: "traditional" });
  await fill(page, {
    ...design({ Flow: "8500 lb/h", "Inlet pressure": "100", "Outlet pressure": "65", Superheat: "0" }),
    "Cg over Cv C1": "35",
  });
  await expect(results(page, "C_s")).toHaveText(/^9[01]\./);
});

test("a multistage trim, with its Mach numbers", async ({ page }) => {
  await newTag(page, { Service: "gas", Style: "multipath-3" });
  const gas = { Temperature: "300 K", "Molar mass": "17.5", "Specific heat ratio": "1.29", Compressibility: "0.89" };
  await fill(page, {
    ...design({ Flow: "20 t/h", "Inlet pressure": "60 bara", "Outlet pressure": "22 bara", ...gas }),
    "Size d": "3",
  });
  await expect(headline(page)).toContainText("Cv 21.5");
  await expect(results(page, "M_2")).toHaveText(/^0\.\d+$/);
});

test("a liquid with its vapor, by both methods", async ({ page }) => {
  await newTag(page, { Service: "two-phase", Mixture: "vapor" });
  const liquid = { "Liquid density": "56.76", "Liquid critical ratio factor": "0.92" };
  const vapor = { "Gas density": "0.193", "Gas specific heat ratio": "1.3" };
  await fill(
    page,
    design({
      "Total flow": "200000",
      Quality: "0.05",
      "Inlet pressure": "70",
      "Outlet pressure": "20",
      ...liquid,
      ...vapor,
    }),
  );
  await fill(page, { "Cg over Cv C1": "21", "Recovery coefficient Km": "0.5" });
  await expect(headline(page)).toContainText(/Cv 64\d/);
  await button(page, "Compare methods").click();
  await expect(page.getByRole("row", { name: /Homogeneous/ })).toContainText(/−\d+(\.\d)?\s%.*one fluid/s);
});

test("a liquid with gas", async ({ page }) => {
  await start(page);
  await choose(page, { Examples: "catalog-liquid-gas" });
  await expect(input(page, "Gas flow, Design")).toHaveValue("625000");
  await expect(results(page, "V_r")).toHaveText("0.498");
});

test("pulp stock, from a Kp table in a file", async ({ page }) => {
  await newTag(page, { Service: "pulp" });
  await fill(page, design({ Flow: "1000", "Inlet pressure": "136", "Outlet pressure": "120", "Consistency, %": "8" }));
  await button(page, "Kp table").click();
  const load = (text) =>
    input(page, "Load a CSV file").setInputFiles({ name: "kp.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await load("Consistency;dP;Kp\n8;12;0,81");
  await expect(page.getByText(/Row 2, pressure drop.*needs a unit/)).toBeVisible();
  await load("Made-up stock\n\nConsistency (%);dP [psi];Kp\n8;12;0,81\n8;20;0,85\n");
  await expect(headline(page)).toContainText("Cv 301");
});

test("the coefficient tool", async ({ page }) => {
  await newTag(page, { Tools: "coefficients" });
  await fill(page.getByRole("dialog"), { Coefficient: "4680", "Cg over Cv C1": "18.4" });
  await choose(page.getByRole("dialog"), { "Unit of coefficient": "Cg" });
  await expect(answerOf(page, "Cv")).toContainText("254");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("net coefficients are offered for a wide-open ball valve", async ({ page }) => {
  await start(page);
  await fill(page, { "Size d": "6 in", "Rated coefficient": "2400" });
  await button(page, "Net coefficients").click();
  await fill(page.getByRole("dialog"), { "Friction factor f": "0.0189" });
  // 0.0189 / 112 x (2400 / 36)² is three quarters, so the net Cv is double.
  await expect(answerOf(page, "Net Cv")).toContainText("4800");
});

test("the leakage tool", async ({ page }) => {
  await newTag(page, { Tools: "leakage" });
  await choose(page, { Class: "VI" });
  await fill(page, { "Port diameter": "4" });
  await expect(answerOf(page, "Allowed leakage")).toContainText("1.7");
  await expect(answerOf(page, "Bubbles a minute")).toContainText("11");
});

test("the unit converter", async ({ page }) => {
  await newTag(page, { Tools: "units" });
  await fill(page.getByRole("dialog"), { Quantity: "29 lb/h", "Molar mass M": "29" });
  await expect(answerOf(page, "scfh")).toContainText("379.");
});
