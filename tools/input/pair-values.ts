// Which value of one response is which of another, for `sbor diff` and the inspector. The APIs promise no order, so an
// item of a list goes by its key, its id or its address, and by its position only if it has none of those.

import { jsonAt, textAt } from "../../ledger/responses/json/json-path.js";
import { pairByKey } from "../../renderers/debug/align.js";
import { type Difference, diff } from "../../renderers/debug/diff.js";
import { type InspectOptions, inspectWhole } from "../../renderers/debug/inspect.js";
import { annotate } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { equalBytes } from "../../src/bytes/hex.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { formatStep, quote } from "../../src/error.js";
import type { FoundValue, InputValue } from "./find-values.js";

/** A position in each list of values, or -1 on the side that lacks the value. */
export interface ValuePair {
  readonly before: number;
  readonly after: number;
  /** The value's path, with each item that has a name under that name: `$.entries["alice"].value`. */
  readonly label: string;
}

const idKeys = [
  "key",
  "non_fungible_id",
  "address",
  "vault_address",
  "resource_address",
  "intent_hash",
  "schema_hash_hex",
];

/** What tells an item of a list from the others, and the same as people know it. */
function identityOf(item: unknown): { id: string; name: string } | undefined {
  const [key, substate] = [jsonAt(item, "key"), jsonAt(item, "substate_id")];
  const keyJson = jsonAt(key, "programmatic_json");
  const parts = [["entity_address"], ["partition_number"], ["substate_key", "db_sort_key_hex"]];
  const id =
    textAt(key, "raw_hex") ??
    textAt(keyJson, "value") ??
    idKeys.map((name) => textAt(item, name)).find(Boolean) ??
    (substate ? parts.map((steps) => jsonAt(substate, ...steps)).join("/") : undefined);
  return id === undefined ? undefined : { id, name: textAt(keyJson, "value") ?? id };
}

/** A response about one entity or transaction is there to be compared with another such, whichever that is about. */
function isAboutOne([first]: readonly FoundValue[]): boolean {
  let root = first?.place;
  while (root?.parent) root = root.parent;
  return jsonAt(root?.value, "items", "length") === 1;
}

function describe({ place, event }: FoundValue, keepsTopPosition: boolean): { id: string; label: string } {
  let [id, label] = ["", ""];
  for (let at = place; at?.parent; at = at.parent) {
    const step = formatStep(at.step ?? "");
    const isItem = typeof at.step === "number" && !(keepsTopPosition && !at.parent.parent?.parent);
    const identity = isItem ? identityOf(at.value) : undefined;
    // Events have no id. Those of one name pair off in their order.
    const eventName = at === place?.parent ? event?.name : undefined;
    id = JSON.stringify(identity?.id ?? eventName ?? at.step) + id;
    label = (identity ? `[${quote(identity.name)}]` : step) + label;
  }
  return { id, label: `$${label}` };
}

/** In the order of the first response, and then the values that only the second has. */
export function pairValues(before: readonly FoundValue[], after: readonly FoundValue[]): ValuePair[] {
  const keepsTopPosition = isAboutOne(before) && isAboutOne(after);
  const sides = [before, after].map((values) => values.map((value) => describe(value, keepsTopPosition)));
  const ids = new TextIds();
  const [first, second] = sides.map((side) => side.map(({ id }) => ids.idOf(id)));
  return pairByKey(first, second).map(([i, j]) => ({ before: i, after: j, label: (sides[1][j] ?? sides[0][i]).label }));
}

type NamedBytes = Pick<InputValue, "bytes" | "type">;

/** Each side may have names of its own, which describe that one value only. */
export function namedDifferences(before: NamedBytes, after: NamedBytes, options: InspectOptions): Difference[] {
  if (before.type === after.type) return diff(before.bytes, after.bytes, { ...options, type: before.type });
  const [old, changed] = [before, after].map(({ bytes, type = anyType }) => annotate(bytes, type, options));
  return diff(old, changed, options);
}

/** The differences of a pair, with paths that start at its label. */
export function pairDifferences(
  label: string,
  before: NamedBytes | undefined,
  after: NamedBytes | undefined,
  options: InspectOptions,
): Difference[] {
  const rootOf = ({ bytes, type }: NamedBytes) => inspectWhole(bytes, { ...options, type }).root;
  if (!before) return after ? [{ kind: "added", path: label, after: rootOf(after) }] : [];
  if (!after) return [{ kind: "removed", path: label, before: rootOf(before) }];
  if (equalBytes(before.bytes, after.bytes)) return [];
  const { length } = after.type?.name ?? "$";
  return namedDifferences(before, after, options).map((found) => ({
    ...found,
    path: label + found.path.slice(length),
  }));
}
