#include "numerics/first_crossing.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {
namespace {

constexpr double kStepRatio = 1.08;

struct Stop {
  Sample at;
  int branch;
  double clear;
};

class Walk {
 public:
  Walk(FunctionRef<Branched> f, double from) : f_(f), here_(stopAt(from)), behind_(here_.at), highest_(here_.at) {
    if (here_.at.y >= 0) crossing_ = here_.at;
  }

  bool done() const { return crossing_.has_value(); }
  Crossing result() const { return {done(), crossing_.value_or(highest_)}; }

  double stride() const { return std::max(kStepRatio, here_.clear); }

  void advanceTo(double x) {
    const Stop next = stopAt(x);
    while (!done() && next.branch != here_.branch) crossJump(next);
    if (!done()) moveWithinBranch(next);
  }

  /// A peak in the last step before an end shows in no later sample.
  void endBranch() {
    if (!done() && here_.clear < kStepRatio && behind_.x != here_.at.x && here_.at.y >= behind_.y)
      climb(behind_, here_.at.x);
  }

 private:
  Stop stopAt(double x) const {
    const Branched value = f_(x);
    return {{x, value.y}, value.branch, value.clear};
  }

  void settle(Sample below, Sample above) {
    crossing_ = findRoot([this](double x) { return f_(x).y; }, below, above);
  }

  void climb(Sample start, double end) {
    const Sample peak = findPeak([this](double x) { return f_(x).y; }, start.x, end);
    if (peak.y > highest_.y) highest_ = peak;
    if (peak.y >= 0) settle(start, peak);
  }

  void moveWithinBranch(Stop next) {
    const bool overPeak = here_.at.y >= behind_.y && next.at.y < here_.at.y;
    if (next.at.y >= 0) {
      settle(here_.at, next.at);
    } else if (overPeak) {
      climb(behind_, next.at.x);
    }
    if (next.at.y > highest_.y) highest_ = next.at;
    behind_ = here_.at;
    here_ = next;
  }

  void crossJump(Stop beyond) {
    Stop before = here_;
    while (std::abs(beyond.at.x - before.at.x) > 1e-12 * before.at.x) {
      const Stop middle = stopAt(0.5 * (before.at.x + beyond.at.x));
      (middle.branch == before.branch ? before : beyond) = middle;
    }
    moveWithinBranch(before);
    endBranch();
    if (!done() && beyond.at.y >= 0) crossing_ = beyond.at;
    if (beyond.at.y > highest_.y) highest_ = beyond.at;
    here_ = beyond;
    behind_ = beyond.at;
  }

  FunctionRef<Branched> f_;
  Stop here_;
  Sample behind_;
  Sample highest_;
  std::optional<Sample> crossing_;
};

double nextStop(double x, double stride, double to, std::span<const double> knots) {
  if (to > x) {
    const auto knot = std::upper_bound(knots.begin(), knots.end(), x);
    return std::min({x * stride, to, knot == knots.end() ? to : *knot});
  }
  const auto knot = std::lower_bound(knots.begin(), knots.end(), x);
  return std::max({x / stride, to, knot == knots.begin() ? to : *std::prev(knot)});
}

}  // namespace

Crossing firstCrossing(FunctionRef<Branched> f, double from, double to, std::span<const double> knots) {
  Walk walk(f, from);
  const bool walkable = from > 1e-300 && to > 1e-300 && std::isfinite(from) && std::isfinite(to);
  double x = from;
  while (walkable && x != to && !walk.done()) {
    x = nextStop(x, walk.stride(), to, knots);
    walk.advanceTo(x);
  }
  walk.endBranch();
  return walk.result();
}

}  // namespace valvesizer
