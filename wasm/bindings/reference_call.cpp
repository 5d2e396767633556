#include "calls.hpp"
#include "flow/methods.hpp"
#include "hardware/pipe_table.hpp"
#include "input/read_case.hpp"
#include "results.hpp"
#include "selection/rules.hpp"

namespace valvesizer::wasm {

Check referenceCall(const Value& /*input*/, const Value& /*options*/, Writer& out) {
  out.records("methods", methods(), [&](const MethodEntry& method) {
    out.field("service", Name(kServiceNames, method.service));
    out.field("id", method.id);
    out.field("name", method.name);
  });
  out.records("styles", valveStyles(), [&](const ValveStyle& style) {
    out.field("id", style.id);
    out.field("group", style.group);
    out.field("name", style.name);
    out.field("FL", style.FL);
    out.field("xT", style.xT);
    out.field("Fd", style.Fd);
    out.field("stages", style.stages);
  });
  out.records("bodies", bodyDesigns(), [&](const BodyDesign& body) {
    out.field("id", body.id);
    out.field("name", body.name);
    out.field("C1", body.C1);
  });
  out.records("fluids", fluidNames(), [&](const FluidName& fluid) { write(out, fluid); });
  out.records("noiseStyles", noiseStyles(), [&](const NoiseStyle& style) {
    out.field("id", style.id);
    out.field("name", style.name);
  });
  out.record("rules", [&] {
    const Rules usual;
    out.field("minTravel", usual.minTravel);
    out.field("maxTravel", usual.maxTravel);
    out.field("minSizeRatio", usual.minSizeRatio);
    out.field("maxSizeRatio", usual.maxSizeRatio);
    out.field("maxNoise", usual.maxNoise);
    out.field("maxMach", usual.maxMach);
    out.field("maxLiquidVelocity", usual.maxLiquidVelocity);
  });
  out.records("pipes", nominalPipes(), [&](const NominalPipe& pipe) {
    out.field("nps", pipe.name);
    out.field("dn", pipe.dn);
    std::vector<std::string_view> made;
    for (std::size_t i = 0; i < kSchedules.size(); ++i) {
      if (pipe.wallMils[i] > 0) made.push_back(kSchedules[i]);
    }
    out.list("schedules", made, [&](std::string_view schedule) { out.value(schedule); });
  });
  return std::nullopt;
}

}  // namespace valvesizer::wasm
