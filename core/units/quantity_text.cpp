#include "units/quantity_text.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "units/trade_scales.hpp"

namespace valvesizer {
namespace {

std::string examplesOf(std::initializer_list<Kind> kinds) {
  std::string examples;
  for (const Kind kind : kinds) {
    // A density may be given per standard volume, but no one is to be sent that way.
    if (kind == Kind::MolarMass && !examples.empty()) continue;
    examples += join({examples.empty() ? "" : "; or ", wordsFor(kind).examples});
  }
  return examples;
}

/// Worded so that no one keeps the number and swaps the unit.
std::string adviceFor(std::string_view lead, std::initializer_list<Kind> kinds) {
  return kinds.size() == 0 ? "" : join({lead, examplesOf(kinds), "."});
}

std::string spelled(const Reading& reading) {
  return join({formatNumber(reading.value, 8), " ", reading.unit.label()});
}

}  // namespace

Outcome<Reading> parseQuantity(std::string_view text, std::initializer_list<Kind> kinds) {
  std::string_view spelling = text;
  if (const auto plain = takePlainNumber(spelling)) {
    const Unit* unit = recentUnit(spelling);
    const auto fits = [unit](Kind kind) { return kind == unit->kind || kind == differenceOf(unit->kind); };
    if (unit != nullptr && std::any_of(kinds.begin(), kinds.end(), fits)) return Reading{*plain, *unit};
  }
  const auto number = parseNumber(text);
  if (!number) return number.refusal();
  if (number->rest.empty()) {
    return Refusal{
        ErrorCode::UnknownUnit, "",
        join({inQuotes(trimmed(text)), " needs a unit.", adviceFor(" Add the one that it is in, such as ", kinds)})};
  }
  // Older sheets write centistokes as cS, which elsewhere is the steam coefficient.
  const bool viscosity = std::find(kinds.begin(), kinds.end(), Kind::KinematicViscosity) != kinds.end();
  if (const auto timed = viscosity || kinds.size() == 0 ? fromViscometer(number->value, number->rest) : std::nullopt) {
    if (!*timed) return timed->refusal();
    return Reading{1e6 * (*timed)->si, *parseUnit("cSt")};
  }
  auto unit = parseUnit(viscosity && lowerCase(number->rest) == "cs" ? "cSt" : number->rest);
  if (!unit) {
    Refusal refusal = unit.refusal();
    if (refusal.code == ErrorCode::UnknownUnit)
      refusal.message += adviceFor(" Check its spelling, or convert the value to ", kinds);
    return refusal;
  }
  const auto fits = [&unit](Kind kind) { return differenceOf(kind) == differenceOf(unit->kind); };
  if (kinds.size() > 0 && std::none_of(kinds.begin(), kinds.end(), fits)) {
    return Refusal{
        ErrorCode::UnknownUnit, "",
        join({unit->label(), " is a unit of ", wordsFor(unit->kind).noun, ", so this number does not belong here.",
              adviceFor(join({" Find the ", wordsFor(*kinds.begin()).noun, " itself, in a unit such as "}), kinds)})};
  }
  return Reading{number->value, std::move(*unit)};
}

Outcome<Pressure> toPressure(const Reading& reading, Pressure atmosphere, BarePressure bare) {
  const Unit& unit = reading.unit;
  const bool unstated = unit.basis == Basis::Unstated && bare == BarePressure::Refused;
  if (unstated || unit.basis == Basis::Differential) {
    return Refusal{
        ErrorCode::AmbiguousUnit, "",
        join({spelled(reading), " does not say gauge or absolute. Write ", unit.name, "(g) or ", unit.name, "(a)."})};
  }
  if (unit.basis == Basis::Vacuum && reading.value < 0) {
    return refused(ErrorCode::AmbiguousUnit, "",
                   {spelled(reading), " says vacuum twice. Drop the minus sign, or write ", unit.name, "(g)."});
  }
  const Pressure pressure{unit.toSi(reading.value, atmosphere)};
  if (pressure.si < 0) {
    return refused(ErrorCode::OutOfRange, "",
                   {spelled(reading), " is below a perfect vacuum, which is ",
                    spelled({unit.fromSi(0, atmosphere), unit}), ". Check the value and its unit."});
  }
  return pressure;
}

Outcome<PressureDrop> toPressureDrop(const Reading& reading) {
  if (reading.unit.basis == Basis::Vacuum) {
    return refused(ErrorCode::AmbiguousUnit, "",
                   "A vacuum is a pressure, not a drop. Give it as the outlet pressure, or give the difference of the "
                   "two pressures.");
  }
  return PressureDrop{reading.value * reading.unit.scale};
}

}  // namespace valvesizer
