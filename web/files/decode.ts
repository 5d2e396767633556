import { FileProblem } from "./problem.ts";

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows by the zero byte of each ASCII letter.
  const start = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < start.length / 4 || Math.min(even, odd) > start.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

// Node 20 decodes this range as Latin-1, though asked for Windows-1252.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder("windows-1252").decode(bytes);
    return text.replace(/[\u0080-\u009f]/g, (letter) => WINDOWS_1252.charAt(letter.charCodeAt(0) - 0x80));
  }
}

/** A text file as people save it: UTF-8 with or without a mark, UTF-16, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = bytes.length > 1 ? wideEncodingOf(bytes) : undefined;
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  if (text.slice(0, 4000).includes("\0")) {
    throw new FileProblem("This is not a text file, or not in UTF-8, UTF-16 or Windows-1252. Save it as CSV (UTF-8).");
  }
  // DOS programs end a file with a SUB character.
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
