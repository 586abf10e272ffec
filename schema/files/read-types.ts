import { SborError } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { entityByByte } from "../../src/scalars/entity.js";
import type { Value } from "../../src/value.js";
import { noted } from "../notes.js";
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
} from "./layout.js";
import { caseOf, invalid, leafOf, listOf, mapOf, optionOf, stringOf, tupleOf } from "./tree.js";

/** The types of one schema, by index. */
export interface TypeTable {
  readonly dialect: Dialect;
  readonly types: readonly Type[];
}

export function readTypeId(value: Value, { dialect, types }: TypeTable): Type {
  const [isLocal, content] = caseOf(value, [1, 1], "TypeId");
  const id = Number(leafOf(content, isLocal ? "U64" : "U8"));
  const type = isLocal ? types[id] : (dialect !== "basic" || id < 0x80) && wellKnownTypes().get(id);
  return type || invalid(`there is no ${isLocal ? "" : "well-known "}type ${id}`);
}

interface TypeNames {
  name: string | undefined;
  fieldNames?: string[];
  variants?: Map<number, TypeNames>;
}

function readNames(value: Value): TypeNames {
  const [name, optional] = tupleOf(value, 2);
  const children = optionOf(optional, (content) => {
    const [isEnum, list] = caseOf(content, [1, 1], "ChildNames");
    if (isEnum) return { variants: mapOf<number, TypeNames>(list, "U8", "Tuple", readNames) };
    return { fieldNames: listOf(list, "String").map(stringOf) };
  });
  return { name: optionOf(name, stringOf), ...children };
}

const kindFieldCounts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 1];

function readKind(value: Value, names: TypeNames, table: TypeTable): Type {
  // A Basic schema lacks the last variant, that of the custom kinds.
  const counts = table.dialect === "basic" ? kindFieldCounts.slice(0, CUSTOM_KIND) : kindFieldCounts;
  const [id, first, second] = caseOf(value, counts, "TypeKind");
  const readFields = (list: Value) => listOf(list, "Enum").map((field) => readTypeId(field, table));
  const kind = typeKinds[id] ?? customKinds[caseOf(first, [0, 0, 0, 0, 0], "TypeKind")[0]];
  const misnamed = () => invalid(`the names do not suit this ${kind}`);
  if ((names.fieldNames && kind !== "Tuple") || (names.variants && kind !== "Enum")) misnamed();
  switch (kind) {
    case "Array":
      return { kind, element: readTypeId(first, table) };
    case "Map":
      return { kind, key: readTypeId(first, table), value: readTypeId(second, table) };
    case "Tuple":
      return { kind, fields: readFields(first), fieldNames: names.fieldNames };
    case "Enum": {
      const variants = mapOf<number, Variant>(first, "U8", "Array", (fields, id) => {
        const own = names.variants?.get(id) ?? misnamed();
        return own.variants ? misnamed() : ({ id, ...own, fields: readFields(fields) } as Variant);
      });
      return variants.size === names.variants?.size ? { kind, variants } : misnamed();
    }
    default:
      return { kind };
  }
}

function readNodeRule(value: Value, side: number, dialect: Dialect): NodeRule {
  const counts = nodeRules[side].map((name) => (name.includes("Typed") ? 2 : 0));
  const [id, address, blueprint] = caseOf(value, counts, "Rule");
  const readPackage = (content: Value) => {
    const nodeId = leafOf<Uint8Array>(content, dialect === "manifest" ? "Address" : "Reference");
    return entityByByte[nodeId[0]] === "package" ? nodeId : invalid("expected a package address");
  };
  const typed = blueprint && { package: optionOf(address, readPackage), blueprint: stringOf(blueprint) };
  return { kind: nodeRules[side][id], ...typed } as NodeRule;
}

const ruleFieldCounts = [0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1];

function readRule(value: Value, kind: Type["kind"], dialect: Dialect): Rule | undefined {
  const [id, content] = caseOf(value, ruleFieldCounts, "Rule");
  if (id === 0) return undefined;
  const [side, custom] = id === CUSTOM_RULE ? caseOf(content, [1, 1], "Rule") : [];
  const ruled = boundedKinds[id] ?? customKinds[side as number];
  if (ruled !== kind) invalid(`a rule for ${ruled} does not suit ${kind}`);
  if (custom) return readNodeRule(custom, side as number, dialect);
  const isLength = id >= FIRST_LENGTH_RULE;
  const readBound = (bound: Value) => (isLength ? leafOf(bound, "U32") : BigInt(leafOf<number | bigint>(bound, ruled)));
  const [min, max] = tupleOf(content, 2).map((bound) => optionOf(bound, readBound));
  return { kind: isLength ? "Length" : "Range", min, max } as Rule;
}

/** Resolves the bare Schema tuple into a graph, and checks that it is valid. */
export function readTypes(schema: Value, dialect: Dialect): TypeTable {
  const [kinds, names, rules] = tupleOf(schema, 3).map((list, i) => listOf(list, i === 1 ? "Tuple" : "Enum"));
  if (names.length !== kinds.length || rules.length !== kinds.length) invalid("the schema's lists differ in length");
  // Every node exists before any is filled in, so cycles and long chains need no recursion.
  const table = { dialect, types: kinds.map(() => ({}) as Type) };
  table.types.forEach((type, index) => {
    try {
      const own = readNames(names[index]);
      Object.assign(type, readKind(kinds[index], own, table));
      Object.assign(type, { name: own.name, rule: readRule(rules[index], type.kind, dialect) });
      checkValidity(type, "INVALID_SCHEMA");
      noted(type, { isListed: true, variantNameOrder: own.variants && [...own.variants.keys()] });
    } catch (error) {
      throw error instanceof SborError ? invalid(`type ${index} of the schema: ${error.reason}`) : error;
    }
  });
  return table;
}

export function readVersioned(value: Value, dialect: Dialect): TypeTable {
  return readTypes(caseOf(value, [1], "VersionedSchema")[1], dialect);
}
