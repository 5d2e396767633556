#pragma once

#include "fluids/fluid.hpp"
#include "fluids/library.hpp"
#include "fluids/wagner.hpp"
#include "input/reader.hpp"

namespace valvesizer {

/// Gives `typed` the model that its name, composition or constants call for. With `enoughTyped`, a name that gives
/// none is only a label.
void readModel(Reader& fluid, std::optional<double> apiGravity, bool enoughTyped, Fluid& typed);

std::vector<MoleFraction> readComposition(Reader& fluid);

struct MeasuredVaporPressure {
  Temperature criticalTemperature;
  Pressure criticalPressure;
  std::vector<VaporPressurePoint> points;
};
MeasuredVaporPressure readMeasuredVaporPressure(Reader& constants);

}  // namespace valvesizer
