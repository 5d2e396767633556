#include "fluids/water/if97.hpp"

#include <cmath>
#include <span>

#include "fluids/water/coefficients.hpp"
#include "numerics/roots.hpp"

namespace valvesizer::if97 {
namespace {

constexpr double kR = 461.526;  // J/(kg K)
constexpr Temperature kRegion3Start{623.15};

/// The whole powers of a number, each worked out once. The tables reach the 58th.
class Powers {
 public:
  explicit Powers(double base) {
    of_[0] = 1;
    of_[1] = base;
  }

  double operator[](int exponent) {
    const int size = std::abs(exponent);
    for (; known_ <= size; ++known_) of_[known_] = of_[known_ / 2] * of_[known_ - known_ / 2];
    return exponent < 0 ? 1 / of_[size] : of_[size];
  }

 private:
  double of_[64];
  int known_ = 2;
};

/// A function of x and y, and its derivatives, each times the variables that it is taken by: x = x df/dx, and so on.
struct Scaled {
  double f = 0, x = 0, xx = 0, y = 0, yy = 0, xy = 0;
};

/// The terms are in u = a x + const and v = b y + const; `xOverU` is a x / u, and likewise `yOverV`.
Scaled sum(std::span<const PowerTerm> terms, double u, double v, double xOverU = 1, double yOverV = 1) {
  Scaled s;
  Powers ofU(u);
  Powers ofV(v);
  for (const auto& [i, j, n] : terms) {
    const double term = n * ofU[i] * ofV[j];
    s.f += term;
    s.x += term * i;
    s.xx += term * i * i;
    s.y += term * j;
    s.yy += term * j * j;
    s.xy += term * i * j;
  }
  return {s.f,
          s.x * xOverU,
          (s.xx - s.x) * square(xOverU),
          s.y * yOverV,
          (s.yy - s.y) * square(yOverV),
          s.xy * xOverU * yOverV};
}

Scaled plusLogarithm(Scaled s, double factor, double x) {
  return {s.f + factor * std::log(x), s.x + factor, s.xx - factor, s.y, s.yy, s.xy};
}

/// Table 3: from the Gibbs energy in reduced pressure and inverse temperature.
PhaseState fromGibbs(const Scaled& g, Pressure p, Temperature t) {
  const double RT = kR * t.si;
  return {{p.si / (RT * g.x)},
          {RT * g.y},
          {std::sqrt(RT * square(g.x) / (square(g.x - g.xy) / g.yy - g.xx))},
          kR * (g.y - g.f)};
}

PhaseState region1(Pressure p, Temperature t) {
  const double pi = p.si / 16.53e6;
  const double tau = 1386 / t.si;
  return fromGibbs(sum(kRegion1, 7.1 - pi, tau - 1.222, -pi / (7.1 - pi), tau / (tau - 1.222)), p, t);
}

Scaled idealPart(Temperature t) {
  return t > kHot ? sum(kRegion5Ideal, 1, 1000 / t.si) : sum(kRegion2Ideal, 1, 540 / t.si);
}

/// Regions 2 and 5.
PhaseState vapor(Pressure p, Temperature t) {
  const double pi = p.si / 1e6;
  const double tau = 540 / t.si;
  Scaled g = t > kHot ? sum(kRegion5, pi, 1000 / t.si) : sum(kRegion2, pi, tau - 0.5, 1, tau / (tau - 0.5));
  const Scaled ideal = idealPart(t);
  g.f += ideal.f;
  g.y += ideal.y;
  g.yy += ideal.yy;
  return fromGibbs(plusLogarithm(g, 1, pi), p, t);
}

Scaled helmholtz(Density density, Temperature t) {
  const double delta = density / kCriticalDensity;
  return plusLogarithm(sum(kRegion3, delta, kCriticalTemperature / t), kRegion3Logarithm, delta);
}

Density densityInRegion3(Pressure p, Temperature t, Phase phase) {
  const auto excess = [&](double density) { return pressureInRegion3({density}, t).si - p.si; };
  constexpr double kThinnest = 100;
  constexpr double kDensest = 770;
  const bool liquid = phase == Phase::Liquid;
  double inner = liquid ? kThinnest : kDensest;
  const double outer = liquid ? kDensest : kThinnest;
  if (t < kCriticalTemperature) {
    // The isotherm has a loop about the critical density. Start from its turn on this phase's side.
    const double side = liquid ? -1 : 1;
    inner = kCriticalDensity.si;
    if (side * excess(inner) <= 0)
      inner = findPeak([&](double d) { return side * excess(d); }, inner, liquid ? 600 : kThinnest).x;
  }
  const auto root = findRootBetween(excess, inner, outer);
  return {root ? root->x : inner};
}

/// Table 31.
PhaseState region3(Pressure p, Temperature t, Phase phase) {
  const Density density = densityInRegion3(p, t, phase);
  const Scaled a = helmholtz(density, t);
  const double RT = kR * t.si;
  return {
      density, {RT * (a.y + a.x)}, {std::sqrt(RT * (2 * a.x + a.xx - square(a.x - a.xy) / a.yy))}, kR * (a.y - a.f)};
}

/// Equation 5.
Pressure boundaryOfRegions2And3(Temperature t) {
  return {1e6 * (348.05185628969 - 1.1671859879975 * t.si + 1.0192970039326e-3 * square(t.si))};
}

}  // namespace

Pressure pressureInRegion3(Density density, Temperature t) {
  return {density.si * kR * t.si * helmholtz(density, t).x};
}

PhaseState stateAt(Pressure p, Temperature t, Phase phase) {
  if (t <= kRegion3Start) return phase == Phase::Liquid ? region1(p, t) : vapor(p, t);
  const bool dense = p > boundaryOfRegions2And3(t) || (phase == Phase::Liquid && t < kCriticalTemperature);
  return dense ? region3(p, t, phase) : vapor(p, t);
}

// Equations 30 and 31.
Pressure saturationPressure(Temperature t) {
  const auto& n = kSaturation;
  const double theta = t.si + n[8] / (t.si - n[9]);
  const double a = (theta + n[0]) * theta + n[1];
  const double b = (n[2] * theta + n[3]) * theta + n[4];
  const double c = (n[5] * theta + n[6]) * theta + n[7];
  return {1e6 * square(square(2 * c / (std::sqrt(b * b - 4 * a * c) - b)))};
}

Temperature saturationTemperature(Pressure p) {
  const auto& n = kSaturation;
  const double beta = std::sqrt(std::sqrt(p.si / 1e6));
  const double e = (beta + n[2]) * beta + n[5];
  const double f = (n[0] * beta + n[3]) * beta + n[6];
  const double g = (n[1] * beta + n[4]) * beta + n[7];
  const double d = 2 * g / (-f - std::sqrt(f * f - 4 * e * g));
  return {(n[9] + d - std::sqrt(square(n[9] + d) - 4 * (n[8] + n[9] * d))) / 2};
}

double idealGasGamma(Temperature t) {
  const double heatCapacity = -idealPart(t).yy;
  return heatCapacity / (heatCapacity - 1);
}

DynamicViscosity viscosity(Density density, Temperature t) {
  const double tau = kCriticalTemperature / t;
  const double delta = density / kCriticalDensity;
  const auto& h = kDiluteViscosity;
  const double dilute = 100 / std::sqrt(tau) / (h[0] + tau * (h[1] + tau * (h[2] + tau * h[3])));
  return {1e-6 * dilute * std::exp(delta * sum(kDenseViscosity, tau - 1, delta - 1).f)};
}

}  // namespace valvesizer::if97
