import { html, type TemplateResult } from "lit";
import { FileProblem, messageOf } from "../files/problem.ts";

export interface FileWanted {
  label: string;
  accept: string;
  megabytes: number;
  read: (bytes: Uint8Array, name: string) => unknown;
  refuse: (message: string) => void;
}

async function takeFile(file: File, { megabytes, read, refuse }: FileWanted): Promise<void> {
  try {
    if (file.size > megabytes * 2 ** 20) throw new FileProblem(`It is over the limit of ${megabytes} MB. Split it.`);
    await read(new Uint8Array(await file.arrayBuffer()), file.name);
  } catch (cause) {
    refuse(`${file.name} could not be read. ${messageOf(cause)}`);
  }
}

export function fileButton(wanted: FileWanted): TemplateResult {
  const choose = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) await takeFile(file, wanted);
    // So that the same file, mended, can be chosen again.
    input.value = "";
  };
  return html`<label class="button">${wanted.label}<input class="unseen" type="file" accept=${wanted.accept} @change=${choose} /></label>`;
}
