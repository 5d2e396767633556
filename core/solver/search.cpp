#include "solver/search.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {
namespace {

constexpr double kRounding = 1e-14;

/// The closed form where flow goes with a plain power of the unknown, and a start where it does not.
double estimate(FunctionRef<Share> share, const SearchRange& range) {
  const double probe = std::max(range.least, 1e-9 * range.most);
  const double scaled = probe * std::pow(share(probe).turbulent, -1 / range.exponent);
  return std::isnan(scaled) ? probe : std::clamp(scaled, range.least, range.most);
}

/// The root of a function that never falls.
Crossing rootOfRising(FunctionRef<double> f, double start, const SearchRange& range) {
  Sample near{start, f(start)};
  if (std::abs(near.y) < kRounding) return {true, near};
  const bool passes = near.y > 0;
  const double end = passes ? range.least : range.most;
  double ratio = 1.25;
  while (near.x != end) {
    const double x = std::clamp(passes ? near.x / ratio : near.x * ratio, range.least, range.most);
    const Sample far{x, f(x)};
    if ((far.y >= 0) != passes) {
      const auto root = passes ? findRoot(f, far, near) : findRoot(f, near, far);
      return {root.has_value(), root.value_or(near)};
    }
    near = far;
    ratio *= ratio;
  }
  return {passes, near};
}

}  // namespace

Share shareOf(const Capacity& capacity, MassFlow wanted) {
  return {capacity.flow / wanted, capacity.turbulentFlow / wanted, capacity.branch};
}

Crossing smallestThatPasses(FunctionRef<Share> share, const SearchRange& range) {
  const auto turbulent = [&share](double x) { return share(x).turbulent - 1; };
  const auto actual = [&share](double x) {
    const Share value = share(x);
    // No capacity grows faster than the square of the unknown.
    return Branched{value.actual - 1, value.branch, std::min(4.0, 1 / std::sqrt(value.actual))};
  };
  // Viscosity never adds capacity, so nothing passes below the turbulent answer.
  double start = estimate(share, range);
  if (range.steady) {
    const Crossing root = rootOfRising(turbulent, start, range);
    if (!root.found || actual(root.at.x).y == root.at.y) return root;
    start = root.at.x;
  } else {
    // From well below: no factor of a real valve changes its capacity per unit of Cv fourfold.
    const double stride = std::pow(4, 1 / range.exponent);
    do {
      start = std::max(range.least, start / stride);
    } while (start > range.least && turbulent(start) > -0.5);
  }
  return firstCrossing(actual, start, range.most, range.knots);
}

}  // namespace valvesizer
