// A blueprint as the Gateway lists it: the Core API's JSON, in which each type is a schema's hash and an id.

import { outcomeOf } from "../../../codecs/outcome.js";
import { isObject } from "../../../renderers/json/objects.js";
import {
  type Authorization,
  type DeclarationReaders,
  declare,
  fixedAccess,
  fixedRules,
  PUBLIC,
  ROOT_ONLY,
  type RuleTree,
} from "../../../schema/files/package/declarations.js";
import { type BlueprintSource, fieldPath, type Member } from "../../../schema/files/package/package.js";
import type { Schema } from "../../../schema/files/schema.js";
import { wellKnownType } from "../../../schema/well-known.js";
import { describe, expected, fail, quote } from "../../../src/error.js";
import { parseAddress } from "../../../src/scalars/address.js";
import { type AnyJson, jsonAt, textAt } from "../json/json-path.js";
import { scopedReference } from "../json/surroundings.js";

const refuse = (wanted: string, found: unknown) => expected("INVALID_SCHEMA", wanted, found);
const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : refuse("a list", json));
const textOf = (json: unknown) => (typeof json === "string" ? json : refuse("a string", json));
const textsOf = (json: unknown) => listOf(json).map(textOf);
const nodeIdOf = (address: unknown) => parseAddress(textOf(address)).nodeId;

function mapOf<T>(json: unknown, read: (content: unknown, key: string) => T): Map<string, T> {
  if (!isObject(json)) return refuse("an object", json);
  return new Map(Object.keys(json).map((key) => [key, read(json[key], key)]));
}

function choiceOf(json: unknown, names: readonly unknown[]): number {
  const index = names.indexOf(json);
  return index < 0 ? refuse(names.join(" or "), json) : index;
}

/** Without the zeros that mean nothing, as a file's decimals are read. */
const decimalOf = (json: unknown) =>
  textOf(json).replace(/^(-?\d{1,60})(?:\.0{1,18}|(\.\d{0,17}[1-9])0{1,17})$/, "$1$2");

function readBadge(json: unknown): RuleTree {
  const id = jsonAt(json, "non_fungible");
  if (!id) return nodeIdOf(jsonAt(json, "resource"));
  return ["non_fungible", nodeIdOf(jsonAt(id, "resource_address")), textOf(jsonAt(id, "local_id", "simple_rep"))];
}

function readProofRule(json: unknown): RuleTree {
  const id = choiceOf(jsonAt(json, "type"), ["Require", "AmountOf", "CountOf", "AllOf", "AnyOf"]);
  if (id === 0) return ["require", readBadge(jsonAt(json, "requirement"))];
  if (id === 1) return ["require_amount", decimalOf(jsonAt(json, "amount")), nodeIdOf(jsonAt(json, "resource"))];
  const badges = listOf(jsonAt(json, "list")).map(readBadge);
  if (id === 2) return ["require_n_of", describe(jsonAt(json, "count")), ...badges];
  return [id === 3 ? "require_all_of" : "require_any_of", ...badges];
}

/** No payload that holds a rule could be deeper. */
const DEEPEST_RULE = 64;

function readRuleNode(json: unknown, depth: number): RuleTree {
  const id = choiceOf(jsonAt(json, "type"), ["ProofRule", "AnyOf", "AllOf"]);
  if (id === 0) return readProofRule(jsonAt(json, "proof_rule"));
  if (depth > DEEPEST_RULE) refuse("a rule that the ledger could hold", json);
  const operands = listOf(jsonAt(json, "access_rules")).map((node) => readRuleNode(node, depth + 1));
  return [id === 1 ? "any_of" : "all_of", ...operands];
}

function readRule(json: unknown): RuleTree {
  const id = choiceOf(jsonAt(json, "type"), ["AllowAll", "DenyAll", "Protected"]);
  return fixedRules[id] ?? readRuleNode(jsonAt(json, "access_rule"), 0);
}

function readAuthorization(json: unknown): Authorization {
  const sort = choiceOf(jsonAt(json, "function_auth_type"), ["AllowAll", "RootOnly", "FunctionAccessRules"]);
  const functions = [PUBLIC, ROOT_ONLY][sort] ?? mapOf(jsonAt(json, "function_access_rules"), readRule);
  if (choiceOf(jsonAt(json, "method_auth_type"), ["AllowAll", "StaticRoleDefinition"]) === 0) {
    return { functions, methods: undefined, roles: new Map() };
  }
  const definition = jsonAt(json, "method_roles");
  const usesOuter = jsonAt(definition, "role_specification") === "UseOuter";
  return {
    functions,
    methods: mapOf(jsonAt(definition, "method_accessibility_map"), (access) => {
      const id = choiceOf(jsonAt(access, "type"), ["Public", "OuterObjectOnly", "RoleProtected", "OwnPackageOnly"]);
      return fixedAccess[id] ?? textsOf(jsonAt(access, "allowed_roles"));
    }),
    roles: usesOuter
      ? undefined
      : mapOf(jsonAt(definition, "roles") ?? {}, (role) => textsOf(jsonAt(role, "updater_roles"))),
  };
}

function readRoyalties(json: unknown): Map<string, string> {
  const isEnabled = jsonAt(json, "is_enabled") ?? refuse("is_enabled", undefined);
  const charged = new Map<string, string>();
  for (const rule of isEnabled ? listOf(jsonAt(json, "method_rules")) : []) {
    const royalty = jsonAt(rule, "royalty_amount");
    const name = textOf(jsonAt(rule, "method_name"));
    if (royalty) charged.set(name, `${decimalOf(jsonAt(royalty, "amount"))} ${textOf(jsonAt(royalty, "unit"))}`);
  }
  return charged;
}

const fieldsIn = (face: unknown) => listOf(jsonAt(face, "state", "fields", "fields") ?? []);
const collectionsIn = (face: unknown) =>
  listOf(jsonAt(face, "state", "collections")).map((partition) => jsonAt(partition, "collection_schema"));

function ledgerDeclarations(item: unknown, face: unknown): DeclarationReaders {
  return {
    receivers: () =>
      mapOf(jsonAt(face, "functions"), (signature) => {
        const info = jsonAt(signature, "receiver_info");
        if (info == null) return undefined;
        const isMutable = choiceOf(jsonAt(info, "receiver"), ["SelfRef", "SelfRefMut"]) === 1;
        return { isMutable, reach: choiceOf(jsonAt(info, "reference_type", "raw_bits"), [0, 1, 2, 3]) };
      }),
    collections: () =>
      collectionsIn(face).map((collection) => ({
        sort: choiceOf(jsonAt(collection, "type"), ["KeyValue", "Index", "SortedIndex"]),
        mayOwn: jsonAt(collection, "allow_ownership") === true,
      })),
    genericCount: () => listOf(jsonAt(face, "generic_type_parameters")).length,
    authorization: () => readAuthorization(jsonAt(item, "auth_template")),
    royalties: () => readRoyalties(jsonAt(item, "royalty_config")),
    dependencies: () => listOf(jsonAt(item, "dependant_entities")).map(nodeIdOf),
    features: () => ({
      outer: textAt(face, "outer_blueprint"),
      isTransient: jsonAt(face, "is_transient") === true,
      names: textsOf(jsonAt(face, "features")),
      hooks: listOf(jsonAt(item, "definition", "hook_exports")).map((hook) => textOf(jsonAt(hook, "object_hook"))),
      fields: fieldsIn(face).map((field, i) => [
        fieldPath(i),
        {
          feature: textAt(field, "condition", "feature_name"),
          isOuterFeature: jsonAt(field, "condition", "type") === "IfOuterObjectFeature",
          transientDefault: textAt(field, "transient_default_value_hex"),
        },
      ]),
    }),
  };
}

/** The Core API's SDK renames keys that are reserved words. */
export function interfaceOf(item: unknown): unknown {
  return jsonAt(item, "definition", "interface") ?? jsonAt(item, "definition", "_interface");
}

function readMembers(face: unknown, resolve: (ref: unknown) => Member): [string, Member][] {
  const members: [string, Member][] = [];
  const add = (path: string, ref: unknown) => members.push([path, resolve(ref)]);
  for (const [i, field] of fieldsIn(face).entries()) add(fieldPath(i), jsonAt(field, "field_type_ref"));
  for (const [i, collection] of collectionsIn(face).entries()) {
    for (const side of ["key", "value"]) add(`collections.${i}.${side}`, jsonAt(collection, `${side}_type_ref`));
  }
  mapOf(jsonAt(face, "events"), (ref, name) => add(`events.${name}`, ref));
  mapOf(jsonAt(face, "types") ?? {}, (ref, name) => add(`types.${name}`, ref));
  mapOf(jsonAt(face, "functions"), (signature, name) => {
    for (const side of ["input", "output"]) add(`functions.${name}.${side}`, jsonAt(signature, side));
  });
  return members;
}

export function readLedgerBlueprint(
  name: string,
  item: unknown,
  pool: ReadonlyMap<string, Schema>,
  address: string | undefined,
): BlueprintSource {
  const face = interfaceOf(item);
  const schemas = new Set<Schema>();
  const resolve = (ref: unknown): Member => {
    const generic = jsonAt(ref, "generic_index");
    if (typeof generic === "number") return generic;
    const scoped = jsonAt(ref, "type_id") ?? ref;
    const { id, schema: stored } =
      scopedReference(scoped as AnyJson) ?? refuse("a schema_hash and a local_type_id", ref);
    const schema = pool.get(stored?.hash ?? `${textAt(scoped, "schema_hash")}`);
    if (schema) schemas.add(schema);
    if (!stored) return wellKnownType(Number(id.id));
    const of = address === undefined ? "the package" : quote(address);
    return schema?.type(id) ?? `fetch the schema ${quote(stored.hash)} from /state/entity/page/schemas of ${of}`;
  };
  const { value: members, error } = outcomeOf(() => readMembers(face, resolve));
  if (error) fail("INVALID_SCHEMA", `the blueprint ${quote(name)}: ${error.message}`);
  return { name, members, schemas: [...schemas], declared: declare(members, ledgerDeclarations(item, face)) };
}
