#include "input/read_fluid.hpp"

#include "input/read_model.hpp"

namespace valvesizer {

Fluid readFluid(Reader& reader) {
  Fluid fluid;
  fluid.density = reader.quantity<Density>("density");
  fluid.specificGravity = reader.number("specificGravity");
  if (const auto typed = reader.reading("viscosity", {Kind::DynamicViscosity, Kind::KinematicViscosity})) {
    const double si = typed->unit.toSi(typed->value);
    if (typed->unit.kind == Kind::DynamicViscosity) {
      fluid.viscosity = DynamicViscosity{si};
    } else {
      fluid.kinematicViscosity = KinematicViscosity{si};
    }
  }
  fluid.vaporPressure = reader.pressure("vaporPressure", BarePressure::Absolute);
  fluid.criticalPressure = reader.pressure("criticalPressure", BarePressure::Absolute);
  fluid.FF = reader.number("FF");
  fluid.molarMass = reader.quantity<MolarMass>("molarMass");
  fluid.gamma = reader.number("gamma");
  fluid.Z = reader.number("Z");
  fluid.soundSpeed = reader.quantity<Velocity>("soundSpeed");
  fluid.superheat = reader.quantity<TemperatureDifference>("superheat");
  fluid.consistency = reader.number("consistency");
  fluid.Kp = reader.number("Kp");
  const std::size_t points = reader.count("KpTable", kMostKpPoints);
  for (std::size_t i = 0; i < points; ++i) {
    Reader row = reader.item("KpTable", i);
    fluid.KpTable.push_back({row.required("consistency", row.number("consistency"), "this row's consistency"),
                             row.required("dp", row.pressureDrop("dp"), "this row's pressure drop"),
                             row.required("Kp", row.number("Kp"), "this row's Kp")});
  }
  fluid.model = readModel(reader, fluid);
  return fluid;
}

}  // namespace valvesizer
