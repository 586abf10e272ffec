import { SborError } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { entityByByte } from "../../src/scalars/entity.js";
import type { Value } from "../../src/value.js";
import type { NodeRule, Rule, Type, Variant } from "../type.js";
import { checkValidity } from "../validity.js";
import { wellKnownTypes } from "../well-known.js";
import {
  boundedKinds,
  CUSTOM_KIND,
  CUSTOM_RULE,
  customKinds,
  FIRST_LENGTH_RULE,
  nodeRules,
  typeKinds,
  variantNameOrder,
} from "./layout.js";
import { caseOf, invalid, leafOf, listOf, mapOf, optionOf, stringOf, tupleOf } from "./tree.js";

/** The types of one schema, by index. */
export interface TypeTable {
  readonly dialect: Dialect;
  readonly types: readonly Type[];
}

export function readTypeId(value: Value, { dialect, types }: TypeTable): Type {
  const [local, [id]] = caseOf(value, [1, 1], "a type id");
  if (local) {
    const index = leafOf<bigint>(id, "U64");
    return types[Number(index)] ?? invalid(`there is no type with the index ${index}`);
  }
  const byte = leafOf<number>(id, "U8");
  const type = dialect === "basic" && byte >= 0x80 ? undefined : wellKnownTypes().get(byte);
  return type ?? invalid(`there is no well-known type ${byte}`);
}

interface Names {
  name: string | undefined;
  fieldNames?: string[];
  variants?: Map<number, Names>;
}

function readNames(value: Value): Names {
  const [name, optional] = tupleOf(value, 2, "a type's names");
  const children = optionOf(optional, (content) => {
    const [isEnum, [list]] = caseOf(content, [1, 1], "names of fields or variants");
    if (isEnum) return { variants: mapOf<number, Names>(list, ["U8", "Tuple"], "the map of variant names", readNames) };
    return { fieldNames: listOf(list, "String", "field names").map(stringOf) };
  });
  return { name: optionOf(name, stringOf), ...children };
}

const kindFieldCounts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 1];

function readKind(value: Value, names: Names, table: TypeTable): Type {
  const [id, [first, second]] = caseOf(value, kindFieldCounts, "a kind");
  const readFields = (list: Value) => listOf(list, "Enum", "field types").map((field) => readTypeId(field, table));
  if (id === CUSTOM_KIND && table.dialect === "basic") invalid("a Basic schema has no custom kinds");
  const kind = id === CUSTOM_KIND ? customKinds[caseOf(first, [0, 0, 0, 0, 0], "a custom kind")[0]] : typeKinds[id];
  if (names.fieldNames && kind !== "Tuple") invalid(`${kind} cannot have field names`);
  if (names.variants && kind !== "Enum") invalid(`${kind} cannot have variant names`);
  switch (kind) {
    case "Array":
      return { kind, element: readTypeId(first, table) };
    case "Map":
      return { kind, key: readTypeId(first, table), value: readTypeId(second, table) };
    case "Tuple":
      return { kind, fields: readFields(first), fieldNames: names.fieldNames };
    case "Enum": {
      const variants = mapOf<number, Variant>(first, ["U8", "Array"], "the map of variants", (fields, id) => {
        const { name, fieldNames, variants: nested } = names.variants?.get(id) ?? { name: undefined };
        if (name === undefined || nested) invalid(`variant ${id} needs a name, and cannot have variants`);
        return { id, name, fields: readFields(fields), fieldNames };
      });
      if (variants.size !== names.variants?.size) invalid("an enum must name exactly its variants");
      return { kind, variants };
    }
    default:
      return { kind };
  }
}

function readPackageAddress(value: Value, dialect: Dialect): Uint8Array {
  const nodeId = leafOf<Uint8Array | number>(value, dialect === "manifest" ? "Address" : "Reference");
  return typeof nodeId !== "number" && entityByByte[nodeId[0]] === "package"
    ? nodeId
    : invalid("expected a package address");
}

function readNodeRule(value: Value, kind: Type["kind"], dialect: Dialect): NodeRule {
  const [side, [content]] = caseOf(value, [1, 1], "a custom rule");
  if (kind !== customKinds[side]) invalid(`a rule for ${customKinds[side]} does not suit ${kind}`);
  const counts = nodeRules[side].map((name) => (name.includes("Typed") ? 2 : 0));
  const [id, [address, blueprint]] = caseOf(content, counts, `a rule for ${kind}`);
  const rule = { kind: nodeRules[side][id] } as NodeRule;
  if (!blueprint) return rule;
  return {
    ...rule,
    package: optionOf(address, (nodeId) => readPackageAddress(nodeId, dialect)),
    blueprint: stringOf(blueprint),
  } as NodeRule;
}

const ruleFieldCounts = [0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1];

function readRule(value: Value, kind: Type["kind"], dialect: Dialect): Rule | undefined {
  const [id, [content]] = caseOf(value, ruleFieldCounts, "a rule");
  if (id === CUSTOM_RULE) return readNodeRule(content, kind, dialect);
  const bounded = boundedKinds[id];
  if (!bounded) return undefined;
  if (bounded !== kind) invalid(`a rule for ${bounded} does not suit ${kind}`);
  const bounds = tupleOf(content, 2, "bounds");
  if (id >= FIRST_LENGTH_RULE) {
    const [min, max] = bounds.map((bound) => optionOf(bound, (length) => leafOf<number>(length, "U32")));
    return { kind: "Length", min, max };
  }
  const [min, max] = bounds.map((bound) =>
    optionOf(bound, (integer) => BigInt(leafOf<number | bigint>(integer, bounded))),
  );
  return { kind: "Range", min, max };
}

/** Resolves the bare Schema tuple into a graph, and checks that it is valid. */
export function readTypes(schema: Value, dialect: Dialect): TypeTable {
  const [kindList, nameList, ruleList] = tupleOf(schema, 3, "a schema");
  const kinds = listOf(kindList, "Enum", "a list of kinds");
  const names = listOf(nameList, "Tuple", "a list of names");
  const rules = listOf(ruleList, "Enum", "a list of rules");
  if (names.length !== kinds.length || rules.length !== kinds.length) {
    invalid(`a schema has ${kinds.length} kinds, but ${names.length} names and ${rules.length} rules`);
  }
  // Every node exists before any is filled in, so cycles and long chains need no recursion.
  const table = { dialect, types: kinds.map(() => ({}) as Type) };
  table.types.forEach((type, index) => {
    try {
      const own = readNames(names[index]);
      Object.assign(type, readKind(kinds[index], own, table));
      Object.assign(type, { name: own.name, rule: readRule(rules[index], type.kind, dialect) });
      checkValidity(type, "INVALID_SCHEMA");
      if (own.variants) variantNameOrder.set(type, [...own.variants.keys()]);
    } catch (error) {
      throw error instanceof SborError
        ? new SborError(error.code, `type ${index} of the schema: ${error.reason}`)
        : error;
    }
  });
  return table;
}

export function readVersioned(value: Value, dialect: Dialect): TypeTable {
  return readTypes(caseOf(value, [1], "a schema of version 1")[1][0], dialect);
}
