#pragma once

#include "solver/method.hpp"

namespace valvesizer {

enum class Vaporization : std::uint8_t { None, Cavitating, Flashing };

/// Where a liquid stands against its limits. Each limit is a value of xF, which is ΔP / (P1 - Pv), or 1/σ.
struct Cavitation {
  double xF;
  std::optional<double> incipient = {}, damage = {}, choked = {};
  bool incipientEstimated = false;
  std::optional<Pressure> venaContracta = {};

  // Each of these alone would bring a cavitating case within its damage limit, or else out of choking.
  std::optional<double> neededFL = {};
  std::optional<double> neededStages = {};
  std::optional<Pressure> neededP2 = {};

  bool harmless = false;  ///< As in pulp stock above 4 % consistency: Fisher Catalog 12, pulp stock sizing.
};

struct VaporizationCheck {
  std::optional<Vaporization> state = {};  ///< Empty where too little is known to say.
  std::optional<Cavitation> cavitation = {};
};

/// Whether a liquid boils in the valve, and for good or for a moment.
VaporizationCheck checkVaporization(const Problem& problem, const Point& answer, const Capacity& capacity,
                                    Warnings& warnings, Working working);

}  // namespace valvesizer
