import * as v from "valibot";
import type { OwnFluid } from "../../model/library.ts";
import type { Tag } from "../../model/tag.ts";
import { FileProblem } from "../problem.ts";
import { fluidsSchema, shaped, tagSchema } from "../schema.ts";

// An export keeps what has no column of its own as JSON, on a tag's first row.

const settingsSchema = v.strictObject({ version: v.literal(1), tag: tagSchema, fluids: v.optional(fluidsSchema, []) });

export interface Settings {
  /** Without the entries that the columns hold. */
  tag: Tag;
  fluids: OwnFluid[];
}

export function settingsText({ tag, fluids }: Settings): string {
  return JSON.stringify({ version: 1, tag, fluids: fluids.length > 0 ? fluids : undefined });
}

export function readSettings(text: string, place: string): Settings {
  try {
    return shaped(settingsSchema, JSON.parse(text));
  } catch {
    throw new FileProblem(
      `The settings in ${place} are damaged, or from a newer Valve Sizer. Delete their column to read the rest.`,
    );
  }
}
