import { SETTINGS_HEADING } from "../grid.ts";
import type { Entry, Page } from "../page.ts";

// How a form is ruled and typed, taken out before it is read. Every cell stays in its place.

const FULL_WIDTH = /[\uff01-\uff5e\u3000]/g;
const SEPARATOR = /^[:=]$/;
const BASIS = /^[([]?(a|g|abs|absolute|ga(?:u)?ge|ü|eff)\.?[)\]]?$/i;
const ENDS_IN_PRESSURE = /(?:^|[\s[(\d])(?:m?bar|psi|[kM]?Pa|kgf?\/cm[2²]|atm|mm ?Hg)(?=[\])]?$)/i;

function halfWidth(letter: string): string {
  return letter === "\u3000" ? " " : String.fromCharCode(letter.charCodeAt(0) - 0xfee0);
}

/** Puts "(g)" with the bare unit of pressure that ends a cell. Says whether there was one. */
function joinBasis(row: Entry[] | undefined, at: number, basis: string): boolean {
  const entry = row?.[at];
  if (!row || typeof entry !== "string" || !ENDS_IN_PRESSURE.test(entry)) return false;
  row[at] = entry.replace(ENDS_IN_PRESSURE, `$&(${/^a/i.test(basis) ? "a" : "g"})`);
  return true;
}

export function tidied(page: Page): Page {
  if (page.rows[0]?.includes(SETTINGS_HEADING)) return page;
  const rows: Entry[][] = [];
  for (const given of page.rows) {
    const row = given.length === 0 ? given : [...given];
    for (const [at, entry] of row.entries()) {
      if (typeof entry !== "string" || entry === "") continue;
      const text = entry.replace(FULL_WIDTH, halfWidth);
      const basis = text.length < 12 ? BASIS.exec(text.trim())?.[1] : undefined;
      // A lone "A" below a unit may be a revision's letter.
      const joins = basis && (joinBasis(row, at - 1, basis) || (text.length > 1 && joinBasis(rows.at(-1), at, basis)));
      row[at] = joins || SEPARATOR.test(text) ? "" : text;
    }
    rows.push(row);
  }
  return { ...page, rows };
}
