import { readPayload, readRoot, unwrap } from "../../renderers/json/read/read-root.js";
import type { FromJsonOptions } from "../../renderers/json/read/reading.js";
import { anyType, type Type } from "../../schema/type.js";
import type { SborError } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { decodeTyped } from "../bytes/typed.js";
import type { ReadOptions } from "../options.js";
import { outcomeOf } from "../outcome.js";
import { typedPlan } from "./build-typed.js";
import { TypedReading } from "./typed-reading.js";

/** Enough to mark every field of a form, and few enough that a bad request costs little. */
const MOST_FAULTS = 100;

/** Reads JSON of any mode as a typed value. Addresses keep the network that the JSON gives them. */
export function readJson(type: Type, json: unknown, options: (FromJsonOptions & ReadOptions) | undefined): unknown {
  return readTyped(new TypedReading(optionsOf(options)), type, json);
}

/** `readJson` that goes on past a refusal, and gives one for each bad field, with its steps into the JSON. */
export function validateJson(
  type: Type,
  json: unknown,
  options: (FromJsonOptions & ReadOptions) | undefined,
): { value: unknown } | { errors: SborError[] } {
  const reading = new TypedReading(optionsOf(options));
  reading.mostFaults = MOST_FAULTS;
  reading.pointsIntoJson = true;
  const { value, error } = outcomeOf(() => readTyped(reading, type, json));
  return error ? { errors: [error, ...(reading.faults.slice(1) as SborError[])] } : { value };
}

export function readTyped(reading: TypedReading, type: Type, source: unknown): unknown {
  const [json, bytes] = unwrap(reading, source);
  if (bytes && json === undefined) return decodeTyped(type, bytes, reading);
  reading.unsearched = [json, type];
  const value = readRoot(reading, json, type, typedPlan);
  // Only the tree has bytes to compare with those beside the JSON.
  if (bytes) readPayload(reading.aside(), [json, bytes], reading.mayBeUntagged ? anyType : type);
  return value;
}
