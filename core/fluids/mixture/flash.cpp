#include "fluids/mixture/flash.hpp"

#include <algorithm>
#include <cmath>

#include "fluids/mixture/stability.hpp"
#include "numerics/roots.hpp"
#include "numerics/substitution.hpp"

namespace valvesizer::mixture {
namespace {

constexpr int kMostSteps = 400;

/// Rachford and Rice: the share of the phase with y = K x. It may lie outside 0 to 1.
std::optional<double> shareFor(const Fractions& z, const Fractions& K) {
  const auto [least, most] = std::minmax_element(K.begin(), K.end());
  if (!(*least < 1 && *most > 1)) return std::nullopt;
  double below = 1 / (1 - *most);
  double above = 1 / (1 - *least);
  double share = 0.5;
  for (int i = 0; i < 200; ++i) {
    double sum = 0;
    double slope = 0;
    for (std::size_t k = 0; k < z.size(); ++k) {
      const double term = (K[k] - 1) / (1 - share + share * K[k]);
      sum += z[k] * term;
      slope += z[k] * term * term;
    }
    (sum > 0 ? below : above) = share;
    const double next = share + sum / slope;
    if (std::abs(next - share) <= 1e-14 * std::abs(share) || above - below < 1e-15) break;
    share = next > below && next < above ? next : (below + above) / 2;
  }
  return share;
}

double gibbsOf(const Equilibrium& state) {
  return state.lightShare * state.light.gibbs() + (state.heavy ? (1 - state.lightShare) * state.heavy->gibbs() : 0);
}

std::optional<Equilibrium> splitBy(const MultiFluid& fluid, Pressure p, Temperature t, Fractions K, bool sidesDiffer,
                                   const Equilibrium* settled) {
  const Fractions& z = fluid.feed();
  for (double& value : K) value = std::exp(std::clamp(value, -150.0, 150.0));
  const auto share = shareFor(z, K);
  if (!share) return std::nullopt;
  Fractions x(z.size());
  for (std::size_t i = 0; i < z.size(); ++i) {
    x[i] = z[i] / (1 - *share + *share * K[i]);
    K[i] *= x[i];
  }
  normalize(x);
  normalize(K);
  auto light = fluid.phaseAt(K, p, t, sidesDiffer ? std::optional(Phase::Gas) : std::nullopt,
                             settled != nullptr ? settled->light.delta : 0);
  auto heavy = fluid.phaseAt(x, p, t, sidesDiffer ? std::optional(Phase::Liquid) : std::nullopt,
                             settled != nullptr ? settled->heavy->delta : 0);
  if (!light || !heavy) return std::nullopt;
  return Equilibrium{p, t, std::move(*light), std::move(heavy), *share};
}

/// Makes the fugacities equal, starting from the ratios of two phases. `bias` is added to each ln K.
std::optional<Equilibrium> split(const MultiFluid& fluid, Pressure p, Temperature t, const MixedPhase& light,
                                 const MixedPhase& heavy, double bias) {
  Fractions logK(light.x.size());
  for (std::size_t i = 0; i < logK.size(); ++i) logK[i] = std::log(light.x[i] / heavy.x[i]) + bias;
  Substitution search(logK);
  std::optional<Equilibrium> state;
  for (int step = 0; step < kMostSteps && search.change() > 1e-15; ++step) {
    state = splitBy(fluid, p, t, search.values(), light.side() == Phase::Gas && heavy.side() == Phase::Liquid,
                    state && search.isSettling() ? &*state : nullptr);
    if (!state || alike(state->light, *state->heavy)) {
      if (search.retreat()) continue;
      return std::nullopt;
    }
    for (std::size_t i = 0; i < logK.size(); ++i) {
      logK[i] =
          std::log(state->light.x[i] / state->heavy->x[i]) + state->heavy->logFugacity[i] - state->light.logFugacity[i];
    }
    // Outside the envelope the iteration seeks a saddle, and no energy can judge a leap.
    const bool inside = state->lightShare > 0 && state->lightShare < 1;
    search.advance(logK, inside ? gibbsOf(*state) : HUGE_VAL);
  }
  if (!state || search.change() > 1e-13 || !(state->lightShare > 0 && state->lightShare < 1)) return std::nullopt;
  if (state->light.density > state->heavy->density) {
    std::swap(state->light, *state->heavy);
    state->lightShare = 1 - state->lightShare;
  }
  return isTooCold(*state) ? std::nullopt : state;
}

/// Solves for the temperature: by secant steps until the root is bracketed, and then by Brent's method.
template <class StateAt>
std::optional<Equilibrium> atValue(const MultiFluid& fluid, Conserved conserved, Equilibrium near,
                                   const StateAt& stateAt) {
  const helmholtz::Equation mean = fluid.equationOf(fluid.feed());
  const bool ofEntropy = conserved.what == Conserved::What::Entropy;
  const double heatCapacity = fluid.idealGasAt(fluid.feed(), near.t).heatCapacity * kGasConstant / mean.molarMass.si;
  const double perKelvin = heatCapacity / (ofEntropy ? near.t.si : 1);
  // In kelvin of the ideal gas.
  const auto excess = [&](double t) -> double {
    auto state = stateAt(Temperature{t}, near);
    if (!state) return NAN;
    near = std::move(*state);
    const PhaseState values = stateOf(fluid, near);
    const double over = ((ofEntropy ? *values.entropy : values.enthalpy.si) - conserved.value) / perKelvin;
    return std::abs(over) < (ofEntropy ? 2e-3 : 1e-4) ? 0 : over;
  };
  const double coldest = kColdest * mean.reducingTemperature.si;
  Sample last{near.t.si, excess(near.t.si)};
  double slope = near.heavy ? 2 : 1.3;
  for (int i = 0; i < 40 && last.y != 0 && !std::isnan(last.y); ++i) {
    const double t = std::max(coldest, last.x - std::clamp(last.y / slope, -0.08 * last.x, 0.08 * last.x));
    if (t == last.x) break;
    const Sample next{t, excess(t)};
    if (next.y * last.y < 0) {
      last = (next.y < 0 ? findRoot(excess, next, last) : findRoot(excess, last, next)).value_or(Sample{t, NAN});
      break;
    }
    slope = std::max(0.5, (next.y - last.y) / (next.x - last.x));
    last = next;
  }
  // A root at a jump is none.
  const bool found = std::abs(last.y) < 1e-2 && std::abs(near.t.si - last.x) < 1e-6;
  return found ? std::optional(std::move(near)) : std::nullopt;
}

}  // namespace

bool isTooCold(const Equilibrium& state) {
  return state.t < kColdest * (state.heavy ? *state.heavy : state.light).reducingTemperature;
}

double Equilibrium::quality() const {
  const double mass = lightShare * light.molarMass.si;
  return heavy ? mass / (mass + (1 - lightShare) * heavy->molarMass.si) : 1;
}

Density Equilibrium::density() const {
  return heavy ? mixedDensity(heavy->density, light.density, quality()) : light.density;
}

PhaseState stateOf(const MultiFluid& fluid, const Equilibrium& state) {
  const PhaseState light = fluid.stateOf(state.light, state.t);
  return state.heavy ? mixedState(fluid.stateOf(*state.heavy, state.t), light, state.quality()) : light;
}

std::optional<Equilibrium> flash(const MultiFluid& fluid, Pressure p, Temperature t, const Equilibrium* near) {
  auto feed = fluid.phaseAt(fluid.feed(), p, t, std::nullopt);
  if (!feed) return std::nullopt;
  // A split that gains less than rounding is still taken, where the test of stability calls for it.
  double least = feed->gibbs() + 1e-12;
  if (near != nullptr && near->heavy) {
    auto state = split(fluid, p, t, near->light, *near->heavy, 0);
    if (state && gibbsOf(*state) < feed->gibbs()) return state;
  }
  std::optional<Equilibrium> best;
  bool stable = true;
  const auto trials = incipientPhases(fluid, *feed, p, t);
  for (const auto& [trial, gain] : trials) {
    if (gain <= kLeastGain) break;
    stable = stable && gain < 100 * kLeastGain;
    auto state = trial.density < feed->density ? split(fluid, p, t, trial, *feed, gain)
                                               : split(fluid, p, t, *feed, trial, -gain);
    if (!state || !(gibbsOf(*state) < least)) continue;
    least = gibbsOf(*state);
    best = std::move(state);
  }
  // Beside a critical point the feed lies between two trials, which are a better start than it is.
  if (!best && !stable && trials.size() > 1) {
    const bool inOrder = trials[0].phase.density < trials[1].phase.density;
    best = split(fluid, p, t, trials[inOrder ? 0 : 1].phase, trials[inOrder ? 1 : 0].phase, 0);
    if (best && !(gibbsOf(*best) < least)) best.reset();
  }
  if (best || !stable) return best;
  return Equilibrium{p, t, std::move(*feed)};
}

bool hasSecondLiquid(const MultiFluid& fluid, const Equilibrium& state) {
  if (!state.heavy) return false;
  if (state.light.side() == Phase::Liquid && state.t < 0.95 * state.light.reducingTemperature) return true;
  for (const MixedPhase* phase : {&state.light, &*state.heavy}) {
    const auto others = incipientPhases(fluid, *phase, state.p, state.t);
    if (!others.empty() && others.front().gain > 1e-6) return true;
  }
  return false;
}

std::optional<Equilibrium> flash(const MultiFluid& fluid, Pressure p, Conserved conserved, const Equilibrium& near) {
  if (!near.heavy || conserved.onePhase) {
    // Most states stay one phase, and then one test of stability does for the whole search.
    auto single = atValue(fluid, conserved, near, [&](Temperature t, const Equilibrium& /*last*/) {
      auto phase = fluid.phaseAt(fluid.feed(), p, t, std::nullopt);
      return phase ? std::optional(Equilibrium{p, t, std::move(*phase)}) : std::nullopt;
    });
    if (conserved.onePhase) return single;
    const auto tested = single ? flash(fluid, p, single->t) : std::nullopt;
    if (tested && !tested->heavy) return single;
    if (tested) {
      auto wet = flash(fluid, p, conserved, *tested);
      if (wet) return wet;
    }
  }
  return atValue(fluid, conserved, near,
                 [&](Temperature t, const Equilibrium& last) { return flash(fluid, p, t, &last); });
}

}  // namespace valvesizer::mixture
