#include "calls.hpp"
#include "input/read_case.hpp"
#include "results.hpp"

namespace valvesizer::wasm {

DisplayUnits readPreferredUnits(Reader& options) {
  const std::size_t count = options.count("units", 32);
  for (std::size_t i = 0; i < count; ++i) {
    const auto unit = options.take("units", parseUnit(options.field("units").items[i].text.substr(0, kMostTextBytes)));
    if (unit) options.units().note(*unit);
  }
  return options.units();
}

Check solveCall(const Value& input, const Value& options, Writer& out) {
  DisplayUnits units;
  const auto asked = readRecord(options, "options", [&](Reader& reader) {
    units = readPreferredUnits(reader);
    return SolveOptions{reader.flag("explain"), reader.flag("curve")};
  });
  if (!asked) return asked.refusal();
  const auto read = readCase(input, units);
  if (!read) return read.refusal();
  const auto result = solve(*read, *asked);
  if (!result) return result.refusal();
  write(out, *result, read->units);
  return std::nullopt;
}

}  // namespace valvesizer::wasm
