// What `jsonCodec` and `queryCodec` share: their options, and what frameworks look for in a validator.

import type { JsonSchema, JsonSchemaTarget, RouteOptions } from "../../renderers/generate/json-schema/json-schema.js";
import { expected, fail, quote, type SborError } from "../../src/error.js";
import { checkOptions } from "../check-options.js";
import type { StandardProps } from "../types/standard.js";
import { issueOf } from "./standard-schema.js";

/** The `~standard` property of a Standard Schema that is also a Standard JSON Schema. */
export interface StandardJsonProps<T, Json> extends Omit<StandardProps<T>, "types"> {
  /**
   * Both sides describe the JSON, since a typed value, with its bigints and Maps, has no JSON Schema. `input` describes
   * what is read, and `output` what is written.
   */
  readonly jsonSchema: Readonly<Record<"input" | "output", (options: { readonly target: string }) => JsonSchema>>;
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: Json; readonly output: T } | undefined;
}

/** The value, or a refusal for each bad field. */
export type Validated = { value: unknown } | { errors: SborError[] };

/** A mistake is refused as the server starts, and not at its first request. */
export function checkedOptions<Options extends { unknownKeys?: unknown }>(
  subject: string,
  names: readonly string[],
  given: Options | undefined,
): Partial<Options> {
  const options = { ...checkOptions(given) } as Partial<Options>;
  for (const [name, value] of Object.entries(options)) {
    if (value != null && !names.includes(name)) fail("INVALID_OPTION", `${subject} has no option ${quote(name)}`);
  }
  const unknownKeys = options.unknownKeys ?? "refuse";
  if (unknownKeys !== "refuse" && unknownKeys !== "ignore") {
    expected("INVALID_OPTION", 'unknownKeys "refuse" or "ignore"', unknownKeys);
  }
  return options;
}

/** Throws the first refusal, with all of them as its `issues`, where tRPC looks for them. */
export function valueOrThrow(result: Validated): never {
  if ("value" in result) return result.value as never;
  throw Object.assign(result.errors[0], { issues: result.errors.map((error) => issueOf(error)) });
}

export function standardProps(
  validate: (given: unknown) => Validated,
  describe: (side: RouteOptions) => JsonSchema,
): StandardJsonProps<never, never> {
  // Fastify hands a `validatorCompiler` nothing but the schema, so that leads back to its validator.
  const side = (isInput: boolean) => (wanted: { readonly target: string }) =>
    Object.defineProperty(describe({ target: wanted?.target as JsonSchemaTarget, isInput }), "~standard", {
      value: props,
    });
  const props: StandardJsonProps<never, never> = {
    version: 1,
    vendor: "sbor-ts",
    validate(given) {
      const result = validate(given);
      return "errors" in result ? { issues: result.errors.map((error) => issueOf(error)) } : (result as never);
    },
    jsonSchema: { input: side(true), output: side(false) },
  };
  return props;
}
