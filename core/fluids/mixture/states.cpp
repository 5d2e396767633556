#include "fluids/mixture/states.hpp"

#include <cmath>

#include "fluids/mixture/saturation.hpp"
#include "numerics/recent.hpp"

namespace valvesizer::mixture {
namespace {

enum Question : std::uint8_t { kAt, kSaturated, kThrottled };

Recent<std::optional<States::Found>>& recentStates() {
  thread_local Recent<std::optional<States::Found>> recent;
  return recent;
}

}  // namespace

States::States(std::vector<Ingredient> ingredients) : fluid_(std::move(ingredients)) {}

std::vector<double> States::keyOf(std::initializer_list<double> state) const {
  std::vector<double> key(state);
  for (const auto& [record, fraction] : fluid_.ingredients())
    key.insert(key.end(), {fraction, record.molarMass, record.criticalTemperature});
  return key;
}

bool States::freezes(const Equilibrium& state) const {
  const MixedPhase& densest = state.heavy ? *state.heavy : state.light;
  for (std::size_t i = 0; i < densest.x.size() && densest.side() == Phase::Liquid; ++i) {
    const helmholtz::Record& record = fluid_.ingredients()[i].record;
    // A table that does not start at the triple point starts at 0.4 Tc.
    const bool triple = record.leastTemperature > 0.41 * record.criticalTemperature && record.id != "Water";
    if (triple && densest.x[i] > 0.8 && state.t.si < record.leastTemperature - 5) return true;
  }
  return false;
}

std::optional<States::Found> States::judged(std::optional<Equilibrium> state) const {
  if (!state) return std::nullopt;
  const bool secondLiquid = hasSecondLiquid(fluid_, *state);
  return Found{std::move(*state), secondLiquid};
}

std::optional<States::Found> States::at(Pressure p, Temperature t) const {
  return recentStates().at(keyOf({kAt, p.si, t.si}), [&]() -> std::optional<Found> {
    if (auto found = judged(flash(fluid_, p, t))) return found;
    auto phase = fluid_.phaseAt(fluid_.feed(), p, t, Phase::Gas);
    return phase ? std::optional(Found{{p, t, std::move(*phase)}, false, true}) : std::nullopt;
  });
}

std::optional<States::Found> States::saturated(std::optional<Pressure> p, std::optional<Temperature> t,
                                               double quality) const {
  return recentStates().at(keyOf({kSaturated, p ? p->si : 0, t ? t->si : 0, quality}), [&] {
    const auto crossing = Crossing::of(fluid_, p, t);
    return judged(crossing ? crossing->atQuality(quality) : std::nullopt);
  });
}

std::optional<PressureRange> States::twoPhaseRange(Temperature t) const {
  thread_local Recent<std::optional<PressureRange>> recent;
  return recent.at(keyOf({t.si}), [&]() -> std::optional<PressureRange> {
    const auto crossing = Crossing::of(fluid_, {}, t);
    if (!crossing) return std::nullopt;
    const auto least = crossing->edge(Phase::Gas);
    const auto most = crossing->edge(Phase::Liquid);
    return PressureRange{least ? least->p : Pressure{1}, most ? most->p : Pressure{5e7}};
  });
}

std::optional<States::Found> States::throttled(const LookedUp& inlet, Pressure p2) const {
  const auto key = keyOf({kThrottled, p2.si, inlet.p.si, inlet.t.si, inlet.enthalpy->si});
  return recentStates().at(key, [&]() -> std::optional<Found> {
    const auto start = at(inlet.p, inlet.t);
    if (!start) return std::nullopt;
    Conserved enthalpy{Conserved::What::Enthalpy, inlet.enthalpy->si};
    if (auto state = flash(fluid_, p2, enthalpy, start->state))
      return freezes(*state) ? std::nullopt : judged(std::move(state));
    enthalpy.onePhase = true;
    auto dry = start->state.heavy ? std::nullopt : flash(fluid_, p2, enthalpy, start->state);
    if (!dry || dry->light.side() == Phase::Liquid) return std::nullopt;
    return Found{std::move(*dry), false, true};
  });
}

std::optional<Isentrope> States::isentrope(const LookedUp& inlet) const {
  thread_local Recent<std::optional<Isentrope>> recent;
  return recent.at(keyOf({inlet.p.si, inlet.t.si, *inlet.entropy}), [&]() -> std::optional<Isentrope> {
    const auto start = at(inlet.p, inlet.t);
    if (!start || start->secondLiquid || start->unsettled) return std::nullopt;
    Equilibrium last = start->state;
    // d ln T / d ln p over the last step, which places the next.
    double cooling = 0;
    const auto expanded = [&](double p) -> std::optional<Isentrope::State> {
      Equilibrium guess = last;
      guess.t = std::pow(p / last.p.si, cooling) * last.t;
      auto state = flash(fluid_, {p}, {Conserved::What::Entropy, *inlet.entropy}, guess);
      if (!state || freezes(*state)) return std::nullopt;
      if (std::abs(p / last.p.si - 1) > 1e-3) cooling = std::log(state->t / last.t) / std::log(p / last.p.si);
      last = std::move(*state);
      return Isentrope::State{last.density(), last.heavy.has_value()};
    };
    return Isentrope::traced(inlet.p, {*inlet.state.density, inlet.phase == Aggregation::TwoPhase || last.heavy},
                             expanded);
  });
}

PhaseBoundary States::envelope() const {
  thread_local Recent<PhaseBoundary> recent;
  return recent.at(keyOf({}), [this] { return envelopeOf(fluid_); });
}

}  // namespace valvesizer::mixture
