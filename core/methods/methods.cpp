#include "methods/methods.hpp"

#include "base/text.hpp"
#include "methods/iec_60534_2_1/annex_b_multistage.hpp"
#include "methods/iec_60534_2_1/iec.hpp"

#include <algorithm>

namespace valvesizer {
namespace {

MethodOutcome iec(const Problem& problem, const Inlet& inlet) {
  return makeIec(problem, inlet, {Piping::At::Opening, multistageExpansion(problem.input.valve)});
}

MethodOutcome catalogGas(const Problem& problem, const Inlet& inlet) {
  return makeIec(problem, inlet, {Piping::At::RatedCv, multistageExpansion(problem.input.valve)});
}

constexpr std::string_view kIec = "IEC 60534-2-1";
constexpr std::string_view kCatalog = "Fisher Catalog 12";
constexpr std::string_view kTraditional = "Fisher traditional";

constexpr std::string_view kLiquid = "uses the basic liquid equation";
constexpr std::string_view kExpansion = "lets Y fall in a line to the choked drop, which it corrects for γ";
constexpr std::string_view kAtOpening = "works the piping factors at the operating opening";
constexpr std::string_view kAtRated = "works the piping factors at the rated Cv";
constexpr std::string_view kIgnoresFittings = "makes no allowance for reducers";
constexpr std::string_view kAnnexA = "takes FR from Annex A, by the size of the trim";

constexpr MethodEntry realFluid(Service service) {
  return {service,
          kRealFluid,
          "Real fluid",
          makeRealFluid,
          "expands the real fluid through a nozzle, with its phases in equilibrium",
          kAtOpening,
          "takes the flow as turbulent"};
}

constexpr MethodEntry kMethods[] = {
    {Service::Liquid, "iec", kIec, iec, kLiquid, kAtOpening, kAnnexA},
    {Service::Liquid, "catalog", kCatalog, makeCatalogLiquid, kLiquid, kAtRated,
     "takes FR from one table for all valves"},
    {Service::Liquid, "traditional", kTraditional, makeTraditionalLiquid, kLiquid, kIgnoresFittings,
     "corrects by Fv, at a Reynolds number without FL, Fd or size"},
    realFluid(Service::Liquid),
    {Service::Gas, "iec", kIec, iec, kExpansion, kAtOpening, kAnnexA},
    {Service::Gas, "catalog", kCatalog, catalogGas, kExpansion, kAtRated, kAnnexA},
    {Service::Gas, "traditional", kTraditional, makeTraditionalGas,
     "follows a sine curve to critical flow, with no term for γ", kIgnoresFittings, "takes any gas flow as turbulent"},
    realFluid(Service::Gas),
    {Service::TwoPhase, "catalog", kCatalog, makeCatalogTwoPhase,
     "adds the phases' own coefficients, and corrects by a chart", kIgnoresFittings},
    {Service::TwoPhase, "homogeneous", "Homogeneous", makeHomogeneous,
     "takes the mixture as one fluid, with no slip between phases", kAtOpening},
    realFluid(Service::TwoPhase),
    {Service::Pulp, "catalog", kCatalog, makePulp, "multiplies water's flow by Kp", kIgnoresFittings},
};

bool isMethod(std::string_view id) {
  return std::any_of(std::begin(kMethods), std::end(kMethods),
                     [id](const MethodEntry& entry) { return entry.id == id; });
}

}  // namespace

std::span<const MethodEntry> methods() { return kMethods; }

Outcome<const MethodEntry*> methodFor(const Case& input) {
  std::vector<std::string_view> offered;
  for (const MethodEntry& entry : kMethods) {
    if (entry.service != input.service) continue;
    // Pulp stock has one method, whichever the case names.
    if (input.method.empty() || entry.id == input.method || (input.service == Service::Pulp && isMethod(input.method)))
      return &entry;
    offered.push_back(entry.id);
  }
  return refused(ErrorCode::OutOfRange, "method",
                 {inQuotes(input.method), " is not a method for this service. Use ", listed(offered), "."});
}

}  // namespace valvesizer
