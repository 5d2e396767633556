#pragma once

#include <array>

#include "problem/case.hpp"

namespace valvesizer {

/// Half the width of a band: a share of the value, or an amount.
struct Tolerance {
  double value;
  bool isShare = true;
};

/// Each input lies evenly within its band, whatever the others do. The defaults are this project's own.
struct Tolerances {
  double flow = 0.1;
  /// A share is of the absolute pressure. Left out: the lesser of 2 % of it and 5 % of the drop. Of a liquid that is
  /// given by its drop alone, a share is of the drop.
  std::optional<Tolerance> p1 = {}, p2 = {};
  TemperatureDifference t1{5};
  double cv = 0.05;  ///< Of the maker's figure, at any travel.
};

enum class Uncertain : std::uint8_t { Flow, P1, P2, T1, Coefficient };
inline constexpr std::size_t kUncertainInputs = 5;

/// From the 5th to the 95th percentile. An end is empty where no Cv passes the flow, or it is off the curve.
struct Spread {
  std::optional<double> low = {}, high = {};
};

struct Uncertainty {
  std::size_t samples = 0;
  Spread cv = {};
  std::optional<Spread> travel = {};
  /// Shares of the samples that could be judged.
  std::optional<double> runsOut = {}, belowCurve = {}, chokes = {};
  double unsolved = 0;  ///< The share of all that could not, as where the fluid leaves its phase.
  /// By Uncertain: each input's share of the variance of the opening.
  std::array<double, kUncertainInputs> shares = {};
};

/// For a case whose unknown is the coefficient. A seeded Latin hypercube, so that it is the same each time.
Outcome<Uncertainty> uncertaintyOf(const Case& input, const Tolerances& tolerances);

}  // namespace valvesizer
