#pragma once

#include "hardware/valve.hpp"
#include "working/working.hpp"

namespace valvesizer {

/// The velocity head loss coefficients of what is attached to the valve. IEC 60534-2-1, clause 8.2.
struct Fittings {
  bool present = false;
  double sum = 0;    ///< Σζ, for Fp.
  double inlet = 0;  ///< ζ1 + ζB1, for FLP and xTP.
};

/// None when the valve's size is not known.
Fittings fittingsOf(const Valve& valve, const Pipe& pipe, Working working = {});

/// Says what the pipe sizes imply, or what was assumed of them.
void reviewPipe(const Valve& valve, const Pipe& pipe, const DisplayUnits& units, Warnings& warnings);

}  // namespace valvesizer
