#pragma once

#include "verdict/rules.hpp"

// Valves of no maker, from typical coefficients.
namespace valvesizer {

/// A kind of valve, before it has a size.
struct Concept {
  BodyKind body;
  Characteristic characteristic;
  int stages = 1;                    ///< For a liquid.
  const ValveStyle* trim = nullptr;  ///< In place of the body's plain one.
};

/// The sizes that valves are commonly made in, and the line's own, ascending.
std::vector<const NominalPipe*> valveSizes(const std::optional<SizeWindow>& window);

/// With the greatest rated Cv that its size holds, at the Cv/d² of the nearest size in the representative tables.
Valve typicalValve(const Concept& kind, const NominalPipe& size, const DisplayUnits& units);

void setRatedCv(Valve& valve, double cv);

/// The usual Kv's are the preferred numbers of R5: 1, 1.6, 2.5, 4 and 6.3.
enum class Series : std::uint8_t { Usual, Finer };

/// Cv's from `least` to `most` whose Kv is a preferred number: those of R5, then the others of R10, R20 and R40.
std::vector<double> preferredCvs(double least, double most, Series series, bool largestFirst);

Area boreAreaOf(const NominalPipe& size, const DisplayUnits& units);

/// To four figures, so that a valve as it is written out is the valve that was sized.
double rounded(double value);

}  // namespace valvesizer
