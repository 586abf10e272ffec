import { toQuerySchema } from "../../renderers/generate/to-route-schema.js";
import { contentOf, flattened, itemOf } from "../../renderers/json/flat.js";
import { type JsonObject, setOwn } from "../../renderers/json/objects.js";
import { integerFromJson } from "../../renderers/json/read/read-leaf.js";
import { spellType } from "../../schema/evolution/compare/spell-type.js";
import { isOption } from "../../schema/option.js";
import { childTypes, type Type } from "../../schema/type.js";
import { toHex } from "../../src/bytes/hex.js";
import { fail, mismatch, rooted, SborError, within } from "../../src/error.js";
import type { LimitOptions } from "../../src/limits.js";
import { byteLayout } from "../../src/scalars/integer.js";
import type { Network } from "../../src/scalars/network.js";
import type { AnyCodec } from "../codec.js";
import { settingsOf } from "../core/payload.js";
import { typeOf } from "../core/type-of.js";
import { validateJson } from "../json/read-json.js";
import { toJson } from "../json/write-json.js";
import { definitionFor } from "../kinds/from.js";
import { type Outcome, outcomeOf } from "../outcome.js";
import { checkedOptions, type StandardJsonProps, standardProps, type Validated, valueOrThrow } from "./for-routes.js";
import { valuesByKey } from "./query-text.js";

/** Options of `queryCodec`. */
export interface QueryCodecOptions extends LimitOptions {
  /** Refuses an address of any other network. Without one, all addresses must share the first one's. */
  network?: Network | undefined;
  /** What becomes of a key that the struct lacks. Default: `"refuse"`. */
  unknownKeys?: "refuse" | "ignore" | undefined;
}

/** A struct as a query string, the parameters of a path, or a form. */
export interface QueryCodec<T, Input> {
  /** Validates whatever `parse` takes, with an issue for each bad field, and gives the typed value. */
  readonly "~standard": StandardJsonProps<T, { [K in keyof T]?: string | string[] }>;
  /** Reads a query string, a `URLSearchParams`, a `FormData`, or the object that a framework has made of one. */
  parse(query: string | object): T;
  /** `parse`, with a refusal returned and not thrown. */
  tryParse(query: string | object): Outcome<T>;
  /** Checks a value and writes it as a query string, with no `?`. */
  stringify(value: Input): string;
}

/** Whether one text can stand for each of a type's values. */
function isText(type: Type): boolean {
  if (type.kind === "Enum")
    return [...type.variants.values()].every(({ fields, fieldNames }) => !fields.length && !fieldNames);
  return type.kind === "Array"
    ? !itemOf(type)
    : type.kind !== "Any" && type.kind !== "Tuple" && !childTypes(type).length;
}

/** The plain JSON of one text. Its reader takes numbers as text, and refuses whatever is left as it was. */
function fromText({ kind }: Type, text: unknown): unknown {
  if (kind === "Enum") return { variant: text };
  return kind === "Bool" && (text === "true" || text === "false") ? text === "true" : text;
}

/** The plain JSON of a field, from all the values that were given for its key. */
function fromTexts(field: Type, given: unknown[] = []): unknown {
  const type = contentOf(field);
  const item = itemOf(type);
  // A form sends an empty text for an input that was left blank.
  const texts = /String|Array/.test((item ?? type).kind) ? given : given.filter((text) => text !== "");
  if (!texts.length) {
    const { isOptional, default: fallback } = definitionFor(field);
    if (isOptional || fallback) return undefined;
    if (isOption(field)) return null;
  }
  if (item?.kind === "U8") return toHex(Uint8Array.from(texts, (text) => integerFromJson(text, byteLayout) as number));
  if (item) return texts.map((text) => fromText(item, text));
  if (texts.length > 1) fail("DUPLICATE_KEY", `expected one value, found ${texts.length}`);
  return texts.length ? fromText(type, texts[0]) : undefined;
}

/**
 * Reads and writes a struct as a query string, the parameters of a path, or a form. Each field is a single text, or a
 * list whose key is repeated, or an Option of either. Like a `jsonCodec`, the result is a validator for frameworks.
 *
 * @example
 * ```ts
 * const Filter = s.struct({ limit: s.withDefault(s.u32, 20), open: s.optional(s.bool), tag: s.array(s.string) });
 * queryCodec(Filter).parse("open=true&tag=a&tag=b"); // { limit: 20, open: true, tag: ["a", "b"] }
 * ```
 */
export function queryCodec<T, Input>(codec: AnyCodec<T, Input>, given?: QueryCodecOptions): QueryCodec<T, Input> {
  const options = {
    ...checkedOptions("queryCodec", ["network", "limits", "unknownKeys"], given),
    mode: "plain",
  } as const;
  const { limits } = settingsOf(options);
  const type = typeOf(codec);
  if (type.kind !== "Tuple" || !type.fieldNames) return mismatch("INVALID_DEFINITION", "a struct", spellType(type));
  const fields = type.fieldNames.map((name, i) => [name, type.fields[i]] as const);
  for (const [name, field] of fields) {
    const content = contentOf(field);
    if (!isText(itemOf(content) ?? content)) {
      fail("INVALID_DEFINITION", `a query has no flat form for the field ${name}, of the type ${spellType(field)}`);
    }
  }

  const validate = (query: unknown): Validated => {
    const { value: values, error } = outcomeOf(() => valuesByKey(query, limits));
    if (error) return { errors: [error] };
    const json: JsonObject = {};
    const errors: SborError[] = [];
    for (const [key, texts] of values) setOwn(json, key, texts);
    for (const [name, field] of fields) {
      const { value, error } = outcomeOf(() => fromTexts(field, values.get(name)));
      json[name] = value;
      if (error) errors.push(rooted(within(error, name), type.name) as SborError);
    }
    const result = validateJson(type, json, options);
    const isNew = ({ steps }: SborError) => !errors.some((error) => error.steps[0] === steps[0]);
    return errors.length ? { errors: [...errors, ...("errors" in result ? result.errors.filter(isNew) : [])] } : result;
  };
  const parse = (query: unknown) => valueOrThrow(validate(query));
  return {
    "~standard": standardProps(validate, (side) => toQuerySchema(type, { ...options, ...side })),
    parse,
    tryParse: (query) => outcomeOf(() => parse(query)),
    stringify(value) {
      const json = toJson(codec, value, options) as JsonObject;
      const pairs = fields.flatMap(([name, field]) => {
        const written = Object.hasOwn(json, name) ? json[name] : undefined;
        const texts = [flattened(field, written) ?? []].flat();
        const absent = fromTexts(field) ?? definitionFor(field).default?.({ ...options, type: field });
        if (!texts.length && JSON.stringify(written ?? null) !== JSON.stringify(absent ?? null)) {
          throw new SborError(
            "INVALID_VALUE",
            "a query has no text for this value, and leaving its key out means another",
            { steps: [name], root: type.name },
          );
        }
        return texts.map((text) => `${name}=${encodeURIComponent(text as string)}`);
      });
      return pairs.join("&");
    },
  };
}
