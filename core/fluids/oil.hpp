#pragma once

#include <span>

#include "fluids/model.hpp"

namespace valvesizer {

struct ViscosityPoint {
  Temperature t;
  KinematicViscosity viscosity;
};

/// A petroleum oil, from its API gravity and its viscosity at two temperatures, or at none. Refusals are at
/// "apiGravity" and "viscosityPoints".
ModelOutcome oil(std::optional<double> apiGravity, std::span<const ViscosityPoint> points, const DisplayUnits& units);

}  // namespace valvesizer
