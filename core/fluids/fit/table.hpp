#pragma once

#include <map>
#include <string>
#include <vector>

namespace valvesizer::fit {

/// A row of a reference file. A number is NaN where its cell is empty.
struct Row {
  std::map<std::string, std::string> cells;
  double operator[](const std::string& column) const;
};
using Rows = std::vector<Row>;

Rows readRows(const std::string& path);
Rows rowsOf(const Rows& rows, const std::string& fluid);

/// Without every fifth row, which the tests keep for themselves.
Rows forFitting(const Rows& rows);

}  // namespace valvesizer::fit
