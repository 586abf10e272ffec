// The tree of Programmatic JSON. Its value and its names are read in two steps, so that a fault in either still leaves
// a tree. Such a tree has no type, and its nodes take the names that their JSON has.

import { outcomeOf } from "../../codecs/outcome.js";
import { type InspectedNode, type Inspection, type InspectOptions, inspect } from "../../renderers/debug/inspect.js";
import { isObject, type JsonObject } from "../../renderers/json/objects.js";
import { treePlan } from "../../renderers/json/read/build-tree.js";
import { readTagged } from "../../renderers/json/read/modes/tagged.js";
import { inferType } from "../../renderers/json/read/named/infer-type.js";
import { isApiValue, readRootWith } from "../../renderers/json/read/read-root.js";
import { Reading } from "../../renderers/json/read/reading.js";
import { anyType } from "../../schema/type.js";
import { equalBytes, toBytes } from "../../src/bytes/hex.js";
import { fail, type PathStep, type SborError } from "../../src/error.js";
import { type Dialect, dialectWithPrefix } from "../../src/kinds.js";
import { resolveLimits } from "../../src/limits.js";
import type { Value } from "../../src/value.js";

const isValue = (json: unknown) => isApiValue(json) || (isObject(json) && "kind" in json);

/** An item of an API's list, such as an NFT or a metadata entry, stands for the one value in it. */
function valueIn(json: unknown): unknown {
  if (!isObject(json) || isValue(json)) return json;
  const keys = Object.keys(json).filter((key) => isValue(json[key]));
  const advice = keys.length ? `pass its ${keys.join(" or its ")}` : "readResponse finds the values in a response";
  const reason = `expected one value, as { kind, … } or { raw_hex, programmatic_json }; ${advice}`;
  return keys.length === 1 ? json[keys[0]] : fail("UNKNOWN_KIND", reason);
}

/** The Gateway's metadata has no names in its JSON, but says beside that what it is, such as `Url` or `UrlArray`. */
function nameMetadata(root: InspectedNode | undefined, variantName: unknown): void {
  if (typeof variantName !== "string" || root?.kind !== "Enum" || root.variantName) return;
  Object.assign(root, { typeName: "MetadataValue", variantName });
  const [typeName, isList] = variantName.split(/(Array)$/);
  for (const node of (isList ? root.children[0] : root)?.children ?? []) node.typeName = typeName;
}

const listKeyOf = ({ kind }: JsonObject) => (kind === "Map" ? "entries" : kind === "Array" ? "elements" : "fields");

/** For each container that was cut short, what its node cannot tell from the bytes. */
const cuts = /* @__PURE__ */ new WeakMap<JsonObject, Partial<InspectedNode>>();

/** What comes before the value that some steps lead to. Nothing does if there are no steps. */
function before(json: JsonObject, [step, ...steps]: readonly PathStep[]): JsonObject | undefined {
  const list = +step >= 0 && json && json[listKeyOf(json)];
  if (!Array.isArray(list)) return undefined;
  const last = list[+step];
  const isEntry = json.kind === "Map";
  const value = isEntry ? steps.shift() === "value" && before(last?.value, steps) : before(last, steps);
  const rest = value ? [isEntry ? { ...last, value } : value] : [];
  const part = { ...json, [listKeyOf(json)]: [...list.slice(0, +step), ...rest] };
  cuts.set(part, { incomplete: true, size: list.length });
  return part;
}

/** Gives the nodes their JSON's names, and marks those that were cut short. */
function restore(node: InspectedNode, json: JsonObject): void {
  for (const part of ["type", "field", "variant"] as const) {
    const name = json[`${part}_name`];
    if (typeof name === "string") node[`${part}Name`] = name;
  }
  Object.assign(node, cuts.get(json));
  const list = json[listKeyOf(json)] as JsonObject[];
  node.children.forEach((child, i) => {
    restore(child, node.kind === "Map" ? (list[i >> 1][i % 2 ? "value" : "key"] as JsonObject) : list[i]);
  });
}

/** JSON is Scrypto's unless its hex says otherwise, or it has a kind that only a Manifest has. */
function payloadOf(json: unknown, bytes: Uint8Array | undefined, { network, limits }: InspectOptions) {
  const read = (dialect: Dialect) =>
    outcomeOf(() => {
      const reading = new Reading({ dialect, network, limits });
      return {
        dialect,
        value: readRootWith(readTagged, reading, json, anyType, treePlan) as Value,
        network: reading.network,
      };
    });
  const lacksKind = ({ error }: { error?: SborError | undefined }) => error?.code === "UNKNOWN_KIND";
  const first = read(dialectWithPrefix(bytes?.[0] ?? 0)?.name ?? "scrypto");
  const second = lacksKind(first) ? read("manifest") : first;
  return lacksKind(second) ? first : second;
}

function inspectNamed(json: JsonObject, bytes: Uint8Array | undefined, options: InspectOptions): Inspection {
  const { limits } = options;
  const payload = payloadOf(json, bytes, options);
  const withFault = (error: SborError, part: JsonObject | undefined, read = payloadOf(part, bytes, options)) => {
    if (!part || !read.ok) throw error;
    const inspection = inspect(read.value, { limits });
    if (inspection.root) restore(inspection.root, part);
    return { ...inspection, error };
  };
  if (!payload.ok) return withFault(payload.error, before(json, payload.error.steps));
  const { value: type, error } = outcomeOf(() => inferType(json, resolveLimits(limits)));
  if (error) return withFault(error, json, payload);
  const inspection = inspect({ ...payload.value, type }, options);
  if (!bytes || inspection.error || equalBytes(bytes, inspection.bytes)) return inspection;
  return fail("INVALID_JSON", "programmatic_json and the hex beside it are different values");
}

export function inspectJson(given: unknown, options: InspectOptions): Inspection {
  const value = valueIn(given);
  if (!isApiValue(value)) return inspectNamed(value as JsonObject, undefined, options);
  const { programmatic_json: json, typed } = value as Record<string, JsonObject | undefined>;
  const hex = value.raw_hex ?? value.hex;
  const bytes = hex == null ? undefined : toBytes(hex as string, resolveLimits(options.limits));
  const inspection = bytes && json == null ? inspect(bytes, options) : inspectNamed(json as JsonObject, bytes, options);
  nameMetadata(inspection.root, typed?.type);
  return inspection;
}
