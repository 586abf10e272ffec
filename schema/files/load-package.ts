import type { BytesLike } from "../../src/bytes/hex.js";
import { decode } from "../../src/decode.js";
import { expected, fail, quote } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { notFound } from "../nearest.js";
import type { Type } from "../type.js";
import { readTypeId, readVersioned } from "./read-types.js";
import { makeSchema, type Schema, uniqueType } from "./schema.js";
import { caseOf, listOf, mapOf, tupleOf } from "./tree.js";

/** A loaded package definition (`.rpd`). */
export interface Package {
  /** Each blueprint's schema, by the blueprint's name. */
  readonly schemas: ReadonlyMap<string, Schema>;
  /**
   * The types of the package's interface, by path: `X.state`, `X.fields.1` (further state fields),
   * `X.collections.0.key` and `.value`, `X.events.E`, `X.types.T`, `X.functions.f.input` and `.output`.
   */
  readonly types: ReadonlyMap<string, Type>;
  /** Finds a type by its path. `X.types.T` also finds any type in the blueprint's schema, by name or index. */
  type(path: string): Type;
}

/** A generic is known only once the blueprint is instantiated, so it has a path but no type. */
type Interface = Map<string, Type | "generic">;

function readBlueprint(
  blueprint: Value,
  dialect: Dialect,
  add: (path: string, type: Type | "generic") => void,
): Schema {
  const definition = tupleOf(blueprint, 7)[4];
  const [, versioned, state, events, registered, functions] = tupleOf(definition, 7);
  const table = readVersioned(versioned, dialect);
  const addRef = (path: string, ref: Value) => {
    const [isGeneric, id] = caseOf(ref, [1, 1], "TypeRef");
    add(path, isGeneric ? "generic" : readTypeId(id, table));
  };

  const [fields, collections] = tupleOf(state, 2);
  listOf(fields, "Tuple").forEach((field, i) => {
    addRef(i === 0 ? "state" : `fields.${i}`, tupleOf(field, 3)[0]);
  });
  listOf(collections, "Enum").forEach((collection, i) => {
    const [key, value] = tupleOf(caseOf(collection, [1, 1, 1], "Collection")[1], 3);
    addRef(`collections.${i}.key`, key);
    addRef(`collections.${i}.value`, value);
  });
  mapOf(events, "String", "Enum", (ref, name) => addRef(`events.${name}`, ref));
  mapOf(registered, "String", "Enum", (id, name) => add(`types.${name}`, readTypeId(id, table)));
  mapOf(tupleOf(functions, 1)[0], "String", "Tuple", (signature, name) => {
    const [, input, output] = tupleOf(signature, 4);
    addRef(`functions.${name}.input`, input);
    addRef(`functions.${name}.output`, output);
  });
  return makeSchema("versioned", table);
}

/**
 * Loads the package definition that `scrypto build` writes beside the WASM.
 *
 * @example
 * ```ts
 * const type = loadPackage(rpd).type("PlazaPair.events.SwapEvent");
 * ```
 */
export function loadPackage(source: BytesLike, options?: LimitOptions): Package {
  const { dialect, value } = decode(source, options);
  const paths: Interface = new Map();
  if (value.kind !== "Tuple" || value.fields.length !== 1) {
    fail("INVALID_SCHEMA", "this is not a package definition (.rpd); loadSchema reads a schema");
  }
  const [blueprints] = value.fields;
  const schemas = mapOf<string, Schema>(blueprints, "String", "Tuple", (blueprint, name) =>
    readBlueprint(blueprint, dialect, (path, type) => {
      const full = `${name}.${path}`;
      if (paths.has(full)) fail("INVALID_SCHEMA", `two types have the path ${quote(full)}`);
      paths.set(full, type);
    }),
  );
  const types = new Map([...paths].filter((entry): entry is [string, Type] => entry[1] !== "generic"));

  const inSchema = (path: string) => {
    const [, blueprint, name] = /^([^.]*)\.types\.(\w+)$/.exec(path) ?? [];
    const schema = schemas.get(blueprint);
    return schema && (/^\d+$/.test(name) ? schema.type(Number(name)) : uniqueType(schema.types, name));
  };
  const schemaPaths = () =>
    [...schemas].flatMap(([blueprint, schema]) =>
      schema.types.flatMap(({ name }) => (name ? `${blueprint}.types.${name}` : [])),
    );
  return {
    schemas,
    types,
    type(path) {
      if (typeof path !== "string") expected("INVALID_INPUT", 'a path such as "Blueprint.state"', path);
      if (paths.get(path) === "generic") {
        fail("UNKNOWN_TYPE", `${quote(path)} is generic: its type is known only once the blueprint is instantiated`);
      }
      return types.get(path) ?? inSchema(path) ?? notFound("type", path, [...types.keys(), ...schemaPaths()]);
    },
  };
}
