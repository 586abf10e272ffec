// Turns the bare names in a `$ref` into references that lead somewhere, also once a framework has merged the schemas
// of all its routes into one document.

import { blake2b } from "../../../src/bytes/blake2b.js";
import { toHex } from "../../../src/bytes/hex.js";
import { utf8Of } from "../../../src/bytes/text.js";
import { componentsOf } from "../plan/components.js";
import type { Described } from "./definitions.js";
import { type JsonSchema, withSubschemas } from "./json-schema.js";

/** A copy in which `link` has replaced each reference. */
function relinked(schema: JsonSchema, link: (name: string) => JsonSchema): JsonSchema {
  const { $ref, ...rest } = withSubschemas(schema, (part) => relinked(part, link));
  return $ref === undefined ? rest : { ...link($ref as string), ...rest };
}

/** For each name, a short hash of its definition and of all that this refers to. */
function digestsOf({ definitions }: Described): Map<string, string> {
  const namesIn = (name: string) => {
    const names: string[] = [];
    relinked(definitions[name], (other) => ({ index: names.push(other) }));
    return names;
  };
  const digests = new Map<string, string>();
  for (const { members } of componentsOf(Object.keys(definitions), namesIn)) {
    const parts = [...members]
      .sort()
      .map((name) => [definitions[name], namesIn(name).map((other) => digests.get(other))]);
    const digest = toHex(blake2b(utf8Of(JSON.stringify(parts))).subarray(0, 4));
    for (const name of members) digests.set(name, digest);
  }
  return digests;
}

/** Gives the definitions their keys, and each reference the `prefix` before its key. */
export function linked({ root, definitions }: Described, prefix: string, keyOf = (name: string) => name): Described {
  const link = (schema: JsonSchema) => relinked(schema, (name) => ({ $ref: prefix + keyOf(name) }));
  const entries = Object.entries(definitions).map(([name, schema]) => [keyOf(name), link(schema)]);
  return { root: root && link(root), definitions: Object.fromEntries(entries) };
}

/** The digest of the first definition that a route has had under each name. */
const firstDigests = /* @__PURE__ */ new Map<string, string>();

/**
 * A framework merges its routes' definitions by key, and does not say which document they are for. So in one program
 * a name stays with the first definition that had it, and any other gets its digest added.
 */
export function linkedForMerging(described: Described, prefix: string): Described {
  const digests = digestsOf(described);
  for (const [name, digest] of digests) if (!firstDigests.has(name)) firstDigests.set(name, digest);
  const keyOf = (name: string) =>
    firstDigests.get(name) === digests.get(name) ? name : `${name}_${digests.get(name)}`;
  return linked(described, prefix, keyOf);
}

/**
 * Fastify's plugin for OpenAPI drops a route's `definitions`. It keeps a schema that has an `$id`, unless that is one of
 * the definitions itself.
 */
export function linkedById(described: Described): Described {
  const digests = digestsOf(described);
  const idOf = (name: string) => `${name}_${digests.get(name)}`;
  const { root, definitions } = linked(described, "", idOf);
  const entries = [...digests.keys()].map((name) => [
    name,
    { allOf: [{ $id: idOf(name), ...definitions[idOf(name)] }] },
  ]);
  return { root, definitions: Object.fromEntries(entries) };
}

/** A schema of OpenAPI 3.0 has no definitions. The root's references are written out, and those inside take any value. */
export function unlinked({ root, definitions }: Described): Described {
  const anyValue = (name: string) => ({ description: `A ${name}, which only toOpenApiComponents describes in full.` });
  return { root: root && relinked(root, (name) => relinked(definitions[name], anyValue)), definitions: {} };
}
