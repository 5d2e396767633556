#pragma once

#include "solver/method.hpp"

namespace valvesizer {

/// The fluid after the valve, at the inlet's enthalpy. Empty for a fluid that has no model, or past the model's range.
std::optional<Outlet> checkOutlet(const Case& input, const Point& answer, Warnings& warnings, Working working);

}  // namespace valvesizer
