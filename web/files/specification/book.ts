import { inLanguage, t } from "../../language/text.ts";
import type { Engine } from "../../model/engine.ts";
import { fieldById } from "../../model/fields/registry.ts";
import { emptyLibrary } from "../../model/library.ts";
import { type About, fluidsUsedBy, freeName } from "../../model/project.ts";
import { SolvedTag } from "../../model/solved-tag.ts";
import { type Line, SOURCES } from "../../model/specification/case-lines.ts";
import { lineNumber } from "../../model/specification/line-numbers.ts";
import { specificationOf } from "../../model/specification/lines.ts";
import { isChanged, issueOf, plainly } from "../../model/specification/revisions.ts";
import { VENDOR } from "../../model/specification/specifier.ts";
import { dateText } from "../../model/specification/wording.ts";
import { type Tag, withoutOffers } from "../../model/tag.ts";
import { fitted } from "../cell-text.ts";
import { lettersOf, MOST_LETTERS_A_FILE } from "../limits.ts";
import { projectText } from "../project-file.ts";
import type { Work } from "../work.ts";
import { choicesOf, translationOf } from "./answers.ts";
import { type BookRow, type BookSheet, COLUMN, type Key, keyText, MARKER } from "./layout.ts";
import { offerRows } from "./offer-rows.ts";

// Specification sheets as the rows of a workbook.

/** A cell holds 32,767 letters, and `keyText` may write six for one. */
const LETTERS_A_CELL = 5000;

const IN_WORDS = ["name", "description", "notes", "cases"];

/** Excel allows 31 letters, and none of these signs. */
function sheetName(tag: Tag, taken: Set<string>): string {
  const plain = [...tag.name.replace(/[\p{Cc}[\]:*?/\\'"<>&]/gu, "_").trim()]
    .slice(0, 24)
    .join("")
    .slice(0, 24)
    .replace(/\p{Cs}$/u, "");
  const name = freeName(plain || "Valve", (tried) => taken.has(tried.toLowerCase()));
  taken.add(name.toLowerCase());
  return name;
}

/** A number has the 15 figures that Excel keeps, or it would come back as an edit. */
function entryOf(text: string, isWords: boolean, { numbers }: Engine): string | number {
  const grouped = numbers.decimalMark === "comma" ? text.replace(",", ".") : text;
  const digits = grouped.replaceAll("\u202f", "");
  return !isWords && /^-?\d+(\.\d+)?(e[-+]\d+)?$/.test(digits)
    ? Number(Number(digits).toPrecision(15))
    : fitted(text.replace(/[^\P{Cc}\n]|\p{Cs}|[\ufffe\uffff]/gu, " "));
}

/** The lines as an English sheet has them. */
function englishLines(engine: Engine, tag: Tag): Map<string, Line> {
  const { heading, sections, notes } = plainly(engine, tag, specificationOf);
  return new Map([...heading, ...sections.flatMap(({ lines }) => lines), ...notes].map((line) => [line.id, line]));
}

function rowsOf(sheet: SolvedTag, about: About): Omit<BookSheet, "name"> {
  const { engine, tag } = sheet;
  const { heading, sections, findings, notes } = specificationOf(sheet);
  const issue = issueOf(engine, tag, about);
  const inEnglish = engine.language.code === "en" ? undefined : englishLines(engine, tag);
  const translation = ({ id, label, values: [text], byCase, given }: Line): Partial<Key> => {
    if (!inEnglish) return {};
    const [twin, isRead] = [inEnglish.get(id), given || id === "kind"];
    const plain = isRead && !byCase && twin?.values[0] !== text ? twin?.values[0] : undefined;
    const field = IN_WORDS.includes(id) ? { words: true } : fieldById(id === "kind" ? "valve.kind" : id);
    return {
      label: id === "cases" ? label : undefined,
      english: plain?.replaceAll("\u202f", ""),
      ...(isRead && translationOf(engine, field)),
    };
  };
  const rowOf = (line: Line, number = ""): BookRow => {
    const isWords = IN_WORDS.includes(line.id) || Boolean(fieldById(line.id)?.words);
    const values = line.values.map((text) => entryOf(text, isWords, engine));
    const { id, unit = "", given, byCase } = line;
    const key: Key = { id, unit, values, given, byCase, ...translation(line) };
    const look = values[0] === t(VENDOR) ? "open" : byCase ? "cases" : "line";
    return {
      key: keyText(key),
      number,
      label: line.label,
      unit: line.unit,
      values,
      look,
      source: line.source === t(SOURCES.given ?? "") ? undefined : line.source,
      stressed: line.stressed,
      choices: given && !byCase ? choicesOf(engine, fieldById(id)) : undefined,
      changed: isChanged(issue, line.id),
    };
  };
  const plain = (label: string, text: string): BookRow => ({ label, values: [text], look: "line" });
  const caseNames: Line = {
    id: "cases",
    label: t("Case::an operating case"),
    values: sheet.caseNames,
    byCase: true,
    given: sheet.caseNames.map(() => true),
  };
  const found: BookRow[] = [
    { label: t("Findings"), values: [], look: "section" },
    ...findings.map((line) => ({ ...rowOf(line), look: "text" as const })),
  ];
  const rows: BookRow[] = [
    { key: MARKER, label: t("Control valve specification"), values: [], look: "title" },
    plain(t("Project"), about.name),
    plain(t("Revision"), issue.label),
    plain(t("Date"), issue.date),
    ...heading.map((line) => rowOf(line)),
    ...sections.flatMap(({ title, lines }, s): BookRow[] => [
      { number: String(s + 1), label: title, values: [], look: "section" },
      ...(s === 0 ? [rowOf(caseNames)] : []),
      ...lines.map((line) => rowOf(line, lineNumber(line.id))),
      ...(s === 0 ? found : []),
    ]),
    { label: t("Notes"), values: [], look: "section" },
    ...notes
      .filter(({ values, given }) => values[0] || given)
      .map((line) => ({ ...rowOf(line), look: "text" as const })),
    ...(issue.changed.size > 0
      ? [plain(t("Marked lines"), t("Changed since revision {revision}", { revision: issue.since ?? "" }))]
      : []),
    ...offerRows(sheet),
    ...(issue.revisions.length > 0 ? [{ label: t("Revisions"), values: [], look: "section" as const }] : []),
    ...issue.revisions.map(({ name, date, description, by, checked }) =>
      plain(
        t("Revision {name}", { name }),
        [
          dateText(date),
          description,
          by && t("by {name}", { name: by }),
          checked && t("checked by {name}", { name: checked }),
        ]
          .filter(Boolean)
          .join(", "),
      ),
    ),
  ];
  const { rules, defaults } = engine.library;
  const library = { ...emptyLibrary, rules, defaults, fluids: fluidsUsedBy(tag, engine.library) };
  const saved = projectText({ about, library, tags: [withoutOffers(tag)] });
  const hidden = [
    keyText({ rows: rows.filter(({ key }) => key && key !== MARKER).length, open: inEnglish && t(VENDOR) }),
  ];
  for (let at = 0; at < saved.length; at += LETTERS_A_CELL)
    hidden.push(keyText({ saved: saved.slice(at, at + LETTERS_A_CELL) }));
  return {
    rows,
    hidden,
    footer: `${tag.name.slice(0, 50)} · ${t("Revision {name}", { name: issue.label.slice(0, 30) })} · ${issue.date}`,
    paging: t("Page {page} of {pages}", { page: "&P", pages: "&N" }),
  };
}

/** In the engine's language. An English sheet has decimal points in any locale. */
export function* bookOf(engine: Engine, tags: Tag[], about: About): Work<BookSheet[]> {
  const taken = new Set(["history"]);
  const sheets: BookSheet[] = [];
  for (const tag of tags) {
    const sheet =
      engine.language.code === "en"
        ? plainly(engine, tag, (solved) => inLanguage(engine.language, () => rowsOf(solved, about)))
        : inLanguage(engine.language, () => rowsOf(new SolvedTag(engine, tag, false), about));
    sheets.push({ name: sheetName(tag, taken), ...sheet });
    yield sheets.length / tags.length;
  }
  return sheets;
}

/** The sheets in as few workbooks as the reader's limits allow. */
export function readableBooks(sheets: BookSheet[]): BookSheet[][] {
  const books: BookSheet[][] = [];
  let room = 0;
  for (const sheet of sheets) {
    const width = COLUMN.values + Math.max(...sheet.rows.map(({ values }) => values.length)) + 1;
    const texts = [...sheet.hidden, ...sheet.rows.flatMap(({ key, label, values }) => [key, label, ...values])];
    const letters = texts.reduce<number>(
      (sum, text) => sum + lettersOf(text),
      width * sheet.rows.length * lettersOf(""),
    );
    if (letters > room) {
      books.push([]);
      room = MOST_LETTERS_A_FILE;
    }
    books.at(-1)?.push(sheet);
    room -= letters;
  }
  return books;
}
