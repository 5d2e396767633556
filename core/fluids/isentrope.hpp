#pragma once

#include <optional>
#include <vector>

#include "numerics/function_ref.hpp"
#include "units/constants.hpp"

namespace valvesizer {

/// The mass flux of an ideal nozzle, from rest at the inlet to its first maximum: G = ρ sqrt(2 ∫ dp/ρ). This is the
/// direct integration of API 520, Part I, Annex B. The enthalpy drop would serve as well, but the fitted equations give
/// it poorly beside a critical point.
class Isentrope {
 public:
  struct State {
    Density density;
    bool twoPhase;
  };

  /// `expanded` gives the equilibrium state at a pressure in Pa, at the inlet's entropy. Empty where it gives none
  /// before the flux has peaked. A fit may jump in density beside the fluid's own `critical` pressure, so a peak there
  /// stands only if nothing below it is higher.
  static std::optional<Isentrope> traced(Pressure p1, State inlet, FunctionRef<std::optional<State>> expanded,
                                         Pressure critical = {});

  /// Of a fluid in which p / ρ^exponent is constant.
  static Isentrope polytropic(Pressure p1, Density density, double exponent);

  Pressure criticalPressure() const { return {nodes_.back().p}; }
  Density inletDensity() const { return {1 / nodes_.front().volume}; }

  /// In kg/(m² s), with the throat this far below the inlet; past the critical pressure, the critical flux.
  double fluxAt(PressureDrop drop) const;
  double criticalFlux() const { return nodes_.back().flux(); }

 private:
  /// From each node to the next, the volume goes as p^-power.
  struct Node {
    double p, volume;
    double work;  ///< ∫ v dp from here to the inlet.
    double power = 0;
    double bestFlux = 0;  ///< The greatest from the inlet to here.

    double flux() const;
    Node after(double drop) const;
  };

  /// Adds the next state, and any peak before it. Says whether the flux has fallen from its greatest.
  bool extendTo(double p, double volume);
  void add(Node node);
  void endAtPeak();

  std::vector<Node> nodes_;
};

}  // namespace valvesizer
