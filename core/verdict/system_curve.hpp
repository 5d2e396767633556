#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

/// A pressure that goes with the square of the mass flow, in SI units.
struct Quadratic {
  double atRest = 0;
  double slope = 0;

  double at(MassFlow flow) const { return atRest + slope * flow.si * flow.si; }
};

/// What the rest of the plant leaves to the valve at each flow.
struct SystemCurve {
  std::optional<Quadratic> inlet;  ///< Empty where the cases give only a drop.
  Quadratic drop;
};

/// Of cases that are all at one flow, which imply no system.
Refusal tooFewCases();

/// Refuses, at "cases", results that no system of pumps and pipes would give.
Outcome<SystemCurve> fitSystemCurve(std::span<const Result> results);

}  // namespace valvesizer
