// Where an .rpd keeps each part of a blueprint that is not a type.

import { toHex } from "../../../src/bytes/hex.js";
import type { Value } from "../../../src/value.js";
import { caseOf, invalid, leafOf, listOf, mapOf, optionOf, stringOf, tupleOf } from "../tree.js";
import {
  type Authorization,
  type DeclarationReaders,
  type FieldCondition,
  fixedAccess,
  fixedRules,
  hookNames,
  PUBLIC,
  ROOT_ONLY,
  type RuleTree,
} from "./declarations.js";
import { fieldPath } from "./package.js";

const stringsOf = (list: Value) => listOf(list, "String").map(stringOf);

function nodeIdOf(value: Value): Uint8Array {
  const id = leafOf<Uint8Array | number>(value, value.kind === "Reference" ? "Reference" : "Address");
  return typeof id === "number" ? invalid("expected an address, found a named one") : id;
}

function readBadge(badge: Value): RuleTree {
  const [isResource, content] = caseOf(badge, [1, 1], "ResourceOrNonFungible");
  if (isResource) return nodeIdOf(content);
  const [resource, id] = tupleOf(content, 2);
  return ["non_fungible", nodeIdOf(resource), leafOf<string>(id, "NonFungibleLocalId")];
}

function readProofRule(rule: Value): RuleTree {
  const [id, first, second] = caseOf(rule, [1, 2, 2, 1, 1], "ProofRule");
  if (id === 0) return ["require", readBadge(first)];
  if (id === 1) return ["require_amount", leafOf<string>(first, "Decimal"), nodeIdOf(second)];
  if (id === 2) return ["require_n_of", `${leafOf(first, "U8")}`, ...listOf(second, "Enum").map(readBadge)];
  return [id === 3 ? "require_all_of" : "require_any_of", ...listOf(first, "Enum").map(readBadge)];
}

function readRuleNode(node: Value): RuleTree {
  const [id, content] = caseOf(node, [1, 1, 1], "AccessRuleNode");
  if (id === 0) return readProofRule(content);
  return [id === 1 ? "any_of" : "all_of", ...listOf(content, "Enum").map(readRuleNode)];
}

function readAuthorization(config: Value): Authorization {
  const [functionAuth, methodAuth] = tupleOf(config, 2);
  const [sort, rules] = caseOf(functionAuth, [0, 1, 0], "FunctionAuth");
  const functions = rules
    ? mapOf<string, RuleTree>(rules, "String", "Enum", (rule) => {
        const [id, node] = caseOf(rule, [0, 0, 1], "AccessRule");
        return node ? readRuleNode(node) : fixedRules[id];
      })
    : [PUBLIC, ROOT_ONLY][sort / 2];
  const [, definition] = caseOf(methodAuth, [0, 1], "MethodAuthTemplate");
  if (!definition) return { functions, methods: undefined, roles: new Map() };
  const [specification, methods] = tupleOf(definition, 2);
  const [, roles] = caseOf(specification, [1, 0], "RoleSpecification");
  return {
    functions,
    methods: mapOf(methods, "String", "Enum", (access) => {
      const [id, list] = caseOf(access, [0, 0, 1, 0], "MethodAccessibility");
      return fixedAccess[id] ?? stringsOf(list);
    }),
    roles: roles && mapOf(roles, "String", "Array", stringsOf),
  };
}

function readRoyalties(config: Value): Map<string, string> {
  const [, amounts] = caseOf(config, [0, 1], "PackageRoyaltyConfig");
  const charged = new Map<string, string>();
  if (!amounts) return charged;
  mapOf<string, void>(amounts, "String", "Enum", (amount, name) => {
    const [id, decimal] = caseOf(amount, [0, 1, 1], "RoyaltyAmount");
    if (decimal) charged.set(name, `${leafOf(decimal, "Decimal")} ${id === 1 ? "XRD" : "USD"}`);
  });
  return charged;
}

function readCondition(field: Value): FieldCondition {
  const [, condition, transience] = tupleOf(field, 3);
  const [id, feature] = caseOf(condition, [0, 1, 1], "Condition");
  const [, bytes] = caseOf(transience, [0, 1], "FieldTransience");
  return {
    feature: feature && stringOf(feature),
    isOuterFeature: id === 2,
    transientDefault: bytes && toHex(leafOf(bytes, "Bytes")),
  };
}

function readHooks(hooks: Value): string[] {
  const [map] = tupleOf(hooks, 1);
  if (map.kind !== "Map") invalid("expected a Map of hooks");
  return map.entries.map(({ key }) => hookNames[caseOf(key, [0, 0, 0], "BlueprintHook")[0]]);
}

export function fileDeclarations(blueprint: Value): DeclarationReaders {
  const [sort, isTransient, features, dependencies, definition, royalties, authorization] = tupleOf(blueprint, 7);
  const [generics, , state, , , functions, hooks] = tupleOf(definition, 7);
  const [fields, collections] = tupleOf(state, 2);
  return {
    receivers: () =>
      mapOf(tupleOf(functions, 1)[0], "String", "Tuple", (signature) =>
        optionOf(tupleOf(signature, 4)[0], (info) => {
          const [self, bits] = tupleOf(info, 2);
          return { isMutable: caseOf(self, [0, 0], "Receiver")[0] === 1, reach: leafOf(tupleOf(bits, 1)[0], "U32") };
        }),
      ),
    collections: () =>
      listOf(collections, "Enum").map((collection) => {
        const [id, content] = caseOf(collection, [1, 1, 1], "Collection");
        return { sort: id, mayOwn: leafOf(tupleOf(content, 3)[2], "Bool") };
      }),
    genericCount: () => listOf(generics, "Enum").length,
    authorization: () => readAuthorization(authorization),
    royalties: () => readRoyalties(royalties),
    dependencies: () =>
      dependencies.kind === "Array" ? dependencies.elements.map(nodeIdOf) : invalid("expected an Array"),
    features() {
      const [, outer] = caseOf(sort, [0, 1], "BlueprintType");
      return {
        outer: outer && stringOf(outer),
        isTransient: leafOf(isTransient, "Bool"),
        names: stringsOf(features),
        hooks: readHooks(hooks),
        fields: listOf(fields, "Tuple").map((field, i) => [fieldPath(i), readCondition(field)]),
      };
    },
  };
}
