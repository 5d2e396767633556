#pragma once

#include "hardware/valve.hpp"

namespace valvesizer {

/// The defaults are this project's own, from common practice, and not a standard's.
struct Rules {
  double minTravel = 10;  ///< Percent of full travel.
  double maxTravel = 85;
  double minSizeRatio = 0.5;  ///< The valve's nominal size over the line's.
  double maxSizeRatio = 1;
  double maxNoise = 85;  ///< dB(A)
  double maxMach = 0.3;
  Velocity maxLiquidVelocity{10};
  bool allowChokedCavitation = false;

  // The highest ASME class of a valve whose maker states none.
  double maxGlobeClass = 2500;
  double maxBallClass = 600;
  double maxButterflyClass = 300;

  // A stage is damaged where its xF and its drop are both above these, unless the maker gives a Kc or a σ.
  double damageRatio = 0.5;
  PressureDrop damageDrop{15e5};
  PressureDrop rotaryDamageDrop{5e5};

  Velocity maxFlashingVelocity{150};  ///< Of two phases too.
  bool allowFlashingButterfly = false;

  double minGain = 0.5;
  double maxGain = 3;
  double maxGainRatio = 2;
  double minAuthority = 0.25;

  double maxClassOf(BodyKind kind) const;
  PressureDrop damageDropOf(BodyKind kind) const { return isRotary(kind) ? rotaryDamageDrop : damageDrop; }
};

Check checkRanges(const Rules& rules, const DisplayUnits& units);

/// The nominal sizes that the rules allow in a line.
struct SizeWindow {
  Length least;
  Length most;
  Length line = {};  ///< Where the two lines differ, the smaller.
  Length inletLine = {}, outletLine = {};
};

/// Empty where the case has no pipe.
std::optional<SizeWindow> sizeWindowOf(const Pipe& pipe, const Rules& rules);

/// By its NPS where it is a standard size, so that DN100 and 4 in are one.
Length nominalLengthOf(const Size& valve);

/// "DN100" or "4 in", of a length that nominalLengthOf or a window gave.
std::string nameOfNominal(Length nominal, const DisplayUnits& units);

}  // namespace valvesizer
