#include "verdict/body_rules.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "verdict/case_rules.hpp"

namespace valvesizer {
namespace {

Mark markStatedClasses(std::span<const PressureClass> made, const Shell& shell) {
  const Rating& rating = *shell.rating;
  const double needed = rating.asme.number;
  const bool hasPnTable = shell.material->en != nullptr;
  bool unknown = false;
  for (const PressureClass& one : made) {
    if (one.isPn ? rating.pn && one.number >= rating.pn->number : one.number >= needed) {
      return {Status::Passes, one.isPn ? join({"PN ", formatNumber(rating.pn->number), " holds."}) : "", needed};
    }
    // The EN tables end at PN 250.
    unknown = unknown || (one.isPn && (!hasPnTable || one.number > shell.material->en->classes.back()));
  }
  if (unknown)
    return {Status::NotChecked, join({"No table of its PN is built in for ", shell.material->id, ". Ask the maker."}),
            needed};
  const bool byPn = made.back().isPn && rating.pn;
  return {Status::Fails,
          join({"It is made in ", namesOf(made), ", and this takes ",
                PressureClass{byPn ? rating.pn->number : needed, byPn}.name(), "."}),
          needed,
          {},
          1,
          true};
}

Mark markUsualClasses(std::optional<BodyKind> kind, double needed, const Rules& rules) {
  const auto [ofAll, ofAny] = std::minmax({rules.maxButterflyClass, rules.maxBallClass, rules.maxGlobeClass});
  if (needed <= (kind ? rules.maxClassOf(*kind) : ofAll)) return {Status::Passes, {}, needed};
  const double most = kind ? rules.maxClassOf(*kind) : ofAny;
  if (needed <= most) return {Status::NotChecked, "Give the valve's kind, or the classes that it is made in.", needed};
  return failure(join({"This takes Class ", formatNumber(needed), ", and such a valve is usually made up to Class ",
                       formatNumber(most), "."}),
                 needed, most, true);
}

}  // namespace

Mark markSize(const std::optional<Size>& valve, const std::optional<SizeWindow>& window) {
  if (!valve) return notChecked("Give the valve's size.");
  const Length nominal = nominalLengthOf(*valve);
  if (!window) return {Status::NotChecked, "Give the size of the line.", nominal.si};
  if (nominal < (1 - 1e-9) * window->least)
    return failure("It is too small for the line.", nominal.si, window->line.si, true);
  if (nominal > (1 + 1e-9) * window->most)
    return failure("It is too large for the line.", nominal.si, window->line.si, true);
  return {Status::Passes, {}, nominal.si, window->line.si};
}

Mark markClass(const Valve& valve, const Shell& shell, const Rules& rules) {
  const auto& made = valve.limits.classes;
  if (!shell.rating) {
    const Refusal& refusal = shell.rating.refusal();
    const auto beyondTables = [](const PressureClass& one) { return one.number > (one.isPn ? 250 : 2500); };
    if (refusal.code == ErrorCode::Missing || std::any_of(made.begin(), made.end(), beyondTables))
      return notChecked(refusal.message);
    return {Status::Fails, refusal.message, {}, {}, 1, true};
  }
  Mark mark =
      made.empty() ? markUsualClasses(valve.kind(), shell.rating->asme.number, rules) : markStatedClasses(made, shell);
  return mark.status == Status::Passes && !shell.hottest ? notChecked("Give the design temperature.") : mark;
}

Mark markTemperatureRange(const Valve& valve, const Shell& shell, const DisplayUnits& units) {
  const auto least = valve.limits.minTemperature;
  const auto most = valve.limits.maxTemperature;
  if (!least && !most) return doesNotApply();
  if (!shell.hottest) return notChecked("Give the design temperature.");
  const auto outside = [&units](Temperature t, std::string_view side, Temperature limit) {
    return failure(join({"It meets ", units.text(t, 3), ", ", side, " the maker's limit of ", units.text(limit), "."}),
                   t.si, limit.si, true);
  };
  if (most && *shell.hottest > (1 + 1e-9) * *most) return outside(*shell.hottest, "above", *most);
  if (least && *shell.coldest < (1 - 1e-9) * *least) return outside(*shell.coldest, "below", *least);
  return {Status::Passes, {}, shell.hottest->si, most ? std::optional(most->si) : std::nullopt};
}

}  // namespace valvesizer
