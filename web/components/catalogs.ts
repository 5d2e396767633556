import { html, nothing, type TemplateResult } from "lit";
import type { Catalog } from "#library";
import { catalogCsv, readCatalogFile } from "../files/catalog-file.ts";
import { withOwnValve } from "../model/selecting.ts";
import { picker } from "./controls.ts";
import { download } from "./download.ts";
import { fileButton } from "./file-button.ts";
import type { View } from "./view.ts";

/** The catalog that is chosen; nothing for the built-in one. */
export function chosenCatalog({ sheet: { engine }, recall }: View): Catalog | undefined {
  return engine.vendorCatalog ?? engine.library.catalogs.find(({ name }) => name === recall("catalog", ""));
}

function keep({ sheet, editLibrary, remember }: View, catalog: Catalog): void {
  editLibrary({ catalogs: [...sheet.engine.library.catalogs.filter(({ name }) => name !== catalog.name), catalog] });
  remember("catalog", catalog.name);
}

export function keepValveButton(view: View): TemplateResult {
  const keepValve = (): void => {
    const own = withOwnValve(view.sheet);
    if (own.ok) keep(view, own.catalog);
    view.notify(
      own.ok
        ? `The valve is kept in the catalog “${own.catalog.name}”.`
        : `The valve is not kept. ${own.error.message}`,
    );
  };
  return html`<button type="button" @click=${keepValve}>Keep in my valves</button>`;
}

export function catalogBar(view: View): unknown {
  const { sheet, editLibrary, remember, notify } = view;
  const { sizer, library, vendorCatalog } = sheet.engine;
  if (vendorCatalog) return nothing;
  const own = chosenCatalog(view);
  const choices = [
    { value: "", label: "Representative valves" },
    ...library.catalogs.map(({ name = "" }) => ({ value: name, label: name })),
  ];
  const save = (extension: string, write: (catalog: Catalog) => string) => (): void => {
    const whole = sizer.catalog(own);
    if (whole.ok)
      download(
        `${whole.catalog.name}.${extension}`,
        write(whole.catalog),
        `text/${extension === "csv" ? "csv" : "json"}`,
      );
  };
  const read = (bytes: Uint8Array, name: string): void => keep(view, readCatalogFile(sizer, bytes, name));
  const remove = (): void => editLibrary({ catalogs: library.catalogs.filter((catalog) => catalog !== own) });
  return html`${picker("Catalog", choices, own?.name ?? "", (name) => remember("catalog", name))}
    ${fileButton({ label: "Load a catalog", accept: ".json,.csv,.tsv,.txt", megabytes: 8, read, refuse: notify })}
    <button type="button" @click=${save("csv", catalogCsv)}>Save as CSV</button>
    <button type="button" @click=${save("json", (catalog) => JSON.stringify(catalog, undefined, 2))}>Save as JSON</button>
    ${own ? html`<button type="button" @click=${remove}>Remove the catalog</button>` : nothing}`;
}
