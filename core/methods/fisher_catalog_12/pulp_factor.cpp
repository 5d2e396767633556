#include "methods/fisher_catalog_12/pulp_factor.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "numerics/heap_sort.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

Outcome<std::vector<Sample>> curveAt(std::span<const KpPoint> table, double consistency) {
  std::vector<Sample> curve;
  for (const KpPoint& point : table) {
    if (point.consistency == consistency) curve.push_back({point.dp.si, point.Kp});
  }
  heapSort(curve, [](Sample a, Sample b) { return a.x < b.x; });
  if (std::adjacent_find(curve.begin(), curve.end(), [](Sample a, Sample b) { return a.x == b.x; }) == curve.end())
    return curve;
  return refused(ErrorCode::OverSpecified, "fluid.KpTable",
                 {"The table has two rows for one drop at ", formatNumber(consistency), " %. Keep one."});
}

}  // namespace

Outcome<PulpFactor> PulpFactor::of(std::span<const KpPoint> table, double consistency) {
  double below = -HUGE_VAL;
  double above = HUGE_VAL;
  for (const KpPoint& point : table) {
    if (point.consistency <= consistency) below = std::max(below, point.consistency);
    if (point.consistency >= consistency) above = std::min(above, point.consistency);
  }
  if (std::isinf(below) || std::isinf(above)) {
    return refused(ErrorCode::OutOfRange, "fluid.consistency",
                   {"The Kp table ", std::isinf(below) ? "starts" : "ends", " at ",
                    formatNumber(std::isinf(below) ? above : below), " %. Extend it, or give Kp itself."});
  }
  auto thinner = curveAt(table, below);
  if (!thinner) return thinner.refusal();
  auto thicker = curveAt(table, above);
  if (!thicker) return thicker.refusal();
  PulpFactor factor;
  factor.thinner_ = std::move(*thinner);
  factor.thicker_ = std::move(*thicker);
  factor.weight_ = above > below ? (consistency - below) / (above - below) : 0;
  return factor;
}

double PulpFactor::at(PressureDrop dp) const {
  return (1 - weight_) * interpolate(thinner_, dp.si) + weight_ * interpolate(thicker_, dp.si);
}

PressureDrop PulpFactor::least() const { return {std::max(thinner_.front().x, thicker_.front().x)}; }
PressureDrop PulpFactor::most() const { return {std::min(thinner_.back().x, thicker_.back().x)}; }

}  // namespace valvesizer
