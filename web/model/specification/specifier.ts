import { english, t } from "../../language/text.ts";
import { designFields } from "../fields/design.ts";
import { type Declared, type Field, labelledFor } from "../fields/field.ts";
import { everyValveField } from "../fields/hardware.ts";
import { lineFields } from "../fields/line.ts";
import { type OrderId, order } from "../fields/order.ts";
import { measures, unitOf } from "../measures.ts";
import { resolved } from "../resolved.ts";
import type { SolvedTag } from "../solved-tag.ts";
import type { Cell, Cells } from "../tag.ts";
import type { StatedLine } from "./case-lines.ts";
import { isBareNumber, textAsIssued, textOnPaper } from "./entry-text.ts";
import { BLANK, type SourceId, type Statement, verbatim } from "./facts.ts";
import { actuationOf } from "./figures.ts";
import { classText } from "./rating.ts";

export const VENDOR = english("vendor to advise");
export const open = (): Statement => ({ text: t(VENDOR), facts: { open: true } });

export const SOURCE_WORDS: Record<SourceId, string> = {
  assumed: english("assumed"),
  circuit: english("from the circuit"),
  "maximum-case": english("maximum case"),
  "shut-off": english("the circuit's shut-off pressure"),
  "or-higher": english("or higher"),
  typical: english("typical"),
  "wide-open": english("wide open"),
  minimum: english("minimum"),
  "with-factor": english("with the safety factor"),
  "before-factor": english("without the safety factor"),
};

export const stated = (id: string, label: string, { text, facts }: Statement): StatedLine => ({
  id,
  label,
  values: [text],
  facts,
});
export const typed = (id: string, label: string, text: string): StatedLine => ({
  ...stated(id, label, verbatim(text)),
  given: [true],
});

export function from(source: SourceId | undefined, line: StatedLine): StatedLine {
  return source && !line.facts.open
    ? { ...line, source: t(SOURCE_WORDS[source]), facts: { ...line.facts, source } }
    : line;
}

/** Makes the line of an entry, for the sections of a specification sheet. */
export class Specifier {
  readonly solved: SolvedTag;
  readonly cells: Cells;
  readonly fields: Map<string, Declared>;
  readonly actuation: ReturnType<typeof actuationOf>;

  constructor(solved: SolvedTag) {
    this.solved = solved;
    this.cells = resolved(solved.engine, solved.tag).cells;
    const ofValve = everyValveField(solved.tag).map((field) => ({ ...field, vendor: true }));
    const all: Declared[] = [...ofValve, ...lineFields, ...designFields, ...Object.values(order)];
    this.fields = new Map(all.map((field) => [field.id, field]));
    this.actuation = actuationOf(solved);
  }

  typed(field: Field): Statement | undefined {
    const cell = this.cells[field.id];
    if (!cell?.text.trim()) return undefined;
    const choice = field.choices?.(this.solved.engine.reference).find(({ value }) => value === cell.text);
    if (choice) return { text: t(choice.label), facts: { choice: choice.value } };
    if (field.id === "valve.classes") return { ...verbatim(cell.text), text: classText(cell.text) };
    return field.words ? verbatim(cell.text) : this.figure(field, cell);
  }

  figure(field: Field, cell: Cell): Statement {
    const { facts } = verbatim(textAsIssued(this.solved, 0, field, cell));
    return { text: textOnPaper(this.solved, 0, field, cell), facts };
  }

  #standIn(field: Field, standIn: Statement | number | undefined): Statement | undefined {
    if (typeof standIn !== "number") return standIn?.text ? standIn : undefined;
    const inUnit = this.solved.inUnit(0, field, standIn);
    return inUnit === undefined ? undefined : verbatim(this.solved.engine.numbers.show(inUnit));
  }

  /** What is typed; or else what stands for it, which may be an SI value, and why. */
  entry(id: string, standIn?: Statement | number, source?: SourceId): StatedLine {
    const solved = this.solved;
    const field = this.fields.get(id) ?? order["spec.unit"];
    const given = this.typed(field);
    const found = given ? undefined : this.#standIn(field, standIn);
    const said = given ?? found;
    const { text, facts } = said ?? (field.vendor ? open() : BLANK);
    const ofRow = unitOf(solved.tag, field);
    // A line with no value has the unit in which to fill it in.
    const unitFor = (one: string): string | undefined =>
      ofRow !== "Cv" && (!said || isBareNumber(solved, one)) ? ofRow : undefined;
    return from(found && source, {
      ...stated(id, t(labelledFor(solved.tag, field).label), {
        text,
        facts: said ? { ...facts, unit: unitFor(facts.text ?? text) } : facts,
      }),
      symbol: field.symbol,
      unit: unitFor(text),
      given: [Boolean(given)],
    });
  }

  entries(...ids: OrderId[]): StatedLine[] {
    return ids.map((id) => this.entry(id));
  }

  get ratedUnit(): string | undefined {
    return unitOf(this.solved.tag, { id: "valve.ratedCv", measure: measures.coefficient });
  }
}
