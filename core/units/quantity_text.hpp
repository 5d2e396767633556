#pragma once

#include <initializer_list>
#include <string_view>

#include "units/unit.hpp"

namespace valvesizer {

/// A number and its unit, as typed.
struct Reading {
  double value;
  Unit unit;
};

/// Reads a text such as "6.8 bar(g)". With `kinds` given, the unit must measure one of them.
Outcome<Reading> parseQuantity(std::string_view text, std::initializer_list<Kind> kinds = {});

/// What a pressure that says neither gauge nor absolute is taken as.
enum class BarePressure : std::uint8_t { Refused, Absolute };

Outcome<Pressure> toPressure(const Reading& reading, Pressure atmosphere, BarePressure bare);

/// A difference has no datum, so "2 barg" is a drop of 2 bar.
Outcome<PressureDrop> toPressureDrop(const Reading& reading);

}  // namespace valvesizer
