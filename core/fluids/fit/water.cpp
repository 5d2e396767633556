#include <cmath>

#include "fluids/fit/fits.hpp"
#include "fluids/water/if97.hpp"
#include "units/number_text.hpp"

namespace valvesizer::fit {
namespace {

constexpr double kMolarMass = 0.018015268;

Row rowOf(std::initializer_list<std::pair<const char*, double>> values) {
  Row row;
  for (const auto& [column, value] : values) row.cells[column] = formatNumber(value, 12);
  return row;
}

}  // namespace

FluidData waterData() {
  FluidData water{};
  helmholtz::Record& record = water.record;
  record.id = "Water";
  record.cas = "7732-18-5";
  record.molarMass = kMolarMass;
  record.criticalTemperature = static_cast<float>(if97::kCriticalTemperature.si);
  record.criticalPressure = static_cast<float>(if97::kCriticalPressure.si);
  record.criticalDensity = static_cast<float>(if97::kCriticalDensity.si);
  record.acentric = 0.3443F;
  record.leastTemperature = 273.15F;
  record.mostTemperature = 1073.15F;
  record.mostPressure = 5e7F;
  for (int step = 0; step < 40; ++step) {
    const Temperature t{280.0 + 20 * step};
    const double gamma = if97::idealGasGamma(t);
    water.idealGas.push_back(rowOf({{"T_K", t.si}, {"cp0_J_mol_K", kGasConstant * gamma / (gamma - 1)}}));
    const bool boils = t < if97::kCriticalTemperature;
    const Pressure most = boils ? if97::saturationPressure(t) : Pressure{record.mostPressure};
    const SpecificEnergy ideal = if97::stateAt({1e-3}, t, Phase::Gas).enthalpy;
    for (const double share : {0.05, 0.3, 0.6, 1.0}) {
      const PhaseState gas = if97::stateAt(share * most, t, Phase::Gas);
      water.states.push_back(rowOf({{"T_K", t.si},
                                    {"P_Pa", share * most.si},
                                    {"rho_kg_m3", gas.density.si},
                                    {"h_residual_J_mol", (gas.enthalpy - ideal).si * kMolarMass},
                                    {"sound_speed_m_s", gas.soundSpeed.si},
                                    {"mu_Pa_s", 0}}));
    }
    if (!boils) continue;
    const PhaseState liquid = if97::stateAt(most, t, Phase::Liquid);
    const PhaseState vapor = if97::stateAt(most, t, Phase::Gas);
    water.saturation.push_back(rowOf({{"T_K", t.si},
                                      {"Pv_Pa", most.si},
                                      {"rho_liquid_kg_m3", liquid.density.si},
                                      {"rho_vapor_kg_m3", vapor.density.si},
                                      {"h_vaporization_J_kg", (vapor.enthalpy - liquid.enthalpy).si},
                                      {"mu_liquid_Pa_s", 0}}));
  }
  return water;
}

}  // namespace valvesizer::fit
