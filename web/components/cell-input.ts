import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { wasSettled } from "../model/cells.ts";
import type { Field } from "../model/fields/field.ts";
import type { Fault, Sheet } from "../model/sheet.ts";
import { type Cell, type Cells, setCell, type Tag } from "../model/tag.ts";
import { type Content, entered } from "./controls.ts";
import type { View } from "./view.ts";

/** A place to type. */
export interface Slot {
  field: Field;
  id: string;
  label: string;
  cell: Cell | undefined;
  /** Where the cell is kept, in a copy of the tag. */
  home: (tag: Tag) => Cells | undefined;
  /** The case whose properties its conversions use. */
  index: number;
  fault?: Fault | undefined;
  /** What stands for the cell while it is blank, and where that is from. */
  standIn?: StandIn | undefined;
  /** Its row and column, in a grid. */
  place?: [number, number];
}

export interface StandIn {
  text: string;
  source: string;
}

const SOURCE_WORDS: Record<string, string> = {
  inherited: "The same as in the first case",
  typed: "Follows from what is typed",
  "looked-up": "Looked up; type to override",
  estimated: "Calculated or estimated; type to override",
  typical: "Typical of the style; type the maker's value to override",
  table: "From the travel table",
};

/** The value that the core used for a field in one case. */
export function usedValue(sheet: Sheet, index: number, field: Field): StandIn | undefined {
  const solution = sheet.solution(index);
  const used = solution && field.used?.(solution);
  const value = used && sheet.inUnit(index, field, used.value);
  return used && value !== undefined ? { text: sheet.engine.numbers.show(value), source: used.source } : undefined;
}

export function cellInput({ sheet, edit, scope }: View, slot: Slot): TemplateResult {
  const { field, cell, fault, standIn } = slot;
  const type = (event: Event): void =>
    edit((tag) => {
      const cells = slot.home(tag);
      if (cells) setCell(cells, field.id, sheet.cellOf(field, entered(event)));
    });
  const settled = cell && wasSettled(cell);
  const described = [
    field.help && `${scope}help-${field.id}`,
    fault && `fault-${slot.id}`,
    settled && `read-${slot.id}`,
  ];
  return html`<input
      id=${slot.id}
      class=${fault?.code === "missing" ? "wanted" : (!cell && standIn?.source) || ""}
      aria-label=${slot.label}
      aria-invalid=${fault && fault.code !== "missing" ? "true" : nothing}
      aria-describedby=${described.filter(Boolean).join(" ") || nothing}
      title=${(!cell && standIn && SOURCE_WORDS[standIn.source]) || nothing}
      placeholder=${standIn?.text ?? field.blank ?? nothing}
      list=${field.suggestions ? `${scope}list-${field.id}` : nothing}
      data-place=${slot.place?.join() ?? nothing}
      ?data-words=${field.words}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="next"
      .value=${live(sheet.textOf(slot.index, field, cell))}
      @input=${type}
    />${settled ? html`<small class="read" id="read-${slot.id}">Read as ${sheet.engine.numbers.local(cell.text)}</small>` : nothing}`;
}

export function faultText({ id, fault }: Pick<Slot, "id" | "fault">, prefix = ""): Content {
  if (!fault) return nothing;
  return html`<p class="fault ${fault.code === "missing" ? "missing" : "error"}" id="fault-${id}">${prefix}${fault.message}</p>`;
}
