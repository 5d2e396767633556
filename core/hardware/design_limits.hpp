#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "units/range.hpp"

namespace valvesizer {

enum class BodyKind : std::uint8_t { Globe, Angle, Ball, Butterfly, RotaryPlug, Regulator };

constexpr bool isRotary(BodyKind kind) {
  return kind == BodyKind::Ball || kind == BodyKind::Butterfly || kind == BodyKind::RotaryPlug;
}

/// An ASME class such as 300, or a PN such as 40.
struct PressureClass {
  double number;
  bool isPn = false;

  /// "Class 300" or "PN 40".
  std::string name() const;
};

/// What a maker states of a design. Nothing is assumed for what is left out.
struct DesignLimits {
  std::optional<BodyKind> kind = {};
  std::vector<PressureClass> classes = {};  ///< Those that it is made in.
  std::optional<Temperature> minTemperature = {}, maxTemperature = {};
  std::optional<PressureDrop> maxDrop = {};

  bool empty() const { return !kind && classes.empty() && !minTemperature && !maxTemperature && !maxDrop; }

  /// These, with those of `family` for what is left out.
  DesignLimits over(const DesignLimits& family) const;
};

void checkRanges(const DesignLimits& limits, RangeCheck& check);

/// A list such as "150, 300", "Class 600", "300#" or "PN16/40".
Outcome<std::vector<PressureClass>> parsePressureClasses(std::string_view text);

/// As parsePressureClasses reads it.
std::string namesOf(std::span<const PressureClass> classes);

}  // namespace valvesizer
