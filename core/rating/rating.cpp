#include "rating/rating.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "numerics/interpolation.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

constexpr double kTenthOfBar = 1e4;
constexpr double kRounding = 1e-9;

/// Linear in temperature, and held below the first row. Empty beyond the last row that rates the class.
std::optional<PressureDrop> allowedBy(const RatingTable& table, std::size_t column, Temperature t) {
  std::vector<Sample> rows;
  for (std::size_t row = 0; row < table.cells.size(); row += table.classes.size() + 1) {
    const double tenths = table.cells[row + 1 + column];
    if (tenths > 0) rows.push_back({table.cells[row] + kZeroCelsius, tenths * kTenthOfBar});
  }
  if (t.si > rows.back().x + kRounding) return std::nullopt;
  return PressureDrop{interpolate(rows, t.si)};
}

std::optional<ClassHeld> leastClass(const RatingTable& table, PressureDrop gauge, Temperature t) {
  for (std::size_t column = 0; column < table.classes.size(); ++column) {
    const auto allowed = allowedBy(table, column, t);
    if (allowed && gauge <= (1 + kRounding) * *allowed) return ClassHeld{table.classes[column], *allowed, table.source};
  }
  return std::nullopt;
}

Refusal beyondTable(const Material& material, Temperature t, const DisplayUnits& units) {
  const RatingTable& table = *material.asme;
  if (const auto most = allowedBy(table, table.classes.size() - 1, t)) {
    return refused(ErrorCode::OutOfRange, "pressure",
                   {"Class 2500 in ", material.id, " holds only ", units.text(units.atmosphere + *most), " at ",
                    units.text(t), ". This takes a stronger material or a special class; ask the maker."});
  }
  const Temperature last{table.cells[table.cells.size() - table.classes.size() - 1] + kZeroCelsius};
  return refused(ErrorCode::OutOfRange, "temperature",
                 {material.id, " is rated only to ", units.text(last), ". Choose another material."});
}

void reviewTemperatures(const Material& material, Temperature coldest, Temperature hottest, const DisplayUnits& units,
                        Warnings& warnings) {
  if (material.hottest && hottest.si > *material.hottest + kZeroCelsius + kRounding) {
    warn(warnings, "material-too-hot",
         {material.id, " is not for lasting service above ",
          units.text(Temperature{*material.hottest + kZeroCelsius}, 3), ". Choose another material."});
  }
  if (material.coldest && coldest.si < *material.coldest + kZeroCelsius - kRounding) {
    warn(warnings, "material-too-cold",
         {material.id, " may be brittle below ", units.text(Temperature{*material.coldest + kZeroCelsius}, 2),
          ". Choose another material."});
  }
}

}  // namespace

Outcome<Rating> ratingOf(const Material& material, Pressure pressure, Temperature temperature,
                         const DisplayUnits& units, std::optional<Temperature> coldest) {
  const PressureDrop gauge = pressure - units.atmosphere;
  const auto asme = leastClass(*material.asme, gauge, temperature);
  if (!asme) return beyondTable(material, temperature, units);
  Rating rating{*asme};
  reviewTemperatures(material, coldest.value_or(temperature), temperature, units, rating.warnings);
  if (material.en != nullptr) rating.pn = leastClass(*material.en, gauge, temperature);
  if (rating.pn && material.en == &k3E0) {
    const auto thick = leastClass(k3E0Thick, gauge, temperature);
    if (!thick || thick->number > rating.pn->number) {
      warn(rating.warnings, "thickness-assumed",
           {"PN ", formatNumber(rating.pn->number), " holds for flanges up to 50 mm thick. ",
            "A thicker one needs the next PN."});
    }
  }
  return rating;
}

}  // namespace valvesizer
