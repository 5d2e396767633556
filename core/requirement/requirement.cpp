#include "requirement/requirement.hpp"

#include <algorithm>
#include <numeric>

#include "base/text.hpp"
#include "numerics/heap_sort.hpp"
#include "requirement/choice.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

constexpr std::string_view kBodyNames[] = {"globe", "angle", "segmented ball", "butterfly"};

/// Below this rated Cv, makers' standard plugs give way to needles and flutes.
constexpr double kMicroFlowCv = 0.1;

std::string summaryOf(const Proposal& proposal, const Duty& duty) {
  const DisplayUnits& units = duty.units();
  const double cv = *proposal.valve.ratedCv;
  const Concept& kind = proposal.kind;
  const std::string_view curve = kind.characteristic == Characteristic::Linear ? ", linear" : ", equal percentage";
  return join(
      {nameOf(*proposal.size, units), proposal.outlet == proposal.size ? "" : " × " + nameOf(*proposal.outlet, units),
       " ", kBodyNames[static_cast<std::size_t>(kind.body)],
       proposal.valve.limits.classes.empty() ? "" : ", " + namesOf(proposal.valve.limits.classes), ", Cv ",
       formatNumber(cv, 3), " (Kv ", formatNumber(cv * kKvPerCv, 3), ")", kind.body == BodyKind::Butterfly ? "" : curve,
       kind.stages > 1 ? ", " + std::to_string(kind.stages) + " stages" : ""});
}

void reviewLine(const Proposal& proposal, const Duty& duty, Warnings& warnings) {
  const DisplayUnits& units = duty.units();
  if (!duty.window) {
    warn(warnings, "line-not-checked", "With no line size, no reducers are allowed for. Give the pipe.");
  } else if (!proposal.fitsLine(duty)) {
    constexpr std::string_view kWhy = "no valve of its size passes this flow within the limits of velocity and travel";
    warn(warnings, "line-too-small",
         {"The ", nameOfNominal(duty.window->line, units), " line is too small: ", kWhy, ". The line must be at least ",
          nameOf(*proposal.size, units), " at the valve."});
  }
  if (proposal.outlet != proposal.size) {
    warn(warnings, "outlet-assumed",
         {"To keep its velocity down, the outlet is expanded to ", nameOf(*proposal.outlet, units), ".",
          proposal.outlet->nps > 2 * proposal.size->nps
              ? " Past twice the inlet, that usually takes a diffuser or plates."
              : ""});
  }
}

Warnings warningsOf(const Proposal& proposal, const Duty& duty) {
  Warnings warnings;
  reviewLine(proposal, duty, warnings);
  if (!duty.shell.rating) {
    const Refusal& refusal = duty.shell.rating.refusal();
    warn(warnings, refusal.code == ErrorCode::Missing ? "class-not-checked" : "no-class", refusal.message);
  }
  warnings.insert(warnings.end(), duty.shell.warnings.begin(), duty.shell.warnings.end());
  if (proposal.kind.stages > 1) {
    warn(warnings, "stages-assumed",
         "Each stage is taken at FL 0.9 and at the most that the rules allow it. A maker's trim may have "
         "more stages, and may need a larger body for its Cv.");
  }
  if (proposal.assessment.fails(Topic::Noise) && duty.cases.front().service != Service::Gas) {
    warn(warnings, "onset-assumed",
         "The noise rests on the standard's estimate of where cavitation starts, which falls very low for "
         "a large Cv. Ask for the maker's xFz before paying for a remedy.");
  }
  if (*proposal.valve.ratedCv < kMicroFlowCv) {
    warn(warnings, "micro-flow-values",
         "This is a micro-flow trim. It needs a clean fluid, and its maker's own Cv for this viscosity.");
  }
  return warnings;
}

Requirement described(Choice choice, Duty& duty, std::vector<std::size_t> cases) {
  Proposal& proposal = choice.proposal;
  if (duty.shell.rating) proposal.valve.limits.classes = {{duty.shell.rating->asme.number}};
  proposal.tryIn(duty);
  advise(duty, proposal.results, proposal.assessment);
  Requirement needed{std::move(proposal), std::move(cases)};
  needed.summary = summaryOf(needed.proposal, duty);
  needed.whyBody = std::move(choice.whyBody);
  needed.whyCharacteristic = std::move(choice.whyCharacteristic);
  needed.warnings = warningsOf(needed.proposal, duty);
  const Ruling& noise = *needed.proposal.assessment.find(Topic::Noise);
  if (noise.status() == Status::Passes) needed.attenuation = 0;
  if (noise.status() == Status::Fails) {
    needed.attenuation = *noise.most - duty.rules.maxNoise;
    needed.remedies = remediesFor(duty, needed.proposal);
  }
  return needed;
}

std::optional<Requirement> requirementOf(const Duty& whole, std::span<const Outcome<Result>> plain,
                                         std::vector<std::size_t> indices, bool inBypass) {
  heapSort(indices);
  std::vector<Case> cases;
  Results results;
  for (const std::size_t i : indices) {
    cases.push_back(whole.cases[i]);
    results.push_back(plain[i]);
  }
  Duty duty = Duty::of(std::move(cases), results, whole.rules, {});
  duty.shell = whole.shell;
  if (inBypass && duty.window) duty.window->least = {};
  auto choice = chooseFor(duty, results);
  if (!choice) return std::nullopt;
  return described(std::move(*choice), duty, std::move(indices));
}

}  // namespace

Outcome<std::vector<Requirement>> requirementsOf(const Duty& duty, std::span<const Outcome<Result>> plain) {
  std::vector<std::size_t> left(plain.size());
  std::iota(left.begin(), left.end(), 0);
  heapSort(left,
           [&plain](std::size_t a, std::size_t b) { return std::pair(plain[b]->cv, a) < std::pair(plain[a]->cv, b); });
  std::vector<Requirement> valves;
  while (!left.empty()) {
    // Each valve takes as many of the largest cases as it can.
    std::optional<Requirement> next;
    auto end = left.end();
    while (end != left.begin() && !(next = requirementOf(duty, plain, {left.begin(), end}, !valves.empty()))) --end;
    if (!next) {
      return Refusal{
          ErrorCode::OutOfRange, join({"cases.", std::to_string(left.front())}),
          join({"No single valve up to ", nameOf(nominalPipes().back(), duty.units()), " takes Cv ",
                formatNumber(plain[left.front()]->cv, 3),
                " within the rules. Check the flow and the rules, or share the flow among several valves."})};
    }
    valves.push_back(std::move(*next));
    left.erase(left.begin(), end);
  }
  if (valves.size() > 1) {
    Warnings& warnings = valves.front().warnings;
    warnings.insert(warnings.begin(),
                    {"split-range", join({"The range is too wide for one valve within the travel limits. It takes ",
                                          std::to_string(valves.size()), " valves, in split range."})});
  }
  return valves;
}

}  // namespace valvesizer
