import { t } from "../../language/text.ts";
import { cellValue } from "../cells.ts";
import type { Declared } from "../fields/field.ts";
import { isRotary } from "../fields/mechanics.ts";
import { measures, unitOf } from "../measures.ts";
import { coefficientName } from "../notation.ts";
import { isAnyMakers, typicalBallName } from "../origin.ts";
import { usedValue } from "../stand-in.ts";
import type { StatedLine } from "./case-lines.ts";
import { textOnPaper } from "./entry-text.ts";
import { verbatim } from "./facts.ts";
import { remarked, serviceLines, sizedAs, TRIM_TYPES } from "./provisions.ts";
import { minimumClassOf } from "./rating.ts";
import { from, open, SOURCE_WORDS, type Specifier, stated } from "./specifier.ts";

// What a specification sheet says of the body and the trim.

/** In K. */
const FREEZING = 273.15;

/** A circuit may put more before the shut valve than any case has. */
function isShutOffHighest(specifier: Specifier): boolean {
  const solutions = specifier.solved.results.filter((result) => result.ok);
  const highestInlet = Math.max(...solutions.map(({ p1 = 0 }) => p1));
  return solutions.some(({ circuit }) => (circuit?.shutOffPressure ?? 0) > highestInlet * (1 + 1e-9));
}

function addedLine(specifier: Specifier, id: string): StatedLine {
  const line = specifier.entry(id);
  return { ...line, facts: { ...line.facts, ordered: id } };
}

/** Below freezing, it bears on the material and the bonnet. It follows from the cases, so it states no fact. */
function coldestLines(specifier: Specifier): StatedLine[] {
  const { verdict, engine, tag } = specifier.solved;
  const coldest = verdict.ok ? verdict.design.minTemperature : undefined;
  if (coldest === undefined || coldest >= FREEZING) return [];
  const row = { id: "design.temperature", measure: measures.temperature };
  const text = engine.numbers.show(specifier.solved.inUnit(0, row, coldest) ?? 0, 3);
  const line = stated("coldest", t("Minimum temperature"), { text, facts: {} });
  return [{ ...line, unit: unitOf(tag, row), source: t("inlet or outlet") }];
}

function materialLine(specifier: Specifier): StatedLine {
  const { verdict } = specifier.solved;
  const design = verdict.ok ? verdict.design : undefined;
  const line = specifier.entry("design.material", verbatim(design?.material), "assumed");
  if (!design || design.materialStated) return line;
  const isExplained = design.warnings.some(({ code }) => code === "material-assumed");
  return { ...line, source: isExplained ? t("assumed; see the findings") : t("assumed, by temperature") };
}

export function bodyLines(specifier: Specifier): StatedLine[] {
  const { verdict, engine, tag } = specifier.solved;
  const design = verdict.ok ? verdict.design : undefined;
  const style = engine.reference.styles.find(({ id }) => id === tag.cells["valve.style"]?.text);
  const ofStyle =
    specifier.solved.hasRatedValve && style ? { text: t(style.group), facts: { style: style.id } } : open();
  const kindField = specifier.fields.get("valve.kind");
  const kind = (kindField && specifier.typed(kindField)) ?? ofStyle;
  const least = minimumClassOf(specifier.solved);
  const made = tag.cells["valve.classes"]?.text ?? "";
  const model = specifier.entry("valve.model");
  return [
    stated("kind", t("Body type"), { ...kind, text: typicalBallName(tag) ?? kind.text }),
    { ...specifier.entry("valve.size"), label: t("Body size") },
    /\d\D+\d/.test(made)
      ? from("or-higher", {
          ...stated("valve.classes", t("Pressure class"), least.text ? least : verbatim(made)),
          given: [false],
        })
      : specifier.entry("valve.classes", least, "or-higher"),
    specifier.entry("design.pressure", design?.pressure, isShutOffHighest(specifier) ? "shut-off" : "maximum-case"),
    specifier.entry("design.temperature", design?.temperature, "maximum-case"),
    materialLine(specifier),
    specifier.entry("spec.maker"),
    isAnyMakers(tag) ? { ...stated(model.id, model.label, open()), given: [false] } : model,
    ...specifier.entries(
      "spec.connections",
      "spec.flangeFinish",
      "seals.flowDirection",
      "spec.bonnet",
      "seals.packing",
    ),
    ...coldestLines(specifier),
    ...(specifier.cells["design.rating"] ? [addedLine(specifier, "design.rating")] : []),
    ...serviceLines(specifier.solved),
  ];
}

/** Wide open: as typed, or by the travel table, or else the typical value that the cases were sized with. */
function coefficientLine(specifier: Specifier, key: "ratedCv" | "FL" | "xT"): StatedLine {
  const { solved } = specifier;
  const { tag, engine, inputs } = solved;
  const field = specifier.fields.get(`valve.${key}`) as Declared;
  const wideOpen = inputs[0]?.valve?.table && tag.tables.travel?.findLast((row) => row["travel.cv"]);
  const cell = wideOpen?.[`travel.${key === "ratedCv" ? "cv" : key}`];
  const value = cellValue(engine.sizer, cell);
  const ofTable = cell && {
    text: textOnPaper(solved, 0, field, cell),
    facts: verbatim(specifier.ratedUnit === "Cv" ? value?.replace(/ Cv$/, "") : value).facts,
  };
  const line = from(isAnyMakers(tag) ? "typical" : undefined, specifier.entry(field.id, ofTable, "wide-open"));
  if (line.facts.open) {
    const used = usedValue(solved, solved.governing, field);
    if (used?.source !== "typical" || field.shown?.(tag) === false) return line;
    const sized = sizedAs(solved, line, used.text, used.text);
    return sized.facts.open ? sized : { ...sized, source: t(SOURCE_WORDS.typical) };
  }
  if (!line.unit) return line;
  // Where only this line is in Kv, the verdict speaks of Cv, so the line has both.
  const cv = engine.sizer.convert(cellValue(engine.sizer, tag.cells[field.id] ?? cell) ?? "", "Cv");
  const named = {
    ...line,
    label: line.unit === "Kv" ? t("Rated Kv") : t("Rated {coefficient}", { coefficient: line.unit }),
  };
  return cv.ok && line.unit !== coefficientName(tag)
    ? remarked(named, `Cv ${engine.numbers.coefficient(cv.value)}`)
    : named;
}

export function trimLines(specifier: Specifier): StatedLine[] {
  const { tag, engine, inputs, verdict } = specifier.solved;
  const { style, turns, table, noiseStyle, ...valve } = inputs[0]?.valve ?? {};
  const stages = valve.stages ?? (turns ? 1 : engine.reference.styles.find(({ id }) => id === style)?.stages);
  const quiet = engine.reference.noiseStyles.find(({ id }) => id === noiseStyle && id.startsWith("drilled-"));
  const trim = {
    stages: Number(stages) > 1 ? String(stages) : undefined,
    turns: turns ? String(turns) : undefined,
    noiseStyle: quiet?.id,
  };
  const { trimType = "plain", stages: count = Number(stages) || 1 } = verdict.ok ? verdict.provisions : {};
  const steps = turns && count === 1 ? undefined : count > 1 ? t("{count} stages", { count }) : t("single stage");
  const parts = [
    t(TRIM_TYPES[trimType]),
    steps,
    turns && t("{count} turns", { count: turns }),
    quiet && count === 1 && t("drilled cage"),
  ];
  const type = parts.filter(Boolean).join(", ");
  const isSpecial = Object.values(trim).some(Boolean);
  const entered = specifier.entry("spec.trimType");
  const typeLine = (): StatedLine => {
    if (!isSpecial) return verdict.ok ? sizedAs(specifier.solved, entered, trimType, type) : entered;
    if (!specifier.cells["spec.trimType"]) return stated("trim", t("Trim type"), { text: type, facts: { trim } });
    return sizedAs(specifier.solved, { ...entered, stressed: true, facts: { ...entered.facts, trim } }, trimType, type);
  };
  const sliding = ["valve.port", "valve.stem", "valve.stroke"].map((id) => specifier.entry(id));
  const seals = specifier.entries("seals.plug");
  return [
    typeLine(),
    specifier.entry("valve.characteristic"),
    ...(["ratedCv", "FL", "xT"] as const).map((key) => coefficientLine(specifier, key)),
    ...specifier.entries(
      "seals.seat",
      "spec.plugMaterial",
      "spec.seatMaterial",
      "spec.stemMaterial",
      "spec.hardFacing",
    ),
    ...(isRotary(tag) ? [] : [...specifier.entries("spec.cageMaterial"), ...seals, ...sliding]),
  ];
}
