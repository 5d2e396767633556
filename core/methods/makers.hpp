#pragma once

#include "solver/method.hpp"

// The methods that have a file of their own, and need to show nothing but how they are made.
namespace valvesizer {

/// Refuses a case that lacks what the method needs. The inlet is a sample: its pressure may be only a trial.
using MakeMethod = MethodOutcome(const Problem& problem, const Inlet& inlet);

MakeMethod makeCatalogLiquid;
MakeMethod makeTraditionalLiquid;
MakeMethod makeTraditionalGas;
MakeMethod makeCatalogTwoPhase;
MakeMethod makeHomogeneous;
MakeMethod makePulp;
MakeMethod makeRealFluid;

}  // namespace valvesizer
