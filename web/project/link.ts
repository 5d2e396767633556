import { FileProblem } from "../files/problem.ts";
import { projectText, readProject } from "../files/project-file.ts";
import { t } from "../language/text.ts";
import { emptyLibrary, type Library } from "../model/library.ts";
import { blankAbout, fluidsUsedBy, type Project } from "../model/project.ts";
import { type Tag, withoutOffers, withoutPrices } from "../model/tag.ts";

// A link's fragment holds a project file of one tag, deflated, in base64url.

export const LINK_START = "#tag=";
const MOST_LETTERS = 32_000;
const MOST_BYTES = 2 ** 20;

/** A link may go to a maker, so it holds the makers' offers only on request, and never their prices. */
export async function fragmentOf(tag: Tag, library: Library, withOffers = false): Promise<string> {
  const text = projectText({
    about: blankAbout,
    library: { ...emptyLibrary, fluids: fluidsUsedBy(tag, library), rules: library.rules, defaults: library.defaults },
    tags: [withOffers ? withoutPrices(tag) : withoutOffers(tag)],
  });
  const whole = new Blob([text]);
  const packed = new Uint8Array(
    await new Response(whole.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  const letters = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  if (letters.length > MOST_LETTERS || whole.size > MOST_BYTES)
    throw new FileProblem(t("This tag is too large for a link. Send the project file instead."));
  return LINK_START + letters.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpacked(letters: string): Promise<string> {
  if (letters.length > MOST_LETTERS) throw new RangeError("Too long");
  const packed = Uint8Array.from(atob(letters.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
    letter.charCodeAt(0),
  );
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream): void {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError("Too large");
      stream.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
  ).text();
}

export async function readFragment(fragment: string): Promise<Project> {
  const text = await unpacked(fragment.slice(LINK_START.length)).catch(() => {
    throw new FileProblem(t("It is cut short, damaged or too large. Ask the sender for a new link."));
  });
  return readProject(text);
}
