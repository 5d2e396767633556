#pragma once

#include <optional>

#include "numerics/function_ref.hpp"

namespace valvesizer {

constexpr double square(double x) { return x * x; }

struct Sample {
  double x;
  double y;
};

/// Where `f` crosses zero between a sample below zero and one at or above it, to 1e-13 relative (Brent's method).
/// Where `f` jumps across zero, the side that is not below zero. Empty if `f` is not a number somewhere.
std::optional<Sample> findRoot(FunctionRef<double> f, Sample below, Sample above);

/// The same, from the ends of an interval in either order. Empty if they do not lie on both sides of zero.
std::optional<Sample> findRootBetween(FunctionRef<double> f, double a, double b);

/// The top of a single peak between `a` and `b`, by golden section.
Sample findPeak(FunctionRef<double> f, double a, double b);

}  // namespace valvesizer
