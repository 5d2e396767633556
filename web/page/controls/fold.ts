import { html, nothing, type TemplateResult } from "lit";

export interface FoldHead {
  title: string;
  /** What it holds, in a few words, for when it is folded. */
  gist?: string;
  /** It holds a refused field, which must be seen. */
  faulty?: boolean;
}

/** A part that is drawn only while it is unfolded. */
export class Fold {
  #open: boolean;
  readonly #redraw: () => void;

  constructor(redraw: () => void, open = false) {
    this.#redraw = redraw;
    this.#open = open;
  }

  /** Once a fault has opened it, it stays open while the user mends the field. */
  isOpen({ faulty = false }: Partial<FoldHead> = {}): boolean {
    this.#open ||= faulty;
    return this.#open;
  }

  head(head: FoldHead): TemplateResult {
    const open = this.isOpen(head);
    const toggle = (): void => {
      this.#open = !open;
      this.#redraw();
    };
    return html`<div class="fold-head">
      <button type="button" class="fold" aria-expanded=${open} @click=${toggle}>${head.title}</button>
      ${open || !head.gist ? nothing : html`<span class="gist">${head.gist}</span>`}
    </div>`;
  }

  render(head: FoldHead, content: () => unknown): TemplateResult {
    return html`<div class="folding stack">${this.head(head)} ${this.isOpen() ? content() : nothing}</div>`;
  }
}
