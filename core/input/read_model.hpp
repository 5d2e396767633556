#pragma once

#include "fluids/fluid.hpp"
#include "fluids/library.hpp"
#include "fluids/wagner.hpp"
#include "input/reader.hpp"

namespace valvesizer {

/// From a fluid's name, composition or constants. Null where it has none of them.
std::shared_ptr<const FluidModel> readModel(Reader& fluid, const Fluid& typed);

std::vector<MoleFraction> readComposition(Reader& fluid);

struct MeasuredVaporPressure {
  Temperature criticalTemperature;
  Pressure criticalPressure;
  std::vector<VaporPressurePoint> points;
};
MeasuredVaporPressure readMeasuredVaporPressure(Reader& constants);

}  // namespace valvesizer
