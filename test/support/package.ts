import { decode, encode, encodeSchema, schemaOf, v } from "../../index.js";

/** A package definition with one blueprint, in which every part of the interface but one generic has the given type. */
export function packageOf(name, type) {
  const [versioned, id] = decode(encodeSchema(schemaOf(type), { dialect: "manifest" })).value.fields;
  const [ref, generic, unit] = [v.enum(0, [id]), v.enum(1, [v.u8(0)]), v.tuple()];
  const only = (key, value) => v.map("String", value.kind, [[v.string(key), value]]);
  const state = v.tuple([
    v.array("Tuple", [v.tuple([ref, v.enum(0), v.enum(0)])]),
    v.array("Enum", [v.enum(0, [v.tuple([ref, generic, v.bool(false)])])]),
  ]);
  const functions = v.tuple([only("buy", v.tuple([v.none(), ref, ref, v.string("buy")]))]);
  const definition = v.tuple([
    v.array("Enum", []),
    versioned,
    state,
    only("Sold", ref),
    only("Receipt", id),
    functions,
    unit,
  ]);
  const blueprint = v.tuple([
    v.enum(0),
    v.bool(false),
    v.array("String", []),
    v.array("Address", []),
    definition,
    v.enum(0),
    unit,
  ]);
  return encode({ dialect: "manifest", value: v.tuple([only(name, blueprint)]) });
}
