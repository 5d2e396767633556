#pragma once

#include "checks/spectrum.hpp"
#include "working/working.hpp"

// IEC 60534-8-4:2015. It does not cover flashing.
namespace valvesizer {

struct LiquidJet {
  MassFlow flow;
  Pressure p1;
  PressureDrop dp;
  Pressure vapor;
  Density density;
  Velocity soundSpeed;
  double cv, FL, Fd;
  Length size;
  double Aeta;
  std::optional<double> xFz;
};

/// The ratio xF at which cavitation starts, at this inlet pressure. Without the maker's xFz, an estimate.
double incipientRatio(std::optional<double> xFz, double cv, double FL, double Fd, Pressure p1, Working working = {});

Spectrum liquidNoise(const LiquidJet& jet, const PipeWall& pipe, Working working);

}  // namespace valvesizer
