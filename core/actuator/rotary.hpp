#pragma once

#include "actuator/actuator.hpp"
#include "actuator/shut_off.hpp"

namespace valvesizer {

struct RotarySizing {
  Torque breakout;
  std::optional<Torque> dynamic = {};  ///< The peak. Empty without the factor c.
  Effort effort = {};
};

/// By the maker's factors, of which none is typical. At each angle the drop is the worst case's; below the travel of
/// every case, and where there is no case, it is that at shut-off. Refusals are at bare names.
Outcome<RotarySizing> sizeRotary(const Actuator& actuator, const Valve& valve, ShutOff shutOff,
                                 std::span<const Outcome<Result>> results, Warnings& warnings, Working working = {});

}  // namespace valvesizer
