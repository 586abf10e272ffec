// From the top of someone's JSON, which may be an API's wrapper around the value, to the walk.

import { check } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import type { Plan } from "../../../schema/walk.js";
import { equalBytes, toBytes } from "../../../src/bytes/hex.js";
import { decode } from "../../../src/decode.js";
import { encode } from "../../../src/encode.js";
import { fail, rooted } from "../../../src/error.js";
import { dialectNamed } from "../../../src/kinds.js";
import type { Payload, Value } from "../../../src/value.js";
import { isObject, type JsonObject } from "../objects.js";
import { treePlan } from "./build-tree.js";
import { readNatural } from "./modes/natural.js";
import { readPlain } from "./modes/plain.js";
import { readTagged } from "./modes/tagged.js";
import type { Build, Reading, ReadValue } from "./reading.js";

/** The Gateway and the Core API give a value as `{ raw_hex or hex, programmatic_json }`, and may leave either out. */
export function isApiValue(json: unknown): json is JsonObject {
  if ((json as JsonObject | undefined)?.kind !== undefined || !isObject(json)) return false;
  return "programmatic_json" in json || "raw_hex" in json || ("hex" in json && !("element_kind" in json));
}

/** A value's own JSON, and any bytes beside it. `json` is `undefined` where there are only bytes. */
export type Parts = [json: unknown, bytes?: Uint8Array];

export function unwrap({ mode, limits, dialect }: Reading, source: unknown): Parts {
  if (mode === "natural" || mode === "plain" || !isApiValue(source)) return [source];
  const hex = source.raw_hex ?? source.hex;
  const json = source.programmatic_json;
  if (hex == null) return [json];
  const bytes = toBytes(hex as string, limits);
  if (json != null && bytes[0] === dialectNamed("manifest").prefix && dialect.name !== "manifest") {
    fail("UNKNOWN_PREFIX", 'the hex is a Manifest payload; pass the dialect "manifest"', undefined, {
      name: "dialect",
      value: "manifest",
    });
  }
  return [json ?? undefined, bytes];
}

export function readRoot(reading: Reading, json: unknown, type: Type, plan: Plan<Build>): unknown {
  const { mode } = reading;
  return readRootWith(
    mode === "natural" ? readNatural : mode === "plain" ? readPlain : readTagged,
    reading,
    json,
    type,
    plan,
  );
}

/** For a caller that reads one mode, and so need not load the others. */
export function readRootWith(read: ReadValue, reading: Reading, json: unknown, type: Type, plan: Plan<Build>): unknown {
  const { faults } = reading;
  try {
    const value = read(reading, json, plan.slot(type), undefined, 1);
    // A tree is held to the limit of bytes when it is encoded. A typed value has no such step.
    reading.settleBytes(plan !== treePlan);
    if (faults.length === 0) return value;
  } catch (error) {
    reading.keep(error);
  }
  throw rooted(faults[0], type.name);
}

export function readPayload(reading: Reading, [json, bytes]: Parts, type: Type): Payload {
  const { limits } = reading;
  if (bytes && json === undefined) {
    check(bytes, type, { limits });
    return decode(bytes, { limits });
  }
  return readTree(reading, json, type, bytes);
}

/** Refuses JSON that is of another value than the bytes beside it. */
export function readTree(reading: Reading, json: unknown, type: Type, bytes?: Uint8Array): Payload {
  const payload = { dialect: reading.dialect.name, value: readRoot(reading, json, type, treePlan) as Value };
  if (bytes && !equalBytes(encode(payload, reading), bytes)) {
    fail("INVALID_JSON", "programmatic_json and the hex beside it are different values");
  }
  return payload;
}
