#pragma once

#include "fluids/fluid.hpp"

// What was typed of a fluid, against what its name gives.
namespace valvesizer {

/// One fluid of a case that has a model.
struct NamedStream {
  const Fluid& typed;
  const FluidModel& model;
  Phase phase;
  const DisplayUnits& units;
};

/// Whether the typed values give all that the name would: for a liquid, where it boils too.
bool isFullyTyped(const Fluid& typed, Phase phase);

/// Where the typed values are enough without a look-up that was refused, what to say in place of the refusal.
std::optional<Warning> withoutLookUp(const NamedStream& stream, const Refusal& refusal);

/// Where the typed density or molar mass is not one that the named fluid can have.
std::optional<Warning> showsAnotherFluid(const NamedStream& stream, const LookedUp& found);

/// Warns of each typed value that is far from the named fluid's, and of a name that says another state.
void compareTyped(const NamedStream& stream, const LookedUp& found, Warnings& warnings);

}  // namespace valvesizer
