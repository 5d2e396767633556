#pragma once

#include "solver/method.hpp"

namespace valvesizer {

/// Values of all four of opening, flow, inlet pressure and drop that the method holds together.
struct Solution {
  std::optional<Pressure> p1;
  double cv;
  PressureDrop dp;
  MassFlow flow;
};

/// Finds the problem's unknown: the smallest coefficient, drop or inlet pressure that passes the flow, or the largest
/// flow that the equations sustain. `inlet` is at the known inlet pressure, where there is one.
Outcome<Solution> solveWith(const Method& method, const Inlet& inlet);

/// The smallest Cv that passes a point's flow at its drop. The point's own Cv is ignored.
std::optional<double> requiredCoefficient(const Method& method, const Point& point);

/// The largest flow that a point's opening sustains at its drop. The point's own flow is ignored.
std::optional<MassFlow> sustainedFlow(const Method& method, const Point& point);

/// A flow as the case gives it, for messages: mass, volume or standard volume.
Measured flowAsTyped(const Case& input, const Inlet& inlet, MassFlow flow);

}  // namespace valvesizer
