import { isPackage, isSchema } from "../../../schema/evolution/graph/type-graph.js";
import type { Package } from "../../../schema/files/load-package.js";
import type { Schema } from "../../../schema/files/schema.js";
import type { Type } from "../../../schema/type.js";
import { expected } from "../../../src/error.js";

/** What a type, a schema or a package holds, in one form. */
export interface Contents {
  readonly root: Type | undefined;
  /** A package's types by path, or a collection's roots by name. */
  readonly entries: ReadonlyMap<string, Type>;
  /** Every type that the file lists, whether or not anything above leads to it. */
  readonly listed: readonly Type[];
}

export function contentsOf(source: Type | Schema | Package): Contents {
  if (isPackage(source)) {
    return {
      root: undefined,
      entries: source.types,
      listed: [...source.schemas.values()].flatMap(({ types }) => types),
    };
  }
  if (isSchema(source)) return { root: source.root, entries: source.roots, listed: source.types };
  if (typeof source?.kind === "string") return { root: source, entries: new Map(), listed: [] };
  return expected("INVALID_INPUT", "a schema, a package or a type, such as codec.type", source);
}
