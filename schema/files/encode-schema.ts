import type { Bytes } from "../../src/bytes/hex.js";
import { v } from "../../src/constructors.js";
import { encode } from "../../src/encode.js";
import { expected, fail } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { type LimitOptions, optionsOf } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { notesOf } from "../notes.js";
import { asType, type Fields, reachableTypes, type Type, type Variant } from "../type.js";
import { canonicalTypes } from "./canonical-types.js";
import { boundedKinds, CUSTOM_KIND, CUSTOM_RULE, customKinds, nodeRules, typeKinds } from "./layout.js";
import { makeSchema, type Schema, type SchemaForm } from "./schema.js";

const indexIn = (list: readonly unknown[], item: unknown) => list.indexOf(item);

function option<T>(content: T | undefined, write: (content: T) => Value): Value {
  return content === undefined ? v.none() : v.some(write(content));
}

function kindValue(type: Type, idOf: (type: Type) => Value): Value {
  const id = indexIn(typeKinds, type.kind);
  const fieldList = ({ fields }: Fields) => v.array("Enum", fields.map(idOf));
  switch (type.kind) {
    case "Array":
      return v.enum(id, [idOf(type.element)]);
    case "Map":
      return v.enum(id, [idOf(type.key), idOf(type.value)]);
    case "Tuple":
      return v.enum(id, [fieldList(type)]);
    case "Enum":
      return v.enum(id, [
        v.map(
          "U8",
          "Array",
          [...type.variants.values()].map((variant) => [v.u8(variant.id), fieldList(variant)]),
        ),
      ]);
    default:
      return id >= 0 ? v.enum(id) : v.enum(CUSTOM_KIND, [v.enum(indexIn(customKinds, type.kind))]);
  }
}

function namesValue(named: Type | Variant): Value {
  let children: Value | undefined;
  if ("variants" in named) {
    const ids = notesOf(named).variantNameOrder ?? [...named.variants.keys()];
    children = v.enum(1, [
      v.map(
        "U8",
        "Tuple",
        ids.map((id) => [v.u8(id), namesValue(named.variants.get(id) as Variant)]),
      ),
    ]);
  } else if ("fields" in named && named.fieldNames) {
    children = v.enum(0, [v.array("String", named.fieldNames.map(v.string))]);
  }
  return v.tuple([option(named.name, v.string), children ? v.some(children) : v.none()]);
}

function ruleValue({ kind, rule }: Type, dialect: Dialect): Value {
  if (!rule) return v.enum(0);
  if (rule.kind === "Range" || rule.kind === "Length") {
    const bound = (value: number | bigint) => ({ kind: rule.kind === "Range" ? kind : "U32", value }) as Value;
    return v.enum(indexIn(boundedKinds, kind), [v.tuple([option(rule.min, bound), option(rule.max, bound)])]);
  }
  const side = indexIn(customKinds, kind);
  const address = dialect === "manifest" ? v.address : v.reference;
  const fields = "blueprint" in rule ? [option(rule.package, address), v.string(rule.blueprint)] : [];
  return v.enum(CUSTOM_RULE, [v.enum(side, [v.enum(indexIn(nodeRules[side], rule.kind), fields)])]);
}

/** Options of `schemaOf`. */
export interface SchemaOfOptions {
  /** List the types as Rust does, so that the schema has the bytes and the hash of Rust's. Default: false. */
  canonical?: boolean | undefined;
}

/**
 * Gathers a type and all that it refers to into a `single` schema, or several named types into a
 * `collection`. A root that is not a well-known type gets the index 0.
 *
 * @example
 * ```ts
 * writeFileSync("foo.schema", encodeSchema(schemaOf(Foo.type)));
 * ```
 */
export function schemaOf(roots: Type | ReadonlyMap<string, Type>, options?: SchemaOfOptions): Schema {
  const named: ReadonlyMap<string, Type> = roots instanceof Map ? roots : new Map();
  const root = roots instanceof Map ? undefined : asType(roots as Type);
  const starts = root ? [root] : [...named.values()];
  const { types, copyOf } = optionsOf(options).canonical
    ? canonicalTypes(starts)
    : { types: reachableTypes(starts).filter((type) => type.wellKnownId === undefined), copyOf: (type: Type) => type };
  const copies = new Map(Array.from(named, ([name, type]) => [name, copyOf(type)]));
  return makeSchema(root ? "single" : "collection", { dialect: "scrypto", types }, root && copyOf(root), copies);
}

/** Options of `encodeSchema`. */
export interface EncodeSchemaOptions extends LimitOptions {
  /** Default: the schema's own form. */
  form?: SchemaForm | undefined;
  /** Default: the schema's own dialect. The ledger stores schemas in Scrypto. */
  dialect?: Dialect | undefined;
}

/** Writes a schema. Without options, a loaded schema gives the bytes that it was loaded from. */
export function encodeSchema(schema: Schema, options?: EncodeSchemaOptions): Bytes {
  if (!Array.isArray(schema?.types)) expected("INVALID_INPUT", "a schema, from loadSchema or schemaOf", schema);
  const { form = schema.form, dialect = schema.dialect } = optionsOf(options);
  const { types, root, roots } = schema;
  const indexes = new Map(types.map((type, index) => [type, index]));
  const idOf = (type: Type): Value => {
    const id = type.wellKnownId;
    if (id === undefined) return v.enum(1, [v.u64(indexes.get(type) as number)]);
    if (dialect === "basic" && id >= 0x80)
      fail("INVALID_SCHEMA", `a Basic schema cannot hold ${type.name ?? type.kind}`);
    return v.enum(0, [v.u8(id)]);
  };
  const custom = dialect === "basic" && types.find((type) => indexIn(customKinds, type.kind) >= 0);
  if (custom) fail("INVALID_SCHEMA", `a Basic schema cannot hold ${custom.kind}`);

  const bare = v.tuple([
    v.array(
      "Enum",
      types.map((type) => kindValue(type, idOf)),
    ),
    v.array("Tuple", types.map(namesValue)),
    v.array(
      "Enum",
      types.map((type) => ruleValue(type, dialect)),
    ),
  ]);
  const versioned = v.enum(0, [bare]);
  const write = (value: Value) => encode({ dialect, value }, options);
  switch (form) {
    case "bare":
      return write(bare);
    case "versioned":
      return write(versioned);
    case "single":
      return write(
        v.tuple([versioned, idOf(root ?? fail("INVALID_OPTION", "a single schema needs a root; use schemaOf(type)"))]),
      );
    case "collection":
      return write(
        v.tuple([
          versioned,
          v.map(
            "String",
            "Enum",
            [...roots].map(([name, type]) => [v.string(name), idOf(type)]),
          ),
        ]),
      );
    default:
      return expected("INVALID_OPTION", 'the form "versioned", "bare", "single" or "collection"', form);
  }
}
