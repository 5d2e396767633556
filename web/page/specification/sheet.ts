import { range } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import type { Check } from "#library";
import { version } from "../../../package.json";
import { cellValue } from "../../model/cells.ts";
import { designFields } from "../../model/fields/design.ts";
import type { Field } from "../../model/fields/field.ts";
import { fluidFields } from "../../model/fields/fluid.ts";
import { circuitFields, lineFields, moreFields, siteFields, valveFields } from "../../model/fields/hardware.ts";
import { identityFields } from "../../model/fields/identity.ts";
import { tablesOf } from "../../model/fields/index.ts";
import { processFields } from "../../model/fields/process.ts";
import { filledRows } from "../../model/fields/table.ts";
import { findingsBesideVerdict } from "../../model/findings.ts";
import { unitOf } from "../../model/measures.ts";
import { entryText } from "../../model/numbers.ts";
import type { Plot } from "../../model/plot.ts";
import type { About } from "../../model/project.ts";
import { leadingRows, otherRows, resultText, resultUnit } from "../../model/result-rows.ts";
import { ORIGIN } from "../../model/selecting.ts";
import type { Sheet } from "../../model/sheet.ts";
import { usedValue } from "../../model/stand-in.ts";
import { caseName } from "../../model/tag.ts";
import { inheritedCell } from "../../model/to-case.ts";
import { STANDINGS, shownChecks, standingOf } from "../../model/verdict.ts";
import { drawPlot, legend } from "../chart/draw.ts";
import { frameOf } from "../chart/frame.ts";
import { type Content, symbol } from "../controls/controls.ts";
import { findingList } from "../controls/findings.ts";
import { cavitationScale } from "../plots/cavitation.ts";
import { flowPlot } from "../plots/flow.ts";
import { installedOf, installedPlots } from "../plots/installed.ts";
import { spectrumPlot } from "../plots/noise.ts";
import { checkLine, explanationOf } from "../verdict/check-line.ts";
import { stepList } from "../working/step-list.ts";

// One tag on paper, in the order of ISA S20.50.

/** More would break a number across lines. */
const CASES_ACROSS = 4;

const SOURCES: Record<string, string> = {
  given: "Given",
  typed: "From those given",
  "looked-up": "Looked up",
  estimated: "Calculated",
  typical: "Typical",
  table: "By table",
};

interface Line {
  label: string;
  symbol?: string | undefined;
  unit?: string | undefined;
  values: string[];
  source?: string;
}

function caseLine(sheet: Sheet, field: Field): Line {
  const { tag } = sheet;
  const entries = tag.cases.map(({ cells }, index) => {
    const cell = inheritedCell(sheet, index, field) ?? cells[field.id];
    if (!cell) return usedValue(sheet, index, field);
    // As it was read, to six figures, and with its own unit where that is not the row's.
    const text = sheet.textOf(index, field, {
      ...cell,
      text: cell.text.replace(/^-?\d+\.\d{7,}$/, (long) => entryText(Number(long))),
      typed: undefined,
    });
    return { text, source: "given" };
  });
  const source = [...new Set(entries.flatMap((entry) => (entry ? SOURCES[entry.source] : [])))].join(", ");
  return { ...field, unit: unitOf(tag, field), values: entries.map((entry) => entry?.text ?? ""), source };
}

function caseTable(sheet: Sheet, title: string, lines: Line[], last = ""): Content {
  const filled = lines.filter(({ values }) => values.some(Boolean));
  if (filled.length === 0) return nothing;
  const block = (start: number): TemplateResult => {
    const indices = [...sheet.tag.cases.keys()].slice(start, start + CASES_ACROSS);
    return html`<table>
      <thead><tr><th class="what">${title}</th><th class="unit">Unit</th>${indices.map((i) => html`<th class="number">${caseName(sheet.tag, i)}</th>`)}<th class="from">${last}</th></tr></thead>
      <tbody>
        ${filled.map((line) => html`<tr><th scope="row">${line.label} ${symbol(line.symbol)}</th><td>${line.unit}</td>${indices.map((i) => html`<td class="number">${line.values[i] || "–"}</td>`)}<td class="from">${last && line.source}</td></tr>`)}
      </tbody>
    </table>`;
  };
  return html`${range(0, sheet.tag.cases.length, CASES_ACROSS).map(block)}`;
}

function entryList(sheet: Sheet, title: string, fields: Field[], none: string): TemplateResult {
  const { engine, tag } = sheet;
  const items = fields.flatMap((field) => {
    const typed = cellValue(engine.sizer, tag.cells[field.id]);
    const used = tag.cases.flatMap((_, index) => usedValue(sheet, index, field) ?? []);
    const fromTable = used.some(({ source }) => source === "table");
    const choice = field.choices?.(engine.reference).find(({ value }) => value === typed)?.label;
    const found =
      used[0] &&
      `${[...new Set(used.map(({ text }) => text))].join(" / ")} (${SOURCES[used[0].source]?.toLowerCase()})`;
    const text = fromTable ? found : (choice ?? (typed && engine.numbers.local(typed)) ?? found);
    return text ? html`<div><dt>${field.label} ${symbol(field.symbol)}</dt><dd>${text}</dd></div>` : [];
  });
  return html`<section><h3>${title}</h3>${items.length > 0 ? html`<dl>${items}</dl>` : html`<p>${none}</p>`}</section>`;
}

function tables({ engine, tag }: Sheet): TemplateResult[] {
  return tablesOf(engine, tag).flatMap((table) => {
    const rows = filledRows(tag, table);
    const fields = table.fields(tag).filter(({ id }) => rows.some(([, row]) => row[id]));
    const text = rows
      .map(([, row]) =>
        fields.map(({ id }) => engine.numbers.local(cellValue(engine.sizer, row[id]) ?? "–")).join(" / "),
      )
      .join("; ");
    return rows.length > 0
      ? html`<p><b>${table.title}</b> (${fields.map(({ label }) => label).join(" / ")}): ${text}</p>`
      : [];
  });
}

function verdict(sheet: Sheet): TemplateResult {
  const checks = sheet.verdict.ok && sheet.results.some(({ ok }) => ok) ? shownChecks(sheet.verdict.checks) : [];
  const why = (check: Check): string => (check.outcome === "not-checked" ? "" : explanationOf(sheet, check).join(" "));
  return html`<section>
    <h3>Verdict: ${STANDINGS[standingOf(sheet)].words.toLowerCase()}</h3>
    <ul class="checks">${checks.map((check) => html`<li class="check">${checkLine(check, sheet.caseNames)}</li>`)}</ul>
    ${checks.map((check) => (why(check) ? html`<p><b>${check.name}:</b> ${why(check)}</p>` : nothing))} ${findingList(findingsBesideVerdict(sheet))}
  </section>`;
}

function charts(sheet: Sheet): TemplateResult {
  const installed = installedOf(sheet);
  const plots = [
    flowPlot(sheet, sheet.governing),
    installed.ok ? installedPlots(sheet, [installed]).gain : undefined,
    cavitationScale(sheet),
    spectrumPlot(sheet, sheet.governing),
  ];
  const figure = (plot: Plot): TemplateResult => {
    const frame = frameOf(plot, 250, sheet.engine.numbers);
    return html`<figure>
      <figcaption>${plot.title}</figcaption>
      <svg viewBox="0 0 ${frame.width} ${frame.height}" role="img" aria-label=${plot.title}>${drawPlot(plot, frame)}</svg>${legend(plot)}
    </figure>`;
  };
  return html`<div class="figures">${plots.flatMap((plot) => (plot?.lines.length ? figure(plot) : []))}</div>`;
}

function appendix({ engine, inputs, units, tag, results }: Sheet): TemplateResult[] {
  return inputs.flatMap((input, index) => {
    const result = results[index]?.ok ? engine.sizer.solve(input, { explain: true, units }) : undefined;
    return result?.ok
      ? html`<section class="appendix"><h3>The working: ${tag.name}, ${caseName(tag, index)}</h3>${stepList(result.steps ?? [], engine.numbers)}</section>`
      : [];
  });
}

export function datasheet(sheet: Sheet, about: About, withWorking: boolean): TemplateResult {
  const { engine, tag } = sheet;
  const method = engine.reference.methods.find(({ id, service }) => id === tag.method && service === tag.service)?.name;
  const noise = sheet.results.some((result) => result.ok && result.noise)
    ? `; noise by IEC 60534-8-${tag.service === "gas" ? 3 : 4}`
    : "";
  const fluid = identityFields(engine, tag).flatMap(({ id, path, label }) =>
    tag.cells[id] ? `${path.endsWith(".name") ? "" : `${label} `}${tag.cells[id].text}` : [],
  );
  const results = [...leadingRows(tag), ...otherRows(sheet)].map((row) => ({
    ...row,
    unit: resultUnit(tag, row),
    values: tag.cases.map((_, index) => resultText(sheet, index, row)),
  }));
  const box = (label: string, text: string): TemplateResult => html`<div><dt>${label}</dt><dd>${text}</dd></div>`;
  return html`<article class="datasheet">
    <h2>Control valve datasheet <b>${tag.name}</b></h2>
    <dl class="boxes">${box("Project", about.name)} ${box("Description", tag.description)} ${box("Service and fluid", [tag.service, ...fluid].join(", "))} ${box("Revision", about.revision)}</dl>
    ${caseTable(
      sheet,
      "Service conditions",
      processFields(tag).map((field) => caseLine(sheet, field)),
    )}
    ${caseTable(
      sheet,
      "Properties",
      fluidFields(tag).map((field) => caseLine(sheet, field)),
      "From",
    )}
    ${entryList(sheet, "Line and design", [...lineFields, ...siteFields, ...circuitFields(tag), ...designFields], "Line-size valve, at sea level")}
    ${entryList(sheet, "Valve", [...valveFields(tag), ...moreFields(tag)], "Not chosen")} ${tables(sheet)}
    ${tag.cells[ORIGIN] ? html`<p>${tag.cells[ORIGIN].text}</p>` : nothing}
    <div class="results-on-paper">${caseTable(sheet, "Results", results)}</div>
    ${verdict(sheet)}
    ${tag.notes ? html`<section><h3>Notes</h3><p class="as-typed">${tag.notes}</p></section>` : nothing} ${charts(sheet)}
    <footer>
      <p>${tag.name} · Sized by ${method}${noise} · Valve Sizer ${version}</p>
      <dl class="boxes signed">${box("By", about.by)} ${box("Date", "")} ${box("Checked", about.checked)} ${box("Date", "")}</dl>
    </footer>
    ${withWorking ? appendix(sheet) : nothing}
  </article>`;
}
