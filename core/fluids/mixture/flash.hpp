#pragma once

#include "fluids/mixture/multi_fluid.hpp"

namespace valvesizer::mixture {

/// The feed at rest, as one phase or two.
struct Equilibrium {
  Pressure p;
  Temperature t;
  MixedPhase light;  ///< Or the only one.
  std::optional<MixedPhase> heavy = {};
  double lightShare = 1;  ///< By moles.

  /// The light phase's share of the mass.
  double quality() const;
  Density density() const;
};

/// Of the whole; the speed of sound is the light phase's.
PhaseState stateOf(const MultiFluid& fluid, const Equilibrium& state);

/// Empty where the equation has no root, or the split does not converge, as beside a critical point. A split that is
/// `near` saves the test of stability.
std::optional<Equilibrium> flash(const MultiFluid& fluid, Pressure p, Temperature t, const Equilibrium* near = nullptr);

/// Whether a split is of two liquids, or would shed a third phase. The model covers neither.
bool hasSecondLiquid(const MultiFluid& fluid, const Equilibrium& state);

/// The state at `p` that has this value of enthalpy or entropy. With `onePhase`, as if nothing condensed.
struct Conserved {
  enum class What : std::uint8_t { Enthalpy, Entropy } what;
  double value;
  bool onePhase = false;
};
std::optional<Equilibrium> flash(const MultiFluid& fluid, Pressure p, Conserved conserved, const Equilibrium& near);

/// Below this share of its reducing temperature, a phase is outside what the pure equations were fitted to.
inline constexpr double kColdest = 0.38;
bool isTooCold(const Equilibrium& state);

}  // namespace valvesizer::mixture
