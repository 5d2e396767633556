import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Service } from "#library";
import { resultDetail } from "../embed/result.ts";
import { catalogOf, servicesOf, starterOf } from "../embed/settings.ts";
import type { ValveSizerSettings } from "../embed/types.ts";
import { messageOf } from "../files/problem.ts";

import type { Library } from "../model/library.ts";
import { type Engine, Sheet } from "../model/sheet.ts";
import type { Tag } from "../model/tag.ts";
import { Storage } from "../project/storage.ts";
import { Workspace } from "../project/workspace.ts";
import { styles } from "../styles/index.ts";
import { tools } from "../tools/index.ts";
import { calculator, colophon } from "./calculator.ts";
import { loadEngine } from "./engine.ts";
import { importFile, openLink, step } from "./project/commands.ts";
import { Job } from "./project/job.ts";
import { storageNotices } from "./project/storage-notices.ts";
import { ToolPanel } from "./tool-panel.ts";
import { toolbar } from "./toolbar.ts";
import type { View } from "./view.ts";

type Draw = ((view: View) => TemplateResult) | undefined;

/** The width from which the tags have a column of their own, as in the style sheet. */
const WIDE = 1200;
const SHOWN_TAG = "valve-sizer.tag";

/** The calculator. With the attribute `standalone` it saves its work in the browser, and opens links. */
export class ValveSizer extends LitElement implements ValveSizerSettings {
  static override styles = styles;
  static override properties = { catalog: {}, units: {}, services: {}, case: {}, layout: {}, theme: {} };

  declare catalog: ValveSizerSettings["catalog"];
  declare units: ValveSizerSettings["units"];
  declare services: ValveSizerSettings["services"];
  declare case: ValveSizerSettings["case"];
  declare layout: ValveSizerSettings["layout"];
  declare theme: ValveSizerSettings["theme"];

  #open: { engine: Engine; workspace: Workspace; services: Service[] } | undefined;
  #starts = 0;
  #reported: Sheet | undefined;
  #storage: Storage | undefined;
  #sheet: Sheet | undefined;
  #failure: string | undefined;
  #key = "";
  #selected: number | undefined;
  #notice = "";
  #dialog: Draw;
  #page: Draw;
  #wide = false;
  readonly #choices = new Map<string, unknown>();
  readonly #panels = new Map<string, ToolPanel>();
  readonly #job = new Job(
    () => this.requestUpdate(),
    (message) => this.#view()?.notify(message),
  );

  override willUpdate(changed: PropertyValues): void {
    const setAnew = ["catalog", "units", "services", "case"].some((name) => changed.has(name));
    if (this.hasUpdated && (!setAnew || this.#storage)) return;
    const turn = ++this.#starts;
    this.#open = this.#failure = this.#dialog = this.#page = this.#selected = undefined;
    this.#start(turn).catch((cause: unknown) => {
      if (turn === this.#starts) this.#failure = messageOf(cause);
      this.requestUpdate();
    });
  }

  async #start(turn: number): Promise<void> {
    const core = await loadEngine();
    const engine = { ...core, vendorCatalog: await catalogOf(core, this) };
    if (turn !== this.#starts) return;
    const workspace = new Workspace(starterOf(engine, this));
    this.#storage = this.hasAttribute("standalone") ? new Storage(workspace, () => this.requestUpdate()) : undefined;
    await this.#storage?.open();
    this.#open = { engine, workspace, services: servicesOf(this) };
    this.#wide = this.clientWidth >= WIDE;
    if (this.#storage) await this.#takeThePage();
    this.requestUpdate();
  }

  override updated(): void {
    if (!this.#open || !this.#sheet || this.#sheet === this.#reported) return;
    this.#reported = this.#sheet;
    this.#emit("valve-result", resultDetail(this.#sheet));
  }

  /** A copy, since the results are remembered and a listener might change them. */
  #emit(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail: structuredClone(detail), bubbles: true, composed: true }));
  }

  override firstUpdated(): void {
    this.#listen(this, "keydown", (view, event: KeyboardEvent) => {
      const key = event.key?.toLowerCase();
      const elsewhere = this.#dialog || (event.composedPath()[0] as HTMLInputElement).type === "search";
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y") || elsewhere) return;
      event.preventDefault();
      step(view, key === "y" || event.shiftKey ? "redo" : "undo");
    });
    this.#listen(
      this,
      "dragover",
      (_, event: DragEvent) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    );
    this.#listen(this, "drop", (view, event: DragEvent) => {
      const file = event.dataTransfer?.files[0];
      if (!file || view.compact) return;
      event.preventDefault();
      view.showDialog(undefined);
      importFile(view, file);
    });
  }

  async #takeThePage(): Promise<void> {
    this.#key = history.state?.[SHOWN_TAG] ?? "";
    this.#listen(window, "hashchange", openLink);
    this.#listen(window, "beforeunload", (_, event) => this.#storage?.hasUnsaved && event.preventDefault());
    const view = this.#view();
    if (view) await openLink(view);
  }

  #listen<E extends Event>(target: EventTarget, type: string, act: (view: View, event: E) => unknown): void {
    target.addEventListener(type, (event) => {
      const view = this.#view();
      if (view) act(view, event as E);
    });
  }

  #turnTo(key: string, notice = ""): void {
    if (key !== this.#key) {
      this.#selected = undefined;
      this.#choices.delete("overlaid");
      // So that a reload comes back to it.
      if (this.#storage) history.replaceState({ [SHOWN_TAG]: key }, "");
    }
    this.#key = key;
    this.#notice = notice;
    this.requestUpdate();
  }

  #view(): View | undefined {
    if (!this.#open) return undefined;
    const { workspace } = this.#open;
    if (this.#open.engine.library !== workspace.library)
      this.#open.engine = { ...this.#open.engine, library: workspace.library };
    const { engine, services } = this.#open;
    const { key, tag } = workspace.entry(this.#key);
    const sheet = this.#sheet?.tag === tag && this.#sheet.engine === engine ? this.#sheet : new Sheet(engine, tag);
    this.#sheet = sheet;
    this.#key = key;
    this.#selected ??= sheet.governing;
    const redrawn =
      <Args extends unknown[]>(act: (...args: Args) => unknown) =>
      (...args: Args): void => {
        act(...args);
        this.requestUpdate();
      };
    return {
      sheet,
      workspace,
      key,
      standalone: this.#storage !== undefined,
      compact: this.layout === "compact",
      services,
      job: this.#job,
      faults: [
        ...sheet.results.flatMap((_, index) => sheet.fault(index) ?? []),
        ...(sheet.verdict.ok ? [] : [sheet.verdict.error]),
      ],
      scope: "",
      selected: Math.min(this.#selected, tag.cases.length - 1),
      select: redrawn((index: number) => (this.#selected = index)),
      turnTo: (to, notice) => this.#turnTo(to, notice),
      edit: redrawn((change: (copy: Tag) => void) => {
        const entry = workspace.entry(key);
        const copy = structuredClone(entry.tag);
        change(copy);
        workspace.setTag(entry, copy);
        this.#notice = "";
      }),
      editLibrary: redrawn((change: Partial<Library>) => workspace.setLibrary({ ...workspace.library, ...change })),
      open: (added, notice) => this.#turnTo(workspace.add({ library: workspace.library, tags: [added] }), notice),
      recall: <T>(name: string, atFirst: T) => (this.#choices.get(name) as T | undefined) ?? atFirst,
      remember: redrawn((name: string, value: unknown) => this.#choices.set(name, value)),
      emit: (name, detail) => this.#emit(name, detail),
      notify: redrawn((message: string) => (this.#notice = message)),
      openTool: redrawn((id: string) => {
        const tool = tools.find((candidate) => candidate.id === id);
        const panel = this.#panels.get(id) ?? (tool && new ToolPanel(tool, tag));
        if (!panel) return;
        this.#panels.set(id, panel);
        this.#dialog = (view) => panel.render(view);
      }),
      showDialog: redrawn((draw: Draw) => (this.#dialog = draw)),
      showPage: redrawn((draw: Draw) => (this.#page = draw)),
      redraw: () => this.requestUpdate(),
    };
  }

  override render(): TemplateResult {
    return html`<div lang="en" class="app ${this.theme === "light" ? "light" : ""}">${this.#content()}</div>`;
  }

  #content(): TemplateResult {
    if (this.#failure)
      return html`<p class="fault error" role="alert">Valve Sizer could not start. ${this.#failure}</p>`;
    const view = this.#view();
    if (!view) return html`<p class="hint" role="status">Loading…</p>`;
    if (this.#page) return this.#page(view);
    return html`${toolbar(view)}
      <div class="notices" role="status">
        <slot name="notice"></slot> ${storageNotices(view, this.#storage)} ${this.#dialog ? nothing : this.#job.render()}
        ${this.#notice ? html`<p class="notice">${this.#notice}<button type="button" class="icon" aria-label="Dismiss" @click=${() => view.notify("")}>×</button></p>` : nothing}
      </div>
      ${calculator(view, this.#wide)} ${colophon(view)} ${this.#dialog?.(view)}`;
  }
}
