import type { JsonSchema, JsonSchemaTarget } from "../../renderers/generate/json-schema/json-schema.js";
import { toRouteSchema } from "../../renderers/generate/to-json-schema.js";
import type { Mode } from "../../renderers/json/json-types.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { toJsonString } from "../../renderers/json/to-json-string.js";
import { indentationOf } from "../../renderers/json/write/indent.js";
import { wantsNumbers } from "../../renderers/json/write/rendering.js";
import { fail, quote } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { checkOptions } from "../check-options.js";
import type { AnyCodec, CodecJson, CodecJsonOptions } from "../codec.js";
import { definitionOf } from "../core/definition.js";
import { settingsOf } from "../core/payload.js";
import { typeOf } from "../core/type-of.js";
import { fromJson as readJson, validateJson } from "../json/read-json.js";
import { toJson, toRender } from "../json/write-json.js";
import { type Outcome, outcomeOf } from "../outcome.js";
import type { Upgraded } from "../types/latest.js";
import type { StandardProps } from "../types/standard.js";
import { issueOf } from "./standard-schema.js";

/** Options of `jsonCodec`. */
export interface JsonCodecOptions<
  M extends Mode = Mode,
  D extends Dialect = Dialect,
  W extends "string" | "number" = "string" | "number",
> extends CodecJsonOptions<M, D, W> {
  /** For `stringify`: up to 10 spaces, or a string of spaces and tabs. Default: none. */
  indent?: number | string | undefined;
}

/** The `~standard` property of a Standard Schema that is also a Standard JSON Schema. */
export interface StandardJsonProps<T, Json> extends Omit<StandardProps<T>, "types"> {
  /** Both sides describe the JSON, since a typed value, with its bigints and Maps, has no JSON Schema. */
  readonly jsonSchema: Readonly<Record<"input" | "output", (options: { readonly target: string }) => JsonSchema>>;
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: Json; readonly output: T } | undefined;
}

/** A codec's JSON in one mode. It gives a `T`, and takes an `Input`, as the codec does. */
export interface JsonCodec<T, Input, Json> {
  /** Validates JSON, with an issue for each bad field, and gives the typed value. */
  readonly "~standard": StandardJsonProps<T, Json>;
  /** Checks a value and writes it as JSON text. */
  stringify(value: Input): string;
  /** Reads JSON text. Unlike `JSON.parse`, it keeps every digit and the order of keys, and refuses a repeated key. */
  parse(text: string): T;
  /** `parse`, with a refusal returned and not thrown. */
  tryParse(text: string): Outcome<T>;
  /** Checks a value and writes it as a JSON value. */
  toJson(value: Input): Json;
  /** Reads parsed JSON. */
  fromJson(json: unknown): T;
}

const optionNames = ["mode", "network", "dialect", "limits", "upgrade", "context", "wideIntegers", "indent"];

/**
 * Fixes a codec's JSON options once, for an API. The result is a Standard Schema and a Standard JSON Schema,
 * which Hono, tRPC and others take as a validator. The mode is `"plain"` unless another is given.
 *
 * @example
 * ```ts
 * const api = jsonCodec(Order, { network: "mainnet" });
 * app.post("/orders", sValidator("json", api), (c) => c.json(api.toJson(c.req.valid("json"))));
 * ```
 */
export function jsonCodec<
  T,
  Input,
  Json,
  M extends Mode = "plain",
  D extends Dialect = "scrypto",
  W extends "string" | "number" = "string",
  U extends boolean = false,
>(
  codec: AnyCodec<T, Input, Json>,
  given?: JsonCodecOptions<M, D, W> & { upgrade?: U | undefined },
): JsonCodec<Upgraded<T, U>, Input, CodecJson<T, Json, M, D, W>> {
  // A mistake is refused as the server starts, and not at its first request.
  definitionOf(codec);
  const options = { ...checkOptions<JsonCodecOptions>(given), mode: (given?.mode ?? "plain") as Mode };
  for (const [name, value] of Object.entries(options)) {
    if (value != null && !optionNames.includes(name)) fail("INVALID_OPTION", `jsonCodec has no option ${quote(name)}`);
  }
  const { limits } = settingsOf(options);
  const indent = indentationOf(options.indent);
  wantsNumbers(options.wideIntegers, options.mode);

  const fromJson = (json: unknown) => readJson(codec, json, options) as never;
  const parse = (text: string) => fromJson(parseJson(text, limits));
  const describe = (wanted: { readonly target: string }) =>
    toRouteSchema(typeOf(codec), { ...options, target: wanted?.target as JsonSchemaTarget });
  return {
    "~standard": {
      version: 1,
      vendor: "sbor-ts",
      validate(json) {
        const result = validateJson(typeOf(codec), json, options);
        return "errors" in result ? { issues: result.errors.map((error) => issueOf(error)) } : (result as never);
      },
      jsonSchema: { input: describe, output: describe },
    },
    stringify(value) {
      const [bytes, rendering] = toRender(codec, value, options);
      return toJsonString(bytes, { ...rendering, indent });
    },
    parse,
    tryParse: (text) => outcomeOf(() => parse(text)),
    toJson: (value) => toJson(codec, value, options) as never,
    fromJson,
  };
}
