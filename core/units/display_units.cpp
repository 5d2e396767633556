#include "units/display_units.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

struct Default {
  Kind kind;
  std::string_view si;
  std::string_view customary;
};

constexpr Default kDefaults[] = {
    {Kind::Pressure, "kPa(a)", "psia"},
    {Kind::Temperature, "degC", "degF"},
    {Kind::MassFlow, "kg/h", "lb/h"},
    {Kind::VolumeFlow, "m3/h", "gpm"},
    {Kind::StandardFlow, "Nm3/h", "scfh"},
    {Kind::Density, "kg/m3", "lb/ft3"},
    {Kind::Length, "mm", "in"},
    {Kind::Area, "mm2", "in2"},
    {Kind::Velocity, "m/s", "ft/s"},
    {Kind::DynamicViscosity, "cP", "cP"},
    {Kind::KinematicViscosity, "cSt", "cSt"},
    {Kind::MolarMass, "g/mol", "lb/lbmol"},
    {Kind::SpecificEnergy, "kJ/kg", "Btu/lb"},
    {Kind::Force, "N", "lbf"},
    {Kind::Torque, "Nm", "lbf in"},
    {Kind::ForcePerLength, "N/mm", "lbf/in"},
    {Kind::TorquePerPressure, "Nm/bar", "lbf in/psi"},
    {Kind::Power, "kW", "hp"},
    {Kind::Distance, "m", "ft"},
};

Unit asDifference(Unit unit) {
  unit.zero = 0;
  unit.basis = Basis::Unstated;
  return unit;
}

}  // namespace

void DisplayUnits::note(const Unit& unit) {
  if (std::any_of(noted_.begin(), noted_.end(), [&unit](const Unit& u) { return u.kind == unit.kind; })) return;
  if (noted_.empty()) noted_.reserve(std::size(kDefaults));
  noted_.push_back(unit);
  Unit& kept = noted_.back();
  const bool noDatum = kept.basis == Basis::Unstated || kept.basis == Basis::Differential;
  if (kept.kind == Kind::Pressure && noDatum) kept.basis = Basis::Absolute;
}

Unit DisplayUnits::unitOf(Kind kind) const {
  if (kind == Kind::PressureDrop) return asDifference(unitOf(Kind::Pressure));
  if (kind == Kind::TemperatureDifference) return asDifference(unitOf(Kind::Temperature));
  for (const Unit& unit : noted_) {
    if (unit.kind == kind) return unit;
  }
  for (const Default& fallback : kDefaults) {
    if (fallback.kind == kind) return *parseUnit(customary() ? fallback.customary : fallback.si);
  }
  return {};
}

Unit DisplayUnits::absoluteUnitOf(Kind kind) const {
  Unit unit = unitOf(kind);
  if (kind == Kind::Pressure) unit.basis = Basis::Absolute;
  if (kind == Kind::Temperature) return *parseUnit(unit.customary ? "degR" : "K");
  return unit;
}

std::string DisplayUnits::text(Measured value, int figures) const {
  const Unit unit = unitOf(value.kind);
  std::string text = formatNumber(unit.fromSi(value.si, atmosphere), figures);
  if (unit.name.empty()) return text;
  text += ' ';
  text += unit.name;
  text += unit.basisMark();
  return text;
}

std::string DisplayUnits::coefficient(double cv, int figures) const {
  return join({inKv ? "Kv " : "Cv ", coefficientFigure(cv, figures)});
}

std::string DisplayUnits::coefficientFigure(double cv, int figures) const {
  return formatNumber(inKv ? cv * kKvPerCv : cv, figures);
}

std::string DisplayUnits::textRoundedUp(Measured value) const {
  const double step =
      std::pow(10, std::floor(std::log10(value.si / unitOf(value.kind).scale)) - 2) * unitOf(value.kind).scale;
  return text({step > 0 ? std::ceil(value.si / step - 1e-9) * step : value.si, value.kind}, 3);
}

}  // namespace valvesizer
