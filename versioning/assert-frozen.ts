import type { MiniCodec } from "../codecs/codec.js";
import { isCodec } from "../codecs/core/definition.js";
import { typeOf } from "../codecs/core/type-of.js";
import { type FingerprintOptions, fingerprinter } from "../schema/evolution/fingerprint.js";
import { asType, type Type } from "../schema/type.js";
import { expected, fail, quote } from "../src/error.js";
import { optionsOf } from "../src/limits.js";
import { type Envelope, envelopeIn } from "./envelope.js";

/** Options of `assertFrozen`. */
export interface FrozenOptions extends FingerprintOptions {
  /** Refuse a version that is not listed. Default: false. */
  requireAll?: boolean | undefined;
  /** Also guard the form in which this envelope stores each version. */
  envelope?: Envelope<unknown, never> | undefined;
}

/** The content of each version, by its number. Version N is the variant `VN`, whose id is N − 1. */
function versionsOf(type: Type): Map<string, Type> {
  const variants = type.kind === "Enum" ? [...type.variants.values()] : [];
  if (!variants.length || variants.some(({ id, name, fields }) => name !== `V${id + 1}` || fields.length !== 1)) {
    fail(
      "INVALID_INPUT",
      `${type.name ?? type.kind} is not a versioned type: an enum of V1, V2, … with one field each`,
    );
  }
  return new Map(variants.map(({ id, fields }) => [`${id + 1}`, fields[0]]));
}

/**
 * For tests: holds each released version of a versioned type to its fingerprint, and throws a
 * `FINGERPRINT_CHANGED` error that names every one that has moved or gone. A version that is not listed
 * is still free to change, unless `requireAll` is set. Start with `{}`, and the error gives the fingerprints to list.
 *
 * @param versioned - What `defineVersioned` returns, or such a type from a schema.
 * @param released - Fingerprints, by version number.
 *
 * @example
 * ```ts
 * assertFrozen(VersionedPool, { 1: "sbor1-…", 2: "sbor1-…" });
 * ```
 */
export function assertFrozen(
  versioned: Type | { readonly type: Type } | MiniCodec<unknown>,
  released: Readonly<Record<number, string>>,
  options?: FrozenOptions,
): void {
  const type = isCodec(versioned)
    ? typeOf(versioned as MiniCodec<unknown>)
    : asType((versioned as { type?: Type })?.type ?? (versioned as Type));
  const { requireAll = false } = optionsOf(options);
  if (typeof requireAll !== "boolean") expected("INVALID_OPTION", "requireAll: a boolean", requireAll);
  const envelope = envelopeIn(options);
  const fingerprint = fingerprinter(type, options, (part) => envelope?.formOf?.(part));
  const versions = versionsOf(type);
  const fingerprintOf = (number: string) => fingerprint(versions.get(number) as Type, envelope?.formOf?.(+number));
  const pinOf = (number: string) => `${number}: "${fingerprintOf(number)}"`;
  if (typeof released !== "object" || released === null || Symbol.iterator in released) {
    expected("INVALID_INPUT", 'fingerprints by version, such as { 1: "sbor1-…" }', released);
  }

  const pins = Object.entries(released);
  const unlisted = [...versions.keys()].filter((number) => !Object.hasOwn(released, number));
  if (pins.length === 0) {
    const current = unlisted.map(pinOf).join(", ");
    fail("INVALID_INPUT", `no version of ${type.name} is listed; its fingerprints are { ${current} }`);
  }
  const problems = pins.flatMap(([number, pinned]) => {
    if (!/^\d{1,3}$/.test(number)) expected("INVALID_INPUT", "a version number", number);
    if (typeof pinned !== "string") expected("INVALID_INPUT", `the fingerprint of version ${number}`, pinned);
    if (!versions.has(number)) return `version ${number} was released, but is gone`;
    const found = fingerprintOf(number);
    return found === pinned ? [] : `version ${number} has changed: expected ${quote(pinned)}, found "${found}"`;
  });
  if (problems.length) {
    fail(
      "FINGERPRINT_CHANGED",
      `${type.name}: ${problems.join("; ")}. Restore what was released, and add a new version`,
    );
  }
  if (requireAll && unlisted.length) {
    fail("FINGERPRINT_CHANGED", `${type.name}: not every version is listed. Add ${unlisted.map(pinOf).join(", ")}`);
  }
}
