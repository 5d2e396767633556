/** What is laid out for paper. */
export interface Printout {
  /** The browser makes the file's name of it. */
  title: string;
  pages: HTMLElement[];
}

/** What waits to be printed, and where it is measured. */
export class Printer {
  /** Without one, the browser's own Print takes the tag that is shown. */
  printout: Printout | undefined;
  /** An element that has the calculator's styles. */
  readonly surface: () => Element;
  readonly #redrawNow: () => void;
  #pageTitle: string | undefined;

  constructor(surface: () => Element, redrawNow: () => void) {
    this.surface = surface;
    this.#redrawNow = redrawNow;
  }

  print(printout: Printout | undefined): void {
    this.begin(printout);
    print();
  }

  begin(printout: Printout | undefined): void {
    this.printout = printout;
    this.#pageTitle ??= document.title;
    document.title = printout?.title.replace(/[^\p{L}\p{N} ._-]/gu, "_") ?? this.#pageTitle;
    this.#redrawNow();
  }

  end(): void {
    this.begin(undefined);
    this.#pageTitle = undefined;
  }
}
