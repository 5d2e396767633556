#pragma once

#include "fluids/mixture/flash.hpp"
#include "fluids/model.hpp"

namespace valvesizer::mixture {

/// The states of one composition. A keystroke asks for each many times, in several calls, so the last are remembered.
class States {
 public:
  explicit States(std::vector<Ingredient> ingredients);

  const MultiFluid& fluid() const { return fluid_; }

  struct Found {
    Equilibrium state;
    bool secondLiquid = false;  ///< Then `state` is only the best that two phases can do.
    bool unsettled = false;     ///< The flash failed, and `state` is as if the feed were one phase.
  };

  std::optional<Found> at(Pressure p, Temperature t) const;

  /// With one of the pressure and the temperature.
  std::optional<Found> saturated(std::optional<Pressure> p, std::optional<Temperature> t, double quality) const;

  /// The pressures between which it has two phases.
  std::optional<PressureRange> twoPhaseRange(Temperature t) const;

  std::optional<Found> throttled(const LookedUp& inlet, Pressure p2) const;
  std::optional<Isentrope> isentrope(const LookedUp& inlet) const;
  PhaseBoundary envelope() const;

 private:
  std::vector<double> keyOf(std::initializer_list<double> state) const;
  std::optional<Found> judged(std::optional<Equilibrium> state) const;

  /// Whether its liquid is mostly of a component that is below its triple point. Water is left to supercool.
  bool freezes(const Equilibrium& state) const;

  MultiFluid fluid_;
};

}  // namespace valvesizer::mixture
