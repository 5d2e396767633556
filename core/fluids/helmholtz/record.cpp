#include "fluids/helmholtz/record.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer::helmholtz {

std::array<double, kSaturationTerms> liquidDensityTerms(double reducedTemperature) {
  const double theta = std::max(0.0, 1 - reducedTemperature);
  const double root = std::cbrt(theta);
  return {root, root * root, theta, theta * theta, theta * theta * theta};
}

std::array<double, kSaturationTerms> vaporDensityTerms(double reducedTemperature) {
  auto terms = liquidDensityTerms(reducedTemperature);
  terms.back() *= terms[3];
  for (double& term : terms) term /= reducedTemperature;
  return terms;
}

std::array<double, kHeatCapacityTerms> heatCapacityTerms(double reducedTemperature) {
  const double logarithm = std::log(reducedTemperature);
  std::array<double, kHeatCapacityTerms> terms{1};
  for (std::size_t k = 1; k < terms.size(); ++k) terms[k] = terms[k - 1] * logarithm;
  return terms;
}

std::array<double, kViscosityTerms> viscosityTerms(double delta, double tau) {
  const double logarithm = std::log(tau);
  const double d2 = delta * delta;
  const double d4 = d2 * d2;
  const double root = std::sqrt(tau);
  return {1,        logarithm,  logarithm * logarithm, delta, delta * root, delta * tau,        d2, d2 * root,
          d2 * tau, d2 * delta, d2 * delta * root,     d4,    d4 * tau,     d4 * d2 * tau * tau};
}

Equation Record::equation() const {
  Equation made{{}, {criticalTemperature}, {criticalDensity}, {molarMass}};
  std::copy(n.begin(), n.end(), made.n.begin());
  return made;
}

Wagner Record::vaporPressure() const {
  Wagner made{};
  std::copy(wagner.begin(), wagner.end(), made.coefficients.begin());
  return made;
}

IdealGas Record::idealGasAt(Temperature t) const {
  const double held = std::clamp<double>(t.si, leastTemperature, mostTemperature);
  const auto terms = heatCapacityTerms(held / criticalTemperature);
  // By parts, the integral of u^k dT is T (u^k - k u^(k-1) + ...), where u = ln(T/Tc).
  auto integrals = terms;
  for (std::size_t k = 1; k < integrals.size(); ++k) integrals[k] -= static_cast<double>(k) * integrals[k - 1];
  const double cp = dot(heatCapacity, terms);
  double entropy = t.si == held ? 0 : cp * std::log(t.si / held);
  for (std::size_t k = 0; k < terms.size(); ++k)
    entropy += heatCapacity[k] * terms[k] * terms[1] / static_cast<double>(k + 1);
  // No gas holds less heat than a monatomic one, though a fit may stray below that.
  constexpr double kMonatomic = 2.5;
  return {std::max(cp, kMonatomic), held * dot(heatCapacity, integrals) + cp * (t.si - held), entropy};
}

Bracket Record::bracketAt(Temperature t, Phase phase) const {
  const double reduced = t.si / criticalTemperature;
  if (reduced >= 1) return {};
  // A little way past saturation, and well short of the spinodal.
  if (phase == Phase::Liquid) {
    const double saturated = 1 + dot(liquidDensity, liquidDensityTerms(reduced));
    return {.least = saturated - std::min(0.1 * (saturated - 1), 0.04 * saturated)};
  }
  const double saturated = std::exp(dot(vaporDensity, vaporDensityTerms(reduced)));
  return {.most = saturated + std::min(0.1 * (1 - saturated), saturated)};
}

Record Generalized::at(double acentric) const {
  Record record = simple;
  const auto addSlope = [&](auto Record::*field) {
    for (std::size_t k = 0; k < (record.*field).size(); ++k)
      (record.*field)[k] += static_cast<float>(acentric * (slope.*field)[k]);
  };
  addSlope(&Record::n);
  addSlope(&Record::liquidDensity);
  addSlope(&Record::vaporDensity);
  record.setVaporPressure(Wagner::ofAcentricFactor(acentric));
  return record;
}

void Record::setVaporPressure(const Wagner& curve) {
  for (std::size_t k = 0; k < wagner.size(); ++k) wagner[k] = static_cast<float>(curve.coefficients[k]);
}

Density generalizedCriticalDensity(MolarMass molarMass, Temperature critical, Pressure criticalPressure,
                                   double acentric) {
  // Lee and Kesler's critical compressibility.
  return {criticalPressure.si * molarMass.si / ((0.2905 - 0.085 * acentric) * kGasConstant * critical.si)};
}

}  // namespace valvesizer::helmholtz
