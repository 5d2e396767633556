#include "fluids/water/water.hpp"

#include "fluids/pure_fluid.hpp"
#include "fluids/water/if97.hpp"

namespace valvesizer {
namespace {

class Water final : public PureFluid {
 public:
  Water()
      : PureFluid("water", "IAPWS-IF97",
                  {{0.018015268}, if97::kCriticalTemperature, if97::kCriticalPressure, {kZeroCelsius}, {2273.15}}) {}

  bool hasTableZero() const override { return true; }

 private:
  Pressure saturationPressure(Temperature t) const override { return if97::saturationPressure(t); }
  Temperature saturationTemperature(Pressure p) const override { return if97::saturationTemperature(p); }
  PhaseState stateAt(Pressure p, Temperature t, Phase phase) const override { return if97::stateAt(p, t, phase); }
  Pressure mostPressure(Temperature t) const override { return {t > if97::kHot ? 50e6 : 100e6}; }

  void complete(LookedUp& found) const override {
    found.state.gamma.set(if97::idealGasGamma(found.t), Source::LookedUp);
    // The viscosity formulation is validated to 1173.15 K, and stated to extrapolate reasonably beyond.
    found.state.viscosity.set(if97::viscosity(*found.state.density, found.t),
                              found.t.si > 1173.15 ? Source::Estimated : Source::LookedUp);
  }
};

}  // namespace

const std::shared_ptr<const FluidModel>& water() {
  static const std::shared_ptr<const FluidModel> kWater = std::make_shared<Water>();
  return kWater;
}

}  // namespace valvesizer
