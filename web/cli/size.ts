import { once } from "node:events";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { createSizer, type Result } from "#library";
import { toCsv } from "../files/csv-out.ts";
import { checkSize } from "../files/limits.ts";
import type { Answers } from "../files/list/answers.ts";
import { exportRows, findingsText } from "../files/list/export.ts";
import { layoutOf } from "../files/list/layout.ts";
import { readList } from "../files/list/read.ts";
import { wordingOf } from "../files/list/table.ts";
import type { Listed } from "../files/list/tags.ts";
import { openFile } from "../files/open.ts";
import { messageOf } from "../files/problem.ts";
import { isOwnProject } from "../files/project-file.ts";
import { finish } from "../files/work.ts";
import { type Engine, engineOf } from "../model/engine.ts";
import { remembered } from "../model/remembering.ts";
import { answerRow, resultText, resultUnit, stateOf } from "../model/result-rows.ts";
import { Sheet } from "../model/sheet.ts";
import { caseName, type Tag } from "../model/tag.ts";

interface Loaded {
  engine: Engine;
  tags: Tag[];
  listed: Listed[];
}

/** A terminal would obey a control character in a user's text. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/** Before it is read whole. */
function checkSizeOf(file: string): void {
  const start = new Uint8Array(100);
  const descriptor = openSync(file, "r");
  try {
    const status = fstatSync(descriptor);
    if (status.isFile()) readSync(descriptor, start);
    if (!isOwnProject(start)) checkSize(status.size);
  } finally {
    closeSync(descriptor);
  }
}

async function load(file: string, answers: Answers): Promise<Loaded> {
  checkSizeOf(file);
  const opened = await openFile(readFileSync(file), async (bytes) =>
    (await import("../files/workbook.ts")).readWorkbook(bytes),
  );
  const sizer = await createSizer();
  const engine = engineOf({ ...sizer, findFluid: remembered(sizer.findFluid, 200) }, "en");
  if ("project" in opened) {
    const { tags, library } = opened.project;
    return {
      engine: { ...engine, library },
      tags,
      listed: tags.flatMap((tag) => tag.cases.map((_, index) => ({ tag, index }))),
    };
  }
  const { tags, library, listed, remarks, questions } = finish(
    readList(engine, layoutOf(wordingOf(sizer), opened.pages), answers),
  );
  if (listed.length === 0) throw new Error("It has headings, but no rows of values.");
  for (const remark of remarks) console.error(printable(remark));
  if (questions.has("pressure") && !answers.pressure)
    console.error("Some pressures do not say gauge or absolute. Add --pressure gauge or --pressure absolute.");
  if (questions.has("decimal") && !answers.decimal)
    console.error("Some numbers have two readings. Add --decimal point or --decimal comma.");
  return { engine: { ...engine, library }, tags, listed };
}

function tableRow(sheet: Sheet, index: number, result: Result): string[] {
  const { tag, engine } = sheet;
  const names = [tag.name, caseName(tag, index)];
  if (!result.ok) return [...names, "", "", "", findingsText(result)];

  const row = answerRow(tag);
  const answer =
    tag.solveFor === "coefficient" ? "" : `${row.label} ${resultText(sheet, index, row)} ${resultUnit(tag, row)}. `;
  return [
    ...names,
    engine.numbers.coefficient(result.cv),
    engine.numbers.coefficient(result.kv),
    stateOf(result),
    answer + result.warnings.map(({ code }) => code).join(", "),
  ];
}

function aligned(rows: string[][]): string {
  const widths = rows.reduce(
    (most, row) => row.map((cell, at) => Math.min(40, Math.max(most[at] ?? 0, cell.length))),
    [] as number[],
  );
  const pad = (cell: string, at: number): string =>
    at === 2 || at === 3 ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0);
  return rows.map((row) => `${printable(row.map(pad).join("  ")).trimEnd()}\n`).join("");
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Gives the exit status. */
export async function size(file: string, format: "table" | "csv" | "json", answers: Answers): Promise<number> {
  const { engine, tags, listed } = await load(file, answers).catch((cause: unknown) => {
    throw new Error(printable(`${file} could not be read. ${messageOf(cause)}`));
  });
  if (format === "csv") {
    const rows = finish(exportRows(engine, tags));
    await print(toCsv(rows));
    return rows.some((row) => String(row.at(-2)).startsWith("Not sized")) ? 1 : 0;
  }
  const table = [["Tag", "Case", "Cv", "Kv", "State", "Findings"]];
  let [status, pending] = [0, ""];
  let sheet: Sheet | undefined;
  for (const [number, { tag, index }] of listed.entries()) {
    sheet = sheet?.tag === tag ? sheet : new Sheet(engine, tag, false);
    const result = sheet.results[index];
    if (!result?.ok) status = 1;
    if (format === "json")
      pending += `${number > 0 ? "," : "["}\n${JSON.stringify({ tag: tag.name, case: caseName(tag, index), ...result })}`;
    else if (result) table.push(tableRow(sheet, index, result));
    if (pending.length < 60_000) continue;
    await print(pending);
    pending = "";
  }
  await print(format === "json" ? `${pending || (listed.length > 0 ? "" : "[")}\n]\n` : aligned(table));
  return status;
}
