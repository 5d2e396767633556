import type { Cell, OperatingCase } from "../../model/tag.ts";
import type { DecimalMark } from "../decimal.ts";
import type { Meaning } from "./table.ts";
import type { ColumnId } from "./vocabulary.ts";

/** What the user has settled about a list. */
export interface Answers {
  pressure?: "gauge" | "absolute" | undefined;
  decimal?: DecimalMark | undefined;
  /** By `keyOfColumn`. */
  columns?: Record<string, Meaning>;
}

/** One operating case, as the list gives it. */
export interface ListRecord {
  place: string;
  cells: Partial<Record<ColumnId, Cell>>;
  doubt?: OperatingCase["doubt"];
}
