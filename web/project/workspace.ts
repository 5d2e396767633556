import { emptyLibrary, type Library } from "../model/library.ts";
import { notationOf, sameNotation, withNotation } from "../model/notation.ts";
import { type About, blankAbout, merged, type Project } from "../model/project.ts";
import type { Notation, Tag } from "../model/tag.ts";
import type { Template } from "../model/template.ts";
import { TagNames } from "./tag-names.ts";

export interface Ranked {
  /** Its place in the list. */
  rank: number;
  tag: Tag;
}

export interface Entry extends Ranked {
  key: string;
}

export type Part = About | Library | Ranked;

/** By key: "about", "library", or "tag:" and an id. Nothing stands for a part that is removed. */
export type Patch = Map<string, Part | undefined>;

const MOST_UNDOS = 200;
/** Edits of one part this close together are one step to undo. */
const BURST_MS = 700;

function newKey(): string {
  return `tag:${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
}

/** The open project, in parts that are saved, undone and passed between browser tabs one by one. No part is ever mutated. */
export class Workspace {
  /** Hears of each change that the user makes here. */
  onChange: (patch: Patch) => void = () => {};
  readonly #parts = new Map<string, Part>();
  readonly #undos: Patch[] = [];
  #redos: Patch[] = [];
  #burst = { key: "", time: 0 };
  #entries: Entry[] | undefined;
  #names: TagNames | undefined;
  /** Stands in while the project has no tag, and becomes one when it is edited. */
  #starter: Entry;

  constructor(starter: Tag) {
    this.#starter = { key: newKey(), rank: 0, tag: starter };
  }

  setStarter(tag: Tag): void {
    this.#starter = { key: newKey(), rank: 0, tag };
    this.#names = undefined;
  }

  get keys(): string[] {
    return [...this.#parts.keys()];
  }

  part(key: string): Part | undefined {
    return this.#parts.get(key);
  }

  get about(): About {
    return (this.#parts.get("about") as About | undefined) ?? blankAbout;
  }

  get library(): Library {
    return (this.#parts.get("library") as Library | undefined) ?? emptyLibrary;
  }

  get notation(): Notation {
    return notationOf((this.entries[0] ?? this.#starter).tag);
  }

  get #own(): Entry[] {
    this.#entries ??= [...this.#parts]
      .flatMap(([key, part]) => ("tag" in part ? { ...part, key } : []))
      .sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1));
    return this.#entries;
  }

  get entries(): Entry[] {
    return this.#own.length > 0 ? this.#own : [this.#starter];
  }

  get names(): TagNames {
    this.#names ??= new TagNames(this.entries.map(({ tag }) => tag.name));
    return this.#names;
  }

  get isBlank(): boolean {
    return this.#own.length === 0;
  }

  /** A project that has nothing yet takes the rules by which the tags that join it were judged. */
  get takesRules(): boolean {
    return this.isBlank && Object.keys(this.library.rules).length === 0;
  }

  get project(): Project {
    return { about: this.about, library: this.library, tags: this.entries.map(({ tag }) => tag) };
  }

  get canUndo(): boolean {
    return this.#undos.length > 0;
  }

  get canRedo(): boolean {
    return this.#redos.length > 0;
  }

  entry(key: string): Entry {
    const part = this.#parts.get(key);
    return part && "tag" in part ? { ...part, key } : (this.entries[0] ?? this.#starter);
  }

  /** Gives the patch that takes it back. */
  #apply(patch: Patch): Patch {
    const back: Patch = new Map();
    for (const [key, part] of patch) {
      back.set(key, this.#parts.get(key));
      if (part) this.#parts.set(key, part);
      else this.#parts.delete(key);
    }
    this.#entries = undefined;
    this.#names = undefined;
    return back;
  }

  /** Takes in what was saved, or changed in another browser tab. No undo here may then take that back. */
  receive(patch: Patch): void {
    this.#apply(patch);
    for (const steps of [this.#undos, this.#redos]) {
      steps.splice(0, steps.findLastIndex((step) => [...step.keys()].some((key) => patch.has(key))) + 1);
    }
    this.#burst.key = "";
  }

  #change(patch: Patch, burstKey = ""): void {
    const back = this.#apply(patch);
    const time = Date.now();
    if (!burstKey || burstKey !== this.#burst.key || time - this.#burst.time > BURST_MS) this.#undos.push(back);
    this.#undos.splice(0, this.#undos.length - MOST_UNDOS);
    this.#redos = [];
    this.#burst = { key: burstKey, time };
    this.onChange(patch);
  }

  /** Gives the key of a tag that it changed. */
  step(direction: "undo" | "redo"): string | undefined {
    const [from, to] = direction === "undo" ? [this.#undos, this.#redos] : [this.#redos, this.#undos];
    const patch = from.pop();
    if (!patch) return undefined;
    to.push(this.#apply(patch));
    this.#burst.key = "";
    this.onChange(patch);
    return [...patch].find(([, part]) => part && "tag" in part)?.[0];
  }

  /** A change of Cv or Kv, or of Class or PN, is of the whole project. */
  setTag({ key, rank, tag: before }: Entry, tag: Tag): void {
    const notation = notationOf(tag);
    if (sameNotation(notation, notationOf(before))) this.#change(new Map([[key, { rank, tag }]]), key);
    else
      this.setTags(
        this.entries.map((one) => ({ ...one, tag: one.key === key ? tag : withNotation(one.tag, notation) })),
      );
  }

  /** As one step to undo. */
  setTags(entries: Entry[]): void {
    if (entries.length > 0) this.#change(new Map(entries.map(({ key, rank, tag }) => [key, { rank, tag }])));
  }

  setAbout(about: About): void {
    this.#change(new Map([["about", about]]), "about");
  }

  setLibrary(library: Library): void {
    this.#change(new Map([["library", library]]), "library");
  }

  remove(key: string): void {
    if (this.#parts.has(key)) this.#change(new Map([[key, undefined]]));
  }

  #insert(tags: Tag[], rank: number, also: [string, Part | undefined][] = []): string {
    const added = tags.map((tag, i): [string, Part] => [newKey(), { rank: rank + i, tag }]);
    this.#change(new Map([...also, ...added]));
    return added[0]?.[0] ?? "";
  }

  /** Each of these three gives the key of the first new tag. */
  addAfter({ key, rank, tag: original }: Entry, tag: Tag): string {
    const next = this.entries.find((entry) => entry.rank > rank)?.rank ?? rank + 2;
    return this.#insert([tag], (rank + next) / 2, this.isBlank ? [[key, { rank, tag: original }]] : []);
  }

  /** Gives the key of the first of them. */
  replaceTag({ key, rank }: Entry, tags: Tag[]): string {
    const room = (this.entries.find((entry) => entry.rank > rank)?.rank ?? rank + 1) - rank;
    const keys = tags.map((_, i) => (i === 0 ? key : newKey()));
    this.#change(new Map(tags.map((tag, i) => [keys[i] ?? key, { rank: rank + (room * i) / tags.length, tag }])));
    return key;
  }

  /** The next change is a step of its own to undo, however soon it comes. */
  endBurst(): void {
    this.#burst.key = "";
  }

  /** `updated` are entries that change in the same step, and `templates` take the place of the library's. */
  add(other: Pick<Project, "library" | "tags">, updated: Entry[] = [], templates?: Template[]): string {
    const { library, tags } = merged(templates ? { ...this.library, templates } : this.library, other);
    const count = (of: Library): number => of.fluids.length + of.catalogs.length + (of.templates?.length ?? 0);
    const notation = this.isBlank && tags[0] ? notationOf(tags[0]) : this.notation;
    const alike = (tag: Tag): Tag => withNotation(tag, notation);
    const also = updated.map(({ key, rank, tag }): [string, Part] => [key, { rank, tag: alike(tag) }]);
    const bringsRules = this.takesRules && Object.keys(other.library.rules).length > 0;
    if (bringsRules) library.rules = other.library.rules;
    if (templates || bringsRules || count(library) > count(this.library)) also.push(["library", library]);
    return this.#insert(tags.map(alike), (this.#own.at(-1)?.rank ?? 0) + 1, also) || (updated[0]?.key ?? "");
  }

  replace({ about, library, tags }: Project): string {
    const notation = tags[0] ? notationOf(tags[0]) : this.notation;
    if (tags.length === 0) this.#starter = { ...this.#starter, tag: withNotation(this.#starter.tag, notation) };
    const removed = this.#own.map(({ key }): [string, undefined] => [key, undefined]);
    return this.#insert(
      tags.map((tag) => withNotation(tag, notation)),
      1,
      [...removed, ["about", about], ["library", library]],
    );
  }
}
