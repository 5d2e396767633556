import type { Sizer } from "#library";

/** The names that each column goes by, separated by "|". Case, spaces and punctuation do not count. */
export type Vocabulary<Id extends string> = Record<Id, string>;

export interface Heading<Id> {
  id: Id;
  unit?: string;
}

export function keyOf(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[δ∆]/g, "d")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** "[bar(g)]" as "bar(g)". Percent, degrees and a dash count as units too. Nothing where the text is no unit. */
export function unitIn(sizer: Sizer, text: string): string | undefined {
  const unit = text
    .replace(/^[\s,:/_]+|[\s:*]+$/g, "")
    .replace(/^in\s+(?=\S{2})(?!hg|h2o|w\.?c)/i, "")
    .replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2")
    .trim();
  if (/^([-–%°]|deg|degrees|percent)$/i.test(unit)) return unit;
  if (!/^[^\d\s]/.test(unit)) return undefined;
  const known = sizer.convert(`1 ${unit}`, unit);
  return known.ok || known.error.code === "ambiguous-unit" ? unit : undefined;
}

/** Tells which column a heading names, and the unit that it gives. */
export function headingReader<Id extends string>(
  sizer: Sizer,
  vocabulary: Vocabulary<Id>,
): (text: string) => Heading<Id> | undefined {
  const ids = new Map<string, Id>();
  for (const [id, names] of Object.entries<string>(vocabulary)) {
    for (const name of names.split("|")) ids.set(keyOf(name), id as Id);
  }
  // "Inlet pressure P1" and "Inlet pressure (P1)" name one column twice.
  const idOf = (name: string): Id | undefined => {
    const whole = ids.get(keyOf(name));
    if (whole) return whole;
    const [, words = "", symbol = ""] = /^(.*\S)[\s,(]+([^\s,()]+)\)?\s*$/.exec(name) ?? [];
    const id = ids.get(keyOf(words));
    return id && ids.get(keyOf(symbol)) === id ? id : undefined;
  };
  return (text) => {
    if (text.length > 120) return undefined;
    const cuts = [...text.matchAll(/[\s([,/_%]/g)].map(({ index }) => index).reverse();
    // "(g)" and "%" vanish from a key, so a unit is looked for before the whole is taken as a name.
    for (const cut of cuts) {
      const id = idOf(text.slice(0, cut));
      const unit = id && unitIn(sizer, text.slice(cut));
      if (id && unit && (idOf(text) ?? id) === id) return { id, unit };
    }
    const id = idOf(text);
    return id && { id };
  };
}

/** The library's id for a characteristic, as sheets spell it. */
export function characteristicOf(text: string): string {
  if (/^(quick|q\.?o\.?$)/i.test(text)) return "quick-opening";
  return /^(eq|=|ep$)/i.test(text) ? "equal-percentage" : /^lin/i.test(text) ? "linear" : text;
}
