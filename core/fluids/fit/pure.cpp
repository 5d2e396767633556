#include <cmath>
#include <functional>

#include "fluids/fit/fits.hpp"
#include "numerics/roots.hpp"

namespace valvesizer::fit {
namespace {

using namespace helmholtz;

/// Takes the rows of a fit: that of one fluid, or the generalized one.
using Sink = std::function<void(std::span<const double> row, double target, double weight)>;

Sink into(LeastSquares& fit) {
  return [&fit](std::span<const double> row, double target, double weight) { fit.add(row, target, weight); };
}

template <class Part>
Coefficients rowOf(double delta, double tau, const Part& part) {
  Coefficients row;
  const auto terms = termsAt(delta, tau);
  std::transform(terms.begin(), terms.end(), row.begin(), part);
  return row;
}

Coefficients minus(Coefficients a, const Coefficients& b) {
  for (std::size_t k = 0; k < kTerms; ++k) a[k] -= b[k];
  return a;
}

const auto compressibilityPart = [](const Residual& r) { return r.d; };
const auto enthalpyPart = [](const Residual& r) { return r.t + r.d; };
const auto stiffnessPart = [](const Residual& r) { return 2 * r.d + r.dd; };
const auto gibbsPart = [](const Residual& r) { return r.a + r.d; };

constexpr double kEnthalpyWeight = 0.05;
constexpr double kSoundWeight = 0.03;

/// The rows that are linear in n. Each Z row is divided by the stiffness, so that it weighs the error in density.
/// `last` is the previous fit, from which the stiffness and the speed of sound are linearized.
void addEquationRows(const FluidData& fluid, const Record& record, const Coefficients* last, const Sink& add) {
  const double R = kGasConstant / record.molarMass;
  const auto addDensity = [&](double t, double p, double density, double stiffness) {
    const double delta = density / record.criticalDensity;
    const double tau = record.criticalTemperature / t;
    if (last != nullptr) stiffness = std::max(0.1, residualAt(*last, delta, tau).stiffness());
    add(rowOf(delta, tau, compressibilityPart), p / (density * R * t) - 1, 1 / stiffness);
  };
  Rows states = fluid.states;
  states.insert(states.end(), fluid.highPressure.begin(), fluid.highPressure.end());
  for (const Row& row : states) {
    const double t = row["T_K"];
    const double delta = row["rho_kg_m3"] / record.criticalDensity;
    const double tau = record.criticalTemperature / t;
    const double sound = square(row["sound_speed_m_s"]) / (R * t);
    addDensity(t, row["P_Pa"], row["rho_kg_m3"], sound);
    if (row.cells.contains("h_residual_J_mol"))
      add(rowOf(delta, tau, enthalpyPart), row["h_residual_J_mol"] / (kGasConstant * t), kEnthalpyWeight);
    if (last == nullptr) continue;
    const Residual r = residualAt(*last, delta, tau);
    const double ratio = r.heating() / (record.idealGasAt({t}).heatCapacity - 1 - r.tt);
    const auto change = [ratio](const Residual& e) {
      return 2 * e.d + e.dd + 2 * ratio * (e.d - e.dt) + square(ratio) * e.tt;
    };
    add(rowOf(delta, tau, change), sound - r.stiffness() - r.heating() * ratio + change(r), kSoundWeight / sound);
  }
  for (const Row& row : fluid.saturation) {
    const double t = row["T_K"];
    const double tau = record.criticalTemperature / t;
    const double liquid = row["rho_liquid_kg_m3"] / record.criticalDensity;
    const double vapor = row["rho_vapor_kg_m3"] / record.criticalDensity;
    addDensity(t, row["Pv_Pa"], row["rho_liquid_kg_m3"], std::pow(liquid, 3.5));
    addDensity(t, row["Pv_Pa"], row["rho_vapor_kg_m3"], 1);
    add(minus(rowOf(vapor, tau, enthalpyPart), rowOf(liquid, tau, enthalpyPart)), row["h_vaporization_J_kg"] / (R * t),
        kEnthalpyWeight);
    add(minus(rowOf(vapor, tau, gibbsPart), rowOf(liquid, tau, gibbsPart)), std::log(liquid / vapor), kEnthalpyWeight);
  }
  // The critical isotherm is level at the critical point, so that none above it has a loop.
  add(rowOf(1, 1, compressibilityPart),
      record.criticalPressure / (record.criticalDensity * R * record.criticalTemperature) - 1, 3);
  add(rowOf(1, 1, stiffnessPart), -1, 0.5);
}

/// A mixture takes a heavy component far above its own tables' reduced temperatures. There, follow the general fluid.
void addHotRows(const Record& record, const Generalized& generalized, const Sink& add) {
  const Coefficients n = generalized.at(record.acentric).equation().n;
  for (int step = 2; 0.1 * step < 0.85 * record.criticalTemperature / record.mostTemperature; ++step) {
    for (const double delta : {0.25, 0.5, 1.0, 1.5}) {
      add(rowOf(delta, 0.1 * step, compressibilityPart), residualAt(n, delta, 0.1 * step).d, 0.01);
    }
  }
}

/// Fluids scatter about corresponding states, and a fit to Z alone would answer that by flattening the liquid's
/// isotherms. So the slopes of the fluid's own equation are asked for too.
void addGeneralizedRows(const FluidData& fluid, const Record& own, double criticalDensity, const Sink& add) {
  const Coefficients n = own.equation().n;
  const auto addState = [&](double t, double density) {
    const double tau = own.criticalTemperature / t;
    const double delta = density / criticalDensity;
    const Residual r = residualAt(n, density / own.criticalDensity, tau);
    const double weight = 1 / std::max(0.2, r.stiffness());
    add(rowOf(delta, tau, compressibilityPart), r.d, weight);
    add(rowOf(delta, tau, stiffnessPart), stiffnessPart(r), 0.1 * weight);
    add(rowOf(delta, tau, enthalpyPart), enthalpyPart(r), 0.01);
  };
  for (const Row& row : fluid.states) addState(row["T_K"], row["rho_kg_m3"]);
  for (const Row& row : fluid.saturation) {
    for (const char* phase : {"rho_liquid_kg_m3", "rho_vapor_kg_m3"}) addState(row["T_K"], row[phase]);
  }
}

void addSaturationRows(const FluidData& fluid, const Record& record, const Sink& liquid, const Sink& vapor) {
  for (const Row& row : fluid.saturation) {
    const double reduced = row["T_K"] / record.criticalTemperature;
    liquid(liquidDensityTerms(reduced), row["rho_liquid_kg_m3"] / record.criticalDensity - 1, 1);
    vapor(vaporDensityTerms(reduced), std::log(row["rho_vapor_kg_m3"] / record.criticalDensity), 1);
  }
}

void fitSaturation(const FluidData& fluid, Record& record) {
  LeastSquares liquid(kSaturationTerms);
  LeastSquares vapor(kSaturationTerms);
  LeastSquares pressure(Wagner::kTerms);
  addSaturationRows(fluid, record, into(liquid), into(vapor));
  for (const Row& row : fluid.saturation) {
    pressure.add(Wagner::termsAt(row["T_K"] / record.criticalTemperature),
                 std::log(row["Pv_Pa"] / record.criticalPressure));
  }
  record.liquidDensity = narrowed<kSaturationTerms>(solved(liquid, 1e-5));
  record.vaporDensity = narrowed<kSaturationTerms>(solved(vapor, 1e-5));
  record.wagner = narrowed<Wagner::kTerms>(solved(pressure, 1e-6));
}

void fitHeatCapacity(const FluidData& fluid, Record& record) {
  LeastSquares fit(kHeatCapacityTerms);
  for (const Row& row : fluid.idealGas) {
    const double cp = row["cp0_J_mol_K"] / kGasConstant;
    fit.add(heatCapacityTerms(row["T_K"] / record.criticalTemperature), cp, 1 / cp);
  }
  record.heatCapacity = narrowed<kHeatCapacityTerms>(solved(fit, 1e-6));
}

void fitViscosity(const FluidData& fluid, Record& record) {
  LeastSquares fit(kViscosityTerms);
  int values = 0;
  const auto add = [&](const Row& row, const char* density, const char* viscosity) {
    if (!(row[viscosity] > 0)) return;
    ++values;
    fit.add(viscosityTerms(row[density] / record.criticalDensity, record.criticalTemperature / row["T_K"]),
            std::log(row[viscosity]));
  };
  for (const Row& row : fluid.states) add(row, "rho_kg_m3", "mu_Pa_s");
  for (const Row& row : fluid.saturation) add(row, "rho_liquid_kg_m3", "mu_liquid_Pa_s");
  if (values >= 50) record.viscosity = narrowed<kViscosityTerms>(solved(fit, 1e-3));
}

/// Further bits are far below the auxiliary fits' errors, and are noise that no compression takes out of the page's
/// first load.
float toSixteenBits(float value) {
  int exponent = 0;
  const float fraction = std::frexp(value, &exponent);
  return std::ldexp(std::round(std::ldexp(fraction, 16)), exponent - 16);
}

}  // namespace

Record fitFluid(const FluidData& fluid, const Generalized* generalized) {
  Record record = fluid.record;
  if (!fluid.highPressure.empty()) record.mostPressure = 1e8F;
  fitHeatCapacity(fluid, record);
  fitViscosity(fluid, record);
  if (!fluid.saturation.empty()) {
    fitSaturation(fluid, record);
  } else if (generalized != nullptr) {
    // Air is a mixture, with no one saturation line.
    const Record general = generalized->at(record.acentric);
    record.wagner = general.wagner;
    record.liquidDensity = general.liquidDensity;
    record.vaporDensity = general.vaporDensity;
  }
  Coefficients n{};
  for (int pass = 0; pass < 5; ++pass) {
    LeastSquares fit(kTerms);
    addEquationRows(fluid, record, pass > 0 ? &n : nullptr, into(fit));
    if (generalized != nullptr) addHotRows(record, *generalized, into(fit));
    std::copy_n(solved(fit, 1e-4).begin(), kTerms, n.begin());
  }
  record.n = narrowed<kTerms>(n);
  for (const auto fit : {std::span<float>(record.liquidDensity), std::span<float>(record.vaporDensity),
                         std::span<float>(record.heatCapacity), std::span<float>(record.viscosity)}) {
    std::transform(fit.begin(), fit.end(), fit.begin(), toSixteenBits);
  }
  return record;
}

Generalized fitGeneralized(const std::vector<FluidData>& fluids) {
  LeastSquares equation(2 * kTerms);
  LeastSquares liquid(2 * kSaturationTerms);
  LeastSquares vapor(2 * kSaturationTerms);
  for (const FluidData& fluid : fluids) {
    Record record = fluid.record;
    const double density = generalizedCriticalDensity({record.molarMass}, {record.criticalTemperature},
                                                      {record.criticalPressure}, record.acentric)
                               .si;
    // Quantum and strongly polar fluids do not follow corresponding states.
    if (record.acentric < -0.01 || std::abs(density / record.criticalDensity - 1) > 0.04) continue;
    record.criticalDensity = static_cast<float>(density);
    const auto withSlope = [&record](LeastSquares& fit) -> Sink {
      return [&fit, acentric = record.acentric](std::span<const double> row, double target, double weight) {
        std::vector<double> both(row.begin(), row.end());
        for (const double term : row) both.push_back(acentric * term);
        fit.add(both, target, weight);
      };
    };
    addGeneralizedRows(fluid, fitFluid(fluid, nullptr), density, withSlope(equation));
    addSaturationRows(fluid, record, withSlope(liquid), withSlope(vapor));
  }
  Generalized made{};
  const auto store = [&made]<std::size_t N>(Fitted<N> Record::*field, const LeastSquares& fit) {
    const std::vector<double> both = solved(fit, 0.01);
    made.simple.*field = narrowed<N>(both);
    made.slope.*field = narrowed<N>(std::span(both).subspan(N));
  };
  store(&Record::n, equation);
  store(&Record::liquidDensity, liquid);
  store(&Record::vaporDensity, vapor);
  return made;
}

}  // namespace valvesizer::fit
