import { fromNamedJson, type NamedPayload } from "../../../renderers/json/from-named-json.js";
import { SborError } from "../../../src/error.js";
import { attempt } from "../attempt.js";

const lacksKind = (outcome: unknown) => outcome instanceof SborError && outcome.code === "UNKNOWN_KIND";

/** Where no dialect is given, JSON is Scrypto's unless it has a kind that only a Manifest has. */
export function readNamedJson(json: unknown, options: Parameters<typeof fromNamedJson>[1]): NamedPayload {
  let outcome = attempt(() => fromNamedJson(json, options));
  if (lacksKind(outcome) && !options?.dialect) {
    const asManifest = attempt(() => fromNamedJson(json, { ...options, dialect: "manifest" }));
    if (!lacksKind(asManifest)) outcome = asManifest;
  }
  if (outcome instanceof SborError) throw outcome;
  return outcome;
}
