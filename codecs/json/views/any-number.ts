import type { JsonObject } from "../../../renderers/json/objects.js";
import { wellKnownType } from "../../../schema/well-known.js";
import { expected } from "../../../src/error.js";
import type { JsonReader } from "../../codec.js";
import { from } from "../../kinds/from.js";
import { makeView, readOf } from "./view.js";

/** Reads a value with the codec of the kind that it states. */
function anyOf<T>(subject: string, kinds: RegExp, convert: (value: never) => T): JsonReader<T> {
  return makeView((json, options) => {
    const kind = (json as JsonObject | undefined)?.kind;
    if (typeof kind !== "string" || !kinds.test(kind)) expected("TYPE_MISMATCH", subject, kind);
    return convert(readOf(from(wellKnownType(kind)))(json, options) as never);
  });
}

/** A view of a Decimal or a PreciseDecimal, as exact text. */
export const anyDecimal: JsonReader<string> = /* @__PURE__ */ anyOf("a decimal", /^(Precise)?Decimal$/, String);

/** A view of an integer of any width, as a `bigint`. */
export const anyInteger: JsonReader<bigint> = /* @__PURE__ */ anyOf("an integer", /^[IU](8|16|32|64|128)$/, BigInt);
