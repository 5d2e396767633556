#pragma once

#include "flow/reynolds.hpp"

// IEC 60534-2-1, Annex A: laminar and transitional flow.
namespace valvesizer {

enum class TrimSize : std::uint8_t { Full, Reduced };

/// The least C/(N18 d^2) of a full-size trim.
inline constexpr double kFullTrimCapacity = 0.016;

/// Where no rated Cv is known, the Cv at the opening stands for it.
TrimSize trimSizeOf(const Problem& problem, double cv);

/// Lowers a turbulent capacity to that of Annex A, where the Reynolds number calls for it.
void allowForViscosity(Phase phase, const Point& point, const ReynoldsTerms& terms, TrimSize trim, Capacity& capacity,
                       Working working);

}  // namespace valvesizer
