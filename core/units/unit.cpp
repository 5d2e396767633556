#include "units/unit.hpp"

#include "base/text.hpp"

namespace valvesizer {

std::string_view Unit::basisMark() const {
  if (basis == Basis::Absolute) return "(a)";
  if (basis == Basis::Gauge) return "(g)";
  return basis == Basis::Vacuum ? "(vac)" : "";
}

std::string Unit::label() const { return join({name, basisMark()}); }

double Unit::toSi(double value, Pressure atmosphere) const {
  if (basis == Basis::Gauge) return atmosphere.si + value * scale;
  return basis == Basis::Vacuum ? atmosphere.si - value * scale : zero + value * scale;
}

double Unit::fromSi(double si, Pressure atmosphere) const {
  if (basis == Basis::Gauge) return (si - atmosphere.si) / scale;
  return (basis == Basis::Vacuum ? atmosphere.si - si : si - zero) / scale;
}

KindWords wordsFor(Kind kind) {
  static constexpr KindWords kWords[] = {
      {"plain number", "no unit"},
      {"pressure", "kPa(a), bar(g) or psig"},
      {"pressure difference", "kPa, bar or psi"},
      {"temperature", "°C, °F or K"},
      {"temperature difference", "K or °F"},
      {"mass flow", "kg/h, t/h or lb/h"},
      {"volume flow", "m³/h, L/min or gpm"},
      {"standard volume flow", "Nm³/h, Sm³/h or scfh"},
      {"density", "kg/m³ or lb/ft³"},
      {"length", "mm or in"},
      {"area", "mm² or in²"},
      {"velocity", "m/s or ft/s"},
      {"dynamic viscosity", "cP or Pa·s"},
      {"kinematic viscosity", "cSt or m²/s"},
      {"molar mass", "g/mol or lb/lbmol"},
      {"specific energy", "kJ/kg or Btu/lb"},
      {"mass", "kg or lb"},
      {"volume", "m³, L or US gal"},
      {"standard volume", "Nm³, Sm³ or scf"},
      {"time", "s or h"},
      {"force", "N or lbf"},
      {"energy", "kJ or Btu"},
      {"power", "kW, hp or Btu/h"},
      {"torque", "N·m or lbf·ft"},
      {"flow coefficient", "Cv, Kv or Av"},
      {"gas coefficient", "Cg or Cs"},
      {"force per length", "N/mm or lbf/in"},
      {"torque per pressure", "N·m/bar or lbf·in/psi"},
  };
  static_assert(std::size(kWords) == static_cast<std::size_t>(Kind::TorquePerPressure) + 1);
  return kWords[static_cast<std::size_t>(kind)];
}

}  // namespace valvesizer
