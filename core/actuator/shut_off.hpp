#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

/// The pressures about the shut valve, as far as the user gives them.
struct GivenShutOff {
  std::optional<Pressure> p1 = {}, p2 = {};
  std::optional<PressureDrop> dp = {};
};

struct ShutOff {
  Pressure p1, p2;

  PressureDrop dp() const { return p1 - p2; }
};

/// What is left out errs toward a great drop: `greatestInlet` upstream, and downstream the atmosphere or any vacuum of
/// the cases. Refusals are at `prefix` and the field's name.
Outcome<ShutOff> shutOffOf(const GivenShutOff& given, std::optional<Pressure> greatestInlet,
                           std::span<const Outcome<Result>> results, const DisplayUnits& units, std::string prefix,
                           Warnings& warnings);

}  // namespace valvesizer
