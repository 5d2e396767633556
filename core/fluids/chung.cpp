#include "fluids/chung.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"

namespace valvesizer {

DynamicViscosity chungViscosity(const helmholtz::Equation& fluid, double acentric, Density density, Temperature t) {
  constexpr double kConstants[10][2] = {{6.324, 50.412},   {1.210e-3, -1.154e-3}, {5.283, 254.209}, {6.623, 38.096},
                                        {19.745, 7.630},   {-1.900, -12.537},     {24.275, 3.450},  {0.7972, 1.117},
                                        {-0.2382, 0.0677}, {0.06863, 0.3479}};
  // The correlation was made for no acentric factor below zero.
  const double omega = std::max(0.0, acentric);
  const auto E = [&](int i) { return kConstants[i - 1][0] + kConstants[i - 1][1] * omega; };
  const double T = 1.2593 * (t / fluid.reducingTemperature);
  const double y = density / fluid.reducingDensity / 6;

  const double collision =
      1.16145 * std::pow(T, -0.14874) + 0.52487 * std::exp(-0.7732 * T) + 2.16178 * std::exp(-2.43787 * T);
  const double G1 = (1 - 0.5 * y) / std::pow(1 - y, 3);
  const double G2 =
      (-E(1) * std::expm1(-E(4) * y) / y + E(2) * G1 * std::exp(E(5) * y) + E(3) * G1) / (E(1) * E(4) + E(2) + E(3));
  const double reduced = std::sqrt(T) / collision * (1 - 0.2756 * omega) * (1 / G2 + E(6) * y) +
                         E(7) * square(y) * G2 * std::exp(E(8) + E(9) / T + E(10) / square(T));
  // In micropoise, with g/mol and cm3/mol.
  const double volume = 1e6 * fluid.molarMass.si / fluid.reducingDensity.si;
  return {1e-7 * reduced * 36.344 * std::sqrt(1e3 * fluid.molarMass.si * fluid.reducingTemperature.si) /
          square(std::cbrt(volume))};
}

}  // namespace valvesizer
