#include <cstdio>
#include <cstdlib>

#include <cmath>
#include "base/text.hpp"

#include "support.hpp"
#include "units/number_text.hpp"

namespace valvesizer::testing {
namespace {

std::string_view codeOf(std::string_view text, std::string_view unit) {
  const auto value = convert(text, unit);
  return value ? "converted" : nameOf(value.refusal().code);
}

}  // namespace

TEST_CASE("Numbers are read where they have one reading") {
  const auto [text, value] = GENERATE(table<const char*, double>({
      {"1.5", 1.5},
      {"1,5", 1.5},
      {".5", 0.5},
      {"5.", 5},
      {"0,500", 0.5},
      {"1234,567", 1234.567},
      {"1,234.5", 1234.5},
      {"1.234,5", 1234.5},
      {"1,234,567", 1234567},
      {"1.234.567", 1234567},
      {"125 000", 125000},
      {"1'250.5", 1250.5},
      {"1 234,567", 1234.567},
      {"1,25,000", 125000},
      {"6.0e6", 6e6},
      {"1E-3", 0.001},
      {"6 x 10^6", 6e6},
      {"3.26×10⁻⁷", 3.26e-7},
      {"2×10¹²", 2e12},
      {"−40", -40},
      {"+3", 3},
      {"3/4", 0.75},
      {"1-1/2", 1.5},
      {"1 1/2", 1.5},
      {"1½", 1.5},
  }));
  CAPTURE(text);
  const auto number = parseNumber(text);
  REQUIRE(number);
  CHECK_THAT(number->value, near(value, 1e-15));
  CHECK(number->rest.empty());
}

TEST_CASE("A text that is not one number is refused") {
  const char* text = GENERATE("", "abc", "-", ".", "1,500", "12,345 kg/h", "1.2.3", "1,23,4", "1 2", "10-20 bar",
                              "10 / 20", "11/2 in", "1/0", "1e999", "NaN", "Infinity", "1..5", "10^3");
  CAPTURE(text);
  const auto number = parseNumber(text);
  REQUIRE_FALSE(number);
  CHECK(number.refusal().code == ErrorCode::BadNumber);
}

TEST_CASE("The writer's decimal mark settles only what has two readings") {
  CHECK(parseNumber("1,500", DecimalMark::Point)->value == 1500);
  CHECK(parseNumber("1,500", DecimalMark::Comma)->value == 1.5);
  CHECK(parseNumber("1.500", DecimalMark::Comma)->value == 1500);
  CHECK(parseNumber("1,5", DecimalMark::Point)->value == 1.5);
  CHECK_FALSE(parseNumber("0.500", DecimalMark::Comma)->settled);
}

TEST_CASE("A formatted number reads back") {
  CHECK(formatNumber(9.99996) == "10");
  CHECK(formatNumber(-0.00123456) == "-0.001235");
  CHECK(formatNumber(123456) == "123500");
  CHECK(formatNumber(2.5e-7) == "2.5e-7");
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const double value = random.logBetween(1e-30, 1e30);
    CHECK_THAT(parseNumber(formatNumber(value, 12))->value, near(value, 1e-11));
  }
}

TEST_CASE("A number is rounded as printf rounds it, also beside each power of ten") {
  Random random(2);
  for (int i = 0; i < 4000; ++i) {
    const double beside = std::pow(10.0, i % 20 - 8) * (1 + (i % 3 - 1) * random.logBetween(1e-16, 1e-2));
    const double value = i % 7 < 3 ? beside : random.logBetween(1e-8, 1e12);
    const int figures = 1 + i % 11;
    char printed[40];
    std::snprintf(printed, sizeof printed, "%.*e", figures - 1, value);
    CHECK_THAT(parseNumber(formatNumber(value, figures))->value, near(std::strtod(printed, nullptr), 1e-14));
  }
}

TEST_CASE("Texts of any length join whole") {
  const std::string letters = "abcdefghijklmnopqrstuvwxyz";
  for (std::size_t cut = 0; cut <= letters.size(); ++cut)
    CHECK(join({letters.substr(0, cut), "", letters.substr(cut)}) == letters);
}

TEST_CASE("Units have their defined sizes") {
  // NIST Special Publication 811, Appendix B.
  const auto [text, unit, value] = GENERATE(table<const char*, const char*, double>({
      {"1 psi", "Pa", 6894.757},
      {"1 inHg", "Pa", 3386.389},
      {"1 in w.c.", "Pa", 249.0889},
      {"1 Torr", "Pa", 133.3224},
      {"1 lbf/in²", "kPa", 6.894757},
      {"1 ata", "Pa(a)", 98066.5},
      {"0 atü", "Pa(a)", 101325},
      {"1 MPA", "kPa", 1000},
      {"1 mPa", "Pa", 0.001},
      {"1 MBAR", "Pa", 100},
      {"1 U.S. gal/min", "m3/s", 6.309020e-5},
      {"1 bbl", "m3", 0.1589873},
      {"1 lbs per hr", "kg/s", 1.259979e-4},
      {"1 lb/ft^3", "kg/m3", 16.01846},
      {"1 lb/(ft·s)", "Pa s", 1.488164},
      {"1 ft2/s", "cSt", 92903.04},
      {"1 m3/h (norm)", "Nm3/h", 1},
      {"1 kmol/h", "Nm3/h", 22.41397},
      {"100 °C", "°R", 671.67},
      {"1 Cv", "Kv", 0.864978},
      {"1 Cs", "Cg", 20},
      {"3600 m³·h⁻¹", "m3/s", 1},
      {"１ ＭＰａＧ", "barg", 10},
      {"24 MTPD", "t/h", 1},
      {"1 gm/cc", "kg/m3", 1000},
  }));
  CAPTURE(text);
  const auto converted = convert(text, unit);
  REQUIRE(converted);
  CHECK_THAT(*converted, near(value, 1e-6));
}

TEST_CASE("A conversion that would need a guess is refused") {
  CHECK(codeOf("5 bar", "bar(a)") == "ambiguous-unit");
  CHECK(codeOf("5 barg", "bar") == "ambiguous-unit");
  CHECK(codeOf("-10 inHg(vac)", "Pa(a)") == "ambiguous-unit");
  CHECK(codeOf("1 mpa", "Pa") == "ambiguous-unit");
  CHECK(codeOf("1 MPa·s", "cP") == "ambiguous-unit");
  CHECK(codeOf("1 ML/d", "m3/h") == "ambiguous-unit");
  CHECK(codeOf("1 ton/h", "kg/h") == "ambiguous-unit");
  CHECK(codeOf("1 MSm3/d", "Sm3/h") == "ambiguous-unit");
  CHECK(codeOf("1 m3/h", "Nm3/h") == "unknown-unit");
  CHECK(codeOf("1 furlong", "m") == "unknown-unit");
  CHECK(codeOf("-300 °C", "K") == "out-of-range");
}

TEST_CASE("A context bridges kinds") {
  CHECK_THAT(*convert("2 t/h", "m3/h", {.density = Density{800}}), near(2.5, 1e-12));
  CHECK_THAT(*convert("0 barg", "kPa(a)", {.atmosphere = {78e3}}), near(78, 1e-12));
  CHECK_THAT(*convert("10 K", "°F", {.difference = true}), near(18, 1e-12));
  // Fisher Catalog 12, section 2, useful equivalents: a pound of air is 13.1 standard cubic feet.
  CHECK_THAT(*convert("1 lb", "scf", {.molarMass = kAirMolarMass}), near(13.1, 0.001));
}

TEST_CASE("The coefficients follow from the definition of Cv") {
  CHECK_THAT(kAvPerCv, near(kUsGallon / kMinute * std::sqrt(kWaterDensity.si / kPsi), 1e-14));
  CHECK_THAT(kKvPerCv, near(kUsGallon * 60 * std::sqrt(1e5 / kPsi), 1e-14));
}

}  // namespace valvesizer::testing
