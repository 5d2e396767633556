#include "flow/iec.hpp"

#include "base/text.hpp"
#include "flow/iec_constants.hpp"
#include "flow/non_turbulent.hpp"
#include "flow/solver.hpp"
#include "flow/turbulent_liquid.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

class Iec final : public Method {
 public:
  Iec(const Problem& problem, IecVariant variant, std::optional<TrimSize> forcedTrim = {})
      : Method(problem), variant_(std::move(variant)), piping_(problem, variant_.piping), forcedTrim_(forcedTrim) {}

  Capacity capacity(const Point& point, Working working) const override {
    Capacity capacity =
        gas() ? turbulentGas(piping_, expansion(), point, working) : turbulentLiquid(piping_, point, working);
    if (const auto terms = reynoldsTermsAt(problem(), point, valve().size, working)) {
      const TrimSize trim = forcedTrim_.value_or(trimSizeOf(problem(), point.cv));
      allowForViscosity(problem().input.phase(), point, *terms, trim, capacity, working);
    }
    return capacity;
  }

  Limits limits() const override { return {.mostCv = piping_.mostCv(), .steady = !gas() || expansion().steady()}; }

  Check review(const Point& answer, const Capacity& capacity, Warnings& warnings) const override {
    if (gas()) {
      reviewGamma(*answer.inlet.fluid.gamma, warnings);
      expansion().review(problem(), answer, capacity, warnings);
    } else {
      reviewChoking(answer, capacity, capacity.factors.FLP.has_value(), warnings);
    }
    piping_.review(answer.cv, capacity.factors, warnings);
    if (!capacity.factors.Rev) return reviewAssumedTurbulence(problem(), answer, valve().size, warnings);
    if (capacity.regime != Regime::Turbulent) reviewNearlyShutTrim(answer, warnings);
    return std::nullopt;
  }

 private:
  bool gas() const { return problem().input.phase() == Phase::Gas; }
  const Valve& valve() const { return problem().input.valve; }
  const Expansion& expansion() const { return variant_.expansion ? *variant_.expansion : singleStage_; }

  /// A.8a makes n so large at a small opening that FR reaches 1 even in creeping flow.
  void reviewNearlyShutTrim(const Point& answer, Warnings& warnings) const {
    const bool nearlyShut = relativeCapacity(answer.cv, valve().size->diameter) < kFullTrimCapacity;
    if (!nearlyShut || trimSizeOf(problem(), answer.cv) != TrimSize::Full) return;
    const auto other = requiredCoefficient(Iec(problem(), variant_, TrimSize::Reduced), answer);
    if (other && *other <= 1.1 * answer.cv) return;
    warnings.push_back(
        {"viscous-uncertain",
         join({"The standard's viscous correction is doubtful for a full-size trim so nearly shut. By its ",
               "reduced-trim form this flow needs ", other ? "Cv " + formatNumber(*other, 3) : "a larger valve",
               ". Allow for that, or ask the maker."})});
  }

  IecVariant variant_;
  Piping piping_;
  Expansion singleStage_;
  std::optional<TrimSize> forcedTrim_;
};

}  // namespace

MethodOutcome makeIec(const Problem& problem, const Inlet& inlet, const IecVariant& variant) {
  if (!inlet.fluid.density) return missingDensity(problem.input);
  if (problem.input.phase() == Phase::Gas) {
    if (auto refusal = requireTurbulentGas(problem, inlet.fluid, "fluid")) return *refusal;
  }
  if (auto refusal = Piping(problem, variant.piping).check()) return *refusal;
  return {std::make_unique<Iec>(problem, variant)};
}

}  // namespace valvesizer
