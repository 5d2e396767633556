import { createStore, entries, promisifyRequest, type UseStore } from "idb-keyval";
import * as v from "valibot";
import { aboutSchema, FORMAT_VERSION, librarySchema, shaped, tagSchema } from "./schema.ts";
import type { Part, Patch, Workspace } from "./workspace.ts";

const NAME = "valve-sizer";
const ASIDE = "aside:";
/** Parts to a transaction: few enough not to hold up the page. */
const BATCH = 300;

const ranked = v.strictObject({ rank: v.number(), tag: tagSchema });

function written(part: Part): string {
  return JSON.stringify({ version: FORMAT_VERSION, part });
}

function read(key: string, stored: unknown): Part | "newer" | "damaged" {
  try {
    const { version, part } = JSON.parse(stored as string);
    if (version !== FORMAT_VERSION) return version > FORMAT_VERSION ? "newer" : "damaged";
    if (key === "about") return shaped(aboutSchema, part);
    if (key === "library") return shaped(librarySchema, part);
    return key.startsWith("tag:") ? shaped(ranked, part) : "damaged";
  } catch {
    return "damaged";
  }
}

/** Keeps a workspace in IndexedDB, a record a part, and in step with the page's other tabs. */
export class Storage {
  /** Why the work is not being saved. */
  trouble: "denied" | "full" | "newer" | undefined;
  /** Records that could not be read, as they were found. */
  aside = new Map<string, unknown>();
  #store: UseStore | undefined;
  #channel: BroadcastChannel | undefined;
  readonly #unsaved: Patch = new Map();

  #turn = 0;
  /** By key: the turn that last wrote it. */
  readonly #latest = new Map<string, number>();
  readonly #workspace: Workspace;
  readonly #changed: () => void;

  constructor(workspace: Workspace, changed: () => void) {
    this.#workspace = workspace;
    this.#changed = changed;
    workspace.onChange = (patch) => {
      for (const [key, part] of patch) this.#unsaved.set(key, part);
      this.#save();
    };
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  async open(): Promise<void> {
    try {
      const store = createStore(NAME, "parts");
      this.#channel = new BroadcastChannel(NAME);
      this.#channel.onmessage = ({ data }: MessageEvent<[string, string | undefined][]>) => {
        this.#receive(data);
        this.#changed();
      };
      const stored = (await entries(store)).map(([key, value]): [string, unknown] => [String(key), value ?? null]);
      this.aside = new Map(stored.filter(([key]) => key.startsWith(ASIDE)));
      const damaged = this.#receive(stored.filter(([key]) => !key.startsWith(ASIDE)));
      if (this.trouble) return;
      const moved = damaged.map(([key, value]): [string, unknown] => [`${ASIDE}${Date.now()}:${key}`, value]);
      for (const [key, value] of moved) this.aside.set(key, value);
      // Nothing else is written until the damaged records are safe.
      if (moved.length > 0)
        await this.#write(store, [...moved, ...damaged.map(([key]): [string, unknown] => [key, undefined])]);
      this.#store = store;
    } catch {
      this.trouble = "denied";
    }
  }

  /** Gives the records that are damaged. */
  #receive(records: [string, unknown][]): [string, unknown][] {
    const patch: Patch = new Map();
    const damaged: [string, unknown][] = [];
    for (const [key, stored] of records) {
      const part = stored === undefined ? stored : read(key, stored);
      if (part === "newer") this.trouble = "newer";
      else if (part === "damaged") damaged.push([key, stored]);
      else patch.set(key, part);
    }
    this.#workspace.receive(patch);
    return damaged;
  }

  #write(store: UseStore, records: [string, unknown][]): Promise<unknown> {
    return store("readwrite", (parts) => {
      for (const [key, value] of records) value === undefined ? parts.delete(key) : parts.put(value, key);
      // At once, so that a tab that is closed on the next instant has still saved.
      parts.transaction.commit();
      return promisifyRequest(parts.transaction);
    });
  }

  async #save(): Promise<void> {
    if (!this.#store || this.trouble === "newer") return;
    const batch: [string, Part | undefined][] = [];
    for (const entry of this.#unsaved) if (batch.push(entry) === BATCH) break;
    const records = batch.map(([key, part]): [string, unknown] => [key, part && written(part)]);
    for (const [key] of batch) this.#unsaved.delete(key);
    const before = this.trouble;
    const turn = ++this.#turn;
    for (const [key] of batch) this.#latest.set(key, turn);

    try {
      await this.#write(this.#store, records);
      this.#channel?.postMessage(records);
      if (this.hasUnsaved) void this.#save();
      else if (this.trouble !== ("newer" as string)) this.trouble = undefined;
    } catch (cause) {
      // It is tried again with the next change, unless a later state of the part has gone ahead.
      for (const [key, part] of batch)
        if (this.#latest.get(key) === turn && !this.#unsaved.has(key)) this.#unsaved.set(key, part);
      this.trouble = (cause as Error | null)?.name === "QuotaExceededError" ? "full" : "denied";
    }

    if (this.trouble !== before) this.#changed();
  }

  async discardAside(): Promise<void> {
    if (this.#store)
      await this.#write(
        this.#store,
        [...this.aside.keys()].map((key) => [key, undefined]),
      );
    this.aside.clear();
    this.#changed();
  }
}
