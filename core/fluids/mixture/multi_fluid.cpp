#include "fluids/mixture/multi_fluid.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/roots.hpp"

namespace valvesizer::mixture {
namespace {

using helmholtz::Record;

/// Its place among the fitted records; past them for one that is not fitted.
std::size_t placeOf(std::string_view id) {
  const auto all = helmholtz::records();
  return static_cast<std::size_t>(std::find_if(all.begin(), all.end(), [id](const Record& r) { return r.id == id; }) -
                                  all.begin());
}

Pair pairOf(std::size_t a, std::size_t b) {
  for (Pair pair : pairs()) {
    if (pair.first == a && pair.second == b) return pair;
    if (pair.first != b || pair.second != a) continue;
    pair.betaT = 1 / pair.betaT;
    pair.betaV = 1 / pair.betaV;
    return pair;
  }
  return {0, 0, 0, 1, 1, 1, 1, 0};
}

}  // namespace

double MixedPhase::gibbs() const { return std::inner_product(x.begin(), x.end(), logFugacity.begin(), 0.0); }

MultiFluid::MultiFluid(std::vector<Ingredient> ingredients) : ingredients_(std::move(ingredients)) {
  std::vector<std::size_t> places;
  for (const auto& [record, fraction] : ingredients_) {
    const std::size_t place = placeOf(record.id);
    // With no pairs at all, these would part from methane as a false second liquid. They still count as unpaired.
    places.push_back(record.id == "n-Undecane" || record.id == "n-Dodecane" ? placeOf("n-Decane") : place);
    feed_.push_back(fraction);
    temperatures_.push_back(record.criticalTemperature);
    volumes_.push_back(record.molarMass / record.criticalDensity);
    paired_.push_back(std::any_of(pairs().begin(), pairs().end(),
                                  [place](const Pair& pair) { return pair.first == place || pair.second == place; }));
  }
  for (std::size_t j = 1; j < places.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Pair pair = pairOf(places[i], places[j]);
      const double edge = (std::cbrt(volumes_[i]) + std::cbrt(volumes_[j])) / 2;
      links_.push_back(
          {i,
           j,
           {square(pair.betaT), 2.0 * pair.betaT * pair.gammaT * std::sqrt(temperatures_[i] * temperatures_[j])},
           {square(pair.betaV), 2.0 * pair.betaV * pair.gammaV * edge * edge * edge},
           pair.F,
           pair.departure});
    }
  }
}

double MultiFluid::unpairedShare(const Fractions& x) const {
  double share = 0;
  for (std::size_t i = 0; i < x.size(); ++i) share += paired_[i] ? 0 : x[i];
  return share;
}

double MultiFluid::meanOf(const Fractions& x, float Record::*constant) const {
  double mean = 0;
  for (std::size_t i = 0; i < x.size(); ++i) mean += x[i] * ingredients_[i].record.*constant;
  return mean;
}

MultiFluid::Reducing MultiFluid::reducingOf(const Fractions& x, const Fractions& own, CrossTerm Link::*cross) const {
  Reducing sum{0, Fractions(x.size())};
  for (std::size_t i = 0; i < x.size(); ++i) {
    sum.value += x[i] * x[i] * own[i];
    sum.slopes[i] = 2 * x[i] * own[i];
  }
  for (const Link& link : links_) {
    const auto [betaSquared, factor] = link.*cross;
    const double a = x[link.i];
    const double b = x[link.j];
    const double inverse = 1 / (betaSquared * a + b);
    const double share = a * b * (a + b) * inverse;
    sum.value += factor * share;
    sum.slopes[link.i] += factor * inverse * (b * (2 * a + b) - share * betaSquared);
    sum.slopes[link.j] += factor * inverse * (a * (a + 2 * b) - share);
  }
  // The function is of the second degree in x.
  for (double& slope : sum.slopes) slope = slope / sum.value - 2;
  return sum;
}

helmholtz::Equation MultiFluid::meanEquation(const Fractions& x, const Reducing& temperature,
                                             const Reducing& volume) const {
  helmholtz::Equation mean{{}, {temperature.value}, {}, {}};
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Record& record = ingredients_[i].record;
    mean.molarMass.si += x[i] * record.molarMass;
    for (std::size_t k = 0; k < helmholtz::kTerms; ++k) mean.n[k] += x[i] * record.n[k];
  }
  mean.reducingDensity = {mean.molarMass.si / volume.value};
  return mean;
}

helmholtz::Equation MultiFluid::equationOf(const Fractions& x) const {
  return meanEquation(x, reducingOf(x, temperatures_, &Link::temperature), reducingOf(x, volumes_, &Link::volume));
}

/// A little above the mean of the components' saturated liquids at this reduced temperature.
double MultiFluid::liquidStart(const Fractions& x, double tau) const {
  const auto terms = helmholtz::liquidDensityTerms(1 / tau);
  double delta = 1;
  for (std::size_t i = 0; i < x.size(); ++i)
    delta += x[i] * helmholtz::dot(ingredients_[i].record.liquidDensity, terms);
  return std::max(1.8, delta + 0.1);
}

std::optional<MixedPhase> MultiFluid::phaseAt(const Fractions& x, Pressure p, Temperature t, std::optional<Phase> side,
                                              double settled) const {
  const Reducing temperature = reducingOf(x, temperatures_, &Link::temperature);
  const Reducing volume = reducingOf(x, volumes_, &Link::volume);
  const helmholtz::Equation mean = meanEquation(x, temperature, volume);
  ByDeparture weights{};
  for (const Link& link : links_) weights[link.departure] += x[link.i] * x[link.j] * link.F;
  const double tau = temperature.value / t.si;
  const double idealDelta = p.si * volume.value / (kGasConstant * t.si);
  const Isotherm isotherm(mean.n, weights, tau);

  auto delta = settled > 0 ? isotherm.densityFrom(settled, idealDelta) : std::nullopt;
  if (delta && std::abs(*delta / settled - 1) > 0.2) delta.reset();
  const bool stayed = delta.has_value();
  Isotherm::Parts parts = stayed ? isotherm.partsAt(*delta) : Isotherm::Parts{};
  double least = HUGE_VAL;
  const bool oneBranch = tau < 0.8;
  for (const bool first : {true, false}) {
    if (delta && (side || oneBranch || stayed)) break;
    const bool liquid = first == (side == Phase::Liquid && !oneBranch);
    const auto root = isotherm.densityFrom(liquid ? liquidStart(x, tau) : 0, idealDelta);
    if (!root || (delta && std::abs(*root - *delta) < 1e-6)) continue;
    const Isotherm::Parts own = isotherm.partsAt(*root);
    const double gibbs = own.whole.a + own.whole.d - std::log(idealDelta / *root);
    if (!(gibbs < least)) continue;
    least = gibbs;
    delta = root;
    parts = own;
  }
  if (!delta) return std::nullopt;

  const helmholtz::Residual& r = parts.whole;
  const double departure = std::inner_product(weights.begin(), weights.end(), parts.departures.begin(), 0.0);
  // A liquid's Z is the small difference of large terms, so it is taken from the pressure.
  const double common = r.d - departure - std::log(idealDelta / *delta);
  MixedPhase phase{
      x, Fractions(x.size()), mean.molarMass, mean.reducingTemperature, *delta * mean.reducingDensity, *delta, r};
  for (std::size_t i = 0; i < x.size(); ++i) {
    phase.logFugacity[i] = std::log(x[i]) + common + helmholtz::dot(ingredients_[i].record.n, parts.pure) +
                           r.d * volume.slopes[i] + r.t * temperature.slopes[i];
  }
  for (const Link& link : links_) {
    const double own = link.F * parts.departures[link.departure];
    phase.logFugacity[link.i] += x[link.j] * own;
    phase.logFugacity[link.j] += x[link.i] * own;
  }
  return phase;
}

helmholtz::IdealGas MultiFluid::idealGasAt(const Fractions& x, Temperature t) const {
  helmholtz::IdealGas sum;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const helmholtz::IdealGas own = ingredients_[i].record.idealGasAt(t);
    sum.heatCapacity += x[i] * own.heatCapacity;
    sum.enthalpy += x[i] * own.enthalpy;
    sum.entropy += x[i] * (own.entropy - std::log(x[i]));
  }
  return sum;
}

PhaseState MultiFluid::stateOf(const MixedPhase& phase, Temperature t) const {
  return helmholtz::stateOf(phase.residual, idealGasAt(phase.x, t), phase.molarMass, phase.density, t);
}

}  // namespace valvesizer::mixture
