#pragma once

#include "solver/method.hpp"

namespace valvesizer {

/// A method that works out the Cv that a mixture needs. The capacity is the trial flow, scaled by the Cv at hand over
/// the Cv needed.
class TwoPhaseMethod : public Method {
 public:
  using Method::Method;

  Capacity capacity(const Point& point, Working working) const final;

  /// The gas's share of the volume changes with the inlet pressure, and the need with it.
  Limits limits() const override { return {.steady = problem().unknown != Unknown::InletPressure}; }

 protected:
  /// Sets the capacity's factors and its choked drop: the one beyond which neither phase gains.
  virtual double requiredCv(const Point& point, PhaseFlows flows, Capacity& capacity, Working working) const = 0;

  /// What holds for every two-phase answer.
  static void reviewMixture(const Point& answer, const Capacity& capacity, bool recoveryKnown, Warnings& warnings);
};

}  // namespace valvesizer
