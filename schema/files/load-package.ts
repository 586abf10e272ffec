import type { BytesLike } from "../../src/bytes/hex.js";
import { decode } from "../../src/decode.js";
import { fail, SborError } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { declare } from "./package/declarations.js";
import { fileDeclarations } from "./package/file-declarations.js";
import { type BlueprintSource, fieldPath, type Member, makePackage, type Package } from "./package/package.js";
import { readTypeId, readVersioned } from "./read-types.js";
import { makeSchema } from "./schema.js";
import { caseOf, leafOf, listOf, mapOf, tupleOf } from "./tree.js";

export type { Package };

function readBlueprint(blueprint: Value, name: string, dialect: Dialect): BlueprintSource {
  const definition = tupleOf(blueprint, 7)[4];
  const [, versioned, state, events, registered, functions] = tupleOf(definition, 7);
  const table = readVersioned(versioned, dialect);
  const members: [string, Member][] = [];
  const addRef = (path: string, ref: Value) => {
    const [isGeneric, id] = caseOf(ref, [1, 1], "TypeRef");
    members.push([path, isGeneric ? leafOf<number>(id, "U8") : readTypeId(id, table)]);
  };

  const [fields, collections] = tupleOf(state, 2);
  listOf(fields, "Tuple").forEach((field, i) => {
    addRef(fieldPath(i), tupleOf(field, 3)[0]);
  });
  listOf(collections, "Enum").forEach((collection, i) => {
    const [key, value] = tupleOf(caseOf(collection, [1, 1, 1], "Collection")[1], 3);
    addRef(`collections.${i}.key`, key);
    addRef(`collections.${i}.value`, value);
  });
  mapOf(events, "String", "Enum", (ref, event) => addRef(`events.${event}`, ref));
  mapOf(registered, "String", "Enum", (id, type) => members.push([`types.${type}`, readTypeId(id, table)]));
  mapOf(tupleOf(functions, 1)[0], "String", "Tuple", (signature, call) => {
    const [, input, output] = tupleOf(signature, 4);
    addRef(`functions.${call}.input`, input);
    addRef(`functions.${call}.output`, output);
  });
  const declared = declare(members, fileDeclarations(blueprint));
  return { name, members, schemas: [makeSchema("versioned", table)], declared };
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
  if (value.kind !== "Tuple" || value.fields.length !== 1) {
    fail("INVALID_SCHEMA", "this is not a package definition (.rpd); loadSchema reads a schema");
  }
  const blueprints = mapOf<string, BlueprintSource>(value.fields[0], "String", "Tuple", (blueprint, name) => {
    try {
      return readBlueprint(blueprint, name, dialect);
    } catch (error) {
      // The layout of a blueprint has not changed since Babylon, so one of another shape is likely older.
      if (!(error instanceof SborError) || !/^expected (Tuple|Enum|Array|Map)/.test(error.reason)) throw error;
      const hint = "the file may be of an older format, from before the Babylon release; build it with today's Scrypto";
      return fail(error.code, `${error.reason}; ${hint}`);
    }
  });
  return makePackage([...blueprints.values()]);
}
