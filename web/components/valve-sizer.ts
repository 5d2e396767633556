import { html, LitElement, nothing, type TemplateResult } from "lit";
import { firstCases } from "../examples/starters.ts";
import { messageOf } from "../files/problem.ts";
import { tagOf } from "../model/from-case.ts";
import type { Library } from "../model/library.ts";
import { Sheet } from "../model/sheet.ts";
import type { Tag } from "../model/tag.ts";
import { styles } from "../styles/index.ts";
import { tools } from "../tools/index.ts";
import { behavior } from "./behavior.ts";
import { caseGrid } from "./case-grid.ts";
import { comparison } from "./comparison.ts";
import { loadEngine, saveLibrary } from "./engine.ts";
import { fluidIdentity } from "./fluid-identity.ts";
import { hardware } from "./hardware.ts";
import { flowChart } from "./plots/flow.ts";
import { selection } from "./selection.ts";
import { findings, headline } from "./summary.ts";
import { ToolPanel } from "./tool-panel.ts";
import { tagBar, toolbar } from "./toolbar.ts";
import type { View } from "./view.ts";
import { working, workingLink } from "./working.ts";

/** The calculator. */
export class ValveSizer extends LitElement {
  static override styles = styles;

  #sheet: Sheet | undefined;
  #failure: string | undefined;
  #selected = 0;
  #notice = "";
  readonly #choices = new Map<string, unknown>();
  readonly #panels = new Map<string, ToolPanel>();
  #dialog: ((view: View) => TemplateResult) | undefined;

  override firstUpdated(): void {
    loadEngine().then(
      (engine) => this.#show(new Sheet(engine, tagOf(engine, "metric", firstCases))),
      (cause: unknown) => {
        this.#failure = messageOf(cause);
        this.requestUpdate();
      },
    );
  }

  #show(sheet: Sheet, notice = ""): void {
    this.#sheet = sheet;
    this.#selected = sheet.governing;
    this.#notice = notice;
    this.requestUpdate();
  }

  #view(sheet: Sheet): View {
    const redrawn =
      <Args extends unknown[]>(act: (...args: Args) => unknown) =>
      (...args: Args): void => {
        act(...args);
        this.requestUpdate();
      };
    return {
      sheet,
      faults: sheet.results.flatMap((_, index) => sheet.fault(index) ?? []),
      scope: "",
      selected: Math.min(this.#selected, sheet.tag.cases.length - 1),
      select: redrawn((index: number) => (this.#selected = index)),
      edit: redrawn((change: (tag: Tag) => void) => {
        const tag = structuredClone((this.#sheet ?? sheet).tag);
        change(tag);
        this.#sheet = new Sheet(sheet.engine, tag);
        this.#notice = "";
      }),
      editLibrary: redrawn((change: Partial<Library>) => {
        const library = { ...sheet.engine.library, ...change };
        this.#sheet = new Sheet({ ...sheet.engine, library }, sheet.tag);
        if (!saveLibrary(library))
          this.#notice = "This browser does not let the page save, so the fluid lasts until the page is closed.";
      }),
      open: (tag, notice) => this.#show(new Sheet(sheet.engine, tag), notice),
      recall: <T>(key: string, atFirst: T) => (this.#choices.get(key) as T | undefined) ?? atFirst,
      remember: redrawn((key: string, value: unknown) => this.#choices.set(key, value)),
      emit: (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true })),
      notify: redrawn((message: string) => (this.#notice = message)),
      openTool: redrawn((id: string) => {
        const tool = tools.find((candidate) => candidate.id === id);
        const panel = this.#panels.get(id) ?? (tool && new ToolPanel(tool, sheet.tag));
        if (!panel) return;
        this.#panels.set(id, panel);
        this.#dialog = (view) => panel.render(view);
      }),
      showDialog: redrawn((draw: ((view: View) => TemplateResult) | undefined) => (this.#dialog = draw)),
      redraw: () => this.requestUpdate(),
    };
  }

  override render(): TemplateResult {
    if (this.#failure) {
      return html`<p class="fault error" role="alert">
        Valve Sizer could not start: ${this.#failure} It needs a current browser with WebAssembly. Try reloading.
      </p>`;
    }
    if (!this.#sheet) return html`<p class="hint" role="status">Loading…</p>`;
    const view = this.#view(this.#sheet);
    return html`${toolbar(view)}
      <div class="notices" role="status">${this.#notice ? html`<p class="notice">${this.#notice}<button type="button" class="icon" aria-label="Dismiss" @click=${() => view.notify("")}>×</button></p>` : nothing}</div>
      <div class="layout">
        <div class="side">
          ${headline(view)}
          <div class="card aside">${findings(view)} ${flowChart(view)} ${workingLink(view)}</div>
        </div>
        <div class="card grid">${tagBar(view)} ${fluidIdentity(view)} ${caseGrid(view)}</div>
        <div class="rest">${selection(view)} ${hardware(view)} ${behavior(view)} ${comparison(view)} ${working(view)}</div>
      </div>
 ${this.#dialog?.(view)}`;
  }
}
