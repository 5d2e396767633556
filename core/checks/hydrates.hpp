#pragma once

#include "solver/method.hpp"

namespace valvesizer {

/// Where a sweet natural gas of this gravity, 0.55 to 0.9, forms hydrates with free water. Towler and Mokhatab,
/// Hydrocarbon Processing 84 (2005) 61: 62.92 °F at 1000 psia and 0.65.
Temperature hydrateTemperature(Pressure p, double gravity);

/// Warns of a gas that is near that temperature at the inlet or the outlet.
void checkHydrates(const Case& input, const Point& answer, const std::optional<Outlet>& outlet, Warnings& warnings);

}  // namespace valvesizer
