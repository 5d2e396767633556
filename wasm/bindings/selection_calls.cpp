#include "calls.hpp"
#include "input/read_case.hpp"
#include "input/read_catalog.hpp"
#include "results.hpp"
#include "selection/installed.hpp"
#include "selection/select.hpp"
#include "valve_fields.hpp"

namespace valvesizer::wasm {
namespace {

constexpr std::string_view kSeverities[] = {"failure", "warning", "note"};
constexpr std::string_view kVerdicts[] = {"best", "larger", "fails"};

std::vector<Case> readCases(Reader& reader, const DisplayUnits& units, bool withValves) {
  std::vector<Case> cases;
  const std::size_t count = reader.count("cases", kMostCases);
  for (std::size_t i = 0; i < count; ++i) {
    Reader item = reader.item("cases", i);
    item.units() = units;
    if (!withValves && item.has("valve"))
      item.refuse(ErrorCode::OverSpecified, "valve", "The valve is what is being chosen. Leave it out.");
    cases.push_back(readCaseFields(item));
  }
  return cases;
}

/// What a table of candidates shows of a result.
void writeBriefly(Writer& out, const Outcome<Result>& result) {
  if (!result) return write(out, result.refusal());
  out.field("ok", true);
  out.field("cv", result->cv);
  out.field("travel", result->travel);
  out.field("choked", result->capacity.choked);
  if (result->noise) out.record("noise", [&] { out.field("dBA", result->noise->dBA); });
}

void write(Writer& out, const Candidate& candidate, const DisplayUnits& units, bool brief) {
  const Valve& valve = candidate.valve;
  out.field("family", candidate.family->id);
  out.field("familyName", candidate.family->name);
  out.field("size", candidate.entry->size);
  writeWords(out, "trim", candidate.entry->trim);
  writeWords(out, "link", candidate.entry->link.empty() ? candidate.family->link : candidate.entry->link);
  out.field("ratedCv", *valve.rated());
  out.field("verdict", Name(kVerdicts, candidate.verdict));
  if (!brief || candidate.verdict != Verdict::Fails)
    out.record("valve", [&] { writeAsInput(out, valve, candidate.entry->size); });
  out.records("results", candidate.results,
              [&](const Outcome<Result>& result) { brief ? writeBriefly(out, result) : write(out, result, units); });
  out.records("findings", candidate.findings, [&](const Finding& finding) {
    out.field("rule", Name(finding.rule));
    out.field("severity", Name(kSeverities, finding.severity));
    out.field("message", finding.message);
    if (finding.caseIndex) out.field("case", static_cast<double>(*finding.caseIndex));
  });
}

void write(Writer& out, Name key, const std::vector<InstalledPoint>& points) {
  out.records(key, points, [&](const InstalledPoint& point) {
    out.field("travelPercent", point.travel);
    out.field("massFlow", point.flow);
    out.field("gain", point.gain);
  });
}

}  // namespace

Check selectCall(const Value& input, const Value& options, Writer& out) {
  bool brief = false;
  const auto preferred = readRecord(options, "options", [&](Reader& reader) {
    brief = reader.flag("brief");
    return readPreferredUnits(reader);
  });
  if (!preferred) return preferred.refusal();
  std::optional<Catalog> own;
  std::string_view family;
  Rules rules;
  auto cases = readRecord(input, "", [&](Reader& reader) {
    auto read = readCases(reader, *preferred, false);
    family = reader.text("family").value_or("");
    rules = readRules(reader.record("rules"));
    Reader catalog = reader.record("catalog");
    if (reader.has("catalog")) own = readCatalog(catalog);
    return read;
  });
  if (!cases) return cases.refusal();
  const DisplayUnits units = cases->empty() ? *preferred : cases->front().units;
  const auto selection =
      select(std::move(*cases), own ? *own : builtInCatalog(), family, rules, brief ? Depth::Brief : Depth::Whole);
  if (!selection) return selection.refusal();
  if (const Candidate* best = selection->recommended())
    out.record("recommended", [&] { write(out, *best, units, brief); });
  out.records("candidates", selection->candidates,
              [&](const Candidate& candidate) { write(out, candidate, units, brief); });
  out.field("rangeability", selection->rangeability);
  writeWords(out, "advice", selection->advice);
  return std::nullopt;
}

Check catalogCall(const Value& input, const Value& /*options*/, Writer& out) {
  const bool given = input.type != Value::Type::Absent;
  const auto own = given ? readRecord(input, "", readCatalog) : Catalog{};
  if (!own) return own.refusal();
  out.record("catalog", [&] { writeAsInput(out, given ? *own : builtInCatalog()); });
  return std::nullopt;
}

Check installedCall(const Value& input, const Value& options, Writer& out) {
  const auto preferred = readRecord(options, "options", readPreferredUnits);
  if (!preferred) return preferred.refusal();
  const auto cases = readRecord(input, "", [&](Reader& reader) { return readCases(reader, *preferred, true); });
  if (!cases) return cases.refusal();
  const auto installed = installedBehavior(*cases);
  if (!installed) return installed.refusal();
  write(out, "curve", installed->curve);
  write(out, "cases", installed->cases);
  out.field("greatestCase", static_cast<double>(installed->greatestCase));
  out.field("minGain", installed->leastGain);
  out.field("maxGain", installed->mostGain);
  write(out, installed->warnings);
  return std::nullopt;
}

}  // namespace valvesizer::wasm
