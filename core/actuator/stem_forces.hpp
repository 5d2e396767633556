#pragma once

#include "actuator/seals.hpp"
#include "actuator/shut_off.hpp"

// What a push-down-to-close valve asks of its actuator.
namespace valvesizer {

struct StemForces {
  Force unbalance;  ///< At the pressures given; positive where it opens.
  Force seatLoad, packingFriction;
  Force friction;  ///< Of the packing and the seals.
  Force ejection;  ///< With no drop: the pressure on the stem alone.
  Force closing;   ///< To seat it.
  Force opening;   ///< To lift it off the seat; below zero where the fluid does so.
};

/// Force = N × pressure × area.
inline constexpr Constant kForceOfPressure{1, {{{Kind::Force, 1}, {Kind::PressureDrop, -1}, {Kind::Area, -1}}}};

/// Refusals are at the bare names of the fields.
Outcome<StemForces> stemForcesOf(const Mechanics& valve, const Seals& seals, ShutOff shutOff, Pressure atmosphere,
                                 Warnings& warnings, Working working = {});

}  // namespace valvesizer
