#pragma once

#include <span>
#include <vector>

#include "numerics/roots.hpp"

namespace valvesizer {

/// Linear between points in ascending x, and held at the ends.
double interpolate(std::span<const Sample> points, double x);

/// A smooth curve through rising points that never overshoots them (Fritsch and Butland's cubic Hermite).
class MonotoneCubic {
 public:
  /// Two points or more, with x strictly ascending and y not falling.
  explicit MonotoneCubic(std::vector<Sample> points);

  /// Held at the ends.
  double at(double x) const;

  /// The smallest x at which the curve reaches `y`; empty outside its range.
  std::optional<double> inverse(double y) const;

 private:
  std::vector<Sample> points_;
  std::vector<double> slopes_;
};

}  // namespace valvesizer
