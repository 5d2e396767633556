// Times the core with numbers in and out: examples 1 and 3 of ANSI/ISA-75.01.01-2012, each between reducers.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "valvesizer.hpp"

namespace valvesizer {
namespace {

using Texts = std::initializer_list<std::pair<const char*, const char*>>;

/// V8 optimizes a function only for its next call, and main has none. Binaryen would inline a direct call into it,
/// whatever the function's attributes.
bool (*const volatile solves)(const Case&) = [](const Case& input) { return static_cast<bool>(solve(input)); };

double microseconds(const Case& input) {
  constexpr int kCalls = 1000;
  double best = 1e9;
  for (int run = 0; run < 200; ++run) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < kCalls; ++i) {
      if (!solves(input)) return -1;
    }
    const std::chrono::duration<double, std::micro> taken = std::chrono::steady_clock::now() - start;
    best = std::min(best, taken.count() / kCalls);
  }
  return best;
}

Case caseOf(Texts process, Texts fluid, const char* size, Texts pipe) {
  Value input;
  input["valve"]["size"] = size;
  for (const auto& [key, text] : pipe) input["pipe"][key] = text;
  for (const auto& [key, text] : process) input[key] = text;
  for (const auto& [key, text] : fluid) input["fluid"][key] = text;
  input["valve"]["FL"] = 0.85;
  input["valve"]["xT"] = 0.6;
  input["valve"]["Fd"] = 0.42;
  return *readCase(input);
}

}  // namespace
}  // namespace valvesizer

int main() {
  using namespace valvesizer;
  const Case gas =
      caseOf({{"service", "gas"}, {"flow", "3800 Nm3/h"}, {"p1", "680 kPa(a)"}, {"p2", "310 kPa(a)"}, {"t1", "433 K"}},
             {{"molarMass", "44.01 g/mol"}, {"gamma", "1.3"}, {"Z", "0.991"}, {"viscosity", "0.014665 cP"}}, "50 mm",
             {{"inlet", "80 mm"}, {"outlet", "100 mm"}});
  const Case liquid = caseOf({{"service", "liquid"}, {"flow", "360 m3/h"}, {"p1", "680 kPa(a)"}, {"p2", "220 kPa(a)"}},
                             {{"density", "965.4 kg/m3"},
                              {"vaporPressure", "70.1 kPa"},
                              {"criticalPressure", "22120 kPa"},
                              {"viscosity", "0.31472 cP"}},
                             "100 mm", {{"inlet", "150 mm"}, {"outlet", "150 mm"}});
  Case calm = liquid;
  calm.p2 = Pressure{420e3};
  std::printf("[%f, %f, %f]\n", microseconds(gas), microseconds(liquid), microseconds(calm));
}
