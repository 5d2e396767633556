import { html, nothing, type TemplateResult } from "lit";
import { Sheet } from "../model/sheet.ts";
import { blankTag, type Tag } from "../model/tag.ts";
import { inputOf } from "../model/to-case.ts";
import type { Answer, Answers, Tool } from "../tools/tool.ts";
import { faultText } from "./cell-input.ts";
import { type Content, symbol, unitPicker } from "./controls.ts";
import { dialog } from "./dialog.ts";
import { anyFault, form } from "./form.ts";
import { scratchView } from "./scratch-view.ts";
import { findingList } from "./summary.ts";
import { tableEditor } from "./table-editor.ts";
import type { View } from "./view.ts";
import { stepList } from "./working.ts";

function answerRow(view: View, row: Answer): Content {
  const { sheet } = view;
  const value = typeof row.value === "number" ? sheet.inUnit(0, row, row.value) : row.value;
  if (value === undefined) return nothing;
  return html`<tr>
    <th scope="row">${row.label} ${symbol(row.symbol)}</th>
    <td class="number"><b>${typeof value === "number" ? sheet.engine.numbers.show(value, row.figures) : value}</b></td>
    <td>${row.measure ? unitPicker(view, row) : row.unit}</td>
  </tr>`;
}

function outcome(view: View, { answers, warnings = [], steps, plot }: Answers): TemplateResult {
  const { numbers } = view.sheet.engine;
  return html`<table class="data answers" aria-label="Results"><tbody>${answers.map((row) => answerRow(view, row))}</tbody></table>
    ${findingList(warnings.map((warning) => ({ ...warning, cases: [] })))}
    ${plot ? html`<valve-sizer-chart .plot=${plot} .numbers=${numbers}></valve-sizer-chart>` : nothing}
    ${steps ? html`<details><summary>The working</summary>${stepList(steps, numbers)}</details>` : nothing}`;
}

/** One tool, with the entries that it keeps while the page is open. */
export class ToolPanel {
  readonly #tool: Tool;
  #tag: Tag;

  constructor(tool: Tool, open: Tag) {
    this.#tool = tool;
    this.#tag = { ...blankTag(open.unitSet), cells: tool.start?.(open) ?? {} };
  }

  render(outer: View): TemplateResult {
    const tool = this.#tool;
    const sheet = new Sheet(outer.sheet.engine, this.#tag);
    const fields = tool.fields(this.#tag);
    const result = tool.run(sheet, inputOf(sheet.engine.sizer, this.#tag, fields, tool.table ? [tool.table] : []));
    const keep = (tag: Tag): void => {
      this.#tag = tag;
    };
    const view = scratchView(outer, "tool-", this.#tag, keep, result.ok ? [] : [result.error]);
    const placed =
      anyFault(view, fields) || (tool.table && !result.ok && result.error.field.startsWith(tool.table.path));
    return dialog(
      tool.title,
      () => outer.showDialog(undefined),
      html`<p class="hint">${tool.intro}</p>
        ${form(view, fields)} ${tool.table ? tableEditor(view, tool.table) : nothing}
        ${result.ok ? outcome(view, result) : faultText({ id: "tool", fault: placed ? undefined : result.error })}
 ${tool.footer?.(view)}`,
    );
  }
}
