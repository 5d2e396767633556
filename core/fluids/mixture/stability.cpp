#include "fluids/mixture/stability.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/roots.hpp"
#include "numerics/substitution.hpp"

namespace valvesizer::mixture {
namespace {

constexpr int kMostTrialSteps = 150;

Fractions fractionsOf(Fractions logarithms) {
  const double most = *std::max_element(logarithms.begin(), logarithms.end());
  for (double& value : logarithms) value = std::exp(value - most);
  normalize(logarithms);
  return logarithms;
}

/// Descends the distance from the tangent plane. Empty where that leads back to `from`.
std::optional<Incipient> descend(const MultiFluid& fluid, const MixedPhase& from, Pressure p, Temperature t,
                                 Fractions logAmounts, Phase side) {
  Substitution search(std::move(logAmounts));
  std::optional<Incipient> best;
  Fractions next(from.x.size());
  double delta = 0;
  for (int i = 0; i < kMostTrialSteps && search.change() > 1e-12; ++i) {
    auto trial = fluid.phaseAt(fractionsOf(search.values()), p, t, side, search.isSettling() ? delta : 0);
    if (!trial && search.retreat()) continue;
    if (!trial) break;
    if (alike(*trial, from)) return best && best->gain > kLeastGain ? best : std::nullopt;
    delta = trial->delta;
    double gain = 0;
    for (std::size_t k = 0; k < next.size(); ++k) {
      const double excess = from.logFugacity[k] - trial->logFugacity[k];
      gain += trial->x[k] * excess;
      next[k] = std::log(trial->x[k]) + excess;
    }
    search.advance(next, -gain);
    if (!best || gain > best->gain) best = {std::move(*trial), gain};
  }
  return best;
}

}  // namespace

void normalize(Fractions& amounts) {
  const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
  for (double& amount : amounts) amount = std::max(amount / total, 1e-80);
}

bool alike(const MixedPhase& a, const MixedPhase& b) {
  double apart = square(a.delta / b.delta - 1);
  for (std::size_t i = 0; i < a.x.size(); ++i) apart += square(a.x[i] / b.x[i] - 1);
  return apart < 1e-5;
}

Fractions wilsonLogK(const MultiFluid& fluid, Pressure p, Temperature t) {
  Fractions logK;
  logK.reserve(fluid.feed().size());
  for (const auto& [record, fraction] : fluid.ingredients()) {
    logK.push_back(std::log(record.criticalPressure / p.si) +
                   5.373 * (1 + record.acentric) * (1 - record.criticalTemperature / t.si));
  }
  return logK;
}

std::vector<Incipient> incipientPhases(const MultiFluid& fluid, const MixedPhase& from, Pressure p, Temperature t) {
  std::vector<Incipient> found;
  const auto tryFrom = [&](Fractions logAmounts, Phase side) {
    auto trial = descend(fluid, from, p, t, std::move(logAmounts), side);
    const auto same = [&trial](const Incipient& other) { return alike(other.phase, trial->phase); };
    if (!trial || std::any_of(found.begin(), found.end(), same)) return;
    const auto lesser = [&trial](const Incipient& other) { return other.gain < trial->gain; };
    found.insert(std::find_if(found.begin(), found.end(), lesser), std::move(*trial));
  };
  const Fractions logK = wilsonLogK(fluid, p, t);
  const auto& parts = fluid.ingredients();
  const auto isWater = [](const Ingredient& part) { return part.record.id == "Water"; };
  const bool wet = std::any_of(parts.begin(), parts.end(), isWater);
  Fractions lighter(logK.size());
  Fractions heavier(logK.size());
  Fractions watery(logK.size());
  Fractions sour(logK.size());
  double acidShare = 0;
  for (std::size_t i = 0; i < logK.size(); ++i) {
    // Water and oil hardly mix, so each liquid starts without the other.
    constexpr double kShunned = 12;
    const double own = std::log(from.x[i]);
    lighter[i] = own + logK[i];
    heavier[i] = own - (isWater(parts[i]) ? std::max(logK[i], 0.0) : logK[i]);
    watery[i] = isWater(parts[i]) ? 0 : own - kShunned;
    const bool acid = parts[i].record.id == "CarbonDioxide" || parts[i].record.id == "HydrogenSulfide";
    acidShare += acid ? from.x[i] : 0;
    sour[i] = own + (acid ? 3 : 0) - (isWater(parts[i]) ? kShunned : 0);
  }
  tryFrom(std::move(lighter), Phase::Gas);
  tryFrom(std::move(heavier), Phase::Liquid);
  if (wet) tryFrom(std::move(watery), Phase::Liquid);
  // Acid gases part from cold liquid methane.
  if (t.si < 210 && acidShare > 0.02 && from.side() == Phase::Liquid) tryFrom(std::move(sour), Phase::Liquid);
  return found;
}

}  // namespace valvesizer::mixture
