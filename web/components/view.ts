import type { TemplateResult } from "lit";
import type { Service } from "#library";
import type { Library } from "../model/library.ts";
import type { Fault, Sheet } from "../model/sheet.ts";
import type { Tag } from "../model/tag.ts";
import type { Workspace } from "../project/workspace.ts";
import type { Job } from "./project/job.ts";

/** What each part of the page is drawn from, and acts through. */
export interface View {
  sheet: Sheet;
  workspace: Workspace;
  /** Of the tag that is shown. */
  key: string;
  turnTo(key: string, notice?: string): void;
  /** The whole page is the calculator's: it has the address bar and the browser's storage. */
  standalone: boolean;
  compact: boolean;
  /** Those on offer. */
  services: Service[];
  job: Job;
  /** Shows something in place of the calculator, or the calculator again. */
  showPage(draw: ((view: View) => TemplateResult) | undefined): void;
  faults: Fault[];
  /** Put before each id, where a dialog may have the same fields as the page. */
  scope: string;
  /** The case that the chart picks out and the working explains. */
  selected: number;
  select(index: number): void;
  /** Applies a change to a copy of the tag. */
  edit(change: (tag: Tag) => void): void;
  editLibrary(change: Partial<Library>): void;
  /** Adds a tag to the project, and turns to it. */
  open(tag: Tag, notice?: string): void;
  /** A choice that lasts while the page is open, and is no part of the user's work. */
  recall<T>(key: string, atFirst: T): T;
  remember(key: string, value: unknown): void;
  /** Tells the page that hosts the calculator. */
  emit(name: string, detail: unknown): void;
  /** Tells the user something that belongs to no field. */
  notify(message: string): void;
  openTool(id: string): void;
  /** Shows a dialog, or none. */
  showDialog(draw: ((view: View) => TemplateResult) | undefined): void;
  redraw(): void;
}
