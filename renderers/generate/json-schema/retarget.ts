// Schemas are made in the terms of 2020-12, and translated for the older targets. Only our own keywords are known here.

import { type JsonSchema, type JsonSchemaTarget, keywords } from "./json-schema.js";

function withSubschemas(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (/^(oneOf|anyOf|prefixItems)$/.test(keyword)) return [keyword, (value as JsonSchema[]).map(change)];
    if (keyword === "properties") {
      const properties = Object.entries(value as Record<string, JsonSchema>);
      return [keyword, Object.fromEntries(properties.map(([name, part]) => [name, change(part)]))];
    }
    const isSchema = /^(items|not|propertyNames|additionalProperties)$/.test(keyword) && typeof value === "object";
    return [keyword, isSchema ? change(value as JsonSchema) : value];
  });
  return Object.fromEntries(entries);
}

function toDraft7(schema: JsonSchema): JsonSchema {
  const { prefixItems, ...rest } = withSubschemas(schema, toDraft7);
  return prefixItems ? { ...rest, items: prefixItems } : rest;
}

const isNull = ({ type, enum: values }: JsonSchema) =>
  type === "null" || (values as unknown[] | undefined)?.[0] === null;

function toOpenApi3(schema: JsonSchema): JsonSchema {
  // `nullable` means nothing without a `type` beside it.
  if (isNull(schema)) return { type: "object", nullable: true, enum: [null] };
  const { const: only, prefixItems, ...rest } = withSubschemas(schema, toOpenApi3);
  const [first, content] = (rest.anyOf ?? []) as JsonSchema[];
  if (first && isNull(first) && content.type && !content.enum)
    return keywords({ ...rest, ...content, anyOf: content.anyOf, nullable: true });

  // It has no tuples, so each item may be of any of the fields' schemas.
  const fields = [
    ...new Map((prefixItems as JsonSchema[] | undefined)?.map((field) => [JSON.stringify(field), field])).values(),
  ];
  if (rest.type === "array") rest.items ??= fields.length > 1 ? { anyOf: fields } : (fields[0] ?? {});
  if ((rest.required as string[] | undefined)?.length === 0) rest.required = undefined;
  if (only !== undefined) rest.enum = [only];
  return keywords({ ...rest, examples: undefined, propertyNames: undefined });
}

export function retarget(schema: JsonSchema, target: JsonSchemaTarget): JsonSchema {
  if (target === "draft-2020-12") return schema;
  return target === "draft-07" ? toDraft7(schema) : toOpenApi3(schema);
}
