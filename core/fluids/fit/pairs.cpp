#include "fluids/fit/fits.hpp"

namespace valvesizer::fit {
namespace {

template <class Items, class Matches>
std::uint8_t placeIn(const Items& items, const Matches& matches) {
  const auto found = std::find_if(items.begin(), items.end(), matches);
  if (found == items.end()) throw std::runtime_error("A pair names a fluid or a departure function that is not known");
  return static_cast<std::uint8_t>(found - items.begin());
}

}  // namespace

MixingTables mixingTablesOf(const Rows& pairs, const Rows& departures, std::span<const helmholtz::Record> records) {
  MixingTables tables;
  std::vector<std::string> names;
  const auto departureOf = [&names](const Row& row) {
    return placeIn(names, [&row](const std::string& name) { return name == row.cells.at("departure"); });
  };
  for (const Row& row : departures) {
    if (names.empty() || names.back() != row.cells.at("departure")) names.push_back(row.cells.at("departure"));
    const auto of = [&row](const char* column) { return static_cast<float>(row[column]); };
    tables.terms.push_back({departureOf(row), static_cast<std::uint8_t>(row["d"]), static_cast<std::uint8_t>(row["l"]),
                            of("n"), of("t"), of("eta"), of("epsilon"), of("beta"), of("gamma"), of("b"), of("g")});
  }
  if (names.size() > mixture::kMostDepartures) throw std::runtime_error("There are too many departure functions");
  for (const Row& row : pairs) {
    const auto of = [&row](const char* column) { return static_cast<float>(row[column]); };
    const auto fluid = [&](const char* column) {
      return placeIn(records, [&](const helmholtz::Record& record) { return record.id == row.cells.at(column); });
    };
    tables.pairs.push_back({fluid("first"), fluid("second"), row["F"] == 0 ? std::uint8_t{0} : departureOf(row),
                            of("betaT"), of("gammaT"), of("betaV"), of("gammaV"), of("F")});
  }
  return tables;
}

}  // namespace valvesizer::fit
