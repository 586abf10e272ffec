// Schemas and a package of our own making.

import { decode, encode, encodeSchema, schemaOf, v, wellKnownType } from "../../../index.js";

export const struct = (name, fields) => ({
  kind: "Tuple",
  name,
  fieldNames: Object.keys(fields),
  fields: Object.values(fields).map((type) => (typeof type === "string" ? wellKnownType(type) : type)),
});

export const enumOf = (name, ...names) => ({
  kind: "Enum",
  name,
  variants: new Map(names.map((variant, id) => [id, { id, name: variant, fields: [] }])),
});

export const schemaBytes = (roots, form) => encodeSchema(schemaOf(roots), { form });

function blueprint({ state, events }) {
  const schema = schemaOf(new Map([["", state], ...events.map((event) => [event.name, event])]));
  const ref = (type) => v.enum(0, [v.enum(1, [v.u64(schema.types.indexOf(type))])]);
  const nothing = v.tuple();
  const definition = v.tuple([
    nothing,
    decode(encodeSchema(schema, { form: "versioned", dialect: "manifest" })).value,
    v.tuple([v.array("Tuple", [v.tuple([ref(state), nothing, nothing])]), v.array("Enum", [])]),
    v.map(
      "String",
      "Enum",
      events.map((event) => [v.string(event.name), ref(event)]),
    ),
    v.map("String", "Enum", []),
    v.tuple([v.map("String", "Tuple", [])]),
    nothing,
  ]);
  return v.tuple([nothing, nothing, nothing, nothing, definition, nothing, nothing]);
}

/** An .rpd with the parts that hold types. Each blueprint is `{ state, events }`. */
export function packageBytes(blueprints) {
  const entries = Object.entries(blueprints).map(([name, parts]) => [v.string(name), blueprint(parts)]);
  return encode({ dialect: "manifest", value: v.tuple([v.map("String", "Tuple", entries)]) });
}
