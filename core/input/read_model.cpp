#include "input/read_model.hpp"

#include "fluids/corresponding_states.hpp"
#include "fluids/gas_mixture.hpp"

namespace valvesizer {
namespace {

Temperature requiredTemperature(Reader& reader, std::string_view key, std::string_view words) {
  return reader.required(key, reader.quantity<Temperature>(key), words);
}

FluidDetails readDetails(Reader& fluid, const Fluid& typed) {
  FluidDetails details{typed.specificGravity, fluid.number("concentration"), fluid.number("apiGravity"), {}};
  if (!details.specificGravity && typed.molarMass) details.specificGravity = *typed.molarMass / kAirMolarMass;
  const std::size_t count = fluid.count("viscosityPoints", 2);
  for (std::size_t i = 0; i < count; ++i) {
    Reader row = fluid.item("viscosityPoints", i);
    details.viscosityPoints.push_back(
        {requiredTemperature(row, "t", "this point's temperature"),
         row.required("viscosity", row.quantity<KinematicViscosity>("viscosity"), "this point's viscosity")});
  }
  return details;
}

VaporPressureCurve readWagner(Reader&& reader) {
  std::array<double, 4> c{};
  constexpr std::string_view kKeys[] = {"a", "b", "c", "d"};
  for (std::size_t i = 0; i < c.size(); ++i)
    c[i] = reader.required(kKeys[i], reader.number(kKeys[i]), "all four coefficients");
  return {Wagner::ofCatalog(c[0], c[1], c[2], c[3]),
          requiredTemperature(reader, "tMin", "the least temperature at which it holds"),
          requiredTemperature(reader, "tMax", "the greatest temperature at which it holds")};
}

std::shared_ptr<const FluidModel> readOwnFluid(Reader&& reader, std::string_view name) {
  const auto molarMass = reader.required("molarMass", reader.quantity<MolarMass>("molarMass"), "the molar mass");
  const MeasuredVaporPressure measured = readMeasuredVaporPressure(reader);
  FluidConstants constants{molarMass, measured.criticalTemperature, measured.criticalPressure,
                           reader.number("acentricFactor"), reader.number("gamma")};
  if (reader.has("wagner")) constants.vaporPressure = readWagner(reader.record("wagner"));
  if (!measured.points.empty()) {
    if (constants.vaporPressure)
      reader.refuse(ErrorCode::OverSpecified, "wagner", "Give points or coefficients, not both.");
    constants.vaporPressure = reader.take(
        fitWagner(measured.points, measured.criticalTemperature, measured.criticalPressure, reader.units()));
  }
  if (!reader.refused()) reader.refuse(checkRanges(constants, reader.units()));
  return reader.refused() ? nullptr : correspondingStates(std::string(name), constants);
}

}  // namespace

MeasuredVaporPressure readMeasuredVaporPressure(Reader& constants) {
  MeasuredVaporPressure measured{
      requiredTemperature(constants, "criticalTemperature", "the critical temperature"),
      constants.required("criticalPressure", constants.pressure("criticalPressure", BarePressure::Absolute),
                         "the critical pressure"),
      {}};
  const std::size_t count = constants.count("points", kMostVaporPressurePoints);
  for (std::size_t i = 0; i < count; ++i) {
    Reader row = constants.item("points", i);
    measured.points.push_back(
        {requiredTemperature(row, "t", "this point's temperature"),
         row.required("p", row.pressure("p", BarePressure::Absolute), "this point's vapor pressure")});
  }
  return measured;
}

std::vector<MoleFraction> readComposition(Reader& fluid) {
  Reader fractions = fluid.record("composition");
  std::vector<MoleFraction> composition;
  if (fractions.keys().size() > kMostIngredients) {
    fractions.refuse(ErrorCode::TooLarge, "",
                     "A mixture holds up to " + std::to_string(kMostIngredients) + " components. Lump the least.");
    return composition;
  }
  for (const std::string& name : fractions.keys()) {
    if (name.size() > kMostTextBytes) continue;  // Refused as a field that was not asked for.
    if (const auto fraction = fractions.number(name)) composition.push_back({name, *fraction});
  }
  return composition;
}

std::shared_ptr<const FluidModel> readModel(Reader& fluid, const Fluid& typed) {
  const auto name = fluid.text("name");
  const FluidDetails details = readDetails(fluid, typed);
  const bool mixed = fluid.has("composition");
  if (fluid.has("constants")) {
    if (mixed) fluid.refuse(ErrorCode::OverSpecified, "composition", "Give a composition or constants, not both.");
    return readOwnFluid(fluid.record("constants"), name.value_or("this fluid"));
  }
  if (mixed && name) fluid.refuse(ErrorCode::OverSpecified, "composition", "Give a name or a composition, not both.");
  if (mixed) return fluid.take(mixtureOf(readComposition(fluid))).value_or(nullptr);
  return name ? fluid.take(fluidNamed(*name, details, fluid.units())).value_or(nullptr) : nullptr;
}

}  // namespace valvesizer
