#pragma once

#include <optional>

#include "units/range.hpp"

namespace valvesizer {

/// The torque that the flow puts on a rotary valve's shaft, at one angle.
struct DynamicTorque {
  std::optional<TorquePerPressure> c = {};
  std::optional<double> K = {};  ///< Of a gas: the share of P1 past which the drop adds no torque.
};

/// What a maker states of a valve's moving parts, for its actuator.
struct Mechanics {
  std::optional<Length> port = {}, stem = {}, stroke = {};
  std::optional<Area> unbalanceArea = {};  ///< Of a balanced plug.

  // The breakout torque is a ΔP + b.
  std::optional<TorquePerPressure> torqueA = {};
  std::optional<Torque> torqueB = {};
  DynamicTorque dynamic = {};  ///< The greatest of any angle, where the travel table has none.

  /// All but the port, which catalogs have always had.
  bool statesMoreThanPort() const {
    return stem || stroke || unbalanceArea || torqueA || torqueB || dynamic.c || dynamic.K;
  }
};

void checkRanges(const DynamicTorque& torque, RangeCheck& check);
void checkRanges(const Mechanics& mechanics, RangeCheck& check);

}  // namespace valvesizer
