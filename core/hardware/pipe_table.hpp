#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace valvesizer {

inline constexpr std::array<std::string_view, 18> kSchedules{
    "5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS", "XXS", "5S", "10S", "40S", "80S"};

struct NominalPipe {
  std::string_view name;  ///< The NPS as it is written.
  double nps;
  double dn;
  double outsideInches;
  std::array<std::uint16_t, kSchedules.size()> wallMils;  ///< By schedule; 0 where none is made.
};

/// ASME B36.10M and B36.19M, NPS 1/2 to 36.
std::span<const NominalPipe> nominalPipes();

}  // namespace valvesizer
