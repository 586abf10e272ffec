import { readRoot, readTree, unwrap } from "../../renderers/json/read/read-root.js";
import type { FromJsonOptions } from "../../renderers/json/read/reading.js";
import { anyType, type Type } from "../../schema/type.js";
import type { SborError } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { checkOptions } from "../check-options.js";
import type { AnyCodec, CodecJsonOptions } from "../codec.js";
import { decodeTyped } from "../core/payload.js";
import { typeOf } from "../core/type-of.js";
import { definitionFor } from "../kinds/from.js";
import type { ReadOptions } from "../options.js";
import { type Outcome, outcomeOf } from "../outcome.js";
import type { Given } from "../types/choice.js";
import type { Upgraded } from "../types/latest.js";
import { typedPlan } from "./build-typed.js";
import { TypedReading } from "./typed-reading.js";

/** Enough to mark every field of a form, and few enough that a bad request costs little. */
export const MAX_FAULTS = 100;

/** Reads parsed JSON of any mode. Names in it that contradict the codec are refused, and addresses keep their network. */
export function fromJson<T, Input, const U extends Given = false>(
  codec: AnyCodec<T, Input>,
  json: unknown,
  options?: CodecJsonOptions & { upgrade?: U },
): Upgraded<T, U> {
  return readTyped(new TypedReading(checkOptions(options) ?? {}), typeOf(codec), json) as never;
}

/** `fromJson`, with a refusal returned and not thrown. */
export function tryFromJson<T, Input, const U extends Given = false>(
  codec: AnyCodec<T, Input>,
  json: unknown,
  options?: CodecJsonOptions & { upgrade?: U },
): Outcome<Upgraded<T, U>> {
  return outcomeOf(() => fromJson(codec, json, options));
}

/** `fromJson` that goes on past a refusal, and gives one for each bad field, with its steps into the JSON. */
export function validateJson(
  type: Type,
  json: unknown,
  options: (FromJsonOptions & ReadOptions) | undefined,
): { value: unknown } | { errors: SborError[] } {
  const reading = new TypedReading(optionsOf(options));
  reading.maxFaults = MAX_FAULTS;
  reading.pointsIntoJson = true;
  const { value, error } = outcomeOf(() => readTyped(reading, type, json));
  return error ? { errors: [error, ...(reading.faults.slice(1) as SborError[])] } : { value };
}

export function readTyped(reading: TypedReading, type: Type, source: unknown): unknown {
  const [json, bytes] = unwrap(reading, source);
  if (bytes && json === undefined) return decodeTyped(definitionFor(type), bytes, reading);
  reading.unsearched = [json, type];
  const value = readRoot(reading, json, type, typedPlan);
  // Only the tree has bytes to compare with those beside the JSON.
  if (bytes) readTree(reading.fork(), json, reading.mayBeUntagged ? anyType : type, bytes);
  return value;
}
