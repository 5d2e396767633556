import * as v from "valibot";
import { FileProblem, messageOf } from "../files/problem.ts";
import type { Project } from "./project.ts";
import { aboutSchema, FORMAT_VERSION, librarySchema, shaped, tagSchema } from "./schema.ts";

const FORMAT = "valve-sizer-project";
const content = v.strictObject({ about: aboutSchema, library: librarySchema, tags: v.array(tagSchema) });

export function projectText({ about, library, tags }: Project): string {
  // A line a tag, so that two revisions can be compared.
  const head = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, about, library }).slice(0, -1);
  return `${head},"tags":[\n${tags.map((tag) => JSON.stringify(tag)).join(",\n")}\n]}\n`;
}

export function readProject(text: string): Project {
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    throw new FileProblem(`It is cut short or damaged: ${messageOf(cause)}`);
  }
  const { format, version, ...rest } = parsed ?? {};
  if (format !== FORMAT) throw new FileProblem("It is not a Valve Sizer project.");
  if (version !== FORMAT_VERSION) {
    const newer = typeof version === "number" && version > FORMAT_VERSION;
    throw new FileProblem(
      newer
        ? `It is from a newer Valve Sizer (format ${version}). Open it in the latest one.`
        : "It names no known format version.",
    );
  }
  return shaped(content, rest);
}
