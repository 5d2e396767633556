#pragma once

#include <optional>
#include <string>
#include <variant>

#include "fluids/fluid.hpp"
#include "hardware/valve.hpp"

namespace valvesizer {

enum class Service : std::uint8_t { Liquid, Gas, TwoPhase, Pulp };

/// A volume flow is at the inlet's conditions.
using AnyFlow = std::variant<MassFlow, VolumeFlow, StandardFlow>;

/// One operating case. Of the flow, the valve's opening, p2 and p1, the one that is left out is the unknown.
struct Case {
  Service service = Service::Liquid;
  std::string method;  ///< Empty for the service's default.
  std::optional<AnyFlow> flow;
  std::optional<Pressure> p1, p2;
  std::optional<PressureDrop> dp;
  std::optional<Temperature> t1;
  bool saturated = false;          ///< In place of t1, for a fluid that has a model.
  Fluid fluid;                     ///< Of two phases, the liquid.
  Fluid gas;                       ///< Of two phases, the gas.
  std::optional<AnyFlow> gasFlow;  ///< Beside `flow`, which is then the liquid's.
  std::optional<double> quality;   ///< The vapor's share of the mass; `flow` is then the total.
  Valve valve;
  Pipe pipe;
  DisplayUnits units;
  Warnings doubts;  ///< About how its texts were read.
  /// What the rest of the circuit loses at this flow, for the installed curve of a lone case.
  std::optional<PressureDrop> circuitDrop = {};

  /// The phase that `fluid` and `flow` describe.
  Phase phase() const { return service == Service::Gas ? Phase::Gas : Phase::Liquid; }

  /// Two phases of one fluid, whose `flow` is the total.
  bool withOwnVapor() const {
    return service == Service::TwoPhase &&
           (quality || (!gasFlow && !gas.model && fluid.model && fluid.model->boilsOverRange()));
  }
};

inline constexpr std::string_view kRealFluid = "real-fluid";

inline constexpr Pressure kMostPressure{1e9};

/// Refuses the first value that is not physical.
Check checkRanges(const Case& input);

}  // namespace valvesizer
