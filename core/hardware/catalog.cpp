#include "hardware/catalog.hpp"

#include <algorithm>

#include "base/name_index.hpp"
#include "base/text.hpp"

namespace valvesizer {
namespace {

void checkLink(const std::string& link, RangeCheck& check) {
  if (link.empty() || link.starts_with("https://") || link.starts_with("http://")) return;
  check.refuse(ErrorCode::OutOfRange, "link", "A link must start with https:// or http://.");
}

void checkValve(const CatalogValve& entry, RangeCheck& check) {
  const Valve& valve = entry.valve;
  if (valve.opening)
    check.refuse(ErrorCode::OverSpecified, valve.opening->field,
                 "A catalog gives no opening. Give the rated Cv as ratedCv.");
  if (!valve.ratedCv && valve.table.empty())
    check.refuse(ErrorCode::Missing, "ratedCv", "Give the valve's rated Cv or its travel table.");
  check("AetaLiquid", "Aη", entry.liquidAeta, {-8, -2});
  check("port", "The port diameter", entry.port, {1e-5, 20});
  checkLink(entry.link, check);
  checkRanges(valve, check);
}

}  // namespace

int versionOf(const Catalog& catalog) {
  int version = 1;
  for (const Family& family : catalog.families) {
    for (const CatalogValve& entry : family.valves) {
      const Valve& valve = entry.valve;
      const auto hasTorque = [](const TravelRow& row) { return row.torque.c || row.torque.K; };
      if (valve.mechanics.statesMoreThanPort() || std::any_of(valve.table.begin(), valve.table.end(), hasTorque))
        return 3;
      if (!family.limits.empty() || !valve.limits.empty()) version = 2;
    }
  }
  return version;
}

Check checkRanges(const Catalog& catalog) {
  const DisplayUnits units;
  RangeCheck check(units);
  if (catalog.families.empty()) check.refuse(ErrorCode::Missing, "families", "Give at least one family of valves.");
  NameIndex ids;
  for (std::size_t f = 0; f < catalog.families.size(); ++f) {
    const Family& family = catalog.families[f];
    const std::string path = join({"families.", std::to_string(f), "."});
    check.within(path);
    if (!ids.try_emplace(std::string(family.id), f).second)
      check.refuse(ErrorCode::OverSpecified, "id", {"Two families have the id ", inQuotes(family.id), ". Rename one."});
    if (family.valves.empty()) check.refuse(ErrorCode::Missing, "valves", "Give at least one valve for the family.");
    checkLink(family.link, check);
    checkRanges(family.limits, check);
    for (std::size_t v = 0; v < family.valves.size(); ++v) {
      check.within(join({path, "valves.", std::to_string(v), "."}));
      checkValve(family.valves[v], check);
    }
  }
  return check.result();
}

}  // namespace valvesizer
