import { fail } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { notFound } from "../nearest.js";
import { childTypes, type Type } from "../type.js";
import { wellKnownTypes } from "../well-known.js";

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
  /** Finds a type. A name is sought among the roots, and then among the schema's types. */
  type(selector: TypeSelector): Type;
}

/** The one type that has a name, if any. Several are an error, which tells them apart by their children. */
export function uniqueType(types: readonly Type[], name: string): Type | undefined {
  const found = types.filter((type) => type.name === name);
  if (found.length < 2) return found[0];
  const outline = (type: Type) =>
    childTypes(type)
      .slice(0, 4)
      .map((child) => child.name ?? child.kind);
  const list = found.slice(0, 10).map((type) => `${types.indexOf(type)} (${outline(type).join(", ") || type.kind})`);
  return fail("AMBIGUOUS_TYPE", `${found.length} types are named ${name}; choose one by index: ${list.join(", ")}`);
}

export function makeSchema(
  form: SchemaForm,
  { dialect, types }: Pick<Schema, "dialect" | "types">,
  root?: Type,
  roots: Schema["roots"] = new Map(),
): Schema {
  const type = (selector: TypeSelector): Type => {
    if (typeof selector === "string") {
      const names = () => [...roots.keys(), ...types.flatMap(({ name }) => name ?? [])];
      return roots.get(selector) ?? uniqueType(types, selector) ?? notFound("type", selector, names());
    }
    const { kind, id } = typeof selector === "object" && selector ? selector : { kind: "SchemaLocal", id: selector };
    const index = /^\d+$/.test(`${id}`) ? Number(id) : -1;
    const found = kind === "WellKnown" ? wellKnownTypes().get(index) : kind === "SchemaLocal" && types[index];
    return found || notFound(`${kind} type`, id, []);
  };
  return { form, dialect, types, root, roots, type };
}
