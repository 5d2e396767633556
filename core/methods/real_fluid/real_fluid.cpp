#include <cmath>

#include "base/text.hpp"
#include "methods/iec_60534_2_1/reynolds.hpp"
#include "methods/makers.hpp"
#include "methods/real_fluid/nozzle.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

class RealFluid final : public Method {
 public:
  explicit RealFluid(const Problem& problem) : Method(problem), piping_(problem, Piping::At::Opening) {}

  Capacity capacity(const Point& point, Working working) const override {
    if (const auto& path = pathFrom(point.inlet)) return nozzleCapacity(problem(), *path, point, working);
    constexpr double kAnyGas = 1.2;
    const Density density = *point.inlet.entering()->state.density;
    return nozzleCapacity(problem(), Isentrope::polytropic(*point.inlet.p1, density, kAnyGas), point, {});
  }

  Limits limits() const override { return {.mostCv = piping_.mostCv()}; }
  bool covers(const Point& point) const override { return pathFrom(point.inlet).has_value(); }

  Check review(const Point& answer, const Capacity& capacity, Warnings& warnings) const override {
    const Case& input = problem().input;
    if (!covers(answer)) {
      return refused(ErrorCode::OutOfRange, "method",
                     {"As it expands, ", input.fluid.model->name(),
                      " leaves its data before it chokes, as where a solid forms. Choose another method."});
    }
    if (auto refusal = reviewTurbulence(answer, warnings)) return refusal;
    piping_.review(answer.cv, capacity.factors, warnings);
    if (capacity.choked && chokesNearCriticalPoint(*answer.inlet.lookedUp)) {
      warn(warnings, "near-critical-point",
           "The fluid chokes beside its critical point, where the answer may step by up to 10 % with a "
           "small change of state. Allow a margin.");
    }
    const Fluid& typed = input.fluid;
    if (typed.density || typed.specificGravity || typed.molarMass || typed.Z || typed.gamma || typed.vaporPressure) {
      warn(warnings, "value-not-used",
           "The real-fluid method expands the fluid by its model, and not by the typed properties.");
    }
    if (capacity.factors.xTP) {
      warnings.push_back(
          capacity.factors.FLP
              ? Warning{"recovery-assumed",
                        "The recovery is blended from FL and xT by this project's own rule, which no valve "
                        "test has checked. For a dense fluid, which of them governs is worth up to 30 %."}
              : Warning{"recovery-assumed", "With no FL, xT alone sets the recovery. For a dense fluid, give FL too."});
    }
    if (input.service != Service::Gas && capacity.choked) {
      warn(warnings, "equilibrium-assumed",
           "This method allows no delay in boiling, so a real valve passes at least this flow, and may "
           "pass much more. It is no basis for a relief study.");
    }
    return std::nullopt;
  }

 private:
  const std::optional<Isentrope>& pathFrom(const Inlet& inlet) const {
    if (inlet.p1 != tracedFrom_) path_ = problem().input.fluid.model->isentrope(*inlet.entering());
    tracedFrom_ = inlet.p1;
    return path_;
  }

  bool chokesNearCriticalPoint(const LookedUp& inlet) const {
    // A mixture's critical point is not traced. One that enters dense, with no bubble point, expands toward it.
    if (problem().input.fluid.model->boilsOverRange()) return !inlet.state.vaporPressure && *inlet.state.Z < 0.45;
    const auto& critical = inlet.state.criticalPressure;
    const double throat = critical ? path_->criticalPressure() / *critical : 0;
    return throat > 0.85 && throat < 1.1;
  }

  Check reviewTurbulence(const Point& answer, Warnings& warnings) const {
    const Case& input = problem().input;
    if (input.service == Service::TwoPhase) return std::nullopt;
    const auto terms = reynoldsTermsAt(problem(), answer, input.valve.size, {});
    if (!terms) return reviewAssumedTurbulence(problem(), answer, input.valve.size, warnings);
    const double reynolds = valveReynoldsNumber(*terms, {});
    if (reynolds >= kTurbulentReynolds) return std::nullopt;
    return refused(ErrorCode::OutOfRange, "method",
                   {"The real-fluid method is for turbulent flow, and the valve Reynolds number is ",
                    formatNumber(reynolds, 2), ". Choose IEC 60534-2-1."});
  }

  Piping piping_;
  mutable std::optional<Pressure> tracedFrom_;
  mutable std::optional<Isentrope> path_;
};

}  // namespace

MethodOutcome makeRealFluid(const Problem& problem, const Inlet& inlet) {
  const Valve& valve = problem.input.valve;
  if (inlet.gasFlow)
    return refused(ErrorCode::OutOfRange, "method",
                   "The real-fluid method is for one fluid, not a liquid with another gas.");
  if (inlet.entering() == nullptr || !inlet.entering()->entropy) {
    return refused(ErrorCode::Missing, "fluid.name",
                   "The real-fluid method needs a pure fluid by name, or a composition, and its temperature.");
  }
  if (!inlet.p1) return refused(ErrorCode::Missing, "p1", "The real-fluid method needs the inlet pressure.");
  if (valve.turns || valve.stageCount() > 1)
    return refused(ErrorCode::OutOfRange, "method",
                   "The real-fluid method is for a trim of one stage. Choose another method.");
  const bool gas = problem.input.service == Service::Gas;
  if (gas ? !valve.xTP && !problem.trim.xT(1) : !valve.FLP && !problem.trim.FL(1)) {
    return refused(ErrorCode::Missing, gas ? "valve.xT" : "valve.FL",
                   {"Give the valve's ", gas ? "xT" : "FL", ", or choose a valve style for a typical value."});
  }
  if (auto refusal = Piping(problem, Piping::At::Opening).check()) return *refusal;
  return {std::make_unique<RealFluid>(problem)};
}

}  // namespace valvesizer
