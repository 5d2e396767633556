import { type CSSResult, unsafeCSS } from "lit";
import base from "./base.css?inline";
import chart from "./chart.css?inline";
import datasheet from "./datasheet.css?inline";
import dialog from "./dialog.css?inline";
import formula from "./formula.css?inline";
import grid from "./grid.css?inline";
import layout from "./layout.css?inline";
import project from "./project.css?inline";
import results from "./results.css?inline";

export const styles: CSSResult[] = [base, layout, grid, results, formula, chart, dialog, project, datasheet].map(
  (text) => unsafeCSS(text),
);
