#include "fluids/helmholtz/equation.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"

namespace valvesizer::helmholtz {
namespace {

struct Exponents {
  int d;
  double t;
  int l;
};

constexpr Exponents kExponents[kTerms] = {{1, 0.25, 0},  {1, 1.125, 0}, {1, 1.25, 0},  {1, 1.5, 0},   {2, 1.375, 0},
                                          {3, 0.25, 0},  {7, 0.875, 0}, {1, 2.375, 1}, {2, 0.625, 1}, {2, 2.0, 1},
                                          {5, 1.75, 1},  {5, 2.125, 1}, {1, 3.5, 2},   {1, 3.625, 2}, {1, 6.5, 2},
                                          {4, 3.625, 2}, {4, 4.75, 2},  {2, 12.5, 3},  {3, 14.5, 3},  {4, 12.0, 3}};

/// What the terms need of δ.
struct Powers {
  explicit Powers(double delta) {
    for (std::size_t i = 1; i < of.size(); ++i) of[i] = of[i - 1] * delta;
    for (std::size_t l = 1; l < decay.size(); ++l) decay[l] = std::exp(-of[l]);
  }
  double term(const Exponents& e) const { return of[e.d] * decay[e.l]; }
  double slope(const Exponents& e) const { return e.d - e.l * of[e.l]; }
  double bend(const Exponents& e) const { return slope(e) * (slope(e) - 1) - e.l * e.l * of[e.l]; }

  std::array<double, 8> of{1};
  std::array<double, 4> decay{1};
};

}  // namespace

Coefficients timesPowersOfTau(Coefficients n, double tau) {
  // Every t is a whole number of eighths.
  std::array<double, 8> eighths{1, std::sqrt(std::sqrt(std::sqrt(tau)))};
  std::array<double, 15> wholes{1};
  for (std::size_t i = 2; i < eighths.size(); ++i) eighths[i] = eighths[i - 1] * eighths[1];
  for (std::size_t i = 1; i < wholes.size(); ++i) wholes[i] = wholes[i - 1] * tau;
  for (std::size_t k = 0; k < kTerms; ++k) {
    const auto count = static_cast<std::size_t>(8 * kExponents[k].t);
    n[k] *= wholes[count / 8] * eighths[count % 8];
  }
  return n;
}

Residual densitySlopes(const Coefficients& isotherm, double delta) {
  const Powers powers(delta);
  Residual sum;
  for (std::size_t k = 0; k < kTerms; ++k) {
    const Exponents& e = kExponents[k];
    const double a = isotherm[k] * powers.term(e);
    sum.d += a * powers.slope(e);
    sum.dd += a * powers.bend(e);
  }
  return sum;
}

std::array<Residual, kTerms> termsAt(double delta, double tau) {
  Coefficients ones;
  ones.fill(1);
  const Coefficients byTau = timesPowersOfTau(ones, tau);
  const Powers powers(delta);
  std::array<Residual, kTerms> terms;
  for (std::size_t k = 0; k < kTerms; ++k) {
    const Exponents& e = kExponents[k];
    const double a = byTau[k] * powers.term(e);
    const double slope = powers.slope(e);
    terms[k] = {a, a * slope, a * powers.bend(e), a * e.t, a * e.t * (e.t - 1), a * slope * e.t};
  }
  return terms;
}

Residual residualAt(const Coefficients& n, double delta, double tau) {
  const auto terms = termsAt(delta, tau);
  Residual sum;
  for (std::size_t k = 0; k < kTerms; ++k) sum.add(n[k], terms[k]);
  return sum;
}

double solveDensity(const Coefficients& n, double tau, double idealDelta, Bracket bracket) {
  const Coefficients isotherm = timesPowersOfTau(n, tau);
  const auto excess = [&](double delta) {
    const Powers powers(delta);
    double compressibility = 1;
    for (std::size_t k = 0; k < kTerms; ++k)
      compressibility += isotherm[k] * powers.term(kExponents[k]) * powers.slope(kExponents[k]);
    return delta * compressibility - idealDelta;
  };
  // Upward in short steps, so as never to leave the densities that the equation was fitted to.
  Sample below{bracket.least, bracket.least > 0 ? excess(bracket.least) : -idealDelta};
  while (below.y < 0 && below.x < bracket.most) {
    const double next = below.x > 0 ? below.x + std::min(0.3, 0.5 * below.x) : std::min(0.8, 1.1 * idealDelta);
    const double delta = std::min(next, bracket.most);
    const Sample above{delta, excess(delta)};
    if (above.y >= 0) return findRoot(excess, below, above).value_or(above).x;
    below = above;
  }
  return below.x;
}

PhaseState stateOf(const Residual& r, IdealGas ideal, MolarMass molarMass, Density density, Temperature t) {
  const double R = kGasConstant / molarMass.si;
  // The bounds keep cv and the stiffness physical where the fit is weakest, beside the critical point.
  const double sound =
      std::max(0.0, r.stiffness()) + square(r.heating()) / (ideal.heatCapacity - 1 - std::min(0.3, r.tt));
  return {density,
          {R * (ideal.enthalpy + t.si * (r.t + r.d))},
          {std::sqrt(R * t.si * sound)},
          R * (ideal.entropy - std::log(density.si * R * t.si) + r.t - r.a)};
}

PhaseState Equation::stateAt(Pressure p, Temperature t, IdealGas ideal, Bracket bracket) const {
  const double tau = reducingTemperature / t;
  const double delta = solveDensity(n, tau, p.si * molarMass.si / (reducingDensity.si * kGasConstant * t.si), bracket);
  return stateOf(residualAt(n, delta, tau), ideal, molarMass, delta * reducingDensity, t);
}

}  // namespace valvesizer::helmholtz
