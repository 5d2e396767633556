#pragma once

#include "fluids/wagner.hpp"

namespace valvesizer {

/// A fit of Wagner's equation, with what a user needs to judge it.
struct VaporPressureReport {
  struct Residual {
    VaporPressurePoint point;
    double errorPercent;
  };

  VaporPressureCurve fit;
  double worstErrorPercent = 0;
  std::vector<Residual> residuals = {};
  std::vector<VaporPressurePoint> curve = {};
  Warnings warnings = {};
};

Outcome<VaporPressureReport> reportVaporPressureFit(std::span<const VaporPressurePoint> points, Temperature critical,
                                                    Pressure criticalPressure, const DisplayUnits& units);

}  // namespace valvesizer
