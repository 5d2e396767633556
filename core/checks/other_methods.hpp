#pragma once

#include "methods/methods.hpp"

namespace valvesizer {

/// Warns where another method would give a much different answer: the real fluid's for a gas by the standard, and the
/// others for two phases.
void checkOtherMethods(const Problem& problem, const MethodEntry& own, const Point& answer, const Capacity& capacity,
                       Warnings& warnings);

}  // namespace valvesizer
