#include "valve_fields.hpp"

#include <cmath>

#include "base/text.hpp"
#include "input/read_valve.hpp"
#include "units/number_text.hpp"

namespace valvesizer::wasm {
namespace {

template <class Q>
void writeQuantity(Writer& out, Name key, const std::optional<Q>& quantity, double scale, std::string_view unit) {
  if (quantity) out.field(key, join({formatNumber(quantity->si / scale, 8), " ", unit}));
}

void writeLimits(Writer& out, const DesignLimits& limits) {
  if (limits.kind) out.field("kind", Name(kBodyKindNames, *limits.kind));
  writeWords(out, "classes", namesOf(limits.classes));
  for (const auto& [key, t] :
       {std::pair{"minTemperature", limits.minTemperature}, {"maxTemperature", limits.maxTemperature}}) {
    // The rounding keeps 0 °C from coming back as a speck beside it.
    if (t) out.field(key, formatNumber(std::round((t->si - kZeroCelsius) * 1e6) / 1e6, 10) + " °C");
  }
  writeQuantity(out, "maxDrop", limits.maxDrop, 1e5, "bar");
}

constexpr double kPerBar = 1e-5;

void write(Writer& out, const DynamicTorque& torque) {
  writeQuantity(out, "torqueC", torque.c, kPerBar, "N·m/bar");
  out.field("torqueK", torque.K);
}

void write(Writer& out, const Mechanics& mechanics) {
  writeQuantity(out, "port", mechanics.port, 1e-3, "mm");
  writeQuantity(out, "stem", mechanics.stem, 1e-3, "mm");
  writeQuantity(out, "stroke", mechanics.stroke, 1e-3, "mm");
  writeQuantity(out, "unbalanceArea", mechanics.unbalanceArea, 1e-6, "mm²");
  writeQuantity(out, "torqueA", mechanics.torqueA, kPerBar, "N·m/bar");
  writeQuantity(out, "torqueB", mechanics.torqueB, 1, "N·m");
  write(out, mechanics.dynamic);
}

}  // namespace

void writeWords(Writer& out, Name key, std::string_view words) {
  if (!words.empty()) out.field(key, words);
}

void writeAsInput(Writer& out, const Valve& valve, std::string_view size) {
  out.field("size", size);
  out.field("ratedCv", valve.ratedCv);
  for (const auto& [key, number] : valveNumbers()) out.field(Name(key), valve.*number);
  if (valve.style != nullptr) out.field("style", valve.style->id);
  if (valve.body != nullptr) out.field("body", valve.body->id);
  if (valve.noiseStyle != nullptr) out.field("noiseStyle", valve.noiseStyle->id);
  if (valve.characteristic) out.field("characteristic", Name(kCharacteristicNames, *valve.characteristic));
  if (valve.travelUnit != TravelUnit::Percent) out.field("travelUnit", Name(kTravelUnitNames, valve.travelUnit));
  writeQuantity(out, "needleOrifice", valve.needleOrifice, 1e-3, "mm");
  writeQuantity(out, "flowArea", valve.flowArea, 1e-6, "mm²");
  writeQuantity(out, "outletArea", valve.outletArea, 1e-6, "mm²");
  writeQuantity(out, "lastStageArea", valve.lastStageArea, 1e-6, "mm²");
  out.field("sigma", valve.sigma.sigma);
  out.field("sigmaA", valve.sigma.a);
  out.field("sigmaB", valve.sigma.b);
  writeQuantity(out, "sigmaPressure", valve.sigma.pressure, 1e3, "kPa");
  writeQuantity(out, "sigmaSize", valve.sigma.size, 1e-3, "mm");
  writeLimits(out, valve.limits);
  write(out, valve.mechanics);
  if (valve.table.empty()) return;
  out.records("table", valve.table, [&](const TravelRow& row) {
    out.field("travel", row.travel);
    out.field("cv", row.cv);
    out.field("FL", row.FL);
    out.field("xT", row.xT);
    out.field("Fd", row.Fd);
    write(out, row.torque);
  });
}

void writeAsInput(Writer& out, const Catalog& catalog) {
  out.field("format", "valve-sizer-catalog");
  out.field("version", static_cast<double>(versionOf(catalog)));
  writeWords(out, "name", catalog.name);
  writeWords(out, "credit", catalog.credit);
  out.records("families", catalog.families, [&](const Family& family) {
    out.field("id", family.id);
    out.field("name", family.name);
    writeWords(out, "flowDirection", family.flowDirection);
    writeWords(out, "link", family.link);
    writeLimits(out, family.limits);
    out.records("valves", family.valves, [&](const CatalogValve& entry) {
      writeWords(out, "trim", entry.trim);
      writeAsInput(out, entry.valve, entry.size);
      out.field("AetaLiquid", entry.liquidAeta);
      writeWords(out, "link", entry.link);
    });
  });
}

}  // namespace valvesizer::wasm
