// The shape of a query string or a form, as JSON Schema. renderers/json/flat.ts has its rules.

import { isOption } from "../../../schema/option.js";
import type { TupleType, Type } from "../../../schema/type.js";
import { contentOf, flattened, itemOf } from "../../json/flat.js";
import { fieldsSchema, listSchema } from "./containers.js";
import { annotationsOf, dataNotesOf, defaultOf, lengthsOf, mayBeLeftOut } from "./data-notes.js";
import { type Flavour, type JsonSchema, keywords, opened } from "./json-schema.js";
import { objectOf, plainSchema } from "./plain-schema.js";

export function querySchema(root: TupleType, flavour: Flavour): JsonSchema {
  const use = (type: Type): JsonSchema => ({ ...shapeOf(type), ...annotationsOf(type, flavour, flattened) });
  const shapeOf = (type: Type): JsonSchema => {
    if (contentOf(type) !== type) return use(contentOf(type));
    if (type.kind === "Array" && itemOf(type)) return listSchema(type, use);
    if (type.kind === "Enum") return { type: "string", enum: [...type.variants.values()].map(({ name }) => name) };
    return plainSchema(type, use, flavour);
  };
  const useField = (field: Type) => ({ ...use(field), ...defaultOf(field, flavour, flattened) });
  const mayLack = (field: Type) =>
    isOption(field) || (!!itemOf(field) && !lengthsOf(field)[0]) || mayBeLeftOut(field, flavour);
  const schema = fieldsSchema(root, useField, (properties) =>
    objectOf(properties, root.fields.map(mayLack), flavour.target),
  );
  return keywords({
    ...(flavour.takesOtherKeys ? opened(schema) : schema),
    description: dataNotesOf(root).description,
  });
}
