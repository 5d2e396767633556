// In CSV, a row is one travel of one valve. The first name of each column is the one that is written.
export const FAMILY = {
  id: "Family|series|family id",
  name: "Family name|description",
  flowDirection: "Flow direction|direction",
  familyLink: "Family link",
};
export const LIMITS = {
  kind: "Kind|body type|valve type",
  classes: "Classes|class|pressure class|pressure classes|rating|ratings",
  minTemperature: "Min temperature|minimum temperature|least temperature|t min",
  maxTemperature: "Max temperature|maximum temperature|greatest temperature|t max",
  maxDrop: "Max drop|maximum drop|greatest drop|max dp|dp max|max pressure drop",
};
export const VALVE = {
  size: "Size|valve size|nominal size|body size",
  trim: "Trim",
  port: "Port|port diameter|seat diameter",
  stem: "Stem|stem diameter",
  stroke: "Stroke length",
  unbalanceArea: "Unbalance area",
  torqueA: "Torque a",
  torqueB: "Torque b",
  ratedCv: "Rated Cv|cv rated|max cv|cv100",
  characteristic: "Characteristic|flow characteristic",
  rangeability: "Rangeability",
  travelUnit: "Travel unit",
  ...LIMITS,
  ...Object.fromEntries(
    "Kc xFz sigma sigmaPressure sigmaA sigmaSize sigmaB Aeta AetaLiquid Stp noiseStyle style body stages turns lastStageArea lastStageFL lastStageFd flowArea outletArea needleOrifice ports Fv Fp FLP xTP"
      .split(" ")
      .map((key) => [key, key]),
  ),
  link: "Link|url|product link",
};
export const ROW = {
  travel: "Travel|opening|lift|rotation|angle|stroke",
  cv: "Cv",
  kv: "Kv|kvs",
  cg: "Cg",
  FL: "FL",
  xT: "xT",
  Fd: "Fd",
  C1: "C1",
  Km: "Km",
  torqueC: "Torque c",
  torqueK: "Torque K",
};
export const WORDS = [
  "id",
  "name",
  "flowDirection",
  "familyLink",
  "trim",
  "characteristic",
  "travelUnit",
  "noiseStyle",
  "style",
  "body",
  "link",
  "kind",
  "classes",
];
