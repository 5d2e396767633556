import { expect, test } from "vitest";
import { withRecordsOf } from "../../web/files/update/records.ts";
import { emptyLibrary } from "../../web/model/library.ts";
import { blankTag } from "../../web/model/tag.ts";
import { remarkOnJoining } from "../../web/project/joining.ts";
import { Workspace } from "../../web/project/workspace.ts";
import { cellsOf } from "./bidding.ts";

const tagWith = (tables) => ({ ...blankTag("metric"), tables });
const offer = (maker, more = {}) => cellsOf({ "spec.maker": maker, ...more });
const [priced, adopted] = [{ "offer.price": "999" }, { "offer.adopted": "yes" }];

test.for([
  ["another in its place", [offer("Later")], [offer("A")], [offer("Later"), offer("A")]],
  ["more, but not that one", [offer("Later")], [offer("A"), offer("B")], [offer("Later"), offer("A"), offer("B")]],
  ["it without its price", [offer("A", priced)], [offer("A")], [offer("A", priced)]],
  ["it with a price", [offer("A")], [offer("A", priced)], [offer("A"), offer("A", priced)]],
  ["none", [offer("A", adopted)], [], [offer("A", adopted)]],
  ["another adopted", [offer("A", adopted)], [offer("B", adopted)], [offer("A"), offer("B", adopted)]],
])("a tag keeps its offer where the file has %s", ([, own, given, both]) =>
  expect(withRecordsOf(tagWith({ offers: own }), tagWith({ offers: given })).tag.tables.offers).toEqual(both),
);

test.for([
  ["A", "AB", "AB", 0],
  ["AB", "A", "AB", 0],
  ["B", "A", "B", 1],
  ["AC", "ABD", "AC", 1],
])("a tag issued as %s, updated from one issued as %s, has %s", ([own, given, kept, remarks]) => {
  const issuedAs = (names) =>
    tagWith({ revisions: [...names].map((name) => cellsOf({ name })), issued: [cellsOf({ names })] });
  const { tag, notTaken } = withRecordsOf(issuedAs(own), issuedAs(given));
  expect([tag, notTaken.length]).toEqual([issuedAs(kept), remarks]);
});

test.for([
  [{}, {}, true],
  [{ "design.pressure": "10 barg" }, {}, false],
  [{}, { "design.pressure": "10 barg" }, false],
])("a tag with %j and the defaults %j takes the project's: %s", ([cells, defaults, takes]) => {
  const workspace = new Workspace(blankTag("metric"));
  workspace.setLibrary({ ...emptyLibrary, defaults: cellsOf({ "design.pressure": "60 barg" }) });
  const library = { ...emptyLibrary, defaults: cellsOf(defaults) };
  const remark = remarkOnJoining(workspace, { library, tags: [{ ...blankTag("metric"), cells: cellsOf(cells) }] });
  expect(remark).toMatch(takes ? /^This project's defaults fill/ : /^$/);
});
