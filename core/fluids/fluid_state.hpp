#pragma once

#include <optional>

#include "fluids/phase_state.hpp"

namespace valvesizer {

enum class Source : std::uint8_t { Typed, LookedUp, Estimated };

/// A value that may be unknown, and where it came from.
template <class T>
struct Property : std::optional<T> {
  Source source = Source::Typed;

  /// Leaves the property as it is when `value` is empty.
  void set(const std::optional<T>& value, Source from) {
    if (!value) return;
    this->emplace(*value);
    source = from;
  }
};

/// A fluid's properties at the valve's inlet.
struct FluidState {
  Property<Density> density;
  Property<DynamicViscosity> viscosity;
  Property<KinematicViscosity> kinematicViscosity;
  Property<Pressure> vaporPressure;
  Property<Pressure> criticalPressure;
  Property<double> FF;
  Property<MolarMass> molarMass;
  Property<double> gamma;
  Property<double> Z;
  Property<Velocity> soundSpeed;

  /// Visits each property with its public name.
  template <class Visit>
  void forEach(const Visit& visit) const {
    visit("density", density);
    visit("viscosity", viscosity);
    visit("kinematicViscosity", kinematicViscosity);
    visit("vaporPressure", vaporPressure);
    visit("criticalPressure", criticalPressure);
    visit("FF", FF);
    visit("molarMass", molarMass);
    visit("gamma", gamma);
    visit("Z", Z);
    visit("soundSpeed", soundSpeed);
  }
};

}  // namespace valvesizer
