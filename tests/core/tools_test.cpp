#include <cmath>
#include <numbers>

#include "support.hpp"

namespace valvesizer::testing {

TEST_CASE("A liquid's velocity is its flow over the area") {
  const double area = std::numbers::pi * 0.15 * 0.15 / 4;
  CHECK_THAT(solved(isaExample1()).velocity->outlet->si, near(0.1 / area, 1e-12));
  CHECK_THAT(solved(with(isaExample1(), {{"valve.flowArea", "100 cm2"}})).velocity->inlet.si, near(10, 1e-12));
  CHECK_FALSE(solved(with(isaExample1(), {{"p2", "50 kPa(a)"}})).velocity->outlet);
}

TEST_CASE("A gas's outlet conserves mass and energy") {
  const Result result = solved(with(isaExample3(), {{"valve.size", "50 mm"}, {"p2", "300 kPa(a)"}}));
  const Velocities& v = *result.velocity;
  const double RT1 = 0.991 * kGasConstant * 433 / 0.04401;
  CHECK_THAT(v.sonic->si, near(std::sqrt(1.3 * RT1), 1e-12));
  const double RT2 = RT1 - 0.3 / 1.3 * (square(v.outlet->si) - square(v.inlet.si)) / 2;
  CHECK_THAT(300e3 / RT2 * v.outlet->si, near(680e3 / RT1 * v.inlet.si, 1e-9));
  CHECK_THAT(*v.machOutlet, near(v.outlet->si / std::sqrt(1.3 * RT2), 1e-9));
  CHECK(warns(solved(with(isaExample3(), {{"valve.size", "50 mm"}, {"p2", "100 kPa(a)"}})), "sonic-outlet"));
}

TEST_CASE("Coefficients convert, as in the technical guide's example") {
  Valve valve;
  valve.opening = Opening{Opening::By::Cg, 4680};
  CHECK_THAT(*coefficientsOf(valve)->cs, near(234, 1e-12));
  CHECK_FALSE(coefficientsOf(valve)->cv);
  valve.C1 = 18.4;
  valve.Km = 0.36;
  const auto all = coefficientsOf(valve);
  CHECK_THAT(*all->cv, near(254, 0.002));
  CHECK_THAT(*all->xT, near(0.46 * 0.46, 1e-12));
  CHECK_THAT(*all->FL, near(0.6, 1e-12));
}

TEST_CASE("A net Cv leaves out eight diameters of pipe") {
  const TestedBall ball{3000, {{6 * kInch}, 150}, 0.3, 0.1, {}};
  const auto net = netCoefficients(ball);
  CHECK_THAT(net->frictionFactor, near(0.015, 0.01));  // Crane Technical Paper 410, 6 in pipe.
  // Resistance coefficients add, and K = 890 d⁴ / Cv².
  const auto resistance = [](double cv) { return 890 * std::pow(6, 4) / (cv * cv); };
  CHECK_THAT(resistance(net->cv) + 8 * net->frictionFactor, near(resistance(3000), 0.007));
  // At the choked flow, only the two diameters upstream count.
  CHECK_THAT(resistance(net->cv * *net->FL) + 2 * net->frictionFactor, near(resistance(3000 * 0.3), 0.001));
  CHECK(net->warnings.empty());
  CHECK_FALSE(netCoefficients({300, ball.size, {}, {}, {}})->warnings.empty());
  CHECK_FALSE(netCoefficients({4000, ball.size, {}, {}, {}}));
  CHECK(warns(solved(with(isaExample1(), {{"valve.ratedCv", 3000}})), "net-values"));
}

TEST_CASE("Seat leakage follows the classes") {
  const auto millilitres = [](const SeatTest& test) { return allowedLeakage(test)->flow->si * 6e7; };
  CHECK_THAT(millilitres({LeakageClass::V, {}, {}, Length{4 * kInch}, PressureDrop{1000 * kPsi}}), near(2, 1e-12));
  CHECK_THAT(millilitres({LeakageClass::VI, {}, {}, Length{0.102}, {}}), near(1.7, 1e-12));
  CHECK_THAT(millilitres({LeakageClass::VI, {}, {}, Length{16 * kInch}, {}}), near(28.4, 1e-12));
  CHECK_FALSE(allowedLeakage({LeakageClass::VI, {}, {}, Length{20 * kInch}, {}}));
  // Choked air by equation 7, with N9 = 7320 for scfh: 0.01 % of a Cv of 100 at 64.7 psia and 68 °F.
  const double scfh = 0.01 * 7320 * 64.7 * 2 / 3 * std::sqrt(0.7 / (28.97 * 527.67));
  CHECK_THAT(millilitres({LeakageClass::IV, 100, 0.7, {}, {}}), near(scfh * 471.947 * 527.67 / 519.67, 0.005));
  CHECK_THAT(*allowedLeakage({LeakageClass::II, 100, {}, {}, {}})->cv, near(0.5, 1e-12));
}

TEST_CASE("Each kind in the catalog's conversion tables converts, within the tables' four figures") {
  const auto [text, unit, printed] = GENERATE(table<const char*, const char*, double>({
      {"1 m", "yd", 1.094},
      {"1 yd2", "in2", 1296},
      {"1 ft3", "Imp gal", 6.229},
      {"1 L ton", "sh ton", 1.120},
      {"1 kg", "oz", 35.27},
      {"1 lb/in3", "g/ml", 27.68},
      {"1 mi/hr", "m/min", 26.82},
      {"1 kcal/hr", "Btu/hr", 3.966},
      {"1 cal/sec", "W", 4.184},
      {"1 KN", "pdl", 7233},
      {"1 kgf", "lbf", 2.205},
      {"1 hp", "kgf m/sec", 76.04},
      {"1 metric hp", "ft lbf/sec", 542.5},
      {"1 kgf m", "in lb", 86.80},
      {"1 Nm", "ft lb", 0.7376},
      {"1 bar", "ft H2O", 33.45},
      {"1 atm", "cm Hg", 76.00},
      {"1 l/sec", "US barrel/d", 543.4},
  }));
  CAPTURE(text);
  CHECK_THAT(*convert(text, unit), near(printed, 5e-4));
  CHECK(equivalents(text)->size() > 2);
}

}  // namespace valvesizer::testing
