import { type Fault, Sheet } from "../model/sheet.ts";
import type { Tag } from "../model/tag.ts";
import type { View } from "./view.ts";

/** A view of entries that belong to no valve, such as a tool's or the rules. They are kept in a tag with no cases. */
export function scratchView(
  outer: View,
  scope: string,
  tag: Tag,
  keep: (tag: Tag) => void,
  faults: Fault[] = [],
): View {
  const edit = (change: (copy: Tag) => void): void => {
    const copy = structuredClone(tag);
    change(copy);
    keep(copy);
    outer.redraw();
  };
  return { ...outer, sheet: new Sheet(outer.sheet.engine, tag), selected: 0, edit, scope, faults };
}
