#include "verdict/shell.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace valvesizer {
namespace {

/// The first row of the ASME tables.
constexpr Temperature kAmbient{kZeroCelsius + 38};

template <class Q>
void raise(std::optional<Q>& most, const std::optional<Q>& value) {
  if (value) most = std::max(*value, most.value_or(*value));
}

void include(Shell& shell, const std::optional<Temperature>& t) {
  raise(shell.hottest, t);
  if (t) shell.coldest = std::min(*t, shell.coldest.value_or(*t));
}

void reviewDesign(const Design& design, const Shell& cases, const DisplayUnits& units, Warnings& warnings) {
  const auto below = [&](std::string_view what, Measured most) {
    warn(warnings, "design-below-cases",
         {"The design ", what, " is below the cases' ", units.text(most), ", so the class is for that. Correct it."});
  };
  if (design.pressure && cases.pressure && *design.pressure < (1 - 1e-9) * *cases.pressure)
    below("pressure", *cases.pressure);
  // One below freezing is the cold end of the design's range.
  if (design.temperature && cases.hottest && *design.temperature < (1 - 1e-9) * *cases.hottest &&
      design.temperature->si >= kZeroCelsius)
    below("temperature", *cases.hottest);

  std::vector<std::string> assumed;
  if (!design.pressure && cases.pressure) assumed.push_back(units.text(*cases.pressure));
  if (!design.temperature && cases.hottest) assumed.push_back(units.text(*cases.hottest));
  if (assumed.empty()) return;
  warn(warnings, "design-assumed",
       {"The class is for the cases' greatest, ", assumed.front(), assumed.size() > 1 ? " and " + assumed.back() : "",
        ". Design conditions are usually higher: give them."});
}

}  // namespace

Check checkRanges(const Design& design, const DisplayUnits& units, std::string prefix) {
  RangeCheck check(units);
  check.within(std::move(prefix));
  check("pressure", "The pressure", design.pressure, {0, kMostPressure.si});
  check("temperature", "The temperature", design.temperature, {1, 3000, true});
  return check.result();
}

Shell shellOf(const Design& design, std::span<const Case> cases, std::span<const Outcome<Result>> results) {
  const DisplayUnits& units = cases.front().units;
  Shell shell;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Outcome<Result>& result = results[i];
    raise(shell.pressure, result ? result->inlet.p1 : cases[i].p1);
    include(shell, result ? result->inlet.t1 : cases[i].t1);
    // A gas or a flashing liquid chills the outlet.
    if (result && result->outlet && shell.coldest) shell.coldest = std::min(*shell.coldest, result->outlet->t);
  }
  reviewDesign(design, shell, units, shell.warnings);
  raise(shell.pressure, design.pressure);
  include(shell, design.temperature);

  const Temperature hottest = shell.hottest.value_or(kAmbient);
  shell.material =
      design.material != nullptr ? design.material : &usualMaterial(shell.coldest.value_or(kAmbient), hottest);
  if (!shell.pressure) return shell;
  shell.rating = ratingOf(*shell.material, *shell.pressure, hottest, units, shell.coldest);
  if (!shell.rating) return shell;
  shell.warnings.insert(shell.warnings.end(), shell.rating->warnings.begin(), shell.rating->warnings.end());
  if (!shell.hottest) {
    warn(shell.warnings, "temperature-assumed",
         {"With no temperature given, the class holds only up to ", units.text(kAmbient, 3),
          ". Give the design temperature."});
  }
  return shell;
}

}  // namespace valvesizer
