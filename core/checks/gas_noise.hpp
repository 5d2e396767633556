#pragma once

#include "checks/spectrum.hpp"
#include "working/working.hpp"

// IEC 60534-8-3:2010.
namespace valvesizer {

/// The jets of one stage.
struct GasJet {
  MassFlow flow;
  Pressure p1, p2;
  Density density;
  double gamma;
  double cv;
  double recovery;  ///< FLP/Fp
  double Fd;
  double Aeta, Stp;
};

/// A multipath, multistage trim is taken as its last stage, of this flow area.
GasJet lastStageOf(GasJet trim, Area area, Working working);

/// The reverse: the area at which the last stage of a trim of this Cv takes the drop from `pn` to `p2`.
Area lastStageAreaFor(double cv, Pressure p1, Pressure pn, Pressure p2);

struct GasNoise {
  Spectrum spectrum;
  int regime;  ///< 1 to 5
  double outletMach;
};

/// `soundSpeed` is that downstream.
GasNoise gasNoise(const GasJet& jet, Velocity soundSpeed, Length outlet, const PipeWall& pipe, Working working);

}  // namespace valvesizer
