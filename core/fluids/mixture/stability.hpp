#pragma once

#include "fluids/mixture/multi_fluid.hpp"

// The tangent-plane test: Michelsen, Fluid Phase Equilib. 9 (1982) 1.
namespace valvesizer::mixture {

/// A phase that might form from another.
struct Incipient {
  MixedPhase phase;
  double gain;  ///< The Gibbs energy, over RT, that a mole of it would release. Above zero, it forms.
};

/// A gain below this is rounding.
inline constexpr double kLeastGain = 1e-9;

/// ln K of each component by Wilson's estimate.
Fractions wilsonLogK(const MultiFluid& fluid, Pressure p, Temperature t);

/// The stationary points other than `from` itself that a vapor, a liquid and water lead to, the greatest gain first.
std::vector<Incipient> incipientPhases(const MultiFluid& fluid, const MixedPhase& from, Pressure p, Temperature t);

/// Whether two phases are the same one, to within the search's reach.
bool alike(const MixedPhase& a, const MixedPhase& b);

/// Scales amounts to add up to 1, and keeps each above zero.
void normalize(Fractions& amounts);

}  // namespace valvesizer::mixture
