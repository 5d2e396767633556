#pragma once

#include <span>

#include "numerics/first_crossing.hpp"
#include "solver/method.hpp"

namespace valvesizer {

/// The share of the wanted flow that passes at a trial value of the unknown.
struct Share {
  double actual;
  double turbulent;
  int branch;
};

Share shareOf(const Capacity& capacity, MassFlow wanted);

struct SearchRange {
  double least;
  double most;
  double exponent;  ///< The power of the unknown that a plain turbulent flow goes with: 1 for Cv, 1/2 for a drop.
  bool steady;
  std::span<const double> knots = {};
};

/// The smallest value of the unknown that passes the whole flow. That is `least` itself where even that passes more.
Crossing smallestThatPasses(FunctionRef<Share> share, const SearchRange& range);

}  // namespace valvesizer
