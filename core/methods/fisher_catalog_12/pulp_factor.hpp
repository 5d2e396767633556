#pragma once

#include <span>
#include <vector>

#include "fluids/fluid.hpp"
#include "numerics/interpolation.hpp"

namespace valvesizer {

/// Kp against drop at one consistency, from a user's chart readings: linear in drop along the two nearest curves, and
/// linear in consistency between them.
class PulpFactor {
 public:
  static Outcome<PulpFactor> of(std::span<const KpPoint> table, double consistency);

  /// Held at the curves' ends.
  double at(PressureDrop dp) const;

  /// The drops that both curves cover.
  PressureDrop least() const;
  PressureDrop most() const;

 private:
  std::vector<Sample> thinner_, thicker_;
  double weight_ = 0;
};

}  // namespace valvesizer
