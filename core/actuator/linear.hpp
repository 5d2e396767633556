#pragma once

#include "actuator/actuator.hpp"
#include "actuator/stem_forces.hpp"

namespace valvesizer {

struct BenchSet {
  PressureDrop low, high;
};

struct LinearSizing {
  Area leastArea;
  std::optional<BenchSet> bench = {};  ///< As given; else the one that just seats the valve.
  /// The stiffest spring that the area and the start of its bench set allow.
  std::optional<ForcePerLength> mostSpringRate = {};
  bool benchFound = false;
  Effort effort = {};
};

/// Checks a diaphragm or a piston. What is left out of its area and bench set is found. Refusals are at bare names.
Outcome<LinearSizing> sizeLinear(const Actuator& actuator, const StemForces& forces, std::optional<Length> stroke,
                                 Warnings& warnings, Working working = {});

}  // namespace valvesizer
