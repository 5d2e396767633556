#pragma once

#include <optional>
#include <span>

#include "numerics/roots.hpp"

namespace valvesizer {

/// A value of a function that is made of continuous branches and may jump between them.
struct Branched {
  double y;
  int branch = 0;
  double clear = 1;  ///< The ratio of x, either way, within which y surely stays below zero on this branch.
};

struct Crossing {
  bool found;
  Sample at;  ///< The crossing; or, where there is none, the highest point met.
};

/// Walks from `from` to `to` (both positive, in either order) in steps of a few percent where it is near zero, and
/// gives the first point at which `f` reaches zero. It looks at both sides of each jump, over each peak and at each of
/// `knots` (ascending), so that a narrow stretch above zero is not stepped over.
Crossing firstCrossing(FunctionRef<Branched> f, double from, double to, std::span<const double> knots = {});

}  // namespace valvesizer
