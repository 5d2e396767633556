import { overDefaults } from "./defaults.ts";
import { type Library, type OwnFluid, sameName } from "./library.ts";
import type { Tag } from "./tag.ts";

/** What heads and signs a datasheet. */
export interface About {
  name: string;
  revision: string;
  by: string;
  checked: string;
}

export const blankAbout: About = { name: "", revision: "", by: "", checked: "" };

export interface Project {
  about: About;
  library: Library;
  tags: Tag[];
}

const NAME_CELLS = ["liquid.name", "gas.name"];

export function fluidsUsedBy(tag: Tag, { fluids }: Library): OwnFluid[] {
  return fluids.filter(({ name }) => NAME_CELLS.some((id) => sameName(name, tag.cells[id]?.text ?? "")));
}

/** The name, or failing that the first of "name (2)", "name (3)" that is free. */
export function freeName(name: string, taken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; taken(free); number++) free = `${name} (${number})`;
  return free;
}

/** With the number at its end one higher, and as many digits: FV-010 after FV-009. */
export function nextNumbered(name: string): string {
  return name.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, "0"));
}

/** Adds to a list, renaming what differs from its namesake there. Gives the name that the item has in the list. */
function adopt<T extends { name?: string }>(list: T[], item: T): string {
  const content = ({ name: _, ...rest }: T): string => JSON.stringify(rest);
  const namesake = (name: string): T | undefined => list.find((other) => sameName(other.name ?? "", name));
  const name = freeName(item.name ?? "", (tried) => content(namesake(tried) ?? item) !== content(item));
  if (!namesake(name)) list.push({ ...item, name });
  return name;
}

/** Another project's tags, and the library that they then need. No tag's fluid, old or new, changes its meaning,
 * and each new tag keeps its project's defaults as its own entries. */
export function merged(own: Library, other: Pick<Project, "library" | "tags">): Pick<Project, "library" | "tags"> {
  const library = { ...own, fluids: [...own.fluids], catalogs: [...own.catalogs] };
  for (const catalog of other.library.catalogs) adopt(library.catalogs, catalog);
  if (other.library.templates?.length) {
    library.templates = [...(own.templates ?? [])];
    for (const template of other.library.templates) adopt(library.templates, template);
  }
  const renamed = other.library.fluids
    .map((fluid) => ({ from: fluid.name, to: adopt(library.fluids, fluid) }))
    .filter(({ from, to }) => from !== to);
  const sameDefaults = JSON.stringify(own.defaults) === JSON.stringify(other.library.defaults);
  const tags = other.tags.map((given) => {
    const tag = sameDefaults ? given : { ...given, cells: overDefaults(given.cells, other.library.defaults) };
    const cells = NAME_CELLS.flatMap((id) => {
      const to = renamed.find(({ from }) => sameName(from, tag.cells[id]?.text ?? ""))?.to;
      return to ? [[id, { text: to }]] : [];
    });
    return cells.length > 0 ? { ...tag, cells: { ...tag.cells, ...Object.fromEntries(cells) } } : tag;
  });
  return { library, tags };
}
