// Schemas of our own making.

import { encodeSchema, schemaOf, wellKnownType } from "../../../index.js";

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
