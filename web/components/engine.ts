import { createSizer } from "#library";
import { emptyLibrary, type Library } from "../model/library.ts";

import { remembering } from "../model/remembering.ts";
import { type Engine, engineOf } from "../model/sheet.ts";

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
    ...engineOf(remembering(sizer), navigator.language),
    library: savedLibrary(),
  }));
  return loading;
}
