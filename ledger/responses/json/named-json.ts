import { type Outcome, outcomeOf } from "../../../codecs/outcome.js";
import { fromNamedJson, type NamedPayload } from "../../../renderers/json/from-named-json.js";

const lacksKind = ({ error }: Outcome<unknown>) => error?.code === "UNKNOWN_KIND";

/** Where no dialect is given, JSON is Scrypto's unless it has a kind that only a Manifest has. */
export function readNamedJson(json: unknown, options: Parameters<typeof fromNamedJson>[1]): NamedPayload {
  let outcome = outcomeOf(() => fromNamedJson(json, options));
  if (lacksKind(outcome) && !options?.dialect) {
    const asManifest = outcomeOf(() => fromNamedJson(json, { ...options, dialect: "manifest" }));
    if (!lacksKind(asManifest)) outcome = asManifest;
  }
  if (!outcome.ok) throw outcome.error;
  return outcome.value;
}
