#include <cmath>
#include <numbers>

#include "numerics/first_crossing.hpp"
#include "numerics/interpolation.hpp"
#include "support.hpp"

namespace valvesizer::testing {

TEST_CASE("A root is found to full precision in few steps") {
  int calls = 0;
  const auto root = findRootBetween([&calls](double x) { return ++calls, x * x - 2; }, 0, 2);
  REQUIRE(root);
  CHECK_THAT(root->x, near(std::numbers::sqrt2, 1e-13));
  CHECK(calls < 15);
  CHECK_FALSE(findRootBetween([](double x) { return x * x + 1; }, 0, 2));
  CHECK_FALSE(findRoot([](double) { return std::nan(""); }, {0, -1}, {1, 1}));
}

TEST_CASE("At a jump, the root is on the side that is not below zero") {
  const auto root = findRootBetween([](double x) { return x < 1.25 ? -1.0 : 3.0; }, 0, 2);
  CHECK(root->y == 3);
  CHECK_THAT(root->x, near(1.25, 1e-12));
}

TEST_CASE("The first crossing is found, however narrow") {
  SECTION("on a peak between two steps") {
    const auto crossing =
        firstCrossing([](double x) { return Branched{std::max(1e-6 - square(x - 3), x - 50)}; }, 1, 100);
    CHECK_THAT(crossing.at.x, near(2.999, 1e-9));
  }
  SECTION("just before a small jump") {
    const auto f = [](double x) { return x < 3.001 ? Branched{x - 3, 0} : Branched{x - 3.01, 1}; };
    CHECK_THAT(firstCrossing(f, 1, 100).at.x, near(3, 1e-12));
  }
  SECTION("walking down") {
    CHECK_THAT(firstCrossing([](double x) { return Branched{std::sin(x)}; }, 12, 1).at.x,
               near(3 * std::numbers::pi, 1e-12));
  }
  SECTION("or else the highest point is") {
    const auto crossing = firstCrossing([](double x) { return Branched{-1 - square(x - 3)}; }, 1, 100);
    CHECK_FALSE(crossing.found);
    CHECK_THAT(crossing.at.x, near(3, 1e-6));
  }
}

TEST_CASE("A monotone cubic meets its points, never falls, and inverts") {
  const MonotoneCubic curve({{0, 0}, {10, 1}, {20, 1}, {30, 50}, {100, 52}});
  CHECK(curve.at(30) == 50);
  CHECK(*curve.inverse(1) == 10);
  CHECK_FALSE(curve.inverse(53));
  for (int x = 1; x <= 100; ++x) CHECK(curve.at(x) >= curve.at(x - 1));
  CHECK_THAT(*curve.inverse(curve.at(27)), near(27, 1e-10));
  CHECK_THAT(MonotoneCubic({{0, 0}, {100, 40}}).at(25), near(10, 1e-12));
}

}  // namespace valvesizer::testing
