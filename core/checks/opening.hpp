#pragma once

#include "flow/problem.hpp"

namespace valvesizer {

/// The travel at which the valve has `cv`, where its curve is known and reaches that far.
std::optional<double> checkOpening(const Problem& problem, double cv, Warnings& warnings, Working working);

}  // namespace valvesizer
