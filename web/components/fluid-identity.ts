import { html, nothing, type TemplateResult } from "lit";
import { identityFields, identityTables } from "../model/fields/identity.ts";
import { filledRows, type Table } from "../model/fields/table.ts";
import { entryText } from "../model/numbers.ts";
import { valueAt } from "../model/paths.ts";
import type { Content } from "./controls.ts";
import { faultWhere, form } from "./form.ts";
import { tableEditor } from "./table-editor.ts";
import type { View } from "./view.ts";

function normalizeButton(view: View, table: Table): Content {
  const { sheet, edit } = view;
  if (faultWhere(view, (path) => path === table.path)?.code !== "out-of-range") return nothing;
  const scaled = sheet.engine.sizer.normalize(valueAt(sheet.inputs[0], table.path) as Record<string, string>);
  if (!scaled.ok) return nothing;
  const normalize = (): void =>
    edit((tag) => {
      for (const [, row] of filledRows(tag, table)) {
        const part = scaled.composition.find(({ name }) => name === row["composition.name"]?.text.trim());
        if (part) row["composition.fraction"] = { text: entryText(part.fraction) };
      }
    });
  return html`<button type="button" @click=${normalize}>Normalize</button>`;
}

/** Which fluid it is: its name, and whatever else that fluid needs. */
export function fluidIdentity(view: View): TemplateResult {
  const { engine, tag } = view.sheet;
  return html`<div class="identity">
    ${form(view, identityFields(engine, tag))}
    ${identityTables(engine, tag).map(
      (table) =>
        html`<div><p class="hint">${table.hint}</p>${tableEditor(view, table)} ${table.id === "composition" ? normalizeButton(view, table) : nothing}</div>`,
    )}
  </div>`;
}
