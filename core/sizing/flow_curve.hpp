#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

FlowRates ratesOf(const Case& input, const Inlet& inlet, MassFlow flow);

/// Flow against drop at the answer's opening and inlet pressure, from no drop to past the answer and choking. The
/// answer's drop and the choked drop are among the points.
std::vector<CurvePoint> traceFlowCurve(const Method& method, const Point& answer, const Capacity& capacity);

}  // namespace valvesizer
