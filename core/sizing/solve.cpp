#include "sizing/solve.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "checks/opening.hpp"
#include "checks/outlet.hpp"
#include "flow/solver.hpp"
#include "sizing/flow_curve.hpp"
#include "working/sources.hpp"

namespace valvesizer {
namespace {

/// An inlet pressure at which a method can see which properties are known.
std::optional<Pressure> samplePressure(const Problem& problem) {
  if (problem.unknown != Unknown::InletPressure) return problem.p1;
  const PressureRange range = inletPressureRange(problem.input);
  return std::max(range.least, problem.input.p2.value_or(Pressure{1})) + PressureDrop{1e-6};
}

void explainUnknown(const Result& result, Working working) {
  constexpr std::string_view kSolved = "Solved from the flow equation";
  // A two-phase method works toward the coefficient by itself.
  if (result.unknown == Unknown::Coefficient && !result.inlet.gas.density)
    working.restateForCoefficient("Required flow coefficient");
  if (result.unknown == Unknown::Drop || result.unknown == Unknown::InletPressure) {
    working.given("Pressure drop", kSolved, "ΔP", result.dp);
    working.note("The least that passes the flow; the steps above are worked at it.");
  }
  if (const auto p1 = result.inlet.p1; p1 && result.unknown == Unknown::Drop) {
    working.step({"Outlet pressure", source::kDefinition, "", "P_2 = P_1 - ΔP"}, *result.p2(), *p1, result.dp);
  }
  if (result.unknown == Unknown::InletPressure) {
    working.step({"Inlet pressure", source::kDefinition, "", "P_1 = P_2 + ΔP"}, *result.inlet.p1, *result.p2(),
                 result.dp);
  }
  if (result.unknown == Unknown::Coefficient) {
    working.step({"Flow coefficient Kv", source::kDefinition, "", "K_v = N * C_v"}, result.kv(), kKvPerCv, result.cv);
  }
}

std::optional<MassFlow> chokedFlowOf(const Method& method, const Point& answer, const Capacity& capacity,
                                     Working working) {
  const auto drop = capacity.chokedDrop;
  if (!drop || drop->si > answer.inlet.p1->si || capacity.regime != Regime::Turbulent) return std::nullopt;
  const Point choking{answer.inlet, answer.cv, *drop, answer.flow};
  const auto flow = method.covers(choking) ? sustainedFlow(method, choking) : std::nullopt;
  if (flow) working.given("Maximum (choked) flow", "The flow equation at the choked drop", "W_max", *flow);
  return flow;
}

void reviewSolution(const Result& result, Warnings& warnings) {
  if (result.capacity.flow / result.flow.mass > 1 + 1e-6) {
    warnings.push_back({"on-step",
                        "The answer lies on a step between two of the method's equations, so a small change in the "
                        "case may move it a long way. Treat it as approximate."});
  }
  if (result.unknown == Unknown::Drop && result.capacity.choked) {
    warnings.push_back({"choked-plateau", "This is the valve's choked flow: any lower outlet pressure gives it too."});
  }
}

void reviewTypicalFactors(const Result& result, Phase phase, Warnings& warnings) {
  const auto typical = [](const std::optional<Factor>& f) { return f && f->source == FactorSource::Typical; };
  const bool viscous = result.capacity.regime != Regime::Turbulent && !result.capacity.factors.Fv;
  std::vector<std::string_view> used;
  if (typical(result.valve.FL) && (phase == Phase::Liquid || viscous)) used.emplace_back("FL");
  const Factors& factors = result.capacity.factors;
  if (typical(result.valve.xT) && factors.Y) used.emplace_back("xT");
  if (typical(result.valve.C1) && factors.percentCritical) used.emplace_back("C1");
  if (typical(result.valve.Fd) && viscous) used.emplace_back("Fd");
  if (used.empty()) return;
  warnings.push_back({"typical-values", join({listed(used, "and"), used.size() > 1 ? " are" : " is",
                                              " typical of the style at full travel. Confirm with the maker."})});
}

}  // namespace

Outcome<Result> solve(const Case& input, SolveOptions options) {
  Result result;
  const Working working = options.explain ? Working(result.steps) : Working();

  const auto entry = methodFor(input);
  if (!entry) return entry.refusal();
  const auto problem = Problem::of(input, working);
  if (!problem) return problem.refusal();
  auto inlet = inletAt(input, samplePressure(*problem));
  if (!inlet) return inlet.refusal();
  const auto made = (*entry)->make(*problem, *inlet);
  if (!made) return made.refusal();
  const Method& method = **made;
  const auto solution = solveWith(method, *inlet);
  if (!solution) return solution.refusal();

  if (options.explain || problem->unknown == Unknown::InletPressure) inlet = inletAt(input, solution->p1, working);
  if (!inlet) return inlet.refusal();
  const Point answer{*inlet, solution->cv, solution->dp, solution->flow};
  const Trim& trim = problem->trim;
  result.method = *entry;
  result.model = input.fluid.model;
  result.unknown = problem->unknown;
  result.cv = answer.cv;
  result.flow = ratesOf(input, *inlet, answer.flow);
  result.inlet = *inlet;
  result.dp = answer.dp;
  result.capacity = method.capacity(answer, working);
  result.valve = {trim.FL(answer.cv), trim.xT(answer.cv), trim.Fd(answer.cv), trim.Km(answer.cv), trim.C1(answer.cv)};
  if (result.valve.C1) result.cg = result.valve.C1->value * answer.cv;
  explainUnknown(result, working);
  result.chokedFlow = chokedFlowOf(method, answer, result.capacity, working);
  if (input.service == Service::TwoPhase) result.phases = phaseFlowsOf(input, *inlet, answer.flow);

  Warnings& warnings = result.warnings = input.doubts;
  const VaporizationCheck boiling = checkVaporization(*problem, answer, result.capacity, warnings, working);
  result.vaporization = boiling.state;
  result.cavitation = boiling.cavitation;
  result.travel = checkOpening(*problem, answer.cv, warnings, working);
  result.travelUnit = input.valve.travelUnit;
  result.outlet = checkOutlet(input, answer, warnings, working);
  result.velocity = checkVelocity(input, answer, result.outlet, warnings, working);
  reviewSolution(result, warnings);
  if (auto refusal = method.review(answer, result.capacity, warnings)) return *refusal;
  reviewInlet(input, *inlet, problem->unknown == Unknown::InletPressure, warnings);
  reviewPipe(input.valve, input.pipe, input.units, warnings);
  trim.review(warnings);
  offerNetCoefficients(*problem, answer.cv, warnings);
  reviewTypicalFactors(result, input.phase(), warnings);

  result.noise = predictNoise(*problem, answer, result.capacity.regime, working);
  if (options.curve) result.curve = traceFlowCurve(method, answer, result.capacity);
  return result;
}

}  // namespace valvesizer
