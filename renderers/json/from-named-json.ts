import type { AnnotatedPayload } from "../../schema/annotate.js";
import { customKinds, typeKinds } from "../../schema/files/layout.js";
import { anyType, type Fields, type Type, type Variant } from "../../schema/type.js";
import { nameProblem } from "../../schema/validity.js";
import { fail, quote } from "../../src/error.js";
import type { JsonObject } from "./objects.js";
import { variantIdFromJson } from "./read/modes/names.js";
import { isApiValue, readPayload } from "./read/read-root.js";
import { type FromJsonOptions, Reading } from "./read/reading.js";

/** A payload with the names and the network that its JSON had. */
export interface NamedPayload extends AnnotatedPayload {
  /** The network of the JSON's addresses, if it had any. Used wherever no `network` option is given. */
  network: number | undefined;
}

/**
 * Reads Programmatic JSON together with the names in it, as the Gateway sends it. The payload's type holds
 * those names and no more: no rules, and only the variants that occur.
 *
 * @example
 * ```ts
 * toJson(fromNamedJson(event.data), { mode: "natural" }); // { amount: "1.5", … }
 * ```
 */
export function fromNamedJson(json: unknown, options?: Omit<FromJsonOptions, "mode" | "type">): NamedPayload {
  const reading = new Reading({ ...options, mode: "programmatic" });
  const payload = readPayload(reading, json, anyType);
  const root = (isApiValue(json) ? json.programmatic_json : json) as JsonObject | undefined;
  return { ...payload, type: root ? sharedType(reading, [root]) : anyType, network: reading.network };
}

// From here on the JSON is known to be well formed.

/** A type, with what the renderers prepare for it, takes as much memory as this many values. */
const TYPE_WEIGHT = 24;

const listAt = (json: JsonObject, key: string) => json[key] as JsonObject[];
const kindOf = (json: JsonObject) => (json.kind === "Bytes" ? "Array" : json.kind);

/** The one name among `names`, if there is any. */
function sharedName(names: unknown[]): string | undefined {
  const [name, other] = new Set(names.filter((name) => name != null));
  const problem = (name !== undefined && nameProblem(name)) || (other !== undefined && nameProblem(other));
  if (problem) fail("INVALID_JSON", problem);
  if (other !== undefined) fail("NAME_MISMATCH", `values of one type are named both ${name} and ${other}`);
  return name as string | undefined;
}

function childrenOf(json: JsonObject): JsonObject[] {
  if (json.kind === "Map") return listAt(json, "entries").flatMap(({ key, value }) => [key, value] as JsonObject[]);
  if (json.kind === "Array") return listAt(json, "elements");
  return json.kind === "Tuple" || json.kind === "Enum" ? listAt(json, "fields") : [];
}

function namesItsContent(json: JsonObject): boolean {
  const named = (child: JsonObject) => (child.type_name ?? child.field_name) != null || namesItsContent(child);
  return json.variant_name != null || childrenOf(json).some(named);
}

/**
 * The type of values that stand in the same place, such as the elements of one array. Their containers
 * declare kinds and names for them even when they are empty.
 */
function sharedType(
  reading: Reading,
  values: JsonObject[],
  declaredKinds: unknown[] = [],
  declaredNames: unknown[] = [],
): Type {
  reading.weigh(TYPE_WEIGHT);
  const name = sharedName([...declaredNames, ...values.map((json) => json.type_name)]);
  const kinds = new Set([...declaredKinds, ...values.map(kindOf)]);
  const type = values.length > 0 && kinds.size === 1 && typeOfKind(reading, values);
  if (type) return { ...type, name };
  // Only Any takes values of several shapes, and nothing below an Any has a name.
  if (values.some(namesItsContent)) fail("NAME_MISMATCH", "no one type could have given these values their names");
  return { kind: "Any", name };
}

function typeOfKind(reading: Reading, values: JsonObject[]): Type | undefined {
  const all = (key: string) => values.map((json) => json[key]);
  const memberType = (role: string, members: unknown[]) =>
    sharedType(reading, members as JsonObject[], all(`${role}_kind`), [
      ...all(`${role}_name`),
      ...all(`${role}_type_name`),
    ]);
  const kind = kindOf(values[0]);
  switch (kind) {
    case "Array":
      return { kind, element: memberType("element", values.flatMap(childrenOf)) };
    case "Map": {
      const entries = values.flatMap((json) => listAt(json, "entries"));
      const [key, value] = ["key", "value"].map((role) =>
        memberType(
          role,
          entries.map((entry) => entry[role]),
        ),
      );
      return { kind, key, value };
    }
    case "Tuple": {
      const fields = sharedFields(reading, values);
      return fields && { kind, ...fields };
    }
    case "Enum": {
      const variants = sharedVariants(reading, values);
      return variants && { kind, variants };
    }
    default:
      return [...typeKinds, ...customKinds].some((known) => known === kind) ? ({ kind } as Type) : undefined;
  }
}

function sharedFields(reading: Reading, values: JsonObject[]): Fields | undefined {
  const lists = values.map(childrenOf);
  if (lists.some((list) => list.length !== lists[0].length)) return undefined;
  const columns = lists[0].map((_, i) => lists.map((list) => list[i]));
  const names = columns.flatMap((column) => sharedName(column.map((json) => json.field_name)) ?? []);
  if (names.length > 0 && new Set(names).size < columns.length) {
    fail(
      "NAME_MISMATCH",
      `expected a field_name of its own for each field or for none, found ${quote(names.join(", "))}`,
    );
  }
  return {
    fields: columns.map((column) => sharedType(reading, column)),
    fieldNames: names.length > 0 ? names : undefined,
  };
}

function sharedVariants(reading: Reading, values: JsonObject[]): Map<number, Variant> | undefined {
  const groups = new Map<number, JsonObject[]>();
  for (const json of values) {
    const id = variantIdFromJson(json);
    const group = groups.get(id) ?? [];
    groups.set(id, group);
    group.push(json);
  }
  const variants = new Map<number, Variant>();
  for (const [id, group] of groups) {
    const name = sharedName(group.map((json) => json.variant_name));
    const fields = name !== undefined && sharedFields(reading, group);
    if (!fields) return undefined;
    variants.set(id, { id, name, ...fields });
  }
  return variants;
}
