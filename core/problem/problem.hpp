#pragma once

#include <optional>

#include "hardware/fittings.hpp"
#include "hardware/travel.hpp"
#include "hardware/trim.hpp"
#include "problem/case.hpp"

namespace valvesizer {

enum class Unknown : std::uint8_t { Coefficient, Flow, Drop, InletPressure };

/// A case, with what follows from it before any method is applied. It refers to the case, which must outlive it.
struct Problem {
  const Case& input;
  Trim trim;
  std::optional<TravelCurve> travel;
  Fittings fittings;
  Unknown unknown = Unknown::Coefficient;
  std::optional<double> cv = {};
  std::optional<Pressure> p1 = {};
  std::optional<PressureDrop> dp = {};

  /// The travel as given, or that of the curve at a Cv. It needs the curve.
  std::optional<double> travelAt(double at, Working working = {}) const {
    const auto& opening = input.valve.opening;
    return opening && opening->by == Opening::By::Travel ? opening->value : travel->travelAt(at, working);
  }

  static Outcome<Problem> of(const Case& input, Working working = {});
};

Outcome<double> cvOf(const Opening& opening, const Trim& trim, const std::optional<TravelCurve>& curve,
                     Working working = {});

}  // namespace valvesizer
