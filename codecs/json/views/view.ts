// What all views share. A view walks Programmatic JSON by its names, and hands the parts that it picks to codecs.

import { isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { asList, listed } from "../../../renderers/json/read/modes/children.js";
import { bytesAsValues, readTagged } from "../../../renderers/json/read/modes/tagged.js";
import { isApiValue } from "../../../renderers/json/read/read-root.js";
import { toJson } from "../../../renderers/json/to-json.js";
import { isPayload, type Source } from "../../../schema/annotate.js";
import { nameProblem } from "../../../schema/validity.js";
import { expected, fail, type PathStep, rooted, within } from "../../../src/error.js";
import type { Payload } from "../../../src/value.js";
import { checkOptions } from "../../check-options.js";
import type { Codec, CodecJsonOptions, Infer, JsonReader, MiniCodec } from "../../codec.js";
import { isCodec } from "../../core/definition.js";
import { typeOf } from "../../core/type-of.js";
import { outcomeOf } from "../../outcome.js";
import { readTyped } from "../read-json.js";
import { TypedReading } from "../typed-reading.js";

/** How a view reads one of its parts: with a codec, with another view, or with `[view]` for an array. */
export type Picked = JsonReader<unknown> | readonly [JsonReader<unknown>];

/**
 * A `Picked`, in which the codec may be of `sbor-ts/mini`.
 *
 * @hidden
 */
export type AnyPicked = Picked | MiniCodec<unknown> | readonly [JsonReader<unknown> | MiniCodec<unknown>];

/** The value that a view gives for one of its parts. */
export type PickedValue<P> = P extends readonly [infer Element] ? Infer<Element>[] : Infer<P>;

export interface Read {
  /** `options` is the outermost view's own copy, in which the first address sets the network for all the others. */
  (json: unknown, options: CodecJsonOptions): unknown;
  /** The field may be absent. */
  isOptional?: boolean;
  /** `null` is among the results. */
  isOption?: boolean;
  /** As a variant's part, it reads all the fields even where there is just one. */
  readsAllFields?: boolean;
}

/** Holds a view's `Read`. It is registered, so that the ES module and the CommonJS build take each other's views. */
const READ = /* @__PURE__ */ Symbol.for("sbor-ts.view");

export function readOf(picked: unknown): Read {
  if (Array.isArray(picked) && picked.length === 1) {
    const read = readOf(picked[0]);
    return (json, options) => {
      const { count, at } =
        isObject(json) && json.kind === "Bytes"
          ? bytesAsValues(json.hex)
          : listed(childrenOf(json, "Array", "elements"), "elements", readTagged);
      return Array.from({ length: count }, (_, i) => readAt([i], read, at(i), options));
    };
  }
  const reader = picked as Codec<unknown> & { [READ]?: Read };
  if (!isCodec(reader)) {
    if (typeof reader?.fromJson !== "function") expected("INVALID_DEFINITION", "a codec, a view or [view]", picked);
    return reader[READ] ?? reader.fromJson;
  }
  return (json, options) => {
    const reading = new TypedReading(options);
    const value = readTyped(reading, typeOf(reader), json);
    options.network = reading.network;
    return value;
  };
}

export function readAt(steps: PathStep[], read: Read, json: unknown, options: CodecJsonOptions): unknown {
  try {
    return read(json, options);
  } catch (error) {
    throw within(error, ...steps);
  }
}

export function childrenOf(json: unknown, kind: string, key: string): unknown[] {
  if (!isObject(json)) return expected("INVALID_JSON", "Programmatic JSON", json);
  if (json.kind !== kind) expected("TYPE_MISMATCH", kind, json.kind);
  return asList(json[key], key);
}

export function makeView<T>(read: Read): JsonReader<T> {
  const fromJson = (source: unknown, given?: CodecJsonOptions) => {
    const options = { ...checkOptions(given) };
    if ((options.mode ?? "programmatic") !== "programmatic") {
      expected("INVALID_OPTION", 'the mode "programmatic", the only one that a view reads', options.mode);
    }
    let json = isApiValue(source) ? source.programmatic_json : source;
    if (isPayload(source as Source) && (source as JsonObject).kind === undefined) {
      options.dialect = (source as Payload).dialect;
      json = toJson(source as Payload, { network: options.network, limits: options.limits });
    }
    if (json == null && json !== source) {
      fail(
        "INVALID_JSON",
        "a view needs the names in programmatic_json, and hex has none; toJson with a type gives them",
      );
    }
    try {
      return read(json, options) as T;
    } catch (error) {
      const name = (json as JsonObject | undefined)?.type_name;
      throw rooted(error, nameProblem(name) ? undefined : (name as string));
    }
  };
  const view: JsonReader<T> = { fromJson, tryFromJson: (json, options) => outcomeOf(() => fromJson(json, options)) };
  return Object.defineProperty(view, READ, { value: read });
}
