#pragma once

#include <array>

#include "units/quantity.hpp"

namespace valvesizer {

/// The third-octave bands from 12.5 Hz to 20 kHz.
inline constexpr std::size_t kBands = 33;

/// With the powers of its frequency that the spectra need, so that a sizing raises none itself.
struct Band {
  double frequency;  ///< Hz
  double root;
  double power17;     ///< frequency^1.7
  double weightingA;  ///< As a ratio of energies.
};
const std::array<Band, kBands>& bands();

/// The pipe downstream of the valve.
struct PipeWall {
  Length bore;
  Length thickness;
  Density density;

  static constexpr double kSoundSpeed = 5000;  // m/s, in steel
  double ringFrequency() const;

  /// From the pipe's surface to 1 m away, as a ratio of energies.
  double spreading() const { return (bore.si + 2 * thickness.si) / (bore.si + 2 * thickness.si + 2); }
};

inline constexpr double kSoundSpeedInAir = 343;  // m/s

/// Sound at 1 m from the pipe, in each band, as a ratio of energies to 20 µPa.
struct Spectrum {
  std::array<double, kBands> energy{};

  double dBA() const;
  double level(std::size_t band) const;
  double weightedLevel(std::size_t band) const;
};

}  // namespace valvesizer
