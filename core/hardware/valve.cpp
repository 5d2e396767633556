#include "hardware/valve.hpp"

#include "base/text.hpp"

#include <cmath>

namespace valvesizer {
namespace {

constexpr Range kDiameter{1e-4, 20};
constexpr Range kCoefficient = positiveUpTo(1e9);
constexpr Range kRecovery{0.01, 1};
constexpr Range kModifier{1e-4, 1};
// Makers publish xT a little above 1 for some cages.
constexpr Range kChokingRatio{0.001, 1.1};

void checkSize(std::string_view field, std::string_view noun, const std::optional<Size>& size, RangeCheck& check) {
  if (size) check(field, noun, size->diameter, kDiameter);
}

void checkCount(std::string_view field, std::string_view noun, std::optional<double> count, Range range,
                RangeCheck& check) {
  check(field, noun, count, range);
  if (count && *count != std::floor(*count))
    check.refuse(ErrorCode::OutOfRange, field, {noun, " must be whole. Round it."});
}

void checkSigma(const SigmaLimit& limit, RangeCheck& check) {
  check("sigma", "The limit σ", limit.sigma, {1, 100});
  check("sigmaPressure", "The test's P1 - Pv", limit.pressure, {1e3, 1e9});
  check("sigmaSize", "The size tested", limit.size, kDiameter);
  check("sigmaA", "The exponent a", limit.a, {0, 1});
  check("sigmaB", "The exponent b", limit.b, {0, 1});
  if (limit.pressure.has_value() != limit.a.has_value()) {
    check.refuse(ErrorCode::Missing, limit.a ? "sigmaPressure" : "sigmaA",
                 "To scale σ for pressure, give both the test's P1 - Pv and the exponent a.");
  }
  if (limit.size.has_value() != limit.b.has_value()) {
    check.refuse(ErrorCode::Missing, limit.b ? "sigmaSize" : "sigmaB",
                 "To scale σ for size, give both the size tested and the exponent b.");
  }
}

Range travelRange(const Valve& valve) { return {0, valve.travelUnit == TravelUnit::Degree ? 360.0 : 100.0}; }

void checkRow(const Valve& valve, std::size_t index, RangeCheck& check) {
  const TravelRow& row = valve.table[index];
  check.atRow("table", index);
  check("travel", "The travel", row.travel, travelRange(valve));
  check("cv", "Cv", row.cv, row.cv == 0 ? Range{0, 0} : kCoefficient);
  check("FL", "FL", row.FL, kRecovery);
  check("xT", "xT", row.xT, kChokingRatio);
  check("Fd", "Fd", row.Fd, kModifier);
  checkRanges(row.torque, check);
  if (index == 0) return;
  const TravelRow& before = valve.table[index - 1];
  if (!(row.travel > before.travel + 1e-9)) {
    check.refuse(ErrorCode::OutOfRange, "travel",
                 "Travel must rise from row to row. Put the rows in order, each once.");
  }
  if (row.cv < before.cv) {
    check.refuse(ErrorCode::OutOfRange, "cv",
                 "Cv falls as the valve opens here, so no one travel gives it. Correct the row, or end the table at "
                 "the largest Cv.");
  }
}

void checkTable(const Valve& valve, RangeCheck& check) {
  if (valve.table.size() > kMostTravelRows) {
    check.refuse(ErrorCode::TooLarge, "table",
                 {"A travel table holds up to ", std::to_string(kMostTravelRows), " rows. Leave some out."});
    return;
  }
  if (valve.table.size() == 1 || (!valve.table.empty() && valve.table.back().cv == 0)) {
    check.refuse(ErrorCode::Missing, "table", "A travel table needs two rows or more, the last with a Cv above zero.");
  }
  for (std::size_t i = 0; i < valve.table.size(); ++i) checkRow(valve, i, check);
}

}  // namespace

std::optional<BodyKind> Valve::kind() const {
  if (limits.kind) return limits.kind;
  if (style != nullptr) return style->kind();
  return noiseStyle != nullptr ? noiseStyle->kind : std::nullopt;
}

void checkRanges(const Valve& valve, RangeCheck& check) {
  if (const auto& opening = valve.opening) {
    const bool travel = opening->by == Opening::By::Travel;
    const std::string_view coefficient = opening->by == Opening::By::Cg ? "Cg" : "Cv";
    check(opening->field, travel ? "The travel" : coefficient, opening->value,
          travel ? travelRange(valve) : kCoefficient);
  }
  checkSize("size", "The valve size", valve.size, check);
  checkRanges(valve.mechanics, check);
  check("ratedCv", "The rated Cv", valve.ratedCv, kCoefficient);
  check("FL", "FL", valve.FL, kRecovery);
  check("xT", "xT", valve.xT, kChokingRatio);
  check("Fd", "Fd", valve.Fd, kModifier);
  check("Km", "Km", valve.Km, {1e-4, 1});
  check("C1", "C1", valve.C1, {2, 50});
  check("Fp", "Fp", valve.Fp, {0.01, 10});
  check("FLP", "FLP", valve.FLP, kRecovery);
  check("xTP", "xTP", valve.xTP, {0.001, 2});
  check("Kc", "Kc", valve.Kc, kRecovery);
  check("xFz", "xFz", valve.xFz, kRecovery);
  check("needleOrifice", "The orifice diameter", valve.needleOrifice, {1e-6, 1});
  check("rangeability", "The rangeability", valve.rangeability, {2, 1e4});
  checkCount("stages", "The number of stages", valve.stages, {1, 50}, check);
  checkCount("turns", "The number of turns", valve.turns, {2, 200}, check);
  checkCount("ports", "The number of ports", valve.ports, {1, 2}, check);
  if (valve.turns && valve.stages.value_or(1) > 1) {
    check.refuse(ErrorCode::OverSpecified, "turns", "A trim has stages or turns, not both. Keep one.");
  }
  check("Fv", "Fv", valve.Fv, {1, 1e6});
  check("flowArea", "The flow area", valve.flowArea, {1e-9, 400});
  check("outletArea", "The outlet area", valve.outletArea, {1e-9, 400});
  check("Aeta", "Aη", valve.Aeta, {-8, -2});
  check("Stp", "Stp", valve.Stp, {0.01, 2});
  check("lastStageArea", "The last stage's area", valve.lastStageArea, {1e-9, 400});
  check("lastStageFL", "FL", valve.lastStageFL, kRecovery);
  check("lastStageFd", "Fd", valve.lastStageFd, kModifier);
  checkSigma(valve.sigma, check);
  checkRanges(valve.limits, check);
  checkTable(valve, check);
}

void checkRanges(const Pipe& pipe, RangeCheck& check) {
  check.within("pipe.");
  checkSize("inlet", "The inlet bore", pipe.inlet, check);
  checkSize("outlet", "The outlet bore", pipe.outlet, check);
  check("zeta1", "The inlet loss coefficient", pipe.zeta1, {0, 1000});
  check("zeta2", "The outlet loss coefficient", pipe.zeta2, {0, 1000});
  check("wall", "The pipe wall", pipe.wall, {1e-4, 0.5});
  check("wallDensity", "The density of the pipe wall", pipe.wallDensity, {500, 25e3});
  check("insulation", "The insulation's effect in dB", pipe.insulation, {0, 40});
}

}  // namespace valvesizer
