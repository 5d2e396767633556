#pragma once

#include "selection/select.hpp"

namespace valvesizer {

/// Gives each of one family's candidates its verdict, and returns the best, or null.
Candidate* markBest(std::span<Candidate> family);

/// The best of each family in rank, then the others as they were.
std::vector<Candidate> ranked(std::vector<Candidate> candidates);

}  // namespace valvesizer
