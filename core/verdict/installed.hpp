#pragma once

#include "verdict/plant.hpp"
#include "verdict/rules.hpp"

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
  /// The wide-open valve's share of the drop in it and its circuit. Empty where that flow is beyond the method.
  std::optional<double> authority = {};
};

/// How the cases' valve, which needs a travel curve, behaves in the system that the cases imply.
Outcome<Installed> installedBehavior(std::span<const Case> cases, const Rules& rules = {});

/// The same, from the cases' results. The curve has `steps` equal steps of travel, or is left out.
Outcome<Installed> installedIn(const Plant& plant, std::span<const Case> cases,
                               std::span<const Outcome<Result>> results, const Rules& rules, int steps = 0);

}  // namespace valvesizer
