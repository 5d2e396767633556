#include "fluids/isentrope.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {
namespace {

/// The change of ln v that a step aims at.
constexpr double kSwell = 0.04;
constexpr double kLeastStride = 1e-5;
constexpr int kMostStates = 400;

}  // namespace

Isentrope::Node Isentrope::Node::after(double drop) const {
  const double logarithm = std::log1p(-drop / p);
  return {p - drop, volume * std::exp(-power * logarithm),
          work - volume * p * std::expm1((1 - power) * logarithm) / (1 - power)};
}

bool Isentrope::extendTo(double p, double volume) {
  Node& last = nodes_.back();
  const double fitted = std::log(volume / last.volume) / std::log(last.p / p);
  const double power = last.power = std::abs(fitted - 1) < 1e-6 ? 1 + 1e-6 : fitted;
  // The flux rises while p v is above 2 power ∫ v dp. At a phase boundary the peak is often a corner.
  const double spent = 2 * power * last.work / (last.p * last.volume);
  if (spent >= 1) return true;
  const double peak =
      power > 0 ? last.p * std::pow((spent * (1 - power) + 2 * power) / (1 + power), 1 / (1 - power)) : 0;
  const Node next = last.after(last.p - std::max(p, peak));
  nodes_.push_back(next);
  return peak >= p;
}

std::optional<Isentrope> Isentrope::traced(Pressure p1, State inlet, FunctionRef<std::optional<State>> expanded) {
  Isentrope path;
  path.nodes_.push_back({p1.si, 1 / inlet.density.si, 0});
  bool twoPhase = inlet.twoPhase;
  double stride = 0.04;
  // Between this pressure and the last node's, the phases change or the data end.
  double barrier = 0;
  for (int i = 0; i < kMostStates; ++i) {
    const Node last = path.nodes_.back();
    const bool atBarrier = last.p - barrier < std::max(0.002 * std::min(p1.si - last.p, 10 * last.p), 1e-4 * last.p);
    const double p = std::max((1 - stride) * last.p, atBarrier ? barrier : (barrier + last.p) / 2);
    const auto state = expanded(p);
    if (!state && atBarrier) return std::nullopt;
    if (!state || (state->twoPhase != twoPhase && !atBarrier)) {
      barrier = p;
      continue;
    }
    const double swell = std::abs(std::log(state->density.si * last.volume));
    const double taken = 1 - p / last.p;
    stride = std::clamp(taken * kSwell / swell, kLeastStride, std::max(2 * taken, stride));
    if (swell > 3 * kSwell && taken > 2 * kLeastStride) continue;
    if (path.extendTo(p, 1 / state->density.si)) return path;
    if (p == barrier || state->twoPhase != twoPhase) {
      barrier = 0;
      stride = std::min(stride, 0.01);
    }
    twoPhase = state->twoPhase;
  }
  return std::nullopt;
}

Isentrope Isentrope::polytropic(Pressure p1, Density density, double exponent) {
  constexpr double kFar = 1e-6;
  Isentrope path;
  path.nodes_.reserve(2);
  path.nodes_.push_back({p1.si, 1 / density.si, 0});
  path.extendTo(kFar * p1.si, std::pow(kFar, -1 / exponent) / density.si);
  return path;
}

double Isentrope::criticalFlux() const { return std::sqrt(2 * nodes_.back().work) / nodes_.back().volume; }

double Isentrope::fluxAt(PressureDrop drop) const {
  const double p1 = nodes_.front().p;
  const auto below =
      std::find_if(nodes_.begin(), nodes_.end(), [&](const Node& node) { return p1 - node.p > drop.si; });
  if (below == nodes_.end()) return criticalFlux();
  if (below == nodes_.begin()) return 0;
  const Node& above = *std::prev(below);
  const Node throat = above.after(drop.si - (p1 - above.p));
  return std::sqrt(2 * throat.work) / throat.volume;
}

}  // namespace valvesizer
