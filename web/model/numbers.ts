const NARROW_SPACE = "\u202f";

function writesComma(locale: string | undefined): boolean {
  try {
    // "de_DE.UTF-8@euro" is how POSIX writes "de-DE".
    return new Intl.NumberFormat(locale?.replace(/[.@].*/, "").replace("_", "-")).format(0.5).includes(",");
  } catch {
    return false;
  }
}

/** Numbers as the user's locale writes them, grouped by spaces so that none has two readings. */
export class Numbers {
  readonly decimalMark: "point" | "comma";
  readonly #formats = new Map<number, Intl.NumberFormat>();

  /** A locale that is no language tag, such as "C", writes a point. */
  constructor(locale?: string) {
    this.decimalMark = locale !== "en" && writesComma(locale) ? "comma" : "point";
  }

  /** For a result. */
  show(value: number, figures = 4): string {
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e9)) return this.local(value.toExponential(figures - 1));
    let format = this.#formats.get(figures);
    if (!format) {
      format = new Intl.NumberFormat("en", { maximumSignificantDigits: figures, useGrouping: "min2" });
      this.#formats.set(figures, format);
    }
    return this.local(format.format(value).replaceAll(",", NARROW_SPACE));
  }

  coefficient(value: number): string {
    return this.show(value, coefficientFigures(value));
  }

  /** A text with a decimal point, with the locale's mark. */
  local(text: string): string {
    return this.decimalMark === "point" ? text : text.replace(/^(-?\d*)\.(?=\d)/, "$1,");
  }
}

/** For an entry: rounded, but not so far that typing it again would change an answer. */
export function entryText(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** A flow coefficient is good to three figures. */
export function coefficientFigures(value: number): number {
  return value < 1000 ? 3 : 4;
}
