#pragma once

#include "methods/iec_60534_2_1/reynolds.hpp"

// IEC 60534-2-1, Annex A: laminar and transitional flow.
namespace valvesizer {

/// The 2012 print gives flows that physics forbids; docs/methods.md says where. It is kept only to tell a checker what
/// the print would give.
enum class AnnexAReading : std::uint8_t { Corrected, AsPrinted };

/// Lowers a turbulent capacity to that of Annex A, where the Reynolds number calls for it.
void allowForViscosity(const Problem& problem, const Point& point, const ReynoldsTerms& terms, AnnexAReading reading,
                       Capacity& capacity, Working working);

}  // namespace valvesizer
