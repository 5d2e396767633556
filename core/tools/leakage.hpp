#pragma once

#include "actuator/seals.hpp"

// Allowed seat leakage in a factory test, by ANSI/FCI 70-2 as Fisher Catalog 12, section 2, gives it.
namespace valvesizer {

struct SeatTest {
  LeakageClass leakageClass = LeakageClass::IV;
  std::optional<double> ratedCv, xT;  ///< Classes II to IV.
  std::optional<Length> port;         ///< Classes V and VI.
  std::optional<PressureDrop> dp;     ///< In service, shut.
};

struct Leakage {
  bool air = true;  ///< The test medium; else water.
  PressureDrop testDrop;
  std::optional<double> percent = {};   ///< Of the rated capacity.
  std::optional<double> cv = {};        ///< That of an opening which would pass the leak.
  std::optional<VolumeFlow> flow = {};  ///< As it is measured: air at one atmosphere and 20 °C.
  std::optional<double> bubblesPerMinute = {};
  Warnings warnings = {};
};

Outcome<Leakage> allowedLeakage(const SeatTest& test, const DisplayUnits& units = {});

}  // namespace valvesizer
