import fc from "fast-check";
import { encode } from "../../../index.js";
import { payloadsOf } from "../../support/generate.js";

/** `{ type, bytes }` in Scrypto and Manifest. A Manifest's value need not fit its type. */
export const typedBytes = fc
  .oneof(payloadsOf(), payloadsOf({ dialect: "manifest" }))
  .map(({ type, payload }) => ({ type, bytes: encode(payload) }));

/** The same with one byte changed, cut short, or with a byte too many. */
export const damagedBytes = fc
  .tuple(typedBytes, fc.noBias(fc.nat()), fc.noBias(fc.nat(255)), fc.constantFrom("change", "cut", "extend"))
  .map(([{ type, bytes }, position, byte, damage]) => {
    const at = position % bytes.length;
    if (damage === "cut") return { type, bytes: bytes.slice(0, at) };
    return { type, bytes: damage === "change" ? bytes.with(at, byte) : Uint8Array.of(...bytes, byte) };
  });

export const withoutColor = (text) => text.replace(new RegExp(`${"\x1b"}\\[\\d+m`, "g"), "");
