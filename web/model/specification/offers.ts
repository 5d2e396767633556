import type { Check, CheckOutcome, Outcome, Verdict } from "#library";
import { cellValue } from "../cells.ts";
import { designFields } from "../fields/design.ts";
import { type Field, field } from "../fields/field.ts";
import { everyValveField } from "../fields/hardware.ts";
import { isRotary } from "../fields/mechanics.ts";
import { order } from "../fields/order.ts";
import { measures } from "../measures.ts";
import { Sheet } from "../sheet.ts";
import { type Cells, claimNames, type Tag } from "../tag.ts";
import { withDefaults } from "../to-case.ts";

// A maker's offer is a row of the tag's table `offers`, with the ids of the fields that it answers.

export const MOST_OFFERS = 3;

const OF_ANY =
  "spec.maker valve.model valve.style valve.size valve.classes design.material valve.characteristic valve.ratedCv valve.FL valve.xT valve.Fd valve.stages valve.noiseStyle valve.Aeta valve.AetaLiquid seals.leakageClass actuator.type actuator.failAction";
const OF_STEM =
  "seals.flowDirection seals.plug seals.packing valve.port valve.stem valve.unbalanceArea actuator.area actuator.benchLow actuator.benchHigh";
const OF_SHAFT = "valve.torqueA valve.torqueB valve.torqueC actuator.torque";

/** Where the order states one of these, the offer must have the same. */
const TO_MATCH =
  /^(design\.material|valve\.characteristic|seals\.(flowDirection|plug|packing|leakageClass)|actuator\.(type|failAction))$/;
/** What belongs to one make of valve or actuator, and so never passes from the tag to an offer. */
const OF_HARDWARE = /^(valve\.|actuator\.(area|bench|spring|torque|seatTorque)|seals\.(seatLoad|.*Friction))/;
const LEAKAGE = ["II", "III", "IV", "V", "VI"];

export function offerFields(tag: Tag, offers: Cells[]): Field[] {
  const known: Field[] = [...everyValveField(tag), ...designFields, ...Object.values(order)];
  const kinds = [tag, ...offers.map((cells) => ({ cells })).filter(({ cells }) => cells["valve.style"])].map(isRotary);
  const shown = (ids: string, wanted: boolean): string[] =>
    ids.split(" ").filter((id) => wanted || offers.some((cells) => cells[id]));
  const ids = [
    ...shown(OF_ANY, true),
    ...shown(OF_STEM, kinds.includes(false)),
    ...shown(OF_SHAFT, kinds.includes(true)),
  ];
  return ids.flatMap((id) => known.find((one) => one.id === id) ?? []);
}

export function claimFields({ caseNames, tag }: Sheet): Record<"cv" | "dBA", Field[]> {
  const of = (key: string, label: string, more: Partial<Field> = {}): Field[] =>
    claimNames(tag).map((name, i) =>
      field(`claims.${i}.${key}`, `${label}, ${caseNames[i]}`, "", "", { id: `claim.${key}.${name}`, ...more }),
    );
  return { cv: of("cv", "Claimed Cv", { measure: measures.coefficient }), dBA: of("dBA", "Claimed dB(A)") };
}

/** The tag with the offer in place of its valve. */
export function withOffer(tag: Tag, offer: Cells): Tag {
  const kept = Object.entries(tag.cells).filter(([id]) => !OF_HARDWARE.test(id));
  const offered = Object.entries(offer).filter(([id]) => !id.startsWith("claim."));
  return { ...tag, cells: Object.fromEntries([...kept, ...offered]), tables: { ...tag.tables, travel: [] } };
}

export interface Review {
  sheet: Sheet;
  verdict: Outcome<Verdict>;
  /** By field id: how the offer meets what the order states. */
  lines: Map<string, CheckOutcome>;
  checks: Check[];
  outcome: "passes" | "caution" | "not-checked" | "fails";
}

function linesOf({ engine, tag }: Sheet, offer: Cells): Review["lines"] {
  const { cells } = withDefaults(engine, tag);
  const gradeOf = (material: string): string => {
    const rated = engine.sizer.rating({ material, pressure: "1 bar(g)", temperature: "20 °C" });
    return rated.ok ? rated.material : material;
  };
  const meets = (id: string, offered: string, required: string): boolean => {
    if (id === "seals.leakageClass")
      return LEAKAGE.indexOf(offered) >= LEAKAGE.indexOf(required) && LEAKAGE.includes(required);
    return id === "design.material" ? gradeOf(offered) === gradeOf(required) : offered === required;
  };
  const required = Object.entries(cells).filter(
    ([id]) => TO_MATCH.test(id) && !(isRotary({ cells: offer }) && OF_STEM.includes(id)),
  );
  return new Map(
    required.map(([id, { text }]) => [
      id,
      offer[id] ? (meets(id, offer[id].text, text) ? "passes" : "fails") : "not-checked",
    ]),
  );
}

export function reviewOf(required: Sheet, offer: Cells): Review {
  const { engine } = required;
  const defaults = Object.entries(engine.library.defaults ?? {}).filter(([id]) => !OF_HARDWARE.test(id));
  const library = { ...engine.library, defaults: Object.fromEntries(defaults) };
  const sheet = new Sheet({ ...engine, library }, withOffer(required.tag, offer), false);
  const { cv, dBA } = claimFields(required);
  const claimed = (one: Field | undefined): string | undefined => cellValue(engine.sizer, offer[one?.id ?? ""]);
  const claims = cv.map((one, i) => ({ cv: claimed(one), dBA: claimed(dBA[i]) }));
  const verdict =
    sheet.doubt ?? engine.sizer.verdict({ ...sheet.query, ...sheet.drive, claims }, { units: sheet.driveUnits });
  const lines = linesOf(required, offer);
  // With no class stated, the core only finds that one would serve.
  const checks = (verdict.ok ? verdict.checks : []).map((check): Check => {
    if (check.check !== "class" || check.outcome !== "passes" || offer["valve.classes"]) return check;
    lines.set("valve.classes", "not-checked");
    const mark = { outcome: "not-checked", message: "The offer states none." } as const;
    return { ...check, ...mark, cases: required.inputs.map(() => mark) };
  });
  const outcomes = [verdict.ok ? verdict.outcome : "not-checked", ...lines.values()];
  const worst = (["fails", "not-checked"] as const).find((outcome) => outcomes.includes(outcome));
  const doubtful = checks.some(
    ({ outcome, check }) => outcome === "fails" || (outcome === "not-checked" && /claimed|actuator/.test(check)),
  );
  return { sheet, verdict, lines, checks, outcome: worst ?? (doubtful ? "caution" : "passes") };
}
