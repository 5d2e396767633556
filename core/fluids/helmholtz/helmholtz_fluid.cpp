#include "fluids/helmholtz/helmholtz_fluid.hpp"

#include <cmath>

#include "fluids/chung.hpp"

namespace valvesizer {
namespace {

constexpr Pressure kViscosityFittedTo{5e7};

}  // namespace

HelmholtzFluid::HelmholtzFluid(std::string name, const helmholtz::Record& record, std::string_view source)
    : PureFluid(std::move(name), source,
                {{record.molarMass},
                 {record.criticalTemperature},
                 {record.criticalPressure},
                 {record.leastTemperature},
                 {record.mostTemperature}}),
      record_(record),
      equation_(record.equation()),
      wagner_(record.vaporPressure()) {}

Pressure HelmholtzFluid::saturationPressure(Temperature t) const {
  return wagner_.reducedPressure(t / constants().criticalTemperature) * constants().criticalPressure;
}

PhaseState HelmholtzFluid::stateAt(Pressure p, Temperature t, Phase phase) const {
  return equation_.stateAt(p, t, record_.idealGasAt(t), record_.bracketAt(t, phase));
}

void HelmholtzFluid::complete(LookedUp& found) const {
  FluidState& state = found.state;
  state.gamma.set(record_.idealGasAt(found.t).gamma(), Source::LookedUp);
  if (record_.viscosity[0] == 0) {
    state.viscosity.set(chungViscosity(equation_, record_.acentric, *state.density, found.t), Source::Estimated);
    return;
  }
  const auto terms =
      helmholtz::viscosityTerms(*state.density / equation_.reducingDensity, equation_.reducingTemperature / found.t);
  state.viscosity.set(DynamicViscosity{std::exp(helmholtz::dot(record_.viscosity, terms))},
                      found.p > kViscosityFittedTo ? Source::Estimated : Source::LookedUp);
}

Hydrates HelmholtzFluid::hydrates() const {
  if (record_.id == "Methane") return Hydrates::OfSweetGas;
  return record_.id == "CarbonDioxide" || record_.id == "Ethane" ? Hydrates::Uncharted : Hydrates::None;
}

}  // namespace valvesizer
