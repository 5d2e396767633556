import { type CSSResult, unsafeCSS } from "lit";
import theme from "./theme.css?inline";

const features = import.meta.glob<string>("./*/*.css", { query: "?inline", import: "default", eager: true });

/** The theme, then each feature's own. No feature's rules may rely on their order against another's. */
export const styles: CSSResult[] = [theme, ...Object.values(features)].map((text) => unsafeCSS(text));
