#pragma once

#include "fluids/mixture/flash.hpp"
#include "fluids/model.hpp"

namespace valvesizer::mixture {

/// A line of one temperature or of one pressure, where it crosses the two-phase region.
class Crossing {
 public:
  /// Give one of the two. Empty where the line misses the region.
  static std::optional<Crossing> of(const MultiFluid& fluid, std::optional<Pressure> p, std::optional<Temperature> t);

  /// Where the line leaves the region toward a dense fluid, or toward a gas: a bubble point has a `lightShare` of 0,
  /// and a dew point 1. Empty where it does not leave within the model's range.
  std::optional<Equilibrium> edge(Phase toward) const;

  /// The state with this share of its mass as vapor.
  std::optional<Equilibrium> atQuality(double quality) const;

 private:
  Crossing(const MultiFluid& fluid, std::optional<Pressure> p, std::optional<Temperature> t);

  // A place on the line is ln p, or -10 ln T: it rises toward the liquid, and at a like pace on either line.
  std::pair<Pressure, Temperature> stateAt(double place) const;
  double placeOf(const Equilibrium& state) const;

  struct Probe {
    double gain;  ///< Above zero inside the region.
    Phase side;
    std::optional<Equilibrium> incipient;
  };
  Probe probe(double place) const;
  double wilsonPlace(double sign) const;
  bool findInside();

  const MultiFluid* fluid_;
  std::optional<Pressure> p_;
  std::optional<Temperature> t_;
  double least_, most_, inside_ = 0;
};

/// The bubble and dew lines, as far as they could be traced.
PhaseBoundary envelopeOf(const MultiFluid& fluid);

}  // namespace valvesizer::mixture
