#include "input/read_case.hpp"

#include "base/text.hpp"
#include "input/read_fluid.hpp"
#include "input/read_valve.hpp"
#include "units/number_text.hpp"

#include <cmath>

namespace valvesizer {
namespace {

std::optional<AnyFlow> readFlow(Reader& reader, Phase phase) {
  const auto typed = phase == Phase::Gas
                         ? reader.reading("flow", {Kind::MassFlow, Kind::StandardFlow, Kind::VolumeFlow})
                         : reader.reading("flow", {Kind::MassFlow, Kind::VolumeFlow});
  if (!typed) return std::nullopt;
  const Unit& unit = typed->unit;
  const double si = unit.toSi(typed->value);
  if (unit.kind == Kind::MassFlow) return MassFlow{si};
  if (unit.kind == Kind::StandardFlow) return StandardFlow{si};
  if (phase == Phase::Gas && unit.basis != Basis::Actual) {
    reader.refuse(
        ErrorCode::AmbiguousUnit, "flow",
        join({"For a gas, ", unit.label(), " could be an actual or a standard volume. Write Am³/h or acfm (at ",
              "the inlet), Nm³/h (0 °C), Sm³/h (15 °C) or scfh (60 °F)."}));
  }
  return VolumeFlow{si};
}

/// "125.000 kg/h" is a decimal here, but few write a flow to three places that end in zero.
void doubtGrouping(std::string_view flow, Warnings& doubts) {
  if (flow.find('.') == std::string_view::npos) return;
  const auto grouped = parseNumber(flow, DecimalMark::Comma);
  if (!grouped || !grouped->settled || std::fmod(grouped->value, 10) != 0) return;
  doubts.push_back(
      {"point-or-group", join({inQuotes(flow), " is read as ", formatNumber(grouped->value / 1000, 6), ". If ",
                               formatNumber(grouped->value, 6), " is meant, write it without the point."})});
}

}  // namespace

Case readCaseFields(Reader& reader) {
  Case input;
  input.service = static_cast<Service>(reader.required("service", reader.choice("service", kServiceNames),
                                                       join({"the service: ", listed(kServiceNames)})));
  input.method = lowerCase(trimmed(reader.text("method").value_or("")));
  readAtmosphere(reader);
  input.p1 = reader.pressure("p1", BarePressure::Refused);
  input.p2 = reader.pressure("p2", BarePressure::Refused);
  input.dp = reader.pressureDrop("dp");
  input.circuitDrop = reader.pressureDrop("circuitDrop");
  input.flow = readFlow(reader, input.phase());
  if (input.flow) doubtGrouping(reader.field("flow").text, input.doubts);
  const Value& t1 = reader.field("t1");
  const std::string word = lowerCase(trimmed(std::string_view(t1.text).substr(0, kMostTextBytes)));
  input.saturated = word == "saturated" || word == "sat" || word == "sat.";
  if (!input.saturated) input.t1 = reader.quantity<Temperature>("t1");
  Reader fluid = reader.record("fluid");
  input.fluid = readFluid(fluid);
  Reader gas = reader.record("gas");
  input.gas = readFluid(gas);
  input.gasFlow = readFlow(gas, Phase::Gas);
  input.quality = reader.number("quality");
  Reader valve = reader.record("valve");
  input.valve = readValve(valve);
  input.pipe = readPipe(reader.record("pipe"));
  input.units = reader.units();
  return input;
}

void readAtmosphere(Reader& reader) {
  const auto text = reader.text("atmosphere");
  const auto typed = text ? reader.take("atmosphere", parseQuantity(*text, {Kind::Pressure})) : std::nullopt;
  if (!typed) return;
  const Pressure atmosphere{typed->value * typed->unit.scale};
  if (typed->unit.basis == Basis::Gauge || typed->unit.basis == Basis::Vacuum) {
    reader.refuse(ErrorCode::AmbiguousUnit, "atmosphere",
                  "Gauge pressures start from the atmosphere. Give it as absolute.");
  } else if (atmosphere.si < 1e4 || atmosphere.si > 2e5) {
    reader.refuse(ErrorCode::OutOfRange, "atmosphere",
                  "The atmosphere must be from 10 to 200 kPa (1.5 to 29 psia). Check the value and its unit.");
  } else {
    reader.units().atmosphere = atmosphere;
  }
}

Outcome<Case> readCase(const Value& input, const DisplayUnits& preferred) {
  return readRecord(input, "", readCaseFields, preferred);
}

}  // namespace valvesizer
