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

}  // namespace valvesizer
