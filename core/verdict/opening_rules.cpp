#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "verdict/case_rules.hpp"

namespace valvesizer {
namespace {

/// An ideal curve is no closer than this to a real one, in percent of travel.
constexpr double kAssumedCurveAllowance = 2;
constexpr double kRounding = 1e-9;

/// What the result says that it could not allow for, which may leave the Cv too small.
const Warning* uncheckedCapacity(const Result& result) {
  for (const Warning& warning : result.warnings) {
    const bool viscous = warning.code == "viscosity-not-checked" && result.method->service != Service::Gas;
    if (viscous || warning.code == "choking-not-checked" || warning.code == "choked-at-best" ||
        warning.code == "fittings-not-checked" || warning.code == "fittings-ignored")
      return &warning;
  }
  return nullptr;
}

}  // namespace

Mark failure(std::string message, double value, double limit, bool rulesOut) {
  constexpr double kFloor = 1e-12;
  const double breach = std::abs(std::log(std::max(value, kFloor) / std::max(limit, kFloor)));
  return {Status::Fails, std::move(message), value, limit, breach, rulesOut};
}

Mark markCapacity(const Subject& subject, const Result& result) {
  const auto rated = subject.valve.rated();
  if (!rated) return notChecked("Give the valve's rated Cv, or choose a valve.");
  if (result.cv > *rated * (1 + kRounding)) {
    return failure(join({"It needs Cv ", formatNumber(result.cv, 3), ", and has ", formatNumber(*rated), "."}),
                   result.cv, *rated, true);
  }
  if (const Warning* doubt = uncheckedCapacity(result)) return {Status::NotChecked, doubt->message, result.cv, rated};
  return {Status::Passes, {}, result.cv, rated};
}

Mark markTravel(const Subject& subject, const Result& result) {
  const auto& [valve, rules, units, curve] = subject;
  if (!curve) return notChecked("Give the valve's travel table, or its rated Cv and characteristic.");
  if (!result.travel) {
    const bool below = result.cv < curve->cvAt(curve->fullTravel());
    return {Status::Fails,
            below ? "It is below the start of its curve." : "It is past the end of its curve.",
            {},
            below ? rules.minTravel : rules.maxTravel,
            100,
            true};
  }
  const double percent = 100 * *result.travel / curve->fullTravel();
  const bool high = percent > rules.maxTravel + kRounding;
  if (!high && percent >= rules.minTravel - kRounding) return {Status::Passes, {}, percent, rules.maxTravel};
  const double limit = high ? rules.maxTravel : rules.minTravel;
  const bool withinAllowance = curve->ideal() && std::abs(percent - limit) <= kAssumedCurveAllowance;
  return failure(join({"It is ", formatNumber(percent, 3), " % open, ", high ? "above" : "under", " the limit of ",
                       formatNumber(limit), " %."}),
                 percent, limit, !withinAllowance);
}

Mark markGreatestDrop(const Subject& subject, const Result& result) {
  const auto most = subject.valve.limits.maxDrop;
  if (!most) return doesNotApply();
  if (result.dp <= (1 + kRounding) * *most) return {Status::Passes, {}, result.dp.si, most->si};
  return failure(join({"The drop of ", subject.units.text(result.dp, 3), " is above the maker's limit of ",
                       subject.units.text(*most), "."}),
                 result.dp.si, most->si, true);
}

}  // namespace valvesizer
