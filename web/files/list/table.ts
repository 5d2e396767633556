import type { Sizer } from "#library";
import { remembered } from "../../model/remembering.ts";
import { isBlank } from "../grid.ts";
import { headingReader, unitIn, type Vocabulary } from "../headings.ts";
import { CASE_WORD, type ColumnId, columnIds, columnKinds } from "./vocabulary.ts";

/** A workbook's numbers stay numbers, so that no decimal mark is guessed for them. */
export type Entry = string | number;

export interface Page {
  name: string;
  rows: Entry[][];
  /** Of a text file. */
  delimiter?: string | undefined;
}

export interface Meaning {
  id?: ColumnId | undefined;
  unit?: string | undefined;
  /** Where the cases go across. */
  caseName?: string | undefined;
}

export interface Column extends Meaning {
  heading: string;
  /** The column beside it that gives each row's unit. */
  unitAt?: number;
  /** It gives another's units, or is a result that an export wrote. */
  auxiliary?: boolean;
}

/** Any layout, turned so that its quantities are columns. */
export interface Table {
  columns: Column[];
  rows: { place: string; cells: Entry[] }[];
}

export const textOf = (entry: Entry | undefined): string => String(entry ?? "");
export const isEmpty = (entry: Entry | undefined): boolean => typeof entry !== "number" && isBlank(entry);
export const isNumeric = (entry: Entry | undefined): boolean =>
  typeof entry === "number" || /^[-+−]?[.,]?\d/.test(entry ?? "");
export const UNIT_HEADING = /(^|[\s_(])(units?|uom|u\.?o\.?m\.?)\)?$/i;

export interface Wording {
  meaningOf(heading: string): Meaning;
  unitOf(text: string): string | undefined;
}

const vocabulary = Object.fromEntries(columnIds.map((id) => [id, columnKinds[id].names])) as Vocabulary<ColumnId>;

/** Words that do not change what a heading means. */
const QUALIFIERS = [
  /\((?:note )?\d\)|\((?:assumed|estimated|est\.?|typical|typ\.?|L\/G|G\/L|L\/V)\)/gi,
  /(?:@|\bat\b) ?(?:(?:op(?:er(?:ating)?)?|flow(?:ing)?|inlet|process)\.?(?: (?:cond(?:itions?)?|temp(?:erature)?)\.?)?|P ?[&,/] ?T|T1)(?=[ ,[(]|$)/gi,
  /^(?:operating|working|process|fluid|valve) /i,
  /(?<=^(?:FL|xT|Fd)) (?:factor|value)/i,
];

function unqualified(heading: string): string {
  const spaced = heading
    .replace(/_(KG|LB)_(M3|FT3|HR?|S)$/i, " $1/$2")
    .replaceAll("_", " ")
    .replaceAll("º", "°");
  return QUALIFIERS.reduce((text, qualifier) => text.replace(qualifier, " "), spaced)
    .replace(/,? ?\(?\b(a|g)(?:bs(?:olute)?|auge)\b\.?\)? ?[[(]([^[\]()]+)[\])]$/i, " [$2($1)]")
    .replace(/\s+/g, " ")
    .trim();
}

export function wordingOf(sizer: Sizer): Wording {
  const readHeading = headingReader(sizer, vocabulary);
  const idOf = (text: string): ColumnId | undefined => readHeading(text)?.id;
  const plainly = (text: string): Meaning | undefined => {
    // "Molecular weight (MW)" names one thing twice, and no megawatt.
    const read = readHeading(
      text.replace(/\(([^()]+)\)/, (whole, inside, at) =>
        idOf(inside) && idOf(inside) === idOf(text.slice(0, at)) ? "" : whole,
      ),
    );
    if (read?.unit && !columnKinds[read.id].measure && !/^[-–%°]$|^deg|^percent/i.test(read.unit))
      return idOf(text.replace(/\W/g, "")) ? { id: idOf(text.replace(/\W/g, "")) } : undefined;
    if (read) return read;
    // An unknown unit is kept, for the core to refuse by name.
    const [, name = "", unit] = /^([^[(]+)[[(]([^[\]()]+)[\])]$/.exec(text) ?? [];
    const id = idOf(name);
    return id && columnKinds[id].measure && !CASE_WORD.test(unit ?? "") ? { id, unit } : undefined;
  };
  const withoutCase = (text: string): Meaning | undefined => plainly(text) ?? plainly(unqualified(text));
  const meaningOf = (heading: string): Meaning => {
    // "Qmax" and "P1min" are written as one word.
    const text = heading
      .replace(/\s+/g, " ")
      .replace(/^(Q|W|[PT][12]?|[dΔ]P)(min(?:imum)?|nor(?:m(?:al)?)?|max(?:imum)?)/i, "$1 $2")
      .replace(/ ?[:*]$/, "");
    if (text.length > 120) return {};
    const caseName = CASE_WORD.exec(text)?.[1];
    if (!caseName) return withoutCase(text) ?? {};
    const rest = withoutCase(
      text
        .replace(new RegExp(`(?:@|\\bat\\b) ?${CASE_WORD.source} flow`, "iu"), " ")
        .replace(CASE_WORD, " ")
        .replace(/[[(]\s*[\])]|@| at /g, " ")
        .replace(/\s+/g, " ")
        .replace(/^[\s_,:-]+|[\s_,:-]+$/g, ""),
    );
    return rest && !rest.id?.startsWith("valve.") ? { ...rest, caseName } : (withoutCase(text) ?? {});
  };
  return { meaningOf: remembered(meaningOf, 2000), unitOf: remembered((text: string) => unitIn(sizer, text), 2000) };
}
