#pragma once

#include "checks/spectrum.hpp"
#include "solver/method.hpp"

namespace valvesizer {

struct Noise {
  double dBA;  ///< At 1 m from the pipe, 1 m downstream of the valve.
  Spectrum spectrum;
  std::optional<int> regime = {};  ///< Of a gas: 1 to 5.
  Warnings warnings = {};
};

/// The refusal says which input is lacking, or why neither method applies.
Outcome<Noise> predictNoise(const Problem& problem, const Point& point, Regime regime, Working working = {});

}  // namespace valvesizer
