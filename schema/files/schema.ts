import { expected, fail } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { notFound } from "../nearest.js";
import type { Type } from "../type.js";
import { wellKnownNames, wellKnownType } from "../well-known.js";

/**
 * How a schema is wrapped: `versioned` as on the ledger, `bare` as the toolkit takes it, `single`
 * with one root, or `collection` with named roots.
 */
export type SchemaForm = "versioned" | "bare" | "single" | "collection";

/** A type's name, its index in the schema, or the Core API's description of it. */
export type TypeSelector = string | number | { kind: "WellKnown" | "SchemaLocal"; id: number | string };

/** A loaded schema. */
export interface Schema {
  /** The form that it was loaded from. */
  readonly form: SchemaForm;
  /** The dialect that the schema itself was written in. */
  readonly dialect: Dialect;
  /** The schema's own types, by index. */
  readonly types: readonly Type[];
  /** The root of a `single` schema. */
  readonly root: Type | undefined;
  /** The roots of a `collection`, by name. */
  readonly roots: ReadonlyMap<string, Type>;
  /** Finds a type. A name is sought among the roots, then the schema's types, then the well-known ones. */
  type(selector: TypeSelector): Type;
}

function typeAt(types: readonly Type[], index: number): Type {
  const range = types.length ? `indexes run from 0 to ${types.length - 1}` : "it has no types of its own";
  return types[index] ?? fail("UNKNOWN_TYPE", `the schema has no type ${index}; ${range}`);
}

function outline(type: Type): string {
  const label = (child: Type) => child.name ?? child.kind;
  if (type.kind === "Tuple") return (type.fieldNames ?? type.fields.map(label)).slice(0, 4).join(", ");
  if (type.kind !== "Enum") return type.kind;
  const variants = [...type.variants.values()].slice(0, 4);
  return variants
    .map(({ name, fields }) => (fields.length ? `${name}(${fields.slice(0, 4).map(label)})` : name))
    .join(" | ");
}

/** The one type that has a name, if any. Several are an error, which lists them. */
export function uniqueType(types: readonly Type[], name: string): Type | undefined {
  const indexes = types.flatMap((type, index) => (type.name === name ? [index] : []));
  if (indexes.length < 2) return types[indexes[0]];
  const list = indexes.slice(0, 10).map((index) => `${index} (${outline(types[index])})`);
  const more = indexes.length > list.length ? ", …" : "";
  return fail(
    "AMBIGUOUS_TYPE",
    `${indexes.length} types are named ${name}; choose one by index: ${list.join(", ")}${more}`,
  );
}

export function makeSchema(parts: Omit<Schema, "type">): Schema {
  const { types, roots } = parts;
  const named = (name: string) =>
    roots.get(name) ??
    uniqueType(types, name) ??
    wellKnownNames().get(name) ??
    notFound("type", name, [...roots.keys(), ...types.flatMap((type) => type.name ?? [])]);
  return {
    ...parts,
    type(selector) {
      if (typeof selector === "string") return named(selector);
      if (typeof selector === "number") return typeAt(types, selector);
      if (/^\d{1,15}$/.test(String(selector?.id))) {
        if (selector.kind === "WellKnown") return wellKnownType(Number(selector.id));
        if (selector.kind === "SchemaLocal") return typeAt(types, Number(selector.id));
      }
      return expected("INVALID_INPUT", 'a name, an index or { kind: "WellKnown" | "SchemaLocal", id }', selector);
    },
  };
}
