import type { Service } from "#library";
import { english, t } from "../../language/text.ts";
import { pipesAtValve } from "../circuit/elements.ts";
import { ends, hasCircuit } from "../fields/circuit.ts";
import { dutyOf } from "../fields/duty.ts";
import { fluidFields } from "../fields/fluid.ts";
import { hasLoad, loadFields } from "../fields/heat-load.ts";
import { identityFields, isComposed } from "../fields/identity.ts";
import { lineFields } from "../fields/line.ts";
import type { OrderId } from "../fields/order.ts";
import { processFields, t1 } from "../fields/process.ts";
import { ownerOf } from "../fields/registry.ts";
import { circuitRows, leadingRows, otherRows } from "../result-rows.ts";
import type { SolvedTag } from "../solved-tag.ts";
import { caseLine, resultLine, type StatedLine } from "./case-lines.ts";
import type { SourceId, Statement } from "./facts.ts";
import { type Specifier, stated } from "./specifier.ts";
import { labelled } from "./wording.ts";

// What a specification sheet says of the process, the line and the site.

/** These are on the sheet even where they were looked up. */
const PROPERTIES = "density vaporPressure criticalPressure viscosity molarMass gamma Z consistency"
  .split(" ")
  .flatMap((key) => [`liquid.${key}`, `gas.${key}`]);

const SERVICES = {
  liquid: { plain: english("Liquid"), sour: english("Sour liquid") },
  gas: { plain: english("Gas"), sour: english("Sour gas") },
  "two-phase": { plain: english("Two-phase"), sour: english("Sour two-phase") },
  pulp: { plain: english("Pulp"), sour: english("Sour pulp") },
} satisfies Record<Service, unknown>;

export function fluidOf({ engine, tag, verdict }: SolvedTag): Statement {
  const given = identityFields(engine, tag).flatMap((field) => {
    const text = tag.cells[field.id]?.text;
    return text === undefined ? [] : { ...field, text };
  });
  // The name of a built-in fluid is the core's. Any other is the user's own.
  const nameOf = (text: string): string => (engine.reference.fluids.some(({ name }) => name === text) ? t(text) : text);
  const names = given
    .map(({ suggestions, label, text }) => (suggestions ? nameOf(text) : `${t(label)} ${engine.numbers.local(text)}`))
    .join(", ");
  const service = t(SERVICES[tag.service][verdict.ok && verdict.provisions.sour ? "sour" : "plain"]);
  const isMixture = tag.service !== "two-phase" && isComposed(tag, tag.service === "gas" ? "gas" : "liquid");
  const isSteam = /^steam$/i.test(given.map(({ text }) => text).join());
  const named = isSteam ? t("Steam") : names ? labelled(service, names) : service;
  return {
    text: isMixture ? t("{service} mixture (see Composition)", { service }) : named,
    facts: { fluid: { service: tag.service, entries: given.map(({ id, text }) => [id, text]) } },
  };
}

export function conditionLines(specifier: Specifier): StatedLine[] {
  const { solved } = specifier;
  const { tag } = solved;
  // A maker needs the conditions at the valve. The calculation has the circuit.
  const ofCircuit = (...ids: string[]): StatedLine[] =>
    circuitRows(tag)
      .filter(({ id }) => ids.includes(id))
      .map((row) => ({
        ...resultLine(solved, row),
        id: `circuit.${row.id}`,
        label: t("{label}, from the circuit", { label: t(row.label) }),
        symbol: undefined,
      }));
  const process = processFields(tag).flatMap((field) => {
    if (ownerOf(field.id) === "ends") return field === ends.source.pressure ? ofCircuit("p1", "p2") : [];
    const [line, atValve] = [caseLine(solved, field), ofCircuit(field.id)];
    if (loadFields.some(({ id }) => id === field.id) && !line.values.some(Boolean)) return [];
    return atValve.length > 0 ? [{ ...line, label: t("Source temperature"), symbol: "" }, ...atValve] : line;
  });
  const found = resultLine(solved, { ...t1, value: (solution) => solution.t1 });
  const properties = fluidFields(tag)
    .map((field) => caseLine(solved, field))
    .filter(({ id, values, given }) => values.some(Boolean) && (PROPERTIES.includes(id) || given?.some(Boolean)));
  const needsTemperature = found.values.some(
    (text, i) => text && !/\d/.test(process.find(({ id }) => id === "t1")?.values[i] ?? ""),
  );
  const leading = leadingRows(solved);
  const ofLoad = leading.filter(({ id }) => id === "flow" && hasLoad(tag));
  const results = leading.slice(0, -1).filter((row) => !ofLoad.includes(row));
  // These follow from the lines above them, so they state no fact.
  const outlet = [
    ...otherRows(solved).filter(({ symbol }) => symbol === "T_2" || symbol === "V_2"),
    ...leading.slice(-1),
  ]
    .map((row) => ({ ...resultLine(solved, row), id: `outlet.${row.id}`, facts: {} }))
    .filter(({ values }) => values.some(Boolean));
  const kv = specifier.ratedUnit === "Kv" ? otherRows(solved).filter(({ id }) => id === "kv") : [];
  const inKv = kv.map((row) => ({ ...resultLine(solved, row), label: t("Required Kv"), facts: {} }));
  return [
    ...process.slice(0, 1),
    ...ofLoad.map((row) => resultLine(solved, row)),
    ...process.slice(1),
    ...(needsTemperature && ofCircuit("t1").length === 0 ? [{ ...found, label: t("Calculated temperature") }] : []),
    ...properties,
    ...results.flatMap((row) => [resultLine(solved, row), ...(row.id === "cv" ? inKv : [])]),
    ...outlet,
  ];
}

/** Those that are left blank are the circuit's. */
export function pipeLines(specifier: Specifier): StatedLine[] {
  const { tag } = specifier.solved;
  const lent = hasCircuit(tag) ? pipesAtValve(tag) : [];
  return lineFields.map((field, side) =>
    specifier.entry(field.id, lent[side] && specifier.figure(field, lent[side]), "circuit"),
  );
}

export function limitLines(specifier: Specifier): StatedLine[] {
  const { solved } = specifier;
  const shutOff = specifier.actuation.ok ? specifier.actuation.shutOff : undefined;
  const isGiven = (id: OrderId): boolean => Boolean(specifier.cells[id]);
  const source = (other: OrderId): SourceId | undefined =>
    isGiven("shutOff.dp") && isGiven(other) ? undefined : "assumed";
  const limit = solved.rule(dutyOf(solved.tag) === "intermittent" ? "maxIntermittentNoise" : "maxNoise");
  const noise = { text: solved.engine.numbers.show(limit), unit: "dB(A)" };
  return [
    specifier.entry("shutOff.p1", shutOff?.p1, source("shutOff.p2")),
    specifier.entry("shutOff.p2", shutOff?.p2, source("shutOff.p1")),
    specifier.entry("shutOff.dp", shutOff?.dp, isGiven("shutOff.p1") && isGiven("shutOff.p2") ? undefined : "assumed"),
    { ...stated("allowedNoise", t("Maximum noise at 1 m"), { text: noise.text, facts: noise }), unit: noise.unit },
    ...specifier.entries("spec.ambient", "spec.hazardousArea"),
  ];
}
