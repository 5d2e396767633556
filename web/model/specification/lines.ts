import { t } from "../../language/text.ts";
import type { OrderId } from "../fields/order.ts";
import { origin } from "../fields/origin.ts";
import { originText, sourceOf } from "../origin.ts";
import type { SolvedTag } from "../solved-tag.ts";
import { actuatorLines, testLines } from "./actuator-lines.ts";
import type { StatedLine } from "./case-lines.ts";
import { conditionLines, fluidOf, limitLines, pipeLines } from "./condition-lines.ts";
import { type Statement, verbatim } from "./facts.ts";
import { checkFindings, NOTE, warningFindings } from "./findings.ts";
import {
  basisStatement,
  CORROSION,
  compositionStatement,
  failOpenStatement,
  keyStatement,
  plateStatement,
  verdictStatement,
} from "./notes.ts";
import { withProvisions } from "./provisions.ts";
import { Specifier, stated, typed, VENDOR } from "./specifier.ts";
import { bodyLines, trimLines } from "./valve-lines.ts";

// The lines of a specification sheet, in the manner of ISA-20.50.

export interface Section {
  title: string;
  lines: StatedLine[];
}

export interface Specification {
  heading: StatedLine[];
  /** The first has the cases. */
  sections: Section[];
  /** The verdict, and all that it found. Those of one id share their facts. */
  findings: StatedLine[];
  notes: StatedLine[];
}

function originOf({ engine, tag }: SolvedTag): Statement {
  const [source, text = ""] = [sourceOf(tag), originText(engine, tag)];
  if (source === "requirement") return { text, facts: { requirement: true } };
  if (source === "offer") return { text, facts: { offer: true } };
  if (source === "built-in") return { text, facts: { builtIn: true } };
  const catalog = tag.cells[origin.catalog.id]?.text ?? "";
  return source && !tag.cells[origin.credit.id] ? { text, facts: { catalog } } : verbatim(text);
}

function findingLines(specifier: Specifier): StatedLine[] {
  const { solved } = specifier;
  const { designFault, verdict } = solved;
  const ofActuator = specifier.actuation.ok
    ? specifier.actuation.warnings.filter(({ severity }) => severity === "warning")
    : [];
  const screens = verdict.ok ? verdict.warnings.filter(({ screen }) => screen).map(({ code }) => code) : [];
  const refusal = designFault && { code: designFault.code, field: designFault.field };
  const facts = {
    ...((refusal || ofActuator.length > 0) && { warnings: ofActuator.map(({ code }) => code), refusal }),
    ...(screens.length > 0 && { basis: screens.join() }),
  };
  const standing = verdictStatement(solved);
  const warned = warningFindings(solved, ofActuator);
  const found = [
    ...warned.map((one) => ({ ...one, id: "warnings", facts })),
    ...checkFindings(solved, warned).map((one) => ({ ...one, id: "standing", facts: standing.facts })),
  ].sort((a, b) => Number(a.kind === NOTE) - Number(b.kind === NOTE));
  return [stated("standing", t("Verdict"), standing), ...found.map((one) => stated(one.id, t(one.kind), one))];
}

export const ACCESSORIES: OrderId[] = [
  "spec.signal",
  "spec.positioner",
  "spec.positionerModel",
  "spec.positionerAction",
  "spec.gauges",
  "spec.switches",
  "spec.solenoid",
  "spec.airSet",
  "spec.booster",
  "spec.tubing",
  "spec.protection",
];

export function specificationOf(solved: SolvedTag): Specification {
  const { tag } = solved;
  const specifier = new Specifier(solved);
  const line = [
    ...pipeLines(specifier),
    ...specifier.entries("spec.lineNumber", "spec.pipeMaterial", "spec.insulation"),
  ];
  const [body, trim] = [bodyLines(specifier), trimLines(specifier)].map((lines) => withProvisions(solved, lines)) as [
    StatedLine[],
    StatedLine[],
  ];
  const shown = [...trim.map(({ id }) => id), "valve.outletArea"];
  const service = conditionLines(specifier);
  const failOpen = failOpenStatement(solved);
  const written = [failOpen.text, ...service.flatMap(({ unit, values }) => [unit, ...values])].join(" ");
  return {
    heading: [
      typed("name", t("Tag"), tag.name),
      typed("description", t("Description"), tag.description),
      stated("fluid", t("Service and fluid"), fluidOf(solved)),
      ...specifier.entries("spec.unit", "spec.drawing", "spec.requisition"),
    ],
    sections: [
      { title: t("Service conditions"), lines: service },
      { title: t("Shut-off and site"), lines: limitLines(specifier) },
      { title: t("Line::the pipe"), lines: line },
      { title: t("Body"), lines: body },
      { title: t("Trim"), lines: trim },
      { title: t("Actuator"), lines: actuatorLines(specifier) },
      { title: t("Positioner and accessories"), lines: specifier.entries(...ACCESSORIES) },
      { title: t("Tests"), lines: withProvisions(solved, testLines(specifier)) },
    ],
    findings: findingLines(specifier),
    notes: [
      stated("corrosion", t("Materials"), { text: t(CORROSION), facts: {} }),
      stated("composition", t("Composition"), compositionStatement(solved)),
      stated("basis", t("Also sized with"), basisStatement(solved, shown)),
      stated("plates", t("Restriction orifice"), plateStatement(solved)),
      stated("failOpen", t("Fail-open flow"), failOpen),
      stated("origin", t("Valve data"), originOf(solved)),
      stated("key", t("Key::to the signs on a sheet"), keyStatement(t(VENDOR), written)),
      typed("notes", t("Notes"), tag.notes),
    ],
  };
}

/** A line of one value, as it reads. */
export function lineText({ id, label, values: [text = ""], unit, source, facts }: StatedLine): string {
  const hasUnit = unit && !facts.open && !(id === "valve.ratedCv" && label.includes(unit));
  return text && `${text}${hasUnit ? ` ${unit}` : ""}${source ? ` (${source})` : ""}`;
}
