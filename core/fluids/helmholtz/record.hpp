#pragma once

#include <array>
#include <span>
#include <string_view>

#include "fluids/helmholtz/equation.hpp"
#include "fluids/wagner.hpp"

namespace valvesizer::helmholtz {

template <std::size_t N>
using Fitted = std::array<float, N>;

template <std::size_t N>
double dot(const Fitted<N>& coefficients, const std::array<double, N>& terms) {
  double sum = 0;
  for (std::size_t k = 0; k < N; ++k) sum += coefficients[k] * terms[k];
  return sum;
}

// The terms of each auxiliary fit, which the fitting tool and the look-up share.

/// For δ - 1 of the saturated liquid, and for ln δ of the saturated vapor.
inline constexpr std::size_t kSaturationTerms = 5;
std::array<double, kSaturationTerms> liquidDensityTerms(double reducedTemperature);
std::array<double, kSaturationTerms> vaporDensityTerms(double reducedTemperature);

/// For cp/R of the ideal gas: powers of ln(T/Tc).
inline constexpr std::size_t kHeatCapacityTerms = 7;
std::array<double, kHeatCapacityTerms> heatCapacityTerms(double reducedTemperature);

/// For the logarithm of the viscosity in Pa s.
inline constexpr std::size_t kViscosityTerms = 14;
std::array<double, kViscosityTerms> viscosityTerms(double delta, double tau);

/// One fluid's constants and fitted coefficients, in SI units.
struct Record {
  std::string_view id;  ///< As the reference tables name it.
  std::string_view cas;
  double molarMass;
  float criticalTemperature, criticalPressure, criticalDensity, acentric;
  float leastTemperature, mostTemperature, mostPressure;
  Fitted<kTerms> n;
  Fitted<Wagner::kTerms> wagner;
  Fitted<kSaturationTerms> liquidDensity, vaporDensity;
  Fitted<kHeatCapacityTerms> heatCapacity;
  Fitted<kViscosityTerms> viscosity;  ///< All zero where the reference has no values.

  Equation equation() const;
  Wagner vaporPressure() const;
  void setVaporPressure(const Wagner& curve);

  /// Beyond the record's temperatures, the heat capacity is held.
  IdealGas idealGasAt(Temperature t) const;

  Bracket bracketAt(Temperature t, Phase phase) const;
};

/// The fitted fluids. The last is water, for use in mixtures only.
std::span<const Record> records();

/// For fluids that are known by their constants alone: each coefficient is `simple` + ω `slope`.
struct Generalized {
  Record simple;
  Record slope;

  /// The equation and the saturation line, without constants.
  Record at(double acentric) const;
};
const Generalized& generalized();

/// The critical density that the generalized coefficients go with.
Density generalizedCriticalDensity(MolarMass molarMass, Temperature critical, Pressure criticalPressure,
                                   double acentric);

}  // namespace valvesizer::helmholtz
