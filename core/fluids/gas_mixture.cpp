#include "fluids/gas_mixture.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "fluids/chung.hpp"
#include "fluids/helmholtz/mixing.hpp"
#include "numerics/roots.hpp"

namespace valvesizer {
namespace {

helmholtz::Equation equationOf(const std::vector<Ingredient>& ingredients) {
  std::vector<helmholtz::Component> components;
  components.reserve(ingredients.size());
  for (const Ingredient& ingredient : ingredients) components.push_back({&ingredient.record, ingredient.fraction});
  return helmholtz::mixedEquation(components, helmholtz::binaryFactors());
}

class GasMixture final : public FluidModel {
 public:
  GasMixture(std::string name, std::vector<Ingredient> ingredients, std::string_view caution)
      : FluidModel(std::move(name), "Mixture of fluids fitted to CoolProp"),
        ingredients_(std::move(ingredients)),
        equation_(equationOf(ingredients_)),
        caution_(caution) {
    // Each component's heat capacity is held beyond its own temperatures, which only a minor one can bear.
    for (const auto& [record, fraction] : ingredients_) {
      acentric_ += fraction * record.acentric;
      if (fraction >= 0.1) most_.si = std::min<double>(most_.si, record.mostTemperature);
    }
  }

  Outcome<LookedUp> at(const Conditions& conditions) const override {
    if (auto refusal = requireOnly(Phase::Gas, conditions)) return *refusal;
    const Pressure p = *conditions.p;
    const Temperature t = *conditions.t;
    if (auto refusal = checkTemperature(conditions, t, least(), most_)) return *refusal;
    if (auto refusal = checkPressure(conditions, p, {kLeastModelPressure, kMostPressure})) return *refusal;
    if (p > (1 + 1e-9) * mostAsGas(t)) {
      return Refusal{ErrorCode::WrongPhase, std::string(conditions.tField),
                     join({"At ", conditions.units.text(t), " this mixture is largely liquid above about ",
                           conditions.units.text(mostAsGas(t), 2), ". Check the state, or type its properties."})};
    }
    const helmholtz::IdealGas ideal = idealGasAt(t);
    const PhaseState values = stateAt(p, t);
    const Source source = caution_.empty() ? Source::LookedUp : Source::Estimated;
    LookedUp found{Aggregation::Gas, p, t};
    found.enthalpy = values.enthalpy;
    FluidState& state = found.state;
    state.density.set(values.density, source);
    state.Z.set(p.si * equation_.molarMass.si / (values.density.si * kGasConstant * t.si), source);
    state.soundSpeed.set(values.soundSpeed, source);
    state.molarMass.set(equation_.molarMass, source);
    state.gamma.set(ideal.gamma(), source);
    state.viscosity.set(chungViscosity(equation_, acentric_, values.density, t), Source::Estimated);
    if (mayCondense(p, t)) {
      found.warnings.push_back({"condensing",
                                "The mixture may be at or below its dew point, and is sized as if it were "
                                "all gas. Check the dew point."});
    }
    if (!caution_.empty()) found.warnings.push_back({"estimated-values", std::string(caution_)});
    return found;
  }

  PressureRange pressureRange(const Conditions& conditions) const override {
    return {kLeastModelPressure, conditions.t ? mostAsGas(*conditions.t) : kMostPressure};
  }

  std::optional<Outlet> throttled(const LookedUp& inlet, Pressure p2) const override {
    if (p2 < kLeastModelPressure) return std::nullopt;
    const auto excess = [&](double t) { return (stateAt(p2, {t}).enthalpy - *inlet.enthalpy).si; };
    // Downward by steps, so as to stop where the gas ends.
    for (double warm = 1.1 * inlet.t.si; warm > least().si && p2 <= mostAsGas({0.9 * warm});) {
      if (const auto root = findRootBetween(excess, 0.9 * warm, warm)) {
        const PhaseState state = stateAt(p2, {root->x});
        return Outlet{{root->x}, state.density, {}, state.soundSpeed, mayCondense(p2, {root->x})};
      }
      warm *= 0.9;
    }
    return std::nullopt;
  }

 private:
  static constexpr Pressure kMostPressure{5e7};

  Temperature least() const { return 0.45 * equation_.reducingTemperature; }

  /// The vapor pressure of a pure fluid with the mixture's mean constants: past it, the gas root is lost.
  Pressure mostAsGas(Temperature t) const {
    const Temperature critical = equation_.reducingTemperature;
    if (t >= critical) return kMostPressure;
    const double perPascal = helmholtz::generalizedCriticalDensity(equation_.molarMass, critical, {1}, acentric_).si;
    return {equation_.reducingDensity.si / perPascal *
            Wagner::ofAcentricFactor(acentric_).reducedPressure(t / critical)};
  }

  /// Raoult's law, for the components that are below their critical temperatures.
  bool mayCondense(Pressure p, Temperature t) const {
    double saturation = 0;
    for (const auto& [record, fraction] : ingredients_) {
      const double reduced = t.si / record.criticalTemperature;
      if (reduced >= 1) continue;
      const bool fitted = t.si >= record.leastTemperature;
      const Wagner wagner = fitted ? record.vaporPressure() : Wagner::ofAcentricFactor(record.acentric);
      saturation += fraction * p.si / (record.criticalPressure * wagner.reducedPressure(reduced));
    }
    return saturation >= 1;
  }

  helmholtz::IdealGas idealGasAt(Temperature t) const {
    helmholtz::IdealGas sum;
    for (const auto& [record, fraction] : ingredients_) {
      const helmholtz::IdealGas own = record.idealGasAt(t);
      sum.heatCapacity += fraction * own.heatCapacity;
      sum.enthalpy += fraction * own.enthalpy;
    }
    return sum;
  }

  PhaseState stateAt(Pressure p, Temperature t) const {
    return equation_.stateAt(p, t, idealGasAt(t),
                             t < equation_.reducingTemperature ? helmholtz::Bracket{.most = 1} : helmholtz::Bracket{});
  }

  std::vector<Ingredient> ingredients_;
  helmholtz::Equation equation_;
  std::string_view caution_;
  double acentric_ = 0;
  Temperature most_{1000};
};

}  // namespace

std::shared_ptr<const FluidModel> gasMixture(std::string name, std::vector<Ingredient> ingredients,
                                             std::string_view caution) {
  return std::make_shared<GasMixture>(std::move(name), std::move(ingredients), caution);
}

}  // namespace valvesizer
