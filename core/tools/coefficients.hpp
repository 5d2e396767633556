#pragma once

#include "hardware/valve.hpp"

namespace valvesizer {

/// Each is empty where the valve's values do not give it.
struct Coefficients {
  std::optional<double> cv, kv, av, cg, cs, C1, xT, Km, FL;
  Warnings warnings;
};

/// A valve's opening and factors in all their forms.
Outcome<Coefficients> coefficientsOf(const Valve& valve, const DisplayUnits& units = {});

}  // namespace valvesizer
