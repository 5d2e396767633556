import { quantile } from "d3-array";
import { errorsOf } from "../library/accuracy.mjs";
import { mixtureErrors } from "../library/mixture-accuracy.mjs";

export function benchAccuracy(report, sizer) {
  for (const [name, all] of Object.entries({ ...errorsOf(sizer), ...mixtureErrors(sizer) })) {
    const errors = all.filter(Number.isFinite);
    const [scale, unit] = /, (K|share)$/.test(name) ? [1, ""] : [100, " %"];
    const [median, most, worst] = [0.5, 0.95, 1].map(
      (share) => (scale * quantile(errors, share)).toPrecision(2) + unit,
    );
    const refused = all.length > errors.length ? `; ${all.length - errors.length} refused` : "";
    report(`Error of ${name}, ${all.length} states`, `${median} (95th percentile ${most}, worst ${worst})${refused}`);
  }
}
