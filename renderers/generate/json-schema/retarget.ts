// Schemas are made in the terms of 2020-12, and translated for the older targets.

import { type JsonSchema, type JsonSchemaTarget, keywords, withSubschemas } from "./json-schema.js";

/** Fastify's validator fills in defaults, and refuses a schema with one inside a union. */
function toDraft7(schema: JsonSchema, isInUnion = false): JsonSchema {
  const isUnion = isInUnion || "oneOf" in schema || "anyOf" in schema;
  const { prefixItems, ...rest } = withSubschemas(schema, (part) => toDraft7(part, isUnion));
  if (isInUnion) delete rest.default;
  return prefixItems ? { ...rest, items: prefixItems } : rest;
}

const isNull = ({ type, enum: values }: JsonSchema) =>
  type === "null" || (values as unknown[] | undefined)?.[0] === null;

function toOpenApi3(schema: JsonSchema): JsonSchema {
  // `nullable` means nothing without a `type` beside it.
  if (isNull(schema)) return { type: "object", nullable: true, enum: [null] };
  const { $ref, ...beside } = schema;
  if ($ref && Object.keys(beside).length) return toOpenApi3({ allOf: [{ $ref }], ...beside });
  const { const: only, prefixItems, propertyNames, examples, ...rest } = withSubschemas(schema, toOpenApi3);
  if (examples) rest.example = (examples as unknown[])[0];
  const [first, content] = (rest.anyOf ?? []) as JsonSchema[];
  if (first && isNull(first) && content.type && !content.enum)
    return keywords({ ...content, ...rest, anyOf: content.anyOf, nullable: true });

  // It has no tuples, so each item may be of any of the fields' schemas.
  const fields = [
    ...new Map((prefixItems as JsonSchema[] | undefined)?.map((field) => [JSON.stringify(field), field])).values(),
  ];
  if (rest.type === "array") rest.items ??= fields.length > 1 ? { anyOf: fields } : (fields[0] ?? {});
  if ((rest.required as string[] | undefined)?.length === 0) rest.required = undefined;
  if (only !== undefined) rest.enum = [only];
  return keywords(rest);
}

export function retarget(schema: JsonSchema, target: JsonSchemaTarget): JsonSchema {
  if (target === "draft-2020-12") return schema;
  return target === "draft-07" ? toDraft7(schema) : toOpenApi3(schema);
}
