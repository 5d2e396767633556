import { html, nothing } from "lit";
import type { Storage } from "../../project/storage.ts";
import type { Content } from "../controls.ts";
import { download } from "../download.ts";
import type { View } from "../view.ts";
import { saveProject } from "./commands.ts";

const TROUBLES = {
  denied: "This browser does not let the page save your work.",
  full: "The browser's storage is full, so your latest work is not saved.",
  newer: "Work saved here is from a newer Valve Sizer. It is left as it is, and nothing that you do now is saved.",
};

export function storageNotices(view: View, storage: Storage | undefined): Content {
  if (!storage) return nothing;
  const { trouble, aside } = storage;
  const hand = (): void =>
    download("unreadable-work.json", JSON.stringify(Object.fromEntries(aside), undefined, 1), "application/json");
  return html`${trouble ? html`<p class="notice trouble">${TROUBLES[trouble]}<button type="button" @click=${() => saveProject(view)}>Save the project file</button></p>` : nothing}
  ${
    aside.size > 0
      ? html`<p class="notice trouble">
          <span>Some saved work could not be read, and is kept aside.</span>
          <button type="button" @click=${hand}>Download it</button><button type="button" @click=${() => storage.discardAside()}>Delete it</button>
        </p>`
      : nothing
  }`;
}
