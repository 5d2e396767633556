import type { Catalog, Reference, Sizer } from "#library";
import { emptyLibrary, type Library } from "./library.ts";
import { Numbers } from "./numbers.ts";
import { remembered } from "./remembering.ts";

/** What all of the page works with. */
export interface Engine {
  sizer: Sizer;
  reference: Reference;
  numbers: Numbers;
  library: Library;
  /** Fetched from the core when it is first wanted. */
  builtInCatalog(): Catalog;
  /** The only catalog on offer, in a vendor's page. */
  vendorCatalog?: Catalog | undefined;
}

export function engineOf(sizer: Sizer, locale?: string): Engine {
  const builtInCatalog = remembered((): Catalog => {
    const builtIn = sizer.catalog();
    return builtIn.ok ? builtIn.catalog : { families: [] };
  }, 2);
  return { sizer, reference: sizer.reference(), numbers: new Numbers(locale), library: emptyLibrary, builtInCatalog };
}
