#pragma once

#include "selection/system_curve.hpp"

namespace valvesizer {

struct InstalledPoint {
  double travel;  ///< Percent of full travel.
  MassFlow flow;
  /// The change of flow, as a share of the greatest case's, for a change of travel, as a share of full travel.
  double gain;
};

struct Installed {
  SystemCurve system;
  std::size_t greatestCase = 0;  ///< Whose fluid the curve is for.
  std::vector<InstalledPoint> curve = {};
  std::vector<InstalledPoint> cases = {};
  double leastGain = 0, mostGain = 0;  ///< Between the cases' travels.
  Warnings warnings = {};
};

/// How the cases' valve, which needs a travel curve, behaves in the system that the cases imply.
Outcome<Installed> installedBehavior(std::span<const Case> cases);

}  // namespace valvesizer
