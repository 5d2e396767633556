#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "hardware/pipe_table.hpp"
#include "units/display_units.hpp"

namespace valvesizer {

/// The size of a valve, or of the pipe on one side of it.
struct Size {
  Length diameter;                  ///< A valve's nominal size, or a pipe's bore.
  std::optional<double> dn = {};    ///< The nominal size, where one was named.
  std::optional<Length> wall = {};  ///< From a schedule.
  bool scheduleAssumed = false;
};

/// Null where the size is not a standard one.
const NominalPipe* nominalOf(const Size& size);

/// "DN80" in a metric job, and "3 in" in another.
std::string nameOf(const NominalPipe& size, const DisplayUnits& units);

/// The same, or the diameter of a size that is not a standard one.
std::string nameOf(const Size& size, const DisplayUnits& units);

// Both note the unit of length that the text implies in `units`; but a valve's nominal inches leave a metric job
// metric.

/// "100 mm", "4 in", "NPS 4" or "DN100"; or "DN100 (4 in)", which is sized as 4 in.
Outcome<Size> parseValveSize(std::string_view text, DisplayUnits& units);

/// A bore such as "102.3 mm", or "NPS 4 Sch 40", "DN100 Sch 80", "4 in XS", "168.3 x 7.11 mm". A bare NPS or DN is
/// standard weight.
Outcome<Size> parsePipeSize(std::string_view text, DisplayUnits& units);

}  // namespace valvesizer
