import type { Encoding } from "../../files/encoding.ts";
import { checkRowCount } from "../../files/limits.ts";
import type { Answers, Question } from "../../files/list/answers.ts";
import { type Layout, layoutOf } from "../../files/list/layout.ts";
import { type List, readList } from "../../files/list/read.ts";
import { type Revision, revise } from "../../files/list/revision.ts";
import { type Wording, wordingOf } from "../../files/list/table.ts";
import type { Sheets } from "../../files/open.ts";
import { isTemplate } from "../../files/template/file.ts";
import type { Engine } from "../../model/engine.ts";
import { emptyLibrary } from "../../model/library.ts";
import { merged, type Project } from "../../model/project.ts";
import type { Template } from "../../model/template.ts";
import type { Entry } from "../../project/workspace.ts";
import type { Steps } from "../state/job.ts";
import type { Stores } from "../state/stores.ts";

export type Needs = Pick<Stores, "project" | "selection" | "notices" | "redraw">;

export interface Source extends Sheets {
  name: string;
  bytes: Uint8Array;
}

/** One file, as it is read with the answers so far. Each has its own decimal mark. */
export interface Read {
  source: Source;
  layout: Layout;
  list: List;
}

/** It takes the place of its namesake, and is tried first. */
export function withTemplate(known: Template[] | undefined, template: Template): Template[] {
  return [template, ...(known ?? []).filter(({ name }) => name !== template.name)];
}

/** The lists that are being imported, and what the user has said of them. */
export class Reading {
  readonly wording: Wording;
  answers: Answers = {};
  /** What has been taught in this import. */
  taught: Template[] = [];
  reads: Read[] = [];
  revision: Revision = { revised: new Map(), added: [] };
  /** The project's tags that `revision` is of. */
  entries: Entry[] = [];
  readonly #needs: Needs;
  #sources: Source[];

  constructor(needs: Needs, sources: Source[]) {
    this.#needs = needs;
    this.#sources = sources;
    this.wording = wordingOf(needs.project.engine.sizer);
  }

  get templates(): Template[] {
    return this.taught.reduce(withTemplate, this.#needs.project.engine.library.templates ?? []);
  }

  get questions(): Set<Question> {
    return new Set(this.reads.flatMap(({ list }) => [...list.questions]));
  }

  get whole(): Pick<Project, "library" | "tags"> {
    return this.reads.reduce<Pick<Project, "library" | "tags">>(
      (sum, { list }) => {
        const { library, tags } = merged(sum.library, list);
        return { library, tags: sum.tags.concat(tags) };
      },
      { library: emptyLibrary, tags: [] },
    );
  }

  /** With the fluids that the lists bring. */
  get engine(): Engine {
    const { engine } = this.#needs.project;
    const fluids = [...this.reads.flatMap(({ list }) => list.library.fluids), ...engine.library.fluids];
    return { ...engine, library: { ...engine.library, fluids } };
  }

  async decodeAs(source: Source, encoding: Encoding, { inWorker }: Steps): Promise<void> {
    const again = { ...source, ...(await inWorker<Sheets>({ open: source.bytes, encoding })) };
    this.#sources = this.#sources.map((other) => (other === source ? again : other));
  }

  async read({ sliced }: Steps): Promise<void> {
    const { engine, workspace } = this.#needs.project;
    // One with no labels to know its form by would fit any sheet.
    const templates = this.templates.filter(
      (template) => this.taught.includes(template) || (isTemplate(template) && template.anchors.length > 1),
    );
    const reads: Read[] = [];
    for (const source of this.#sources) {
      const layout = layoutOf(this.wording, source.pages, { templates, includeHidden: this.answers.includeHidden });
      reads.push({ source, layout, list: await sliced(readList(engine, layout, this.answers)) });
    }
    checkRowCount(
      reads.reduce((count, { layout }) => count + layout.tables.reduce((sum, { rows }) => sum + rows.length, 0), 0),
    );
    const entries = workspace.isBlank ? [] : workspace.entries;
    const tags = reads.flatMap(({ list }) => list.tags);
    const revision = await sliced(
      revise(
        this.engine,
        entries.map(({ tag }) => tag),
        tags,
      ),
    );
    Object.assign(this, { reads, entries, revision });
  }
}
