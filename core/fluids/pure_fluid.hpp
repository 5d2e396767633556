#pragma once

#include "fluids/model.hpp"

namespace valvesizer {

/// A single substance with a saturation line. It chooses the phase first, and then asks the equation of state.
class PureFluid : public FluidModel {
 public:
  struct Constants {
    MolarMass molarMass;
    Temperature criticalTemperature;
    Pressure criticalPressure;
    Temperature leastTemperature;
    Temperature mostTemperature;
  };

  PureFluid(std::string name, std::string_view source, Constants constants)
      : FluidModel(std::move(name), source), constants_(constants) {}

  Outcome<LookedUp> at(const Conditions& conditions) const override;
  PressureRange pressureRange(const Conditions& conditions) const override;
  std::optional<Outlet> throttled(const LookedUp& inlet, Pressure p2) const override;
  std::optional<Temperature> boilingPoint(Pressure p) const override;
  std::optional<Isentrope> isentrope(const LookedUp& inlet) const override;
  PhaseBoundary boundary() const override;

 protected:
  virtual Pressure saturationPressure(Temperature t) const = 0;
  virtual Temperature saturationTemperature(Pressure p) const;
  virtual PhaseState stateAt(Pressure p, Temperature t, Phase phase) const = 0;
  virtual Pressure mostPressure(Temperature t) const = 0;

  /// Adds gamma and the viscosity, and says what is only an estimate.
  virtual void complete(LookedUp& found) const = 0;

  const Constants& constants() const { return constants_; }

 private:
  LookedUp onePhase(Pressure p, Temperature t, Phase phase) const;
  LookedUp saturated(Pressure p, Temperature t, double quality) const;
  Outcome<LookedUp> fromSaturation(const Conditions& conditions) const;
  Outcome<LookedUp> onWrongSide(const Conditions& conditions) const;

  /// The state at `p` that has this value of enthalpy or entropy, sought first `near` a temperature.
  std::optional<Outlet> keeping(double (*property)(const PhaseState&), double value, Pressure p,
                                Temperature near) const;

  Constants constants_;
};

}  // namespace valvesizer
