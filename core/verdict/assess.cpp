#include "verdict/assess.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "verdict/body_rules.hpp"
#include "verdict/installed.hpp"

namespace valvesizer {
namespace {

enum class Of : std::uint8_t { Any, Liquid, Gas };

struct CaseRule {
  Topic topic;
  Of services;
  Mark (*mark)(const Subject&, const Result&);
};

constexpr CaseRule kCaseRules[] = {{Topic::Capacity, Of::Any, markCapacity},
                                   {Topic::Travel, Of::Any, markTravel},
                                   {Topic::GreatestDrop, Of::Any, markGreatestDrop},
                                   {Topic::Cavitation, Of::Liquid, markCavitation},
                                   {Topic::Flashing, Of::Liquid, markFlashing},
                                   {Topic::OutletVelocity, Of::Liquid, markVelocity},
                                   {Topic::Mach, Of::Gas, markMach},
                                   {Topic::Noise, Of::Any, markNoise}};

constexpr const char* kNoResult = "The case has no result.";

Mark markRefused(const Subject& subject, Topic topic, const Refusal& refusal) {
  if (topic == Topic::GreatestDrop && !subject.valve.limits.maxDrop) return doesNotApply();
  if (topic != Topic::Capacity) return notChecked(kNoResult);
  const bool tooSmall = refusal.code == ErrorCode::ValveTooSmall || refusal.code == ErrorCode::FlowNotReachable;
  return {tooSmall ? Status::Fails : Status::NotChecked, refusal.message, {}, {}, 100, true};
}

void addCaseRulings(const Subject& subject, std::span<const Outcome<Result>> results, std::span<const Case> cases,
                    Assessment& assessment) {
  for (const CaseRule& rule : kCaseRules) {
    std::vector<Mark> marks;
    marks.reserve(results.size());
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Outcome<Result>& result = results[i];
      const bool serviceKnown = result || !cases.empty();
      const bool gas = serviceKnown && (result ? result->method->service : cases[i].service) == Service::Gas;
      if (serviceKnown && rule.services == (gas ? Of::Liquid : Of::Gas)) {
        marks.push_back(doesNotApply());
      } else {
        marks.push_back(result ? rule.mark(subject, *result) : markRefused(subject, rule.topic, result.refusal()));
      }
    }
    assessment.rulings.emplace_back(rule.topic, std::move(marks));
  }
}

std::string messagesOf(const Warnings& warnings, std::string_view codePrefix) {
  std::string said;
  for (const Warning& warning : warnings) {
    if (warning.code.starts_with(codePrefix)) said += join({said.empty() ? "" : " ", warning.message});
  }
  return said;
}

Ruling ruleOnGain(const Installed& installed, const Rules& rules) {
  std::vector<Mark> marks;
  for (const InstalledPoint& point : installed.cases) marks.push_back({Status::Passes, {}, point.gain});
  if (const std::string said = messagesOf(installed.warnings, "gain-"); !said.empty()) {
    const double least = std::max(installed.leastGain, 1e-9);
    const double breach = std::log(std::max(
        {rules.minGain / least, installed.mostGain / rules.maxGain, installed.mostGain / least / rules.maxGainRatio}));
    const auto outside = [&rules](const Mark& mark) {
      return mark.value < rules.minGain || mark.value > rules.maxGain;
    };
    // Where no case is itself outside the limits, the fault is of them all together.
    const bool ofAll = std::none_of(marks.begin(), marks.end(), outside);
    for (Mark& mark : marks) {
      if (ofAll || outside(mark)) mark = {Status::Fails, said, mark.value, {}, breach};
    }
  }
  Ruling ruling(Topic::Gain, std::move(marks));
  ruling.least = installed.leastGain;
  ruling.most = installed.mostGain;
  return ruling;
}

Mark markAuthority(const Installed& installed, const Rules& rules) {
  if (!installed.authority) return doesNotApply("Wide open, the fluid leaves its phase or the method its range.");
  const std::string said = messagesOf(installed.warnings, "low-authority");
  return said.empty() ? Mark{Status::Passes, {}, installed.authority, rules.minAuthority}
                      : failure(said, *installed.authority, rules.minAuthority, false);
}

/// Those that another check says in its own words.
bool hasOwnCheck(const Warning& warning) {
  constexpr std::string_view kCodes[] = {"cavitation",   "flashing",       "exceeds-rated-cv", "outside-travel-range",
                                         "sonic-outlet", "choked-at-best", "fittings-ignored"};
  return std::find(std::begin(kCodes), std::end(kCodes), warning.code) != std::end(kCodes);
}

Mark markWarnings(const Outcome<Result>& result, const Shell& shell) {
  if (!result) return notChecked(kNoResult);
  Warnings others;
  for (const Warnings* warnings : {&result->warnings, &shell.warnings}) {
    std::copy_if(warnings->begin(), warnings->end(), std::back_inserter(others),
                 [](const Warning& warning) { return !warning.isNote() && !hasOwnCheck(warning); });
  }
  return {others.empty() ? Status::Passes : Status::Fails, messagesOf(others, "")};
}

}  // namespace

Assessment assessCases(const Subject& subject, std::span<const Outcome<Result>> results) {
  Assessment assessment;
  addCaseRulings(subject, results, {}, assessment);
  return assessment;
}

Assessment assess(const Duty& duty, std::span<const Outcome<Result>> results) {
  const Valve& valve = duty.valve();
  Assessment assessment;
  auto& rulings = assessment.rulings;
  rulings.reserve(static_cast<std::size_t>(Topic::OwnWarnings) + 1);
  addCaseRulings({valve, duty.rules, duty.units()}, results, duty.cases, assessment);
  rulings.emplace_back(Topic::Size, markSize(valve.size, duty.window));
  rulings.emplace_back(Topic::Class, markClass(valve, duty.shell, duty.rules));
  rulings.emplace_back(Topic::TemperatureRange, markTemperatureRange(valve, duty.shell, duty.units()));
  std::rotate(rulings.begin() + static_cast<std::ptrdiff_t>(Topic::Size), rulings.end() - 3, rulings.end());
  return assessment;
}

void advise(const Duty& duty, std::span<const Outcome<Result>> results, Assessment& assessment) {
  auto& rulings = assessment.rulings;
  const auto installed =
      duty.plant ? installedIn(*duty.plant, duty.cases, results, duty.rules) : Outcome<Installed>(duty.plant.refusal());
  if (installed) {
    rulings.push_back(ruleOnGain(*installed, duty.rules));
    rulings.emplace_back(Topic::Authority, markAuthority(*installed, duty.rules));
  } else {
    const Refusal& refusal = installed.refusal();
    const Mark mark = refusal.code == ErrorCode::Missing ? notChecked(refusal.message) : doesNotApply(refusal.message);
    rulings.emplace_back(Topic::Gain, mark);
    rulings.emplace_back(Topic::Authority, mark);
  }
  std::vector<Mark> marks;
  for (const Outcome<Result>& result : results) marks.push_back(markWarnings(result, duty.shell));
  rulings.emplace_back(Topic::OwnWarnings, std::move(marks));
}

Outcome<Judged> judge(std::vector<Case> cases, const Rules& rules, const Design& design, const Order& order,
                      Working working) {
  if (auto refusal = checkDuty(cases, rules, design)) return *refusal;
  const auto identity = [](const Valve& valve) {
    return std::tuple(valve.size.value_or(Size{}).diameter.si, valve.rated(), valve.kind(), valve.characteristic);
  };
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const std::string path = join({"cases.", std::to_string(i), ".valve"});
    RangeCheck check(cases[i].units);
    check.within(path + ".");
    checkRanges(cases[i].valve, check);
    checkRanges(cases[i].pipe, check);
    if (check.result()) return *check.result();
    if (identity(cases[i].valve) != identity(cases.front().valve))
      return refused(ErrorCode::OverSpecified, path, "The cases have different valves. Give each the same one.");
  }
  const Results results = solveAll(cases);
  Duty duty = Duty::of(std::move(cases), results, rules, design);
  Assessment assessment = assess(duty, results);
  auto actuation = actuationOf(order.drive, duty.valve(), duty.shell, results, duty.units(), working);
  if (!actuation) return actuation.refusal();
  const bool chosen = order.drive.actuator.isChosen();
  auto& rulings = assessment.rulings;
  if (chosen)
    rulings.emplace_back(actuation->effortKind == Kind::Force ? Topic::Thrust : Topic::ShaftTorque, actuation->mark);
  advise(duty, results, assessment);
  if (!chosen && duty.valve().rated()) rulings.emplace(rulings.end() - 1, Topic::ActuatorToChoose, actuation->mark);
  if (!order.claims.empty()) ruleOnClaims(order.claims, results, duty.rules, assessment);
  return Judged{std::move(assessment), std::move(duty.shell), std::move(*actuation)};
}

}  // namespace valvesizer
