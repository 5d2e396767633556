#include "fluids/mixture/saturation.hpp"

#include <algorithm>
#include <cmath>

#include "fluids/mixture/stability.hpp"
#include "numerics/roots.hpp"

namespace valvesizer::mixture {
namespace {

constexpr double kPace = 10;
constexpr Pressure kLeastPressure{1};
constexpr Pressure kMostSaturationPressure{5e7};

/// No mixture has two phases much above the critical temperature of its heaviest component.
Temperature hottestOf(const MultiFluid& fluid) {
  Temperature hottest{};
  for (const Ingredient& part : fluid.ingredients())
    hottest.si = std::max<double>(hottest.si, part.record.criticalTemperature);
  return 1.02 * hottest;
}

Temperature coldestOf(const MultiFluid& fluid) { return kColdest * fluid.equationOf(fluid.feed()).reducingTemperature; }

}  // namespace

Crossing::Crossing(const MultiFluid& fluid, std::optional<Pressure> p, std::optional<Temperature> t)
    : fluid_(&fluid),
      p_(p),
      t_(t),
      least_(t ? std::log(kLeastPressure.si) : -kPace * std::log(hottestOf(fluid).si)),
      most_(t ? std::log(kMostSaturationPressure.si) : -kPace * std::log(coldestOf(fluid).si)) {}

std::optional<Crossing> Crossing::of(const MultiFluid& fluid, std::optional<Pressure> p, std::optional<Temperature> t) {
  Crossing crossing(fluid, p, t);
  if (t > hottestOf(fluid) || !crossing.findInside()) return std::nullopt;
  return crossing;
}

std::pair<Pressure, Temperature> Crossing::stateAt(double place) const {
  return t_ ? std::pair(Pressure{std::exp(place)}, *t_) : std::pair(*p_, Temperature{std::exp(-place / kPace)});
}

double Crossing::placeOf(const Equilibrium& state) const {
  return t_ ? std::log(state.p.si) : -kPace * std::log(state.t.si);
}

Crossing::Probe Crossing::probe(double place) const {
  const auto [p, t] = stateAt(place);
  auto feed = fluid_->phaseAt(fluid_->feed(), p, t, std::nullopt);
  if (!feed) return {NAN, Phase::Liquid, {}};
  const Phase side = feed->side();
  auto trials = incipientPhases(*fluid_, *feed, p, t);
  if (trials.empty()) return {-1, side, {}};
  auto& [trial, gain] = trials.front();
  if (trial.density < feed->density) return {gain, side, Equilibrium{p, t, std::move(trial), std::move(feed), 0}};
  return {gain, side, Equilibrium{p, t, std::move(*feed), std::move(trial), 1}};
}

/// The bubble point by Wilson's K, for a `sign` of 1; for -1, the dew point.
double Crossing::wilsonPlace(double sign) const {
  const auto excess = [&](double place) {
    const auto [p, t] = stateAt(place);
    const Fractions logK = wilsonLogK(*fluid_, p, t);
    double sum = 0;
    for (std::size_t i = 0; i < logK.size(); ++i) sum += fluid_->feed()[i] * std::exp(sign * logK[i]);
    return sign * std::log(sum);
  };
  const auto root = findRootBetween(excess, least_, most_);
  return root ? root->x : (excess(most_) > 0 ? most_ : least_);
}

bool Crossing::findInside() {
  const double dew = wilsonPlace(-1);
  const double bubble = wilsonPlace(1);
  double gas = least_;
  double dense = most_;
  inside_ = (dew + bubble) / 2;
  // However narrow the region, it lies where the feed turns from a gas to a liquid.
  while (dense - gas > 1e-7) {
    const Probe found = probe(inside_);
    if (found.gain > kLeastGain) return true;
    (found.side == Phase::Gas ? gas : dense) = inside_;
    inside_ = (gas + dense) / 2;
    // A narrow region shows itself from outside, by a trial that does not fall back to the feed.
    if (dense - gas < 1e-3 && !found.incipient) break;
  }
  // Past the critical temperature, what is left of the region lies on the gas's side.
  const double top = gas;
  for (int step = 1; step <= 24 && top - 0.125 * step > least_; ++step) {
    inside_ = top - 0.125 * step;
    if (probe(inside_).gain > kLeastGain) return true;
  }
  return false;
}

std::optional<Equilibrium> Crossing::edge(Phase toward) const {
  std::optional<Equilibrium> nearest;
  double least = HUGE_VAL;
  const auto gainAt = [&](double place) {
    Probe found = probe(place);
    if (found.gain > -kLeastGain && found.gain < least) {
      least = found.gain;
      nearest = std::move(found.incipient);
    }
    return std::abs(found.gain) <= kLeastGain ? 0 : found.gain;
  };
  Sample within{inside_, gainAt(inside_)};
  for (double stride = toward == Phase::Liquid ? 0.2 : -0.2;; stride *= std::abs(stride) < 0.7 ? 2 : 1) {
    const double place = std::clamp(within.x + stride, least_, most_);
    if (place == within.x) return std::nullopt;
    // Only what is found from here on is near this edge.
    least = HUGE_VAL;
    const Sample next{place, gainAt(place)};
    if (std::isnan(next.y)) return std::nullopt;
    if (next.y == 0) return nearest;
    if (next.y < 0) return findRoot(gainAt, next, within) && least < 1e-6 ? nearest : std::nullopt;
    within = next;
  }
}

std::optional<Equilibrium> Crossing::atQuality(double quality) const {
  if (quality == 0 || quality == 1) {
    auto state = edge(quality == 0 ? Phase::Liquid : Phase::Gas);
    return state && state->lightShare == quality && !isTooCold(*state) ? state : std::nullopt;
  }
  std::optional<Equilibrium> state;
  const auto excess = [&](double place) -> double {
    const auto [p, t] = stateAt(place);
    state = flash(*fluid_, p, t, state ? &*state : nullptr);
    if (!state) return NAN;
    const double over = (state->heavy || state->light.side() == Phase::Gas ? state->quality() : 0) - quality;
    return std::abs(over) < 1e-7 ? 0 : over;
  };
  const Sample within{inside_, excess(inside_)};
  if (within.y == 0 || !state) return state;
  const auto end = edge(within.y > 0 ? Phase::Liquid : Phase::Gas);
  const Sample beyond = end ? Sample{placeOf(*end), end->lightShare - quality} : Sample{most_, excess(most_)};
  if (!(beyond.y * within.y < 0)) return std::nullopt;
  const auto root = within.y < 0 ? findRoot(excess, within, beyond) : findRoot(excess, beyond, within);
  return root && state && state->heavy && std::abs(state->quality() - quality) < 1e-6 ? state : std::nullopt;
}

PhaseBoundary envelopeOf(const MultiFluid& fluid) {
  PhaseBoundary boundary;
  std::vector<StatePoint> retrograde;
  const auto trace = [&](Temperature t) {
    const auto crossing = Crossing::of(fluid, {}, t);
    if (!crossing) return false;
    if (const auto dew = crossing->edge(Phase::Gas)) boundary.dew.push_back({dew->p, t});
    if (const auto top = crossing->edge(Phase::Liquid))
      (top->lightShare == 0 ? boundary.bubble : retrograde).push_back({top->p, t});
    return true;
  };
  Temperature t = 0.6 / kColdest * coldestOf(fluid);
  for (const auto& [record, fraction] : fluid.ingredients()) {
    if (fraction > 0.5 || record.id == "Water") t.si = std::max<double>(t.si, record.leastTemperature);
  }
  // The stride halves toward the warmest point, where the line turns.
  double stride = 0.035;
  for (bool going = trace(t); going; going = stride > 0.002) {
    if (trace((1 + stride) * t)) {
      t = (1 + stride) * t;
    } else {
      stride /= 2;
    }
  }
  boundary.dew.insert(boundary.dew.end(), retrograde.rbegin(), retrograde.rend());
  return boundary;
}

}  // namespace valvesizer::mixture
