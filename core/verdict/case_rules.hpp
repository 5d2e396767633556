#pragma once

#include "sizing/solve.hpp"
#include "verdict/rules.hpp"
#include "verdict/ruling.hpp"

// The checks that are made of each case's result.
namespace valvesizer {

/// The valve under judgement.
struct Subject {
  const Valve& valve;
  const Rules& rules;
  const DisplayUnits& units;
  std::optional<TravelCurve> curve = TravelCurve::of(valve);
};

Mark markCapacity(const Subject& subject, const Result& result);
Mark markTravel(const Subject& subject, const Result& result);
Mark markGreatestDrop(const Subject& subject, const Result& result);
Mark markCavitation(const Subject& subject, const Result& result);
Mark markFlashing(const Subject& subject, const Result& result);
Mark markVelocity(const Subject& subject, const Result& result);
Mark markMach(const Subject& subject, const Result& result);
Mark markNoise(const Subject& subject, const Result& result);

/// A failure by `value` against `limit`, on whichever side of it.
Mark failure(std::string message, double value, double limit, bool rulesOut);

}  // namespace valvesizer
