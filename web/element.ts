import { Chart } from "./components/chart/chart.ts";
import { ValveSizer } from "./components/valve-sizer.ts";

// A page may load this script twice.
if (!customElements.get("valve-sizer")) {
  customElements.define("valve-sizer-chart", Chart);
  customElements.define("valve-sizer", ValveSizer);
}
