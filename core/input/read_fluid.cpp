#include "input/read_fluid.hpp"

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
  return fluid;
}

}  // namespace valvesizer
