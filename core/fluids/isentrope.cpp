#include "fluids/isentrope.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {
namespace {

/// The change of ln v that a step aims at.
constexpr double kSwell = 0.05;
constexpr double kLeastStride = 1e-5;
constexpr int kMostStates = 400;

}  // namespace

Isentrope::Node Isentrope::Node::after(double drop) const {
  const double logarithm = std::log1p(-drop / p);
  return {p - drop, volume * std::exp(-power * logarithm),
          work - volume * p * std::expm1((1 - power) * logarithm) / (1 - power)};
}

double Isentrope::Node::flux() const { return std::sqrt(2 * work) / volume; }

void Isentrope::add(Node node) {
  node.bestFlux = std::max(node.flux(), nodes_.back().bestFlux);
  nodes_.push_back(node);
}

bool Isentrope::extendTo(double p, double volume) {
  const double fitted = std::log(volume / nodes_.back().volume) / std::log(nodes_.back().p / p);
  const double power = nodes_.back().power = std::abs(fitted - 1) < 1e-6 ? 1 + 1e-6 : fitted;
  const Node last = nodes_.back();
  // The flux rises while p v is above 2 power ∫ v dp. At a phase boundary the peak is often a corner.
  const double spent = 2 * power * last.work / (last.p * last.volume);
  const bool mayPeak = power > 0 && spent < 1;
  const double peak = mayPeak ? last.p * std::pow((spent * (1 - power) + 2 * power) / (1 + power), 1 / (1 - power)) : 0;
  if (peak > p) {
    add(last.after(last.p - peak));
    nodes_.back().power = power;
  }
  add(last.after(last.p - p));
  return nodes_.back().flux() < nodes_.back().bestFlux;
}

void Isentrope::endAtPeak() {
  while (nodes_.back().flux() < nodes_.back().bestFlux) nodes_.pop_back();
}

std::optional<Isentrope> Isentrope::traced(Pressure p1, State inlet, FunctionRef<std::optional<State>> expanded,
                                           Pressure critical) {
  Isentrope path;
  path.nodes_.push_back({p1.si, 1 / inlet.density.si, 0});
  bool twoPhase = inlet.twoPhase;
  double stride = 0.04;
  // Between this pressure and the last node's, the phases change or the data end.
  double barrier = 0;
  double power = 0;
  for (int i = 0; i < kMostStates; ++i) {
    const Node last = path.nodes_.back();
    // A liquid's flux peaks where it starts to boil, while a gas's hardly marks its dew point.
    const double within = power > 0.5 ? 0.02 * last.p : 0.002 * std::min(p1.si - last.p, 10 * last.p);
    const bool atBarrier = last.p - barrier < std::max(within, 1e-4 * last.p);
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
    const bool fallen = path.extendTo(p, 1 / state->density.si);
    if (fallen && (p < 0.85 * critical.si || p > 1.1 * critical.si)) {
      path.endAtPeak();
      return path;
    }
    power = swell / taken;
    if (p == barrier || state->twoPhase != twoPhase) {
      barrier = 0;
      if (power <= 0.5) stride = std::min(stride, 0.01);
    }
    twoPhase = state->twoPhase;
  }
  return std::nullopt;
}

Isentrope Isentrope::polytropic(Pressure p1, Density density, double exponent) {
  constexpr double kFar = 1e-6;
  Isentrope path;
  path.nodes_.reserve(3);
  path.nodes_.push_back({p1.si, 1 / density.si, 0});
  path.extendTo(kFar * p1.si, std::pow(kFar, -1 / exponent) / density.si);
  path.endAtPeak();
  return path;
}

double Isentrope::fluxAt(PressureDrop drop) const {
  const double p1 = nodes_.front().p;
  const auto below =
      std::find_if(nodes_.begin(), nodes_.end(), [&](const Node& node) { return p1 - node.p > drop.si; });
  if (below == nodes_.end()) return criticalFlux();
  if (below == nodes_.begin()) return 0;
  const Node& above = *std::prev(below);
  return std::max(above.bestFlux, above.after(drop.si - (p1 - above.p)).flux());
}

}  // namespace valvesizer
