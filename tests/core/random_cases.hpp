#pragma once

#include "support.hpp"

namespace valvesizer::testing {

/// A sizing case, in and out of the standard's scope: any size, reducers, travel tables, thin and thick fluids.
Case randomCase(Random& random, Service service);

/// The case at the result's opening, with nothing yet left out.
Case rated(Case input, const Result& sized);

/// Solves for the flow, the outlet pressure and the inlet pressure, each of which must come back within 1e-6.
void checkRoundTrips(const Case& input, const Result& sized);

}  // namespace valvesizer::testing
