import { createSizer } from "#library";
import { emptyLibrary, type Library } from "../model/library.ts";
import { Numbers } from "../model/numbers.ts";
import { remembering } from "../model/remembering.ts";
import type { Engine } from "../model/sheet.ts";

const KEY = "valve-sizer.library";

function savedLibrary(): Library {
  try {
    return { ...emptyLibrary, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return emptyLibrary;
  }
}

export function saveLibrary(library: Library): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(library));
    return true;
  } catch {
    return false;
  }
}

let loading: Promise<Engine> | undefined;

/** One core serves every calculator on the page. */
export function loadEngine(): Promise<Engine> {
  loading ??= createSizer().then((sizer) => ({
    sizer: remembering(sizer),
    reference: sizer.reference(),
    numbers: new Numbers(navigator.language),
    library: savedLibrary(),
  }));
  return loading;
}
