import type { Catalog } from "#library";
import { toCsv } from "../files/csv-out.ts";
import { modelOf, selectFor } from "../model/selecting.ts";
import { Sheet } from "../model/sheet.ts";
import type { Loaded } from "./load.ts";
import { aligned, print, printableCsv, printableJson } from "./output.ts";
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
      rows.push([tag.name, "", "", "", `Not sized. ${selection.error.message}`]);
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
