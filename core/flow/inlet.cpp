#include "flow/inlet.hpp"

#include <cmath>

#include "base/text.hpp"
#include "working/sources.hpp"

namespace valvesizer {
namespace {

constexpr Constant kMassPerVolume{1, {{{Kind::MassFlow, 1}, {Kind::VolumeFlow, -1}, {Kind::Density, -1}}}};
constexpr Constant kMassPerStandardVolume{1, {{{Kind::MassFlow, 1}, {Kind::StandardFlow, -1}, {Kind::MolarMass, -1}}}};

Outcome<MassFlow> massFlowOf(const Case& input, const FluidState& fluid, Working working) {
  if (const auto* mass = std::get_if<MassFlow>(&*input.flow)) return *mass;
  if (const auto* volume = std::get_if<VolumeFlow>(&*input.flow)) {
    if (!fluid.density) return missingDensity(input);
    return working.step({"Mass flow", source::kDefinition, "", "W = N * Q * ρ_1"},
                        MassFlow{volume->si * fluid.density->si}, kMassPerVolume, *volume, *fluid.density);
  }
  if (input.phase() == Phase::Liquid) {
    return Refusal{ErrorCode::UnknownUnit, "flow",
                   "A standard volume is for a gas. Give a liquid's flow as a mass, or as a volume at the inlet."};
  }
  if (!fluid.molarMass) {
    return Refusal{ErrorCode::Missing, "fluid.molarMass",
                   "A standard volume needs the gas's molar mass or specific gravity. Give one, or give a mass flow."};
  }
  const auto standard = std::get<StandardFlow>(*input.flow);
  return working.step(
      {"Mass flow, from the standard volume of an ideal gas", source::kDefinition, "", "W = N * Q_s * M"},
      MassFlow{standard.si * fluid.molarMass->si}, kMassPerStandardVolume, standard, *fluid.molarMass);
}

/// A typed density, against the one that the other typed values give.
void reviewTypedDensity(const Case& input, const Inlet& inlet, Warnings& warnings) {
  const FluidState& gas = inlet.fluid;
  if (!gas.molarMass || !inlet.t1) return;
  const Density implied{inlet.p1->si * gas.molarMass->si / (gas.Z.value_or(1) * kGasConstant * inlet.t1->si)};
  const double ratio = *gas.density / implied;
  if (gas.Z ? std::abs(ratio - 1) <= 0.05 : ratio > 0.6 && ratio < 5) return;
  warnings.push_back(
      {"density-disagrees",
       join({"The typed density is used, but the molar mass, pressure and temperature give ", input.units.text(implied),
             ". It must be the density at the inlet, not at standard conditions."})});
}

}  // namespace

Outcome<Inlet> inletAt(const Case& input, std::optional<Pressure> p1, Working working) {
  const bool liquid = input.phase() == Phase::Liquid;
  Inlet inlet{
      p1, input.t1, liquid ? liquidState(input.fluid, working) : gasState(input.fluid, p1, input.t1, working), {}};
  // The margin lets a saturated liquid be typed in two units.
  if (const auto& vapor = inlet.fluid.vaporPressure; vapor && p1 && *vapor > (1 + 1e-9) * *p1) {
    return Refusal{ErrorCode::WrongPhase, "fluid.vaporPressure",
                   join({"The vapor pressure, ", input.units.text(*vapor, 6), ", is above the inlet pressure, ",
                         input.units.text(*p1, 6), ", so the liquid boils before the valve. Check both; for a ",
                         "saturated liquid make them equal."})};
  }
  if (input.flow) {
    const auto flow = massFlowOf(input, inlet.fluid, working);
    if (!flow) return flow.refusal();
    inlet.flow = *flow;
  }
  return inlet;
}

PressureRange inletPressureRange(const Case& input) {
  const bool liquid = input.phase() == Phase::Liquid;
  return {liquid ? input.fluid.vaporPressure.value_or(Pressure{}) : Pressure{}, kMostPressure};
}

Refusal missingDensity(const Case& input) {
  if (input.phase() == Phase::Liquid) {
    return {ErrorCode::Missing, "fluid.density", "Give the liquid's density or its specific gravity."};
  }
  if (!input.fluid.molarMass && !input.fluid.specificGravity) {
    return {ErrorCode::Missing, "fluid.molarMass",
            "Give the gas's molar mass, its specific gravity or its inlet density."};
  }
  return {ErrorCode::Missing, "t1", "Give the inlet temperature, or the gas's inlet density."};
}

VolumeFlow volumeFlowOf(MassFlow flow, Density density, Working working) {
  return working.step({"Volume flow at the inlet", source::kDefinition, "", "Q = W / (N * ρ_1)"},
                      VolumeFlow{flow.si / density.si}, flow, kMassPerVolume, density);
}

void reviewInlet(const Case& input, const Inlet& inlet, bool p1Solved, Warnings& warnings) {
  if (input.phase() != Phase::Gas) return;
  if (inlet.fluid.Z && inlet.fluid.Z.source == Source::Estimated) {
    warnings.push_back({"ideal-gas-assumed",
                        "With no compressibility factor, the gas is taken as ideal (Z = 1). Give Z for a gas at high "
                        "pressure or near condensing."});
  }
  if (!input.fluid.density) return;
  reviewTypedDensity(input, inlet, warnings);
  if (p1Solved) {
    warnings.push_back({"density-held",
                        "The typed density does not follow the inlet pressure that was found. Check that "
                        "it holds there, or give the molar mass and temperature in its place."});
  }
}

}  // namespace valvesizer
