#pragma once

#include <optional>

#include "units/constants.hpp"

namespace valvesizer {

enum class Phase : std::uint8_t { Liquid, Gas };

/// What an equation of state gives for one phase.
struct PhaseState {
  Density density;
  SpecificEnergy enthalpy;  ///< From the model's own zero.
  Velocity soundSpeed;
  std::optional<double> entropy = {};  ///< J/(kg K)
};

/// `quality` is the vapor's share of the mass.
inline Density mixedDensity(Density liquid, Density vapor, double quality) {
  return {1 / ((1 - quality) / liquid.si + quality / vapor.si)};
}

/// Of both phases together; the speed of sound is the vapor's.
inline PhaseState mixedState(const PhaseState& liquid, const PhaseState& vapor, double quality) {
  return {mixedDensity(liquid.density, vapor.density, quality),
          (1 - quality) * liquid.enthalpy + quality * vapor.enthalpy, vapor.soundSpeed,
          (1 - quality) * *liquid.entropy + quality * *vapor.entropy};
}

}  // namespace valvesizer
