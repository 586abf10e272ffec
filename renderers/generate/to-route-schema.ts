// The JSON Schema of one part of one route of an API, which a framework merges with the others into one document.

import { groupBy } from "../../schema/evolution/graph/merge-equal.js";
import { closure } from "../../schema/evolution/graph/type-graph.js";
import { childTypes, reachableTypes, type TupleType, type Type } from "../../schema/type.js";
import { dataNotesOf } from "./json-schema/data-notes.js";
import { isNamedContainer } from "./json-schema/definitions.js";
import type { JsonSchema, RouteOptions } from "./json-schema/json-schema.js";
import { querySchema } from "./json-schema/query-schema.js";
import { linkedById, linkedForMerging } from "./json-schema/references.js";
import { retarget } from "./json-schema/retarget.js";
import { contentsOf } from "./plan/contents.js";
import { deservesName, documentOf, flavourOf, hasLongPattern } from "./to-json-schema.js";

/** The types that have a default somewhere inside them. */
function holdingDefaults(root: Type): Set<Type> {
  const types = reachableTypes([root]);
  const uses = types.flatMap((parent) => childTypes(parent).map((child) => ({ parent, child })));
  const usesOf = groupBy(uses, ({ child }) => child);
  const parentsOf = (type: Type) => usesOf.get(type)?.map(({ parent }) => parent) ?? [];
  return closure(types.filter((type) => dataNotesOf(type).default).flatMap(parentsOf), parentsOf);
}

export function toRouteSchema(root: Type, options: RouteOptions): JsonSchema {
  const flavour = flavourOf(options, options);
  // A name stands for what is written. Where more than that is read, the input is written out in place.
  const unnamed = flavour.isInput ? holdingDefaults(root) : new Set();
  // A made-up name, such as `BoundedU64`, would stand for another type on each route.
  const hasOwnName = (type: Type) =>
    isNamedContainer(type)
      ? !unnamed.has(type) && !flavour.takesOtherKeys
      : !!(type.wellKnownId || type.name) && hasLongPattern(type) && deservesName(type);
  const link = flavour.target === "draft-07" ? linkedById : linkedForMerging;
  return documentOf(contentsOf(root), flavour, { deservesName: hasOwnName, room: 20 }, link);
}

export function toQuerySchema(root: TupleType, options: RouteOptions): JsonSchema {
  const flavour = flavourOf(options, options);
  return retarget(querySchema(root, flavour), flavour.target);
}
