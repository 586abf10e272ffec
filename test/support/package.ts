// Packages of our own making, as an .rpd and as the Gateway lists them.

import {
  decode,
  encode,
  encodeSchema,
  parseAddress,
  schemaHash,
  schemaOf,
  toHex,
  v,
  wellKnownType,
} from "../../index.js";

/*
 * A blueprint is an object, in which a type is a Type, or a number for a generic:
 *   state, events: [types] or { name: type }, types: { name: type }, generics: a count,
 *   collections: [{ sort: "KeyValue" | "Index" | "SortedIndex", key, value }],
 *   functions: { name: { input, output, receiver: "SelfRef" | "SelfRefMut", roles: [names], badge: an address, royalty: XRD } },
 *   roles: { name: [updaters] }, features: [names], dependencies: [addresses].
 */

const sorts = ["KeyValue", "Index", "SortedIndex"];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, x]) => [key, change(x, key)]));

function completed(blueprint) {
  const { state, events = [], types = {}, collections = [], functions = {}, generics = 0 } = blueprint;
  const unit = wellKnownType(0x42);
  const whole = {
    features: [],
    dependencies: [],
    ...blueprint,
    fields: state ? [state] : [],
    events: Array.isArray(events) ? Object.fromEntries(events.map((event) => [event.name, event])) : events,
    functions: mapValues(functions, (call) => ({ input: unit, output: unit, ...call })),
    types,
    collections,
    generics,
  };
  const used = [
    ...whole.fields,
    ...Object.values(whole.events),
    ...Object.values(types),
    ...collections.flatMap(({ key, value }) => [key, value]),
    ...Object.values(whole.functions).flatMap(({ input, output }) => [input, output]),
  ].filter((type) => typeof type === "object");
  return { ...whole, schema: schemaOf(new Map(used.map((type, i) => [`${i}`, type]))) };
}

function blueprintValue(blueprint) {
  const { schema, fields, collections, events, types, functions, generics, roles, features, dependencies } = blueprint;
  const strings = (list) => v.array("String", list.map(v.string));
  const address = (text) => v.address(parseAddress(text).nodeId);
  const byName = (kind, object, write) =>
    v.map(
      "String",
      kind,
      Object.entries(object).map(([name, item]) => [v.string(name), write(item, name)]),
    );
  const id = (type) =>
    type.wellKnownId === undefined
      ? v.enum(1, [v.u64(schema.types.indexOf(type))])
      : v.enum(0, [v.u8(type.wellKnownId)]);
  const ref = (type) => (typeof type === "number" ? v.enum(1, [v.u8(type)]) : v.enum(0, [id(type)]));
  const receiverInfo = (receiver) => v.some(v.tuple([v.enum(receiver === "SelfRef" ? 0 : 1), v.tuple([v.u32(1)])]));
  const definition = v.tuple([
    v.array("Enum", Array(generics).fill(v.enum(0))),
    decode(encodeSchema(schema, { form: "versioned", dialect: "manifest" })).value,
    v.tuple([
      v.array(
        "Tuple",
        fields.map((field) => v.tuple([ref(field), v.enum(0), v.enum(0)])),
      ),
      v.array(
        "Enum",
        collections.map(({ sort = "KeyValue", key, value }) =>
          v.enum(sorts.indexOf(sort), [v.tuple([ref(key), ref(value), v.bool(false)])]),
        ),
      ),
    ]),
    byName("Enum", events, ref),
    byName("Enum", types, id),
    v.tuple([
      byName("Tuple", functions, ({ receiver, input, output }, name) =>
        v.tuple([receiver ? receiverInfo(receiver) : v.none(), ref(input), ref(output), v.string(name)]),
      ),
    ]),
    v.tuple([v.map("Enum", "String", [])]),
  ]);
  const [methods, plain] = splitFunctions(functions);
  const rule = ({ badge }) => (badge ? v.enum(2, [v.enum(0, [v.enum(0, [v.enum(1, [address(badge)])])])]) : v.enum(0));
  const access = (method) => (method.roles ? v.enum(2, [strings(method.roles)]) : v.enum(0));
  return v.tuple([
    v.enum(0),
    v.bool(false),
    strings(features),
    v.array("Address", dependencies.map(address)),
    definition,
    v.enum(1, [byName("Enum", functions, ({ royalty }) => (royalty ? v.enum(1, [v.decimal(royalty)]) : v.enum(0)))]),
    v.tuple([
      v.enum(1, [byName("Enum", plain, rule)]),
      roles
        ? v.enum(1, [v.tuple([v.enum(0, [byName("Array", roles, strings)]), byName("Enum", methods, access)])])
        : v.enum(0),
    ]),
  ]);
}

function splitFunctions(functions) {
  const having = (isMethod) => Object.entries(functions).filter(([, { receiver }]) => Boolean(receiver) === isMethod);
  return [true, false].map((isMethod) => Object.fromEntries(having(isMethod)));
}

/** An .rpd of some blueprints, by name. */
export function packageBytes(blueprints) {
  const entries = Object.entries(blueprints).map(([name, parts]) => [v.string(name), blueprintValue(completed(parts))]);
  return encode({ dialect: "manifest", value: v.tuple([v.map("String", "Tuple", entries)]) });
}

/** An .rpd with one blueprint, in which every part of the interface but one generic has the given type. */
export function packageOf(name, type) {
  const [collections, functions] = [[{ key: type, value: 0 }], { buy: { input: type, output: type } }];
  return packageBytes({
    [name]: { state: type, collections, events: { Sold: type }, types: { Receipt: type }, functions },
  });
}

/** How the APIs refer to a type of a schema. */
export function scopedTypeId(schema, type) {
  const isLocal = type.wellKnownId === undefined;
  const id = type.wellKnownId ?? schema.types.indexOf(type);
  const hex = toHex(encode({ dialect: "scrypto", value: v.enum(Number(isLocal), [isLocal ? v.u64(id) : v.u8(id)]) }));
  const kind = isLocal ? "SchemaLocal" : "WellKnown";
  return { schema_hash: schemaHash(schema), local_type_id: { kind, id, as_sbor: { hex, programmatic_json: null } } };
}

export function schemaItem(schema) {
  return { schema_hash_hex: schemaHash(schema), schema_hex: toHex(encodeSchema(schema, { form: "versioned" })) };
}

function blueprintItem(name, blueprint) {
  const { schema, fields, collections, events, types, functions, generics, roles, features, dependencies } = blueprint;
  const id = (type) => scopedTypeId(schema, type);
  const ref = (type) =>
    typeof type === "number" ? { type: "Generic", generic_index: type } : { type: "Static", type_id: id(type) };
  const [methods, plain] = splitFunctions(functions);
  const proofOf = (resource) => ({
    type: "ProofRule",
    proof_rule: { type: "Require", requirement: { type: "Resource", resource } },
  });
  const face = {
    generic_type_parameters: Array(generics).fill({ constraints: "Any" }),
    is_transient: false,
    features,
    state: {
      fields: { fields: fields.map((field) => ({ field_type_ref: ref(field) })) },
      collections: collections.map(({ sort = "KeyValue", key, value }) => ({
        collection_schema: { type: sort, key_type_ref: ref(key), value_type_ref: ref(value), allow_ownership: false },
      })),
    },
    functions: mapValues(functions, ({ receiver, input, output }) => ({
      receiver_info: receiver && { receiver, reference_type: { raw_bits: 1, normal: true, direct_access: false } },
      input: ref(input),
      output: ref(output),
    })),
    events: mapValues(events, ref),
    types: mapValues(types, id),
  };
  return {
    name,
    version: "1.0.0",
    definition: { interface: face, function_exports: {}, hook_exports: [] },
    dependant_entities: dependencies,
    auth_template: {
      function_auth_type: "FunctionAccessRules",
      function_access_rules: mapValues(plain, ({ badge }) =>
        badge ? { type: "Protected", access_rule: proofOf(badge) } : { type: "AllowAll" },
      ),
      method_auth_type: roles ? "StaticRoleDefinition" : "AllowAll",
      method_roles: roles && {
        role_specification: "Normal",
        roles: mapValues(roles, (updater_roles) => ({ updater_roles })),
        method_accessibility_map: mapValues(methods, (method) =>
          method.roles ? { type: "RoleProtected", allowed_roles: method.roles } : { type: "Public" },
        ),
      },
    },
    royalty_config: {
      is_enabled: true,
      method_rules: Object.entries(functions).map(([method_name, { royalty }]) => ({
        method_name,
        royalty_amount: royalty && { amount: royalty, unit: "XRD" },
      })),
    },
  };
}

/** The same package as an item of the Gateway's `/state/entity/details`, with every page in it. */
export function packageDetails(address, blueprints) {
  const whole = Object.entries(blueprints).map(([name, parts]) => [name, completed(parts)]);
  const list = (items) => ({ total_count: items.length, items });
  const details = {
    type: "Package",
    blueprints: list(whole.map(([name, blueprint]) => blueprintItem(name, blueprint))),
    schemas: list(whole.map(([, { schema }]) => schemaItem(schema))),
  };
  return JSON.parse(JSON.stringify({ address, metadata: list([]), details }));
}
