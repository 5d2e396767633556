#include "selection/installed.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "flow/solver.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

/// A valve in its system.
class Installation {
 public:
  Installation(const Method& method, const SystemCurve& system, MassFlow greatest)
      : method_(method), system_(system), travel_(*method.problem().travel), greatest_(greatest) {}

  double leastTravel() const { return 100 * travel_.leastTravel() / travel_.fullTravel(); }

  /// Empty where the fluid would leave its phase, or the method its range.
  std::optional<InstalledPoint> at(double percent) const {
    constexpr double kStep = 0.02;
    const double low = std::max(leastTravel(), percent - kStep);
    const double high = std::min(100.0, percent + kStep);
    const auto [below, here, above] = std::array{flowAt(low), flowAt(percent), flowAt(high)};
    if (!below || !here || !above) return std::nullopt;
    return InstalledPoint{percent, *here, 100 * ((*above - *below) / greatest_) / (high - low)};
  }

 private:
  /// What the valve passes at the pressures that the system has at `flow`.
  double capacity(double cv, MassFlow flow) const {
    const auto inlet = inletAt(method_.problem().input,
                               system_.inlet ? std::optional(Pressure{system_.inlet->at(flow)}) : std::nullopt);
    const PressureDrop dp{system_.drop.at(flow)};
    if (dp.si <= 0) return 0;
    if (!inlet || !method_.covers({*inlet, cv, dp, {}})) return NAN;
    return sustainedFlow(method_, {*inlet, cv, dp, {}}).value_or(MassFlow{}).si;
  }

  std::optional<MassFlow> flowAt(double percent) const {
    const double cv = travel_.cvAt(percent / 100 * travel_.fullTravel());
    if (cv <= 0) return MassFlow{};
    if (cv > method_.limits().mostCv) return std::nullopt;
    const auto surplus = [&](double flow) { return capacity(cv, {flow}) - flow; };
    // Upward from the cases' flows, so as to stay where the system is known for as long as may be.
    double low = 0;
    for (int step = 0; step < 60; ++step) {
      const double high = greatest_.si * std::pow(1.15, step);
      if (const auto root = findRootBetween(surplus, low, high)) return MassFlow{root->x};
      low = high;
    }
    return std::nullopt;
  }

  const Method& method_;
  const SystemCurve& system_;
  const TravelCurve& travel_;
  MassFlow greatest_;
};

void reviewGain(Installed& installed) {
  const auto [first, last] = std::minmax_element(installed.cases.begin(), installed.cases.end(),
                                                 [](auto a, auto b) { return a.travel < b.travel; });
  installed.leastGain = installed.mostGain = first->gain;
  for (const auto* points : {&installed.cases, &installed.curve}) {
    for (const InstalledPoint& point : *points) {
      if (point.travel < first->travel || point.travel > last->travel) continue;
      installed.leastGain = std::min(installed.leastGain, point.gain);
      installed.mostGain = std::max(installed.mostGain, point.gain);
    }
  }
  const std::string span = join({"Between the cases the gain runs from ", formatNumber(installed.leastGain, 2), " to ",
                                 formatNumber(installed.mostGain, 2)});
  if (installed.leastGain < 0.5 || installed.mostGain > 3) {
    installed.warnings.push_back(
        {"gain-out-of-range",
         span + ", outside 0.5 to 3: control will be sluggish where it is low, and coarse where it is high."});
  }
  if (installed.mostGain > 2 * installed.leastGain) {
    installed.warnings.push_back(
        {"gain-varies", span + ", more than 2 to 1: no one tuning suits all cases. Try another characteristic."});
  }
}

}  // namespace

Outcome<Installed> installedBehavior(std::span<const Case> cases) {
  if (cases.size() < 2)
    return Refusal{ErrorCode::Missing, "cases", "The installed curve needs two cases or more, at different flows."};
  std::vector<Result> results;
  for (const Case& input : cases) {
    const std::string path = join({"cases.", std::to_string(results.size()), "."});
    auto result = solve(input);
    if (!result) return result.refusalAt(path + result.refusal().field);
    if (!result->travel) {
      return Refusal{ErrorCode::Missing, path + "valve.table",
                     "The installed curve needs a travel for every case: a valve with a travel table or a "
                     "characteristic, whose range holds them all."};
    }
    results.push_back(std::move(*result));
  }
  const auto system = fitSystemCurve(results);
  if (!system) return system.refusal();

  const auto greatest =
      std::max_element(results.begin(), results.end(), [](auto& a, auto& b) { return a.flow.mass < b.flow.mass; });
  Installed installed{*system, static_cast<std::size_t>(greatest - results.begin())};
  const Case& input = cases[installed.greatestCase];
  const auto problem = Problem::of(input);
  const auto method = greatest->method->make(*problem, greatest->inlet);
  const Installation installation(**method, *system, greatest->flow.mass);

  constexpr int kSteps = 50;
  for (int i = 0; i <= kSteps; ++i) {
    const double least = installation.leastTravel();
    if (const auto point = installation.at(least + (100 - least) * i / kSteps)) installed.curve.push_back(*point);
  }
  for (const Result& result : results) {
    const auto point = installation.at(100 * *result.travel / problem->travel->fullTravel());
    if (!point)
      return Refusal{ErrorCode::OutOfRange, "cases",
                     "At the pressures that the cases imply, the fluid leaves its phase or the method its range."};
    installed.cases.push_back({point->travel, result.flow.mass, point->gain});
  }
  reviewGain(installed);
  if (problem->travel->ideal())
    installed.warnings.push_back(
        {"curve-assumed", "The valve's own curve is an ideal one, so its gain is only a guide."});
  return installed;
}

}  // namespace valvesizer
