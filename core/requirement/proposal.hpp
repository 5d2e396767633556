#pragma once

#include "requirement/typical_valve.hpp"
#include "verdict/assess.hpp"

namespace valvesizer {

/// A typical valve that has been sized for a duty.
struct Proposal {
  Concept kind;
  const NominalPipe* size;
  const NominalPipe* outlet;  ///< Larger than `size` where it is expanded.
  Valve valve;
  Results results = {};
  Assessment assessment = {};

  /// Sizes and judges the valve afresh, and leaves it in the duty.
  void tryIn(Duty& duty);

  /// Whether it fails no rule, but perhaps for its noise, its class or its size against the line.
  bool serves() const;

  bool fitsLine(const Duty& duty) const;
};

/// The smallest valve of a kind that serves. It is larger than the line only where no smaller one passes the flow
/// slowly enough. Empty where none up to 36 in serves.
std::optional<Proposal> propose(Duty& duty, const Concept& kind);

}  // namespace valvesizer
