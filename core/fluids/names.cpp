#include "fluids/names.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "fluids/helmholtz/record.hpp"

namespace valvesizer {
namespace {

// A formula that isomers share goes to the straight chain, or to the one that plants know by it; else to none.
constexpr FluidName kNames[] = {
    {FluidKind::Water, "Water", "water|steam|H2O|R718|condensate|feedwater|boiler feedwater|cooling water|water vapor"},
    {FluidKind::Fitted, "1-Butene", "1-butene|butene|butylene|but-1-ene|1-C4H8|C4=|nC4="},
    {FluidKind::Fitted, "Acetone", "acetone|propanone|CH3COCH3|C3H6O"},
    {FluidKind::Fitted, "Ammonia", "ammonia|NH3|R717|anhydrous ammonia"},
    {FluidKind::Fitted, "Argon", "argon|Ar|R740"},
    {FluidKind::Fitted, "Benzene", "benzene|C6H6"},
    {FluidKind::Fitted, "CarbonDioxide", "carbon dioxide|CO2|R744"},
    {FluidKind::Fitted, "CarbonMonoxide", "carbon monoxide|CO"},
    {FluidKind::Fitted, "CarbonylSulfide", "carbonyl sulfide|COS"},
    {FluidKind::Fitted, "Chlorine", "chlorine|Cl2"},
    {FluidKind::Fitted, "CycloHexane", "cyclohexane|C6H12"},
    {FluidKind::Fitted, "CycloPropane", "cyclopropane|c-C3H6|RC270"},
    {FluidKind::Fitted, "Cyclopentane", "cyclopentane|C5H10"},
    {FluidKind::Fitted, "Dichloroethane", "1,2-dichloroethane|ethylene dichloride|EDC|C2H4Cl2|R150"},
    {FluidKind::Fitted, "DiethylEther", "diethyl ether|ether|ethyl ether|DEE|C4H10O|R610"},
    {FluidKind::Fitted, "DimethylCarbonate", "dimethyl carbonate|DMC|C3H6O3"},
    {FluidKind::Fitted, "DimethylEther", "dimethyl ether|DME|CH3OCH3|RE170"},
    {FluidKind::Fitted, "Ethane", "ethane|C2H6|C2|R170"},
    {FluidKind::Fitted, "Ethanol", "ethanol|ethyl alcohol|C2H5OH|C2H6O|EtOH"},
    {FluidKind::Fitted, "EthylBenzene", "ethylbenzene|C6H5C2H5"},
    {FluidKind::Fitted, "Ethylene", "ethylene|ethene|C2H4|R1150|C2="},
    {FluidKind::Fitted, "EthyleneOxide", "ethylene oxide|oxirane|C2H4O"},
    {FluidKind::Fitted, "Fluorine", "fluorine|F2"},
    {FluidKind::Fitted, "Helium", "helium|He|R704"},
    {FluidKind::Fitted, "Hydrogen", "hydrogen|H2|R702"},
    {FluidKind::Fitted, "HydrogenChloride", "hydrogen chloride|HCl"},
    {FluidKind::Fitted, "HydrogenSulfide", "hydrogen sulfide|H2S"},
    {FluidKind::Fitted, "IsoButane", "isobutane|i-butane|2-methylpropane|i-C4H10|iC4|R600a"},
    {FluidKind::Fitted, "IsoButene", "isobutylene|i-butene|2-methylpropene|i-C4H8|iC4="},
    {FluidKind::Fitted, "Isohexane", "isohexane|i-hexane|2-methylpentane|i-C6H14"},
    {FluidKind::Fitted, "Isopentane", "isopentane|i-pentane|2-methylbutane|i-C5H12|iC5|R601a"},
    {FluidKind::Fitted, "Krypton", "krypton|Kr|R784"},
    {FluidKind::Fitted, "MM", "hexamethyldisiloxane|HMDSO|C6H18OSi2"},
    {FluidKind::Fitted, "Methane", "methane|CH4|C1|R50"},
    {FluidKind::Fitted, "Methanol", "methanol|methyl alcohol|CH3OH|CH4O|MeOH"},
    {FluidKind::Fitted, "Neon", "neon|Ne|R720"},
    {FluidKind::Fitted, "Neopentane", "neopentane|2,2-dimethylpropane|neo-C5H12"},
    {FluidKind::Fitted, "Nitrogen", "nitrogen|N2|R728"},
    {FluidKind::Fitted, "NitrousOxide", "nitrous oxide|N2O|R744a"},
    {FluidKind::Fitted, "Oxygen", "oxygen|O2|R732"},
    {FluidKind::Fitted, "ParaHydrogen", "parahydrogen|p-H2|R702p"},
    {FluidKind::Fitted, "Propylene", "propylene|propene|C3H6|R1270|C3="},
    {FluidKind::Fitted, "Propyne", "propyne|methylacetylene|C3H4"},
    {FluidKind::Fitted, "R11", "R11|trichlorofluoromethane|CCl3F"},
    {FluidKind::Fitted, "R113", "R113|trichlorotrifluoroethane|C2Cl3F3"},
    {FluidKind::Fitted, "R114", "R114|dichlorotetrafluoroethane|C2Cl2F4"},
    {FluidKind::Fitted, "R115", "R115|chloropentafluoroethane|C2ClF5"},
    {FluidKind::Fitted, "R116", "R116|hexafluoroethane|C2F6"},
    {FluidKind::Fitted, "R12", "R12|dichlorodifluoromethane|CCl2F2"},
    {FluidKind::Fitted, "R123", "R123|dichlorotrifluoroethane|C2HCl2F3"},
    {FluidKind::Fitted, "R1233zd(E)", "R1233zd(E)|R1233zd|C3H2ClF3"},
    {FluidKind::Fitted, "R1234yf", "R1234yf|2,3,3,3-tetrafluoropropene|CF3CF=CH2|CF3CFCH2"},
    {FluidKind::Fitted, "R1234ze(E)", "R1234ze(E)|R1234ze|CF3CH=CHF|CF3CHCHF"},
    {FluidKind::Fitted, "R124", "R124|chlorotetrafluoroethane|C2HClF4"},
    {FluidKind::Fitted, "R125", "R125|pentafluoroethane|C2HF5"},
    {FluidKind::Fitted, "R13", "R13|chlorotrifluoromethane|CClF3"},
    {FluidKind::Fitted, "R1336mzz(Z)", "R1336mzz(Z)|C4H2F6"},
    {FluidKind::Fitted, "R134a", "R134a|1,1,1,2-tetrafluoroethane|tetrafluoroethane|CH2FCF3|C2H2F4"},
    {FluidKind::Fitted, "R14", "R14|tetrafluoromethane|carbon tetrafluoride|CF4"},
    {FluidKind::Fitted, "R141b", "R141b|dichlorofluoroethane|C2H3Cl2F"},
    {FluidKind::Fitted, "R142b", "R142b|chlorodifluoroethane|C2H3ClF2"},
    {FluidKind::Fitted, "R143a", "R143a|1,1,1-trifluoroethane|trifluoroethane|C2H3F3"},
    {FluidKind::Fitted, "R152A", "R152a|1,1-difluoroethane|difluoroethane|C2H4F2"},
    {FluidKind::Fitted, "R218", "R218|octafluoropropane|C3F8"},
    {FluidKind::Fitted, "R22", "R22|chlorodifluoromethane|CHClF2"},
    {FluidKind::Fitted, "R227EA", "R227ea|heptafluoropropane|C3HF7"},
    {FluidKind::Fitted, "R23", "R23|trifluoromethane|fluoroform|CHF3"},
    {FluidKind::Fitted, "R236FA", "R236fa|hexafluoropropane|C3H2F6"},
    {FluidKind::Fitted, "R245fa", "R245fa|pentafluoropropane|C3H3F5"},
    {FluidKind::Fitted, "R32", "R32|difluoromethane|CH2F2"},
    {FluidKind::Fitted, "R40", "methyl chloride|chloromethane|CH3Cl"},
    {FluidKind::Fitted, "RC318", "RC318|octafluorocyclobutane|C4F8"},
    {FluidKind::Fitted, "SulfurDioxide", "sulfur dioxide|SO2|R764"},
    {FluidKind::Fitted, "SulfurHexafluoride", "sulfur hexafluoride|SF6"},
    {FluidKind::Fitted, "Tetrahydrofuran", "tetrahydrofuran|THF|C4H8O"},
    {FluidKind::Fitted, "Toluene", "toluene|methylbenzene|C7H8"},
    {FluidKind::Fitted, "VinylChloride", "vinyl chloride|chloroethene|VCM|C2H3Cl|R1140"},
    {FluidKind::Fitted, "Xenon", "xenon|Xe"},
    {FluidKind::Fitted, "cis-2-Butene", "cis-2-butene|cis-butene"},
    {FluidKind::Fitted, "m-Xylene", "m-xylene|meta-xylene"},
    {FluidKind::Fitted, "n-Butane", "butane|C4H10|n-C4H10|nC4|R600"},
    {FluidKind::Fitted, "n-Decane", "decane|C10H22|nC10"},
    {FluidKind::Fitted, "n-Dodecane", "dodecane|C12H26|nC12"},
    {FluidKind::Fitted, "n-Heptane", "heptane|C7H16|nC7"},
    {FluidKind::Fitted, "n-Hexane", "hexane|C6H14|nC6"},
    {FluidKind::Fitted, "n-Nonane", "nonane|C9H20|nC9"},
    {FluidKind::Fitted, "n-Octane", "octane|C8H18|nC8"},
    {FluidKind::Fitted, "n-Pentane", "pentane|C5H12|n-C5H12|nC5|R601"},
    {FluidKind::Fitted, "n-Propane", "propane|C3H8|C3|R290"},
    {FluidKind::Fitted, "n-Undecane", "undecane|C11H24|nC11"},
    {FluidKind::Fitted, "o-Xylene", "o-xylene|ortho-xylene"},
    {FluidKind::Fitted, "p-Xylene", "p-xylene|para-xylene"},
    {FluidKind::Fitted, "trans-2-Butene", "trans-2-butene|trans-butene"},
    {FluidKind::Air, "Air", "air|R729|dry air|instrument air|compressed air"},
    {FluidKind::Constants, "Acetylene", "acetylene|ethyne|C2H2|74-86-2"},
    {FluidKind::Constants, "HydrogenFluoride", "hydrogen fluoride|HF|7664-39-3"},
    {FluidKind::Constants, "NitricOxide", "nitric oxide|nitrogen monoxide|NO|10102-43-9"},
    {FluidKind::NaturalGas, "NaturalGas", "natural gas"},
    {FluidKind::Oil, "Oil", "oil|crude oil|petroleum"},
    {FluidKind::Solution, "ethylene glycol in water", "ethylene glycol in water|ethylene glycol|MEG"},
    {FluidKind::Solution, "propylene glycol in water", "propylene glycol in water|propylene glycol|MPG"},
    {FluidKind::Solution, "calcium chloride brine", "calcium chloride brine|calcium chloride|CaCl2"},
    {FluidKind::Solution, "sodium chloride brine", "sodium chloride brine|sodium chloride|NaCl"},
    {FluidKind::Solution, "seawater", "seawater"},
    {FluidKind::HeatTransferOil, "Therminol 66", "Therminol 66"},
    {FluidKind::HeatTransferOil, "Therminol VP-1", "Therminol VP-1"},
    {FluidKind::HeatTransferOil, "Dowtherm Q", "Dowtherm Q"},
    {FluidKind::HeatTransferOil, "Syltherm 800", "Syltherm 800"},
};

}  // namespace

std::span<const FluidName> fluidNames() { return kNames; }

const helmholtz::Record* FluidName::record() const {
  const auto all = helmholtz::records();
  const auto found = std::find_if(all.begin(), all.end(), [this](const helmholtz::Record& r) { return r.id == id; });
  return found == all.end() ? nullptr : &*found;
}

std::vector<std::string_view> FluidName::allSpellings() const {
  auto all = split(spellings, '|');
  all.push_back(id);
  if (const auto* fitted = record(); fitted != nullptr && !fitted->cas.empty()) all.push_back(fitted->cas);
  return all;
}

}  // namespace valvesizer
