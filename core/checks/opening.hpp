#pragma once

#include "problem/problem.hpp"

namespace valvesizer {

/// The travel at which the valve has `cv`, where its curve is known and reaches that far.
std::optional<double> checkOpening(const Problem& problem, double cv, Warnings& warnings, Working working);

/// Points to the net coefficients where the valve is as open as only a full-bore ball valve gets.
void offerNetCoefficients(const Problem& problem, double cv, Warnings& warnings);

}  // namespace valvesizer
