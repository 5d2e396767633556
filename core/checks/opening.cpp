#include "checks/opening.hpp"

#include "base/text.hpp"
#include "hardware/net_coefficients.hpp"
#include "units/number_text.hpp"

#include <algorithm>

namespace valvesizer {

std::optional<double> checkOpening(const Problem& problem, double cv, Warnings& warnings, Working working) {
  const Valve& valve = problem.input.valve;
  const auto rated = problem.trim.ratedCv();
  const bool tooSmall = rated && cv > *rated * (1 + 1e-9);
  if (tooSmall) {
    warn(warnings, "exceeds-rated-cv",
         {"Cv ", formatNumber(cv), " is more than the valve has fully open, ", formatNumber(*rated),
          ". Choose a larger valve or trim."});
  }
  const auto& curve = problem.travel;
  if (!curve) return std::nullopt;
  if (valve.table.empty() && valve.characteristic == Characteristic::EqualPercentage && !valve.rangeability) {
    warn(warnings, "rangeability-assumed",
         {"The travel assumes a rangeability of ", formatNumber(TravelCurve::kUsualRangeability),
          ". Give the maker's figure, or a travel table."});
  }
  if (curve->ideal() && !valve.table.empty()) {
    warn(warnings, "curve-assumed", "The travel is from an ideal curve through the table's two rows.");
  }
  if (valve.opening && valve.opening->by == Opening::By::Travel) return valve.opening->value;
  const auto travel = curve->travelAt(cv, working);
  if (travel) working.note(valve.travelUnit == TravelUnit::Degree ? "In degrees." : "In percent.");
  if (!travel && !tooSmall) {
    const double least = curve->cvAt(curve->leastTravel());
    warn(warnings, "outside-travel-range",
         {"Cv ", formatNumber(cv), " is outside the valve's curve, which runs from ", formatNumber(least), " to ",
          formatNumber(curve->cvAt(curve->fullTravel())), ", so no travel is given.",
          cv < least ? " The valve may be too large to control here." : ""});
  }
  return travel;
}

void offerNetCoefficients(const Problem& problem, double cv, Warnings& warnings) {
  const auto& size = problem.input.valve.size;
  if (!size || !needsNetCoefficients(std::max(cv, problem.trim.ratedCv().value_or(0)), size->diameter)) return;
  warn(warnings, "net-values",
       "Cv/d² is above 30 per in², where a tested Cv holds the friction of the test pipe. "
       "For a full-bore ball valve, the net coefficients leave that out.");
}

}  // namespace valvesizer
