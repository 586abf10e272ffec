// What the package exports from this folder.

export { generateTypeScript, type TypeScriptOptions } from "./generate-typescript.js";
export type { JsonSchema, JsonSchemaOptions, JsonSchemaTarget } from "./json-schema/json-schema.js";
export { type OpenApiComponents, toJsonSchema, toOpenApiComponents } from "./to-json-schema.js";
