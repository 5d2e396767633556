#include <cmath>

#include "support.hpp"

namespace valvesizer::testing {
namespace {

/// Water through a linear valve, in a system that leaves it 100 psi - Q² / 2500.
Case inQuadraticSystem(int gpm) {
  const std::string drop = std::to_string(100 - gpm * gpm / 2500) + " psi";
  return read(record({{"service", "liquid"},
                      {"flow", std::to_string(gpm) + " gpm"},
                      {"dp", drop},
                      {"fluid.specificGravity", 1},
                      {"valve.ratedCv", 100},
                      {"valve.characteristic", "linear"}}));
}

}  // namespace

TEST_CASE("Fisher Catalog 12's steam problem takes the 4 in globe") {
  const Case steam = read(record({{"service", "gas"},
                                  {"flow", "125000 lb/h"},
                                  {"p1", "500 psig"},
                                  {"p2", "250 psig"},
                                  {"t1", "500 F"},
                                  {"fluid.name", "steam"},
                                  {"pipe.inlet", "6 in"},
                                  {"pipe.outlet", "6 in"}}));
  const auto selection = select({steam}, builtInCatalog(), "globe-cage-linear");
  REQUIRE(selection);
  REQUIRE(selection->recommended() != nullptr);
  CHECK(selection->recommended()->entry->size == "4 in");
  CHECK_THAT(selection->recommended()->results[0]->cv, near(169, 0.015));
  for (const Candidate& candidate : selection->candidates) {
    if (candidate.verdict == Verdict::Fails) CHECK_FALSE(candidate.findings.empty());
  }
}

TEST_CASE("A requirement's valve is judged suitable, by the older functions too") {
  Case water = read(record({{"service", "liquid"},
                            {"flow", "55 m3/h"},
                            {"p1", "4.8 barg"},
                            {"p2", "4 barg"},
                            {"t1", "25 C"},
                            {"fluid.name", "water"},
                            {"pipe.inlet", "DN100 Sch 40"},
                            {"pipe.outlet", "DN100 Sch 40"}}));
  const auto selection = select({water}, builtInCatalog());
  REQUIRE(selection);
  REQUIRE(selection->requirements);
  water.valve = selection->requirements->front().proposal.valve;
  CHECK(judge({water})->assessment.suitable());
  CHECK(judgeSize(*water.valve.size, *sizeWindowOf(water.pipe, {})).empty());
  std::vector<Finding> findings;
  judgeResults(water.valve, std::vector{solve(water)}, {.maxTravel = 20}, water.units, findings);
  CHECK(findings.front().rule == "travel");
  CHECK(findings.front().severity == Severity::Failure);
}

TEST_CASE("A linear valve's installed gain is the slope of h / sqrt(a + (1 - a) h²)") {
  const std::vector cases{inQuadraticSystem(100), inQuadraticSystem(400)};
  const auto installed = installedBehavior(cases);
  REQUIRE(installed);
  // Fully open it passes sqrt(200,000) gpm, and takes the share a of the 100 psi.
  constexpr double a = 0.2;
  for (const InstalledPoint& point : installed->cases) {
    const double h = point.travel / 100;
    CHECK_THAT(point.gain, near(std::sqrt(200'000) / 400 * a / std::pow(a + (1 - a) * h * h, 1.5), 0.01));
  }
}

TEST_CASE("Noise follows IEC 60534-8-3's first example, and is withheld without the pipe's wall") {
  const Value gas = record({{"service", "gas"},
                            {"p1", "10 bar(a)"},
                            {"p2", "7.2 bar(a)"},
                            {"t1", "450 K"},
                            {"flow", "2.22 kg/s"},
                            {"fluid.density", "5.3 kg/m3"},
                            {"fluid.gamma", 1.22},
                            {"fluid.molarMass", "19.8 g/mol"},
                            {"valve.cv", 90},
                            {"valve.size", "100 mm"},
                            {"valve.FLP", 0.792},
                            {"valve.Fp", 0.984},
                            {"valve.Fd", 0.296},
                            {"valve.Aeta", -3.8},
                            {"valve.Stp", 0.2},
                            {"pipe.outlet", "203.1 mm"}});
  CHECK(noiseOf(read(gas)).refusal().code == ErrorCode::Missing);
  const auto walled = noiseOf(read(with(gas, {{"pipe.wall", "8 mm"}, {"pipe.wallDensity", "8000 kg/m3"}})));
  REQUIRE(walled);
  CHECK(std::abs(walled->dBA - 92) < 0.6);
}

}  // namespace valvesizer::testing
