#pragma once

#include "sizing/solve.hpp"

namespace valvesizer {

/// The noise of a case with nothing left out, taken as it is given. A case that has an unknown is solved first.
Outcome<Noise> noiseOf(const Case& input, Working working = {});

}  // namespace valvesizer
