#pragma once

#include "flow/method.hpp"

namespace valvesizer {

enum class Vaporization : std::uint8_t { None, Cavitating, Flashing };

/// Whether a liquid boils in the valve, and for good or for a moment. Empty where too little is known to say.
std::optional<Vaporization> checkVaporization(const Case& input, const Point& answer, const Capacity& capacity,
                                              Warnings& warnings, Working working);

}  // namespace valvesizer
