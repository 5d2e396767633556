#pragma once

#include "hardware/valve.hpp"
#include "working/working.hpp"

// Fisher Catalog 12, section 2, "Full Bore Ball Valve Sizing Discussion".
namespace valvesizer {

/// Whether Cv/d² is above 30 per in², where the friction of the test pipe is much of what a test measures.
bool needsNetCoefficients(double cv, Length size);

struct TestedBall {
  double cv = 0;
  Size size;
  std::optional<double> FL, xT;
  std::optional<double> frictionFactor;  ///< Darcy's. Without it: fully rough flow in Schedule 40 steel pipe.
};

struct NetCoefficients {
  double cv;
  std::optional<double> FL, xT;
  double frictionFactor;
  Warnings warnings;
};

/// The coefficients of the valve alone, without the eight diameters of pipe between the test's pressure taps.
Outcome<NetCoefficients> netCoefficients(const TestedBall& ball, const DisplayUnits& units = {}, Working working = {});

}  // namespace valvesizer
