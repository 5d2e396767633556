#pragma once

#include "sizing/solve.hpp"

// The flow through a valve that has failed wide open. Here the safe error is a high flow, the reverse of sizing.
namespace valvesizer {

struct Upset {
  std::optional<Pressure> upstream = {};  ///< The greatest. Left out: the cases' greatest.
  Pressure relieving = {};
  std::optional<double> bypassCv = {};
  std::optional<Fluid> blowBy = {};                   ///< The gas above the liquid in the upstream vessel.
  std::optional<Temperature> blowByTemperature = {};  ///< Left out: each case's own.
};

struct OpenFlow {
  std::size_t caseIndex;
  Result valve;    ///< By the method that gives the most. Its flow is of both phases, where there are two.
  MassFlow total;  ///< With the bypass.
  bool takenAsSaturated = false;
};

struct FailOpen {
  Pressure upstream;
  OpenFlow process;
  std::optional<OpenFlow> blowBy = {};
  Warnings warnings = {};
};

/// The greatest over the cases' fluids and their service's methods, at the rated Cv of the cases' valve.
Outcome<FailOpen> failOpen(std::span<const Case> cases, const Upset& upset, bool explain = false);

}  // namespace valvesizer
