import type { EnumType, Type } from "../../../schema/type.js";

/** What an expression in the module can refer to. */
export interface Scope {
  /** The name that the builders go by: `s`, or `m` for those of `sbor-ts/mini`. */
  readonly builders: "s" | "m";
  canonical(type: Type): Type;
  /** The codecs that the builders have ready, such as `decimal`. */
  readonly builtIn: ReadonlyMap<Type, string>;
  readonly names: ReadonlyMap<Type, string>;
  /** The names of the recursive types' plain JSON. */
  readonly jsonNames: ReadonlyMap<Type, string>;
  /** The declarations that are still to come, and so need `s.lazy`. */
  readonly pending: ReadonlySet<Type>;
}

export function builderOf(name: string): string {
  return name === "NonFungibleLocalId" ? "localId" : name[0].toLowerCase() + name.slice(1);
}

/** How the module refers to the library's types. A declared name starts with a capital, so none can be `built`. */
export const libraryTypes = {
  s: { codec: "Codec", infer: "Infer", inferJson: "InferJson", built: "built" },
  m: { codec: "m.MiniCodec", infer: "m.Infer", inferJson: "m.InferJson", built: "m.MiniBuilt" },
};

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
