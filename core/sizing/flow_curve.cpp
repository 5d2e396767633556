#include "sizing/flow_curve.hpp"

#include <algorithm>

#include "flow/solver.hpp"

namespace valvesizer {

FlowRates ratesOf(const Case& input, const Inlet& inlet, MassFlow flow) {
  const FluidState& fluid = inlet.fluid;
  FlowRates rates{flow, {}, {}};
  if (fluid.density) rates.volume = volumeFlowOf(flow, *fluid.density);
  if (fluid.molarMass && input.phase() == Phase::Gas) rates.standard = StandardFlow{flow.si / fluid.molarMass->si};
  return rates;
}

std::vector<CurvePoint> traceFlowCurve(const Method& method, const Point& answer, const Capacity& capacity) {
  constexpr int kSteps = 32;
  const double choked = capacity.chokedDrop.value_or(PressureDrop{}).si;
  const double end = std::min(answer.inlet.p1.value_or(kMostPressure).si, 1.3 * std::max(answer.dp.si, choked));

  // Even steps in the root of the drop follow the curve's steep start.
  std::vector<double> drops{answer.dp.si};
  if (choked > 0 && choked <= end) drops.push_back(choked);
  for (int i = 1; i <= kSteps; ++i) drops.push_back(end * square(static_cast<double>(i) / kSteps));
  std::sort(drops.begin(), drops.end());
  drops.erase(std::unique(drops.begin(), drops.end()), drops.end());

  const Case& input = method.problem().input;
  std::vector<CurvePoint> curve{{{}, ratesOf(input, answer.inlet, {})}};
  for (const double dp : drops) {
    const auto flow = sustainedFlow(method, {answer.inlet, answer.cv, {dp}, {}});
    if (flow) curve.push_back({{dp}, ratesOf(input, answer.inlet, *flow)});
  }
  return curve;
}

}  // namespace valvesizer
