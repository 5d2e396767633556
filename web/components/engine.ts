import { createSizer } from "#library";
import { Numbers } from "../model/numbers.ts";
import { remembering } from "../model/remembering.ts";
import type { Engine } from "../model/sheet.ts";

let loading: Promise<Engine> | undefined;

/** One core serves every calculator on the page. */
export function loadEngine(): Promise<Engine> {
  loading ??= createSizer().then((sizer) => ({
    sizer: remembering(sizer),
    reference: sizer.reference(),
    numbers: new Numbers(navigator.language),
  }));
  return loading;
}
