#include "numerics/roots.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace valvesizer {
namespace {

constexpr double kTolerance = 1e-13;
constexpr int kMostIterations = 400;

/// The step from `best` by the secant, or by an inverse parabola where three distinct points are known.
double interpolatedStep(Sample best, Sample previous, Sample opposite) {
  const double secant = (previous.x - best.x) * best.y / (best.y - previous.y);
  if (previous.x == opposite.x || previous.y == opposite.y) return secant;
  return secant * opposite.y / (opposite.y - previous.y) +
         (opposite.x - best.x) * best.y * previous.y / ((opposite.y - best.y) * (opposite.y - previous.y));
}

}  // namespace

std::optional<Sample> findRoot(FunctionRef<double> f, Sample below, Sample above) {
  Sample best = above;
  Sample opposite = below;
  Sample previous = below;
  double step = best.x - previous.x;
  double stepBefore = step;
  for (int i = 0; i < kMostIterations && !std::isnan(best.y); ++i) {
    if (std::abs(opposite.y) < std::abs(best.y)) {
      previous = best;
      std::swap(best, opposite);
    }
    const double least = 0.5 * kTolerance * std::abs(best.x) + 1e-300;
    const double half = 0.5 * (opposite.x - best.x);
    if (best.y == 0 || std::abs(half) <= least) return best.y >= 0 ? best : opposite;

    const double trial = std::abs(previous.y) > std::abs(best.y) ? interpolatedStep(best, previous, opposite) : 0;
    const bool converging = trial / half > 0 && trial / half < 1.5 && std::abs(trial) < 0.5 * std::abs(stepBefore) &&
                            std::abs(stepBefore) > least;
    stepBefore = converging ? step : half;
    step = converging ? trial : half;

    previous = best;
    best.x += std::abs(step) > least ? step : std::copysign(least, half);
    best.y = f(best.x);
    if ((best.y >= 0) == (opposite.y >= 0)) {
      opposite = previous;
      step = stepBefore = best.x - previous.x;
    }
  }
  return std::nullopt;
}

std::optional<Sample> findRootBetween(FunctionRef<double> f, double a, double b) {
  Sample below{a, f(a)};
  Sample above{b, f(b)};
  if (below.y > above.y) std::swap(below, above);
  if (below.y == 0) return below;
  return below.y < 0 && above.y >= 0 ? findRoot(f, below, above) : std::nullopt;
}

Sample findPeak(FunctionRef<double> f, double a, double b) {
  constexpr double kSection = 2 - std::numbers::phi;
  Sample top{a + kSection * (b - a), 0};
  top.y = f(top.x);
  for (int i = 0; i < kMostIterations && std::abs(b - a) > 1e-10 * std::abs(top.x); ++i) {
    if (std::abs(top.x - a) > std::abs(b - top.x)) std::swap(a, b);
    const double x = top.x + kSection * (b - top.x);
    const double y = f(x);
    if (y > top.y) {
      a = top.x;
      top = {x, y};
    } else {
      b = x;
    }
  }
  return top;
}

}  // namespace valvesizer
