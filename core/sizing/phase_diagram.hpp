#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

struct PhaseDiagram {
  PhaseBoundary boundary;
  /// Of each case, from the inlet to the outlet at one enthalpy. Empty where a case has no result, and cut short where
  /// it leaves the fluid's data.
  std::vector<std::vector<StatePoint>> paths;
};

/// For cases of one fluid, which has a model.
Outcome<PhaseDiagram> phaseDiagramOf(std::span<const Case> cases);

}  // namespace valvesizer
