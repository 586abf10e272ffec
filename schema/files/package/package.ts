import { expected, fail, quote } from "../../../src/error.js";
import { notFound } from "../../nearest.js";
import type { Type } from "../../type.js";
import { type Schema, uniqueType } from "../schema.js";

/**
 * What a blueprint declares besides its types. Each part is a map from a path within the blueprint to a
 * few words, and is `undefined` where the source left that part out.
 */
export interface Blueprint {
  /** For `functions.f`: `a function`, `a method of &self` or `a method of &mut self`. */
  readonly receivers: ReadonlyMap<string, string> | undefined;
  /** For `collections.0`: whether it is a key-value store, an index or a sorted index. */
  readonly collections: ReadonlyMap<string, string> | undefined;
  /** Each parameter, as `generics.0`, and each path whose type is a parameter. */
  readonly generics: ReadonlyMap<string, string> | undefined;
  /** For `functions.f`: who may call it. For `roles.r`: who may reassign the role. */
  readonly authorization: ReadonlyMap<string, string> | undefined;
  /** For `functions.f`: the package's royalty on a call. */
  readonly royalties: ReadonlyMap<string, string> | undefined;
  /** The entities that its code refers to, as `dependencies.<node id in hex>`. */
  readonly dependencies: ReadonlyMap<string, string> | undefined;
  /** Its features, hooks and outer blueprint, whether it is transient, and the conditions on its fields. */
  readonly features: ReadonlyMap<string, string> | undefined;
}

/** A package definition, from an `.rpd` file or from the ledger. */
export interface Package {
  /** Each blueprint's schema, by the blueprint's name. Of a blueprint that has several, it is that of the state. */
  readonly schemas: ReadonlyMap<string, Schema>;
  /**
   * The types of the package's interface, by path: `X.state`, `X.fields.1` (further state fields),
   * `X.collections.0.key` and `.value`, `X.events.E`, `X.types.T`, `X.functions.f.input` and `.output`.
   */
  readonly types: ReadonlyMap<string, Type>;
  /** By name. It is absent from a package that was read from a list of schemas alone. */
  readonly blueprints?: ReadonlyMap<string, Blueprint> | undefined;
  /** Where it is deployed, if it was read from the ledger. */
  readonly address?: string | undefined;
  /** Every schema that came with it from the ledger, by hash. */
  readonly schemasByHash?: ReadonlyMap<string, Schema> | undefined;
  /** The blueprint of each of its components whose details came with it, by the component's address. */
  readonly components?: ReadonlyMap<string, string> | undefined;
  /** What to fetch, for each path whose schema was not given. The path `*` stands for blueprints on a missing page. */
  readonly missing?: ReadonlyMap<string, string> | undefined;
  /** Finds a type by its path. `X.types.T` also finds any type in the blueprint's schema, by name or index. */
  type(path: string): Type;
}

/** The key in `missing` of the blueprints whose very names are unknown. */
export const OTHER_BLUEPRINTS = "*";

/** A path's type; or the number of a generic, which is known only once the blueprint is instantiated; or what to fetch. */
export type Member = Type | number | string;

export interface BlueprintSource {
  readonly name: string;
  /** By their paths within the blueprint. */
  readonly members: readonly (readonly [path: string, member: Member])[];
  /** The main one first. */
  readonly schemas: readonly Schema[];
  readonly declared: Blueprint;
}

export interface PackageSource extends Pick<Package, "address" | "schemasByHash" | "components"> {
  /** What to fetch, if some blueprints were left out. */
  readonly missingPage?: string | undefined;
}

export const fieldPath = (index: number) => (index === 0 ? "state" : `fields.${index}`);

/** Finds `X.types.T` among all the types of the schemas that go by `X`. An index counts in the first. */
export function typeInSchemas(path: string, schemasOf: (name: string) => readonly Schema[]): Type | undefined {
  const [, owner, name] = /^([^.]*)\.types\.(\w+)$/.exec(path) ?? [];
  for (const schema of name ? schemasOf(owner) : []) {
    const type = /^\d+$/.test(name) ? schema.type(Number(name)) : uniqueType(schema.types, name);
    if (type) return type;
  }
  return undefined;
}

/** Schemas from the ledger also go by their position in the response. */
export function numberedSchemas(byHash: Package["schemasByHash"]): Map<string, Schema> {
  return new Map(Array.from(byHash?.values() ?? [], (schema, i) => [`schema${i}`, schema]));
}

export function makePackage(sources: readonly BlueprintSource[], origin: PackageSource = {}): Package {
  const { missingPage, ...known } = origin;
  const members = new Map<string, Member>();
  const types = new Map<string, Type>();
  const missing = new Map<string, string>(missingPage ? [[OTHER_BLUEPRINTS, missingPage]] : []);
  for (const source of sources) {
    for (const [inner, member] of source.members) {
      const path = `${source.name}.${inner}`;
      if (members.has(path)) fail("INVALID_SCHEMA", `two types have the path ${quote(path)}`);
      members.set(path, member);
      if (typeof member === "object") types.set(path, member);
      if (typeof member === "string") missing.set(path, member);
    }
  }
  const byName = new Map(sources.map((source) => [source.name, source.schemas]));
  const schemasOf = (name: string) => byName.get(name) ?? [numberedSchemas(known.schemasByHash).get(name) ?? []].flat();

  const refuse = (path: string): never => {
    if (typeof members.get(path) === "number") {
      fail("UNKNOWN_TYPE", `${quote(path)} is generic: its type is known only once the blueprint is instantiated`);
    }
    const blueprint = path.split(".")[0];
    const sibling =
      path.startsWith(`${blueprint}.types.`) && [...missing].find(([at]) => at.startsWith(`${blueprint}.`));
    const remedy = missing.get(path) ?? (sibling ? sibling[1] : !byName.has(blueprint) && missingPage);
    if (remedy) fail("MISSING_SCHEMA", `${quote(path)} is not at hand: ${remedy}`);
    const inSchemas = sources.flatMap(({ name: owner, schemas }) =>
      schemas.flatMap((schema) => schema.types.flatMap(({ name }) => (name ? `${owner}.types.${name}` : []))),
    );
    return notFound("type", path, [...types.keys(), ...missing.keys(), ...inSchemas]);
  };
  return {
    ...known,
    schemas: new Map(sources.flatMap(({ name, schemas }) => (schemas.length > 0 ? [[name, schemas[0]]] : []))),
    types,
    blueprints: new Map(sources.map(({ name, declared }) => [name, declared])),
    missing,
    type(path) {
      if (typeof path !== "string") expected("INVALID_INPUT", 'a path such as "Blueprint.state"', path);
      return types.get(path) ?? (members.has(path) ? undefined : typeInSchemas(path, schemasOf)) ?? refuse(path);
    },
  };
}
