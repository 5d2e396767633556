#include "support.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace valvesizer::testing {

Value with(Value input, Fields fields) {
  for (const auto& [path, value] : fields) {
    Value* at = &input;
    for (const auto key : split(path, '.')) at = &(*at)[key];
    *at = value;
  }
  return input;
}

Case read(const Value& input) {
  auto outcome = readCase(input);
  if (!outcome) FAIL(outcome.refusal().message);
  return *outcome;
}

Result solved(const Case& input) {
  auto outcome = solve(input);
  if (!outcome) FAIL(outcome.refusal().message);
  return *outcome;
}

Result solved(const Value& input) { return solved(read(input)); }

std::string refusalOf(const Value& input) {
  const auto outcome = readCase(input);
  const auto result = outcome ? solve(*outcome) : outcome.refusal();
  return result ? "solved" : join({nameOf(result.refusal().code), " at ", result.refusal().field});
}

bool warns(const Result& result, std::string_view code) {
  return std::any_of(result.warnings.begin(), result.warnings.end(),
                     [code](const Warning& w) { return w.code == code; });
}

double Random::between(double least, double most) {
  return least + (most - least) * static_cast<double>(engine_()) / 4294967296.0;
}

double Random::logBetween(double least, double most) { return std::exp(between(std::log(least), std::log(most))); }

Value isaExample1() {
  return record({{"service", "liquid"},
                 {"flow", "360 m3/h"},
                 {"p1", "680 kPa(a)"},
                 {"p2", "220 kPa(a)"},
                 {"fluid.density", "965.4 kg/m3"},
                 {"fluid.vaporPressure", "70.1 kPa(a)"},
                 {"fluid.criticalPressure", "22120 kPa(a)"},
                 {"fluid.viscosity", "0.326 cSt"},
                 {"valve.size", "150 mm"},
                 {"valve.FL", 0.9},
                 {"valve.Fd", 0.46}});
}

Value isaExample3() {
  return record({{"service", "gas"},
                 {"flow", "3800 Nm3/h"},
                 {"p1", "680 kPa(a)"},
                 {"p2", "450 kPa(a)"},
                 {"t1", "433 K"},
                 {"fluid.molarMass", "44.01 g/mol"},
                 {"fluid.gamma", 1.3},
                 {"fluid.Z", 0.991},
                 {"fluid.viscosity", "2.526 cSt"},
                 {"valve.size", "100 mm"},
                 {"valve.xT", 0.6},
                 {"valve.FL", 0.85},
                 {"valve.Fd", 0.42}});
}

Value isaExample5() {
  constexpr double kRows[][3] = {{0, 0, 0.85},    {10, 17.2, 0.85}, {20, 50.2, 0.84}, {30, 87.8, 0.79},
                                 {40, 146, 0.75}, {50, 206, 0.71},  {60, 285, 0.63},  {70, 365, 0.58},
                                 {80, 465, 0.56}, {90, 521, 0.54}};
  Value table;
  for (const auto& row : kRows) table.append(record({{"travel", row[0]}, {"cv", row[1]}, {"FL", row[2]}}));
  return record({{"service", "liquid"},
                 {"flow", "750 m3/h"},
                 {"p1", "3550 kPa(a)"},
                 {"dp", "2240 kPa"},
                 {"fluid.density", "780 kg/m3"},
                 {"fluid.vaporPressure", "4 kPa(a)"},
                 {"fluid.criticalPressure", "22120 kPa(a)"},
                 {"valve.size", "101.6 mm"},
                 {"valve.travelUnit", "deg"},
                 {"valve.table", table},
                 {"pipe.inlet", "154.1 mm"},
                 {"pipe.outlet", "202.7 mm"}});
}

Value thickOil() {
  return record({{"service", "liquid"},
                 {"flow", "12 m3/h"},
                 {"p1", "6 bar(a)"},
                 {"p2", "4 bar(a)"},
                 {"fluid.density", "900 kg/m3"},
                 {"fluid.viscosity", "400 cSt"},
                 {"valve.size", "50 mm"},
                 {"valve.ratedCv", 46},
                 {"valve.FL", 0.9},
                 {"valve.Fd", 0.46}});
}

}  // namespace valvesizer::testing
