#pragma once

#include "solver/method.hpp"

// Fisher Catalog 12, section 2, "Determining F_R". It needs no iteration: each unknown has its own column of Table 3,
// entered with the Reynolds number that the flow would have if it were turbulent.
namespace valvesizer {

/// The flow and coefficient that the Reynolds number is worked with: the unknown one as if turbulent and not choked.
struct PseudoTurbulent {
  VolumeFlow flow;
  double cv;
};
PseudoTurbulent pseudoTurbulent(Unknown unknown, const Point& point, Working working);

struct ViscousFactor {
  double FR;
  Regime regime;
};
ViscousFactor catalogReynoldsFactor(Unknown unknown, double reynolds, Working working);

}  // namespace valvesizer
