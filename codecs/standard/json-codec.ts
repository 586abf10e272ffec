import { toRouteSchema } from "../../renderers/generate/to-route-schema.js";
import type { Mode } from "../../renderers/json/json-types.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { toJsonString } from "../../renderers/json/to-json-string.js";
import { indentationOf } from "../../renderers/json/write/indent.js";
import { wantsNumbers } from "../../renderers/json/write/rendering.js";
import type { Dialect } from "../../src/kinds.js";
import type { AnyCodec, CodecJson, CodecJsonOptions } from "../codec.js";
import { type Definition, definitionOf, isRecord } from "../core/definition.js";
import { settingsOf } from "../core/payload.js";
import { typeOf } from "../core/type-of.js";
import { fromJson as readJson, validateJson } from "../json/read-json.js";
import { toJson, toRender } from "../json/write-json.js";
import { type Outcome, outcomeOf } from "../outcome.js";
import type { Choice } from "../types/choice.js";
import type { Form, InputForm, JsonOfForm } from "../types/json-form.js";
import type { Upgraded } from "../types/latest.js";
import { checkedOptions, type StandardJsonProps, standardProps, valueOrThrow } from "./for-routes.js";

/** Options of `jsonCodec`. */
export interface JsonCodecOptions<
  M extends Mode = Mode,
  D extends Dialect = Dialect,
  W extends "string" | "number" = "string" | "number",
> extends CodecJsonOptions<M, D, W> {
  /** For `stringify`: up to 10 spaces, or a string of spaces and tabs. Default: none. */
  indent?: number | string | undefined;
  /** What becomes of a key that the type lacks, in plain JSON and Natural. Default: `"refuse"`. */
  unknownKeys?: "refuse" | "ignore" | undefined;
}

/** A codec's JSON in one mode. It gives a `T`, and takes an `Input`, as the codec does. It writes `Json`, and reads `JsonInput`. */
export interface JsonCodec<T, Input, Json, JsonInput = Json> {
  /** Validates JSON, with an issue for each bad field, and gives the typed value. */
  readonly "~standard": StandardJsonProps<T, JsonInput>;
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

const optionNames = [
  "mode",
  "network",
  "dialect",
  "limits",
  "upgrade",
  "context",
  "wideIntegers",
  "indent",
  "unknownKeys",
];

/**
 * The JSON that is read. It is the JSON that is written, unless the compiler knows of a default in plain JSON.
 *
 * @hidden
 */
export type CodecJsonInput<T, Json, M, D extends Dialect, W> = {
  same: CodecJson<T, Json, M, D, W>;
  wider: JsonOfForm<InputForm<Form<T, Json>>, D>;
}[Choice<
  [M] extends ["plain"] ? (Form<T, Json> extends InputForm<Form<T, Json>> ? unknown : true) : unknown,
  true,
  "same",
  "wider"
>];

/** Whether a value's whole JSON may be a string. A `lazy` is not followed, as it may not be defined yet. */
function mayBeText({ type, target, parts = [] }: Definition): boolean {
  if (target) return true;
  if (type.kind === "Array") return !!parts[0].target || parts[0].type.kind === "U8";
  return type.kind === "Enum" ? type.name === "Option" : type.kind !== "Tuple" && type.kind !== "Map";
}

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
): JsonCodec<Upgraded<T, U>, Input, CodecJson<T, Json, M, D, W>, CodecJsonInput<T, Json, M, D, W>> {
  const definition = definitionOf(codec);
  const options = {
    ...checkedOptions<JsonCodecOptions>("jsonCodec", optionNames, given),
    mode: (given?.mode ?? "plain") as Mode,
  };
  const { limits } = settingsOf(options);
  const indent = indentationOf(options.indent);
  wantsNumbers(options.wideIntegers, options.mode);

  const fromJson = (json: unknown) => readJson(codec, json, options) as never;
  const validate = (json: unknown) => validateJson(typeOf(codec), json, options);
  const assert = (json: unknown) => valueOrThrow(validate(json));
  // tRPC prefers `parse` to `~standard`, and hands it an object or a list that is already parsed.
  const parse = (text: string) =>
    isRecord(text) || Array.isArray(text) ? assert(text) : fromJson(parseJson(text, limits));
  const api: JsonCodec<never, Input, never> = {
    "~standard": standardProps(validate, (side) => toRouteSchema(typeOf(codec), { ...options, ...side })),
    stringify(value) {
      const [bytes, rendering] = toRender(codec, value, options);
      return toJsonString(bytes, { ...rendering, indent });
    },
    parse,
    tryParse: (text) => outcomeOf(() => parse(text)),
    toJson: (value) => toJson(codec, value, options) as never,
    fromJson,
  };
  // There `parse` would take a string for JSON text. The only thing that tRPC prefers to it is a function's `assert`.
  return mayBeText(definition) ? Object.assign((json: unknown) => assert(json), api, { assert }) : api;
}
