#include "sizing/solve.hpp"

#include "sizing/flow_curve.hpp"
#include "sizing/stages.hpp"

namespace valvesizer {

Outcome<Result> solve(const Case& input, SolveOptions options) {
  Result result;
  Sizing sizing(input, options.explain ? Working(result.steps) : Working());
  if (auto refusal = sizing.pose()) return *refusal;
  if (auto refusal = sizing.find()) return *refusal;
  sizing.describe(result);
  if (auto refusal = sizing.check(result)) return *refusal;
  if (options.curve) result.curve = traceFlowCurve(sizing.method(), sizing.answer(), result.capacity);
  return result;
}

}  // namespace valvesizer
