#include "calls.hpp"
#include "hardware/pipe_table.hpp"
#include "input/read_case.hpp"
#include "input/read_rules.hpp"
#include "methods/methods.hpp"
#include "results.hpp"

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
    for (const auto& [key, rule] : ruleNumbers()) out.field(Name(key), usual.*rule);
    out.field("damageDrop", usual.damageDrop);
    out.field("rotaryDamageDrop", usual.rotaryDamageDrop);
    out.field("maxFlashingVelocity", usual.maxFlashingVelocity);
    out.field("maxLiquidVelocity", usual.maxLiquidVelocity);
  });
  out.records("materials", materials(), [&](const Material& material) {
    out.field("id", material.id);
    out.field("name", material.name);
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
