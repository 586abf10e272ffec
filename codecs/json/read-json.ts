import { readTaggedPayload, taggedReading } from "../../renderers/json/read-tagged.js";
import type { Type } from "../../schema/type.js";
import { SborError } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { decodeTyped } from "../bytes/typed.js";
import type { ReadOptions, WriteOptions } from "../options.js";
import { outcomeOf } from "../outcome.js";

/** Options that several reads share, so that the first address sets the network for them all. */
export const sharedOptions = /* @__PURE__ */ new WeakSet<object>();

/** Reads Programmatic JSON through its payload. Addresses keep the network that the JSON gives them. */
export function readJson(type: Type, json: unknown, given: (ReadOptions & WriteOptions) | undefined): unknown {
  const options = optionsOf(given);
  const readAs = (checked: Type | undefined) =>
    outcomeOf(() => {
      const reading = taggedReading({ ...options, mode: "programmatic", type: checked });
      const payload = readTaggedPayload(reading, json);
      if (sharedOptions.has(options)) options.network = reading.network;
      return decodeTyped(type, payload, { ...options, network: reading.network });
    });
  const outcome = readAs(type);
  if (outcome.ok) return outcome.value;

  // To the JSON reader a newer version is just an unknown variant. Only the typed reader knows better.
  const second = outcome.error.code === "TYPE_MISMATCH" ? readAs(undefined).error : undefined;
  const error = second?.code === "UNKNOWN_VERSION" ? second : outcome.error;
  // An offset would point into bytes that the caller never saw.
  throw error.offset === undefined
    ? error
    : new SborError(error.code, error.reason, { steps: error.steps, root: type.name });
}
