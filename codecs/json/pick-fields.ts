import { isApiValue } from "../../renderers/json/read/read-root.js";
import { nameProblem } from "../../schema/validity.js";
import { expected, mismatch, type PathStep, quote, rooted, within } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { Codec, Infer, JsonReader } from "../codec.js";
import { entriesOf, isRecord } from "../define/build-type.js";
import { recipes } from "../define/recipe.js";
import type { ReadOptions, WriteOptions } from "../options.js";
import { outcomeOf } from "../outcome.js";
import { readTyped } from "./read-json.js";
import { TypedReading } from "./typed-reading.js";

/** `options` is the outermost view's own copy, in which the first address sets the network for all the others. */
type Read = (json: unknown, options: ReadOptions & WriteOptions) => unknown;

/** Holds a view's `Read`. It is registered, so that the ES module and the CommonJS build take each other's views. */
const READ = /* @__PURE__ */ Symbol.for("sbor-ts.view");

function childrenOf(json: unknown, kind: string, key: string): unknown[] {
  if (!isRecord(json)) return expected("INVALID_JSON", "Programmatic JSON", json);
  if (json.kind !== kind) expected("TYPE_MISMATCH", kind, json.kind);
  const children = json[key];
  return Array.isArray(children) ? children : expected("INVALID_JSON", `a list of ${key}`, children);
}

function at<Result>(step: PathStep, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw within(error, step);
  }
}

function readOf(field: unknown): Read {
  if (Array.isArray(field) && field.length === 1) {
    const read = readOf(field[0]);
    return (json, options) =>
      Array.from(childrenOf(json, "Array", "elements"), (item, i) => at(i, () => read(item, options)));
  }
  const reader = field as Codec<unknown> & { [READ]?: Read };
  if (typeof reader?.fromJson !== "function") expected("INVALID_DEFINITION", "a codec, a view or [view]", field);
  if (!recipes.get(reader)) return reader[READ] ?? reader.fromJson;
  return (json, options) => {
    const reading = new TypedReading(options);
    const value = readTyped(reading, reader.type, json);
    options.network = reading.network;
    return value;
  };
}

function fieldNamed(fields: unknown[], name: string): unknown {
  const nameOf = (field: unknown) => (isRecord(field) ? field.field_name : undefined);
  const found = fields.filter((field) => nameOf(field) === name);
  if (found.length === 1) return { ...(found[0] as object), field_name: undefined };
  const names = fields.map(nameOf).filter((other) => typeof other === "string");
  const among = names.length ? names.slice(0, 40).map(quote).join(", ") : "fields that have no names";
  return mismatch("NAME_MISMATCH", `one field named ${quote(name)}`, `${found.length} among ${among}`);
}

/**
 * A read-only view of some of a struct's fields, found by name in Programmatic JSON. The others are not read.
 * A field may be a codec, another view, or `[view]` for an array of structs.
 *
 * @example
 * ```ts
 * pickFields({ price: s.decimal, config: pickFields({ fee: s.decimal }) }).fromJson(state);
 * ```
 */
export function pickFields<const F extends Record<string, JsonReader<unknown> | readonly [JsonReader<unknown>]>>(
  picked: F,
): JsonReader<{ -readonly [K in keyof F]: F[K] extends readonly [infer Element] ? Infer<Element>[] : Infer<F[K]> }> {
  const reads = entriesOf(picked, "an object of codecs or views").map(
    ([name, field]) => [name, readOf(field)] as const,
  );
  const read: Read = (source, options) => {
    const json = isApiValue(source) ? source.programmatic_json : source;
    try {
      const fields = childrenOf(json, "Tuple", "fields");
      const entries = reads.map(([name, read]) => {
        const field = fieldNamed(fields, name);
        return [name, at(name, () => read(field, options))];
      });
      return Object.fromEntries(entries);
    } catch (error) {
      const name = isRecord(json) && json.type_name;
      throw rooted(error, nameProblem(name) ? undefined : (name as string));
    }
  };
  const fromJson = (json: unknown, options?: ReadOptions) => read(json, { ...optionsOf(options) }) as never;
  const view: JsonReader<never> = { fromJson, tryFromJson: (...call) => outcomeOf(() => fromJson(...call)) };
  return Object.defineProperty(view, READ, { value: read });
}
