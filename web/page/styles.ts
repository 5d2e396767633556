import { type CSSResultOrNative, unsafeCSS } from "lit";
import theme from "./theme.css?inline";

const first = import.meta.glob<string>("./{chart,controls,entries,process,shell,verdict}/*.css", {
  query: "?inline",
  import: "default",
  eager: true,
});

const later = new CSSStyleSheet();
const laterTexts = new Set<string>();

/** The theme, then each feature's own. No feature's rules may rely on their order against another's. */
export const styles: CSSResultOrNative[] = [...[theme, ...Object.values(first)].map((text) => unsafeCSS(text)), later];

/** For a part that is loaded on first use, and brings its styles with it. */
export function addStyles(text: string): void {
  later.replaceSync([...laterTexts.add(text)].join("\n"));
}
