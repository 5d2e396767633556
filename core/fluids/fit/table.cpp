#include "fluids/fit/table.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>

#include "base/text.hpp"

namespace valvesizer::fit {

double Row::operator[](const std::string& column) const {
  const std::string& cell = cells.at(column);
  return cell.empty() ? std::nan("") : std::stod(cell);
}

Rows readRows(const std::string& path) {
  std::ifstream file(path);
  std::string heading;
  if (!std::getline(file, heading)) throw std::runtime_error("Cannot read " + path);
  const auto columns = split(trimmed(heading), ',');
  Rows rows;
  for (std::string line; std::getline(file, line);) {
    const auto cells = split(trimmed(line), ',');
    Row& row = rows.emplace_back();
    for (std::size_t i = 0; i < columns.size(); ++i) row.cells[std::string(columns[i])] = cells.at(i);
  }
  return rows;
}

Rows rowsOf(const Rows& rows, const std::string& fluid) {
  Rows own;
  std::copy_if(rows.begin(), rows.end(), std::back_inserter(own),
               [&](const Row& row) { return row.cells.at("fluid") == fluid; });
  return own;
}

Rows forFitting(const Rows& rows) {
  Rows kept;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (i % 5 != 2) kept.push_back(rows[i]);
  }
  return kept;
}

}  // namespace valvesizer::fit
