#pragma once

#include "methods/iec_60534_2_1/piping.hpp"
#include "solver/method.hpp"

namespace valvesizer {

/// IEC 60534-2-1, clause 6. The density must be known.
Capacity turbulentLiquid(const Piping& piping, const Point& point, Working working);

/// The pressure at the vena contracta when the flow chokes, F_F P_v. Without a vapor pressure it is taken as zero,
/// which no liquid betters; without F_F, that is taken as 0.96.
struct ChokingPoint {
  double FF;
  Pressure vapor;
};
ChokingPoint chokingPointOf(const FluidState& liquid);

/// Marks the capacity as choked where the drop reaches `chokedDrop`, and gives the drop that makes flow.
PressureDrop limitDrop(const Point& point, PressureDrop chokedDrop, bool recoveryKnown, Capacity& capacity);

/// The drop that makes flow where FL is not known: it is taken as 1, which no valve betters.
PressureDrop dropWithoutRecovery(const Point& point, Capacity& capacity, Working working);

/// Says what the check for choking lacked, or assumed.
void reviewChoking(const Point& answer, const Capacity& capacity, bool recoveryKnown, Warnings& warnings);

}  // namespace valvesizer
