#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

struct Rules {
  double minTravel = 10;  ///< Percent of full travel.
  double maxTravel = 85;
  double minSizeRatio = 0.5;  ///< The valve's nominal size over the line's.
  double maxSizeRatio = 1;
  double maxNoise = 85;  ///< dB(A)
  double maxMach = 0.3;
  Velocity maxLiquidVelocity{10};
  bool allowChokedCavitation = false;
};

Check checkRanges(const Rules& rules, const DisplayUnits& units);

/// A failure rules a size out. Warnings rank the families. A note says what was assumed, or could not be checked.
enum class Severity : std::uint8_t { Failure, Warning, Note };

struct Finding {
  std::string_view rule;
  Severity severity;
  std::string message;
  std::optional<std::size_t> caseIndex = {};  ///< The worst case, where the finding is about one.
};

/// The nominal sizes that the rules allow in a line.
struct SizeWindow {
  Length least;
  Length most;
};

/// Empty where the case has no pipe.
std::optional<SizeWindow> sizeWindowOf(const Pipe& pipe, const Rules& rules);

std::vector<Finding> judgeSize(const Size& valve, const SizeWindow& window);

/// Adds what the other rules find of a valve, from its result in each case.
void judgeResults(const Valve& valve, std::span<const Outcome<Result>> results, const Rules& rules,
                  const DisplayUnits& units, std::vector<Finding>& findings);

}  // namespace valvesizer
