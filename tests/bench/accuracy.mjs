import { quantile } from "d3-array";
import { errorsOf } from "../library/accuracy.mjs";

export function benchAccuracy(report, sizer) {
  for (const [name, errors] of Object.entries(errorsOf(sizer))) {
    const [median, most, worst] = [0.5, 0.95, 1].map((share) => (100 * quantile(errors, share)).toPrecision(2));
    report(`Error of ${name}, ${errors.length} states`, `${median} % (95th percentile ${most} %, worst ${worst} %)`);
  }
}
