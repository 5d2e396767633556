import { writeFileSync } from "node:fs";
import type { Catalog } from "#library";
import { toCsv } from "../files/csv-out.ts";
import { projectText } from "../files/project-file.ts";
import { bookOf } from "../files/specification/book.ts";
import { finish } from "../files/work.ts";
import { hasValve, withValveChosen } from "../model/choosing.ts";
import { namingField } from "../model/findings.ts";
import { modelOf, selectFor } from "../model/selecting.ts";
import { Sheet } from "../model/sheet.ts";
import type { Loaded } from "./load.ts";
import { aligned, print, printableCsv, printableJson, remark } from "./output.ts";
import type { Format } from "./size.ts";

/** Each tag's valve, where one of the catalog suits, and what any valve must be. Gives the exit status. */
export async function select(
  { engine, tags, partial }: Loaded,
  catalog: Catalog | undefined,
  format: Format,
): Promise<number> {
  const rows = [["Tag", "Valve", "Rated Cv", "Requirement", "Findings"]];
  const records: string[] = [];
  let status = partial ? 1 : 0;
  for (const tag of tags) {
    const selection = selectFor(new Sheet(engine, tag, false), catalog);
    if (!selection.ok) {
      status = 1;
      rows.push([tag.name, "", "", "", `Not sized. ${namingField(selection.error)}`]);
      records.push(printableJson({ tag: tag.name, ...selection }));
      continue;
    }
    const { candidates, requirement, requirementRefusal } = selection;
    const valve = candidates.find(({ verdict, suitable }) => verdict === "best" && suitable);
    const needed = requirement ? [requirement, ...(requirement.splitRange ?? [])] : [];
    const findings = valve
      ? []
      : [
          "Nothing in the catalog is shown to suit.",
          requirementRefusal?.message,
          ...needed.flatMap(({ attenuation, warnings, checks }) => [
            attenuation && `A standard trim is ${Math.round(attenuation)} dB above the noise limit.`,
            ...warnings.map(({ severity, message }) => severity === "warning" && message),
            ...checks.map(
              ({ outcome, advice, name }) => outcome === "not-checked" && !advice && `${name} is not checked.`,
            ),
          ]),
        ];
    const summary = needed.map((one) => one.summary).join("; and ");
    rows.push([
      tag.name,
      valve ? modelOf(valve, catalog) : "",
      valve ? String(valve.ratedCv) : "",
      summary,
      findings.filter(Boolean).join(" "),
    ]);
    if (format === "json")
      records.push(printableJson({ tag: tag.name, ok: true, valve, requirement, requirementRefusal }));
  }
  await print(
    format === "json"
      ? `[\n${records.join(",\n")}\n]\n`
      : format === "csv"
        ? printableCsv(toCsv(rows))
        : aligned(rows, [2]),
  );
  return status;
}

/** Gives a valve to each tag that has none, and saves them all. It never replaces a file. */
export async function writeChosen(
  { engine, tags: given, about }: Loaded,
  catalog: Catalog | undefined,
  path: string,
): Promise<void> {
  if (!/\.(json|xlsx)$/i.test(path)) throw new Error("--write names a new .json or .xlsx file.");
  const tags = given.map((tag) => {
    const chosen = hasValve(tag) ? "It keeps its own." : withValveChosen(engine, tag, catalog);
    if (typeof chosen !== "string") return chosen;
    remark(`No valve is chosen for ${tag.name}. ${chosen}`);
    return tag;
  });
  const content = /json$/i.test(path)
    ? projectText({ about, library: engine.library, tags })
    : await (await import("../files/specification/write.ts")).writeBook(finish(bookOf(engine, tags, about)));
  writeFileSync(path, content, { flag: "wx" });
  remark(`Wrote ${path}.`);
}
