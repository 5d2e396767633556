#include <cmath>

#include "support.hpp"

namespace valvesizer::testing {

TEST_CASE("Pipes are found by size and schedule") {
  // Bores of ASME B36.10M and B36.19M, in mm.
  const auto [text, bore] = GENERATE(table<const char*, double>({
      {"NPS 6 Sch 40", 154.08},
      {"NPS 8 sch. 40", 202.74},
      {"DN100 Sch 80", 97.18},
      {"DN 15 SCH160", 11.78},
      {"1-1/2\" XS", 38.14},
      {"4 in, schedule 10S", 108.2},
      {"100 mm NB sch 40", 102.26},
      {"NPS 36 STD", 895.34},
      {"NPS 2 XXS", 38.16},
      {"DN-50", 52.48},
      {"4.026 in", 102.26},
      {"150 NB Sch 40", 154.08},
      {"6\" S/40", 154.08},
      {"100A", 102.26},
      {"152 mm ID", 152},
  }));
  CAPTURE(text);
  DisplayUnits units;
  const auto size = parsePipeSize(text, units);
  REQUIRE(size);
  CHECK_THAT(size->diameter.si * 1000, near(bore, 0.002));
}

TEST_CASE("A pipe that is not made is refused") {
  CHECK(refusalOf(with(isaExample1(), {{"pipe.inlet", "NPS 7 Sch 40"}})) == "out-of-range at pipe.inlet");
  CHECK(refusalOf(with(isaExample1(), {{"pipe.outlet", "NPS 6 Sch 20"}})) == "out-of-range at pipe.outlet");
  CHECK(warns(solved(with(isaExample1(), {{"pipe.inlet", "DN200"}})), "schedule-assumed"));
}

TEST_CASE("Only a pipe larger than the valve has a fitting") {
  const auto Fp = [](const char* pipe) {
    return *solved(with(isaExample1(), {{"pipe.inlet", pipe}, {"pipe.outlet", pipe}})).capacity.factors.Fp;
  };
  CHECK(Fp("NPS 6 Sch 10S") == 1);
  CHECK(Fp("146.3 mm") == 1);
  CHECK(Fp("NPS 8 Sch 40") < 1);
  CHECK(warns(solved(with(isaExample1(), {{"pipe.inlet", "100 mm"}})), "valve-larger-than-pipe"));
  CHECK(warns(solved(with(isaExample1(), {{"valve.size", {}}, {"pipe.inlet", "200 mm"}})), "fittings-not-checked"));
}

TEST_CASE("Typed loss coefficients and tested factors replace the estimates") {
  // The standard's example 5 prints 0.160 and 0.561 for its reducers.
  const double estimated = solved(isaExample5()).cv;
  CHECK_THAT(solved(with(isaExample5(), {{"pipe.zeta1", 0.160}, {"pipe.zeta2", 0.561}})).cv, near(estimated, 1e-4));
  CHECK(solved(with(isaExample5(), {{"pipe.zeta1", 2}})).cv > 1.05 * estimated);
  // Choked, Cv goes inversely with FLP.
  const Result tested = solved(with(isaExample5(), {{"valve.Fp", 0.959}, {"valve.FLP", 0.699 / 2}}));
  CHECK_THAT(tested.cv, near(2 * 183.7, 0.005));
  CHECK(*solved(with(isaExample3(), {{"valve.xT", {}}, {"valve.xTP", 0.5}})).capacity.factors.xTP == 0.5);
}

TEST_CASE("Travel follows the ideal characteristics") {
  const Value valve = with(isaExample1(), {{"flow", {}}, {"valve.ratedCv", 400}, {"valve.cv", 100}});
  CHECK_FALSE(solved(valve).travel);
  CHECK_THAT(*solved(with(valve, {{"valve.characteristic", "linear"}})).travel, near(25, 1e-12));
  const Value equal = with(valve, {{"valve.characteristic", "equal-percentage"}, {"valve.rangeability", 16}});
  CHECK_THAT(*solved(equal).travel, near(50, 1e-12));
  CHECK_THAT(solved(with(equal, {{"valve.cv", {}}, {"valve.travel", 75}})).cv, near(200, 1e-12));
  CHECK(warns(solved(with(equal, {{"valve.rangeability", {}}})), "rangeability-assumed"));
  CHECK(warns(solved(with(equal, {{"valve.cv", 10}})), "outside-travel-range"));
  const Result beyond = solved(with(equal, {{"valve.cv", 401}}));
  CHECK(warns(beyond, "exceeds-rated-cv"));
  CHECK_FALSE(beyond.travel);
}

TEST_CASE("A travel table gives its own rows back, and is checked") {
  const Result atRow = solved(with(isaExample5(), {{"flow", {}}, {"valve.travel", 60}}));
  CHECK(atRow.cv == 285);
  CHECK(solved(with(isaExample5(), {{"flow", {}}, {"valve.travel", "60°"}})).cv == 285);
  CHECK(refusalOf(with(isaExample5(), {{"flow", {}}, {"valve.travel", "60 %"}})) == "unknown-unit at valve.travel");
  CHECK_THAT(atRow.valve.FL->value, near(0.63, 1e-12));
  Value falling = isaExample5();
  falling["valve"]["table"].items[4]["cv"] = 80;
  CHECK(refusalOf(falling) == "out-of-range at valve.table.4.cv");
  CHECK(refusalOf(with(isaExample5(), {{"flow", {}}, {"valve.travel", 95}})) == "out-of-range at valve.travel");
  CHECK(refusalOf(with(isaExample1(), {{"flow", {}}, {"valve.travel", 50}})) == "missing at valve.table");
}

TEST_CASE("A style gives the typical values of Table D.2, and says so") {
  const Result result =
      solved(with(isaExample1(), {{"valve.FL", {}}, {"valve.Fd", {}}, {"valve.style", "ball-segmented"}}));
  CHECK_THAT(result.kv(), near(238, 0.005));  // The standard's example 2.
  CHECK(result.valve.Fd->value == 0.98);
  CHECK(warns(result, "typical-values"));
  CHECK(solved(with(isaExample1(), {{"valve.style", "ball-segmented"}})).valve.FL->value == 0.9);
}

TEST_CASE("A needle's Fd follows its opening") {
  const Result result = solved(
      with(isaExample1(), {{"flow", {}}, {"valve.cv", 0.05}, {"valve.Fd", {}}, {"valve.needleOrifice", "5 mm"}}));
  CHECK_THAT(result.valve.Fd->value, near(2.3 * std::sqrt(0.05 * 0.9) / 5, 1e-12));
}

TEST_CASE("Km and C1 stand in for FL and xT, and every coefficient gives one opening") {
  CHECK_THAT(solved(with(isaExample1(), {{"valve.FL", {}}, {"valve.Km", 0.36}})).kv(), near(238, 0.005));
  const Result sized = solved(isaExample3());
  CHECK_THAT(solved(with(isaExample3(), {{"valve.xT", {}}, {"valve.C1", 40 * std::sqrt(0.6)}})).cv,
             near(sized.cv, 1e-12));
  for (const auto& [field, value] : {std::pair{"valve.kv", sized.kv()},
                                     {"valve.av", sized.av().si},
                                     {"valve.cg", *sized.cg},
                                     {"valve.cs", *sized.cs()}}) {
    CHECK_THAT(solved(with(isaExample3(), {{"flow", {}}, {field, value}})).flow.mass.si,
               near(sized.flow.mass.si, 1e-9));
  }
}

}  // namespace valvesizer::testing
