import type { Engine } from "../../model/engine.ts";
import { designFields } from "../../model/fields/design.ts";
import type { Field } from "../../model/fields/field.ts";
import { everyValveField } from "../../model/fields/hardware.ts";
import { caseFields, sharedFields } from "../../model/fields/index.ts";
import { order } from "../../model/fields/order.ts";
import { dp, p1, p2, t1, travel } from "../../model/fields/process.ts";
import type { Tag } from "../../model/tag.ts";
import { type ColumnId, columnIds } from "./vocabulary.ts";

/** Where a tag keeps a column's value. */
export interface Place {
  field: Pick<Field, "id" | "measure">;
  shared: boolean;
}

export type Places = Partial<Record<ColumnId, Place>>;

/** The path that a column stands for in a service; nothing where it is about the other phase. */
function pathIn({ service }: Tag, id: ColumnId): string | undefined {
  const [, phase, key] = /^(liquid|gas|fluid)\.(.*)/.exec(id) ?? [];
  if (!phase) return id;
  const main = key === "flow" ? "flow" : `fluid.${key}`;
  if (service === "two-phase") return phase === "gas" || /^(molarMass|gamma|Z)$/.test(key ?? "") ? `gas.${key}` : main;
  return phase === "fluid" || (phase === "gas") === (service === "gas") ? main : undefined;
}

const known = new Map<string, Places>();

/** Each column's place in a tag of this service, whether or not the page shows the field at present. */
export function placesIn(engine: Engine, given: Tag): Places {
  const key = `${given.service} ${given.mixture}`;
  const cached = known.get(key);
  if (cached) return cached;
  const tag: Tag = { ...given, method: "traditional", solveFor: "p2", cells: {}, tables: {} };
  const own = [...caseFields(tag), p1, p2, dp, t1, travel];
  const identity = ["fluid.concentration", "fluid.apiGravity"].map((id) => ({ id, path: id }));
  const shared = [
    ...sharedFields(engine, tag),
    ...everyValveField(tag),
    ...identity,
    ...designFields,
    ...Object.values(order),
  ];
  const places: Places = {};
  for (const id of columnIds) {
    const matches = ({ path }: { path: string }): boolean => path === pathIn(tag, id);
    const field = own.find(matches) ?? shared.find(matches);
    if (field) places[id] = { field, shared: !own.some(matches) };
  }
  known.set(key, places);
  return places;
}
