import type { EnumType, Type } from "../../../schema/type.js";
import { builderNames } from "../../../schema/well-known.js";

/** What an expression in the module can refer to. */
export interface Scope {
  canonical(type: Type): Type;
  /** The codecs that `s` has ready, such as `s.decimal`. */
  readonly builtIn: ReadonlyMap<Type, string>;
  readonly names: ReadonlyMap<Type, string>;
  /** The names of the recursive types' plain JSON. */
  readonly jsonNames: ReadonlyMap<Type, string>;
  /** The declarations that are still to come, and so need `s.lazy`. */
  readonly pending: ReadonlySet<Type>;
}

export function builderOf(name: string): string {
  return name === "NonFungibleLocalId" ? "s.localId" : `s.${name[0].toLowerCase()}${name.slice(1)}`;
}

export function builtInCodecs(): Map<Type, string> {
  return new Map(Array.from(builderNames(), ([type, name]) => [type, `s.${name}`]));
}

const standardEnums: ReadonlyMap<unknown, string> = /* @__PURE__ */ new Map([
  ["Option", "0 None 0, 1 Some 1"],
  ["Result", "0 Ok 1, 1 Err 1"],
]);

/** Whether an enum is exactly what `s.option` or `s.result` makes. */
export function isStandardEnum({ name, variants }: EnumType): boolean {
  const cases = [...variants.values()].map(({ id, name, fields, fieldNames }) => {
    return `${id} ${name} ${fieldNames ? "named" : fields.length}`;
  });
  return cases.sort().join(", ") === standardEnums.get(name);
}
