import { createSizer } from "#library";
import { remembering } from "../model/remembering.ts";
import { type Engine, engineOf } from "../model/sheet.ts";

let loading: Promise<Engine> | undefined;

/** One core serves every calculator on the page. */
export function loadEngine(): Promise<Engine> {
  loading ??= createSizer().then((sizer) => engineOf(remembering(sizer), navigator.language));
  return loading;
}
