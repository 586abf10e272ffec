import { readPayload, readRoot, unwrap } from "../../renderers/json/read/read-root.js";
import type { Type } from "../../schema/type.js";
import { optionsOf } from "../../src/limits.js";
import { decodeTyped } from "../bytes/typed.js";
import type { ReadOptions, WriteOptions } from "../options.js";
import { typedPlan } from "./build-typed.js";
import { TypedReading } from "./typed-reading.js";

/** Reads Programmatic JSON as a typed value. Addresses keep the network that the JSON gives them. */
export function readJson(type: Type, json: unknown, options: (ReadOptions & WriteOptions) | undefined): unknown {
  return readTyped(new TypedReading({ ...optionsOf(options), mode: "programmatic" }), type, json);
}

export function readTyped(reading: TypedReading, type: Type, source: unknown): unknown {
  const [json, bytes] = unwrap(reading, source);
  if (bytes && json === undefined) return decodeTyped(type, bytes, reading);
  reading.unsearched = [json, type];
  const value = readRoot(reading, json, type, typedPlan);
  reading.holdBytes(reading.framing);
  // Only the tree has bytes to compare with those beside the JSON.
  if (bytes) readPayload(reading.aside(), source, type);
  return value;
}
