#include "selection/select.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "selection/remembered_model.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

Valve valveFor(const CatalogValve& entry, Service service) {
  Valve valve = entry.valve;
  if (service != Service::Gas) valve.Aeta = entry.liquidAeta;
  if (valve.table.empty() && !valve.characteristic) valve.characteristic = Characteristic::Linear;
  return valve;
}

/// What the cases need of a plain globe valve at line size; empty where that takes a size to say. It also finds any
/// fault in a case itself.
Outcome<std::vector<double>> plainNeeds(std::vector<Case>& cases) {
  std::vector<double> needs;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    cases[i].valve = {};
    cases[i].valve.style = &valveStyles().front();
    const auto result = solve(cases[i]);
    if (result) {
      needs.push_back(result->cv);
    } else if (!result.refusal().field.starts_with("valve.")) {
      return result.refusalAt(join({"cases.", std::to_string(i), ".", result.refusal().field}));
    }
  }
  return needs.size() == cases.size() ? needs : std::vector<double>{};
}

std::size_t count(const Candidate& candidate, Severity severity) {
  return static_cast<std::size_t>(
      std::count_if(candidate.findings.begin(), candidate.findings.end(),
                    [severity](const Finding& finding) { return finding.severity == severity; }));
}

void markBest(std::span<Candidate> family) {
  const auto order = [](const Candidate& c) { return std::pair(c.valve.size->diameter.si, *c.valve.rated()); };
  Candidate* best = nullptr;
  for (Candidate& candidate : family) {
    if (count(candidate, Severity::Failure) > 0) continue;
    candidate.verdict = Verdict::Larger;
    if (best == nullptr || order(candidate) < order(*best)) best = &candidate;
  }
  if (best != nullptr) best->verdict = Verdict::Best;
  for (Candidate& candidate : family) {
    if (candidate.verdict != Verdict::Larger) continue;
    candidate.findings.push_back(
        {"smaller-serves", Severity::Note, "It serves, but so does a smaller one of its family."});
  }
}

std::vector<Candidate> ranked(std::vector<Candidate> candidates) {
  std::vector<std::array<std::size_t, 4>> keys;
  for (const Candidate& c : candidates) {
    const bool best = c.verdict == Verdict::Best;
    keys.push_back(
        {best ? 0U : 1U, best ? count(c, Severity::Warning) : 0, best ? count(c, Severity::Note) : 0, keys.size()});
  }
  std::sort(keys.begin(), keys.end());
  std::vector<Candidate> inOrder;
  inOrder.reserve(keys.size());
  for (const auto& key : keys) inOrder.push_back(std::move(candidates[key.back()]));
  return inOrder;
}

std::string adviceFor(double least, double most, const std::optional<SizeWindow>& window, const Rules& rules,
                      const DisplayUnits& units) {
  const auto share = [](double percent) { return std::pow(TravelCurve::kUsualRangeability, percent / 100 - 1); };
  const auto between = [](std::string_view kind, double from, double to) {
    return from > to ? ""
                     : join({" ", kind, " valve of rated Cv ", formatNumber(from, 3),
                             std::isfinite(to) ? " to " + formatNumber(to, 3) : " or more", " would fit."});
  };
  const std::string fits =
      between("A linear", 100 * most / rules.maxTravel, 100 * least / rules.minTravel) +
      between("An equal-percentage", most / share(rules.maxTravel), least / share(rules.minTravel));
  const std::string needs =
      least < most ? formatNumber(least, 3) + " to " + formatNumber(most, 3) : formatNumber(most, 3);
  return join({"Nothing fits. The cases need about Cv ", needs, ".",
               fits.empty() ? " That range is too wide for one valve within the travel limits: use two in split range, "
                              "or widen the limits."
                            : fits,
               window ? " The line allows sizes from " + units.text(window->least, 3) + " to " +
                            units.text(window->most, 3) + "."
                      : ""});
}

}  // namespace

Outcome<Selection> select(std::vector<Case> cases, const Catalog& catalog, std::string_view family, const Rules& rules,
                          Depth depth) {
  if (cases.empty()) return Refusal{ErrorCode::Missing, "cases", "Give at least one operating case."};
  const DisplayUnits units = cases.front().units;
  if (auto refusal = checkRanges(rules, units)) return *refusal;
  std::vector<std::string_view> ids;
  std::size_t valveCount = 0;
  for (const Family& group : catalog.families) {
    ids.push_back(group.id);
    valveCount += group.valves.size();
  }
  if (!family.empty() && std::find(ids.begin(), ids.end(), family) == ids.end()) {
    ids.resize(std::min<std::size_t>(ids.size(), 20));
    return Refusal{ErrorCode::OutOfRange, "family",
                   join({"The catalog has no family ", inQuotes(family), ". Use ", listed(ids), "."})};
  }
  for (Case& input : cases) {
    input.fluid.model = remembered(input.fluid.model);
    input.gas.model = remembered(input.gas.model);
  }
  auto needs = plainNeeds(cases);
  if (!needs) return needs.refusal();

  const auto window = sizeWindowOf(cases.front().pipe, rules);
  std::vector<Candidate> candidates;
  candidates.reserve(valveCount);
  for (const Family& group : catalog.families) {
    if (!family.empty() && group.id != family) continue;
    for (const CatalogValve& entry : group.valves) {
      Candidate candidate{&group, &entry, valveFor(entry, cases.front().service)};
      if (window) candidate.findings = judgeSize(*entry.valve.size, *window);
      if (depth == Depth::Whole || candidate.findings.empty()) {
        candidate.results.reserve(cases.size());
        for (Case& input : cases) {
          input.valve = candidate.valve;
          candidate.results.push_back(solve(input));
        }
        judgeResults(candidate.valve, candidate.results, rules, units, candidate.findings);
      }
      candidates.push_back(std::move(candidate));
    }
    markBest(std::span(candidates).last(group.valves.size()));
  }

  Selection selection{ranked(std::move(candidates))};
  if (const Candidate* best = selection.recommended()) {
    needs->clear();
    for (const auto& result : best->results) needs->push_back(result->cv);
  }
  if (needs->empty()) {
    selection.advice = "Nothing fits. The flow is viscous, so each size needs its own Cv; see each one's findings.";
    return selection;
  }
  const auto [least, most] = std::minmax_element(needs->begin(), needs->end());
  selection.rangeability = *most / *least;
  if (selection.recommended() == nullptr) selection.advice = adviceFor(*least, *most, window, rules, units);
  return selection;
}

}  // namespace valvesizer
