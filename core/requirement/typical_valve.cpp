#include "requirement/typical_valve.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "hardware/catalog.hpp"
#include "numerics/roots.hpp"
#include "units/number_text.hpp"
#include "verdict/staging.hpp"

namespace valvesizer {
namespace {

constexpr double kCommonNps[] = {0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36};

/// Above this NPS a globe's usual trim is a cage, and not a contoured plug.
constexpr double kLargestPlug = 4;

/// ISO 3, series R40.
constexpr std::uint16_t kPreferred[] = {100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212,
                                        224, 236, 250, 265, 280, 300, 315, 335, 355, 375, 400, 425, 450, 475,
                                        500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950};

double inchesOf(const Valve& valve) { return valve.size->diameter.si / kInch; }

const Valve& representativeOf(const Concept& kind, double nps) {
  const bool rotary = isRotary(kind.body);
  const auto distance = [&](const Valve& valve) {
    const bool otherCurve = !rotary && valve.characteristic != kind.characteristic;
    return std::tuple(std::abs(std::log(inchesOf(valve) / nps)), otherCurve, -*valve.rated());
  };
  const Valve* nearest = nullptr;
  for (const Family& family : builtInCatalog().families) {
    if (family.limits.kind != (rotary ? kind.body : BodyKind::Globe)) continue;
    for (const CatalogValve& entry : family.valves) {
      if (rotary && !entry.valve.table.back().FL) continue;
      if (nearest == nullptr || distance(entry.valve) < distance(*nearest)) nearest = &entry.valve;
    }
  }
  return nearest != nullptr ? *nearest : builtInCatalog().families.front().valves.front().valve;
}

std::string_view plainStyleOf(BodyKind body, double nps) {
  if (body == BodyKind::Angle) return "angle-contoured-close";
  if (body == BodyKind::Ball) return "ball-segmented";
  if (body == BodyKind::Butterfly) return "butterfly-offset-seat";
  return nps > kLargestPlug ? "globe-cage-outward" : "globe-contoured-open";
}

Size sizeOf(const NominalPipe& size, const DisplayUnits& units) {
  return {{units.customary() ? size.nps * kInch : size.dn / 1000}, size.dn};
}

}  // namespace

double rounded(double value) { return parseNumber(formatNumber(value), DecimalMark::Point)->value; }

std::vector<const NominalPipe*> valveSizes(const std::optional<SizeWindow>& window) {
  std::vector<const NominalPipe*> sizes;
  for (const NominalPipe& size : nominalPipes()) {
    const Length nominal{size.nps * kInch};
    const bool ofLine = window && (nominal == window->line || nominal == window->outletLine);
    if (ofLine || std::find(std::begin(kCommonNps), std::end(kCommonNps), size.nps) != std::end(kCommonNps))
      sizes.push_back(&size);
  }
  return sizes;
}

Valve typicalValve(const Concept& kind, const NominalPipe& size, const DisplayUnits& units) {
  const Valve& representative = representativeOf(kind, size.nps);
  Valve valve;
  valve.size = sizeOf(size, units);
  valve.limits.kind = kind.body;
  valve.style = kind.trim != nullptr ? kind.trim : findStyle(plainStyleOf(kind.body, size.nps));
  valve.characteristic = kind.characteristic;
  valve.table = representative.table;
  valve.travelUnit = representative.travelUnit;
  if (kind.body == BodyKind::Angle && kind.trim == nullptr) valve.noiseStyle = findNoiseStyle("globe-plug");
  if (kind.stages > 1) {
    valve.stages = kind.stages;
    valve.FL = rounded(recoveryOfStages(kind.stages));
  }
  setRatedCv(valve, *representative.rated() * square(size.nps / inchesOf(representative)));
  return valve;
}

void setRatedCv(Valve& valve, double cv) {
  for (TravelRow& row : valve.table) row.cv = rounded(row.cv / valve.table.back().cv * cv);
  valve.ratedCv = rounded(cv);
}

std::vector<double> preferredCvs(double least, double most, Series series, bool largestFirst) {
  constexpr int kPerDecade = std::size(kPreferred);
  const auto indexOf = [](double cv) { return static_cast<int>(std::floor(kPerDecade * std::log10(cv * kKvPerCv))); };
  std::vector<double> cvs;
  if (!(least > 0 && least <= most)) return cvs;
  for (const int stride : {8, 4, 2, 1}) {
    const auto coarser = static_cast<std::ptrdiff_t>(cvs.size());
    for (int i = indexOf(least) - 1; i <= indexOf(most) + 1; ++i) {
      const int place = (i % kPerDecade + kPerDecade) % kPerDecade;
      if (place % stride != 0 || (stride < 8 && place % (2 * stride) == 0)) continue;
      const int decade = (i - place) / kPerDecade;
      const double cv = kPreferred[place] * std::pow(10, decade - 2) / kKvPerCv;
      if (cv >= least && cv <= most) cvs.push_back(cv);
    }
    if (largestFirst) std::reverse(cvs.begin() + coarser, cvs.end());
    if (series == Series::Usual) break;
  }
  return cvs;
}

Area boreAreaOf(const NominalPipe& size, const DisplayUnits& units) {
  return {1e-6 * rounded(1e6 * std::numbers::pi / 4 * square(sizeOf(size, units).diameter.si))};
}

}  // namespace valvesizer
