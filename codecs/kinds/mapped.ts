// What `custom`, `withDefault`, `constrain` and `refine` share: functions that stand between a kind and the user.

import { describe, SborError } from "../../src/error.js";
import type { Kind } from "../../src/kinds.js";
import type { Definition, Mapping, Operations, UntypedCodec } from "../core/definition.js";
import { TypedReader } from "../core/state.js";
import { derived } from "./lazy.js";

const same = (value: unknown) => value;

const compile: Definition["compile"] = (definition, parts) => {
  const { decode, encode, compileKind } = definition.mapping as Mapping;
  const operations = compileKind?.(definition, parts) as Operations;
  return {
    ...operations,
    read: (reader, kind, depth, start) => decode(operations.read(reader, kind, depth, start)),
    write(writer, value, depth, declared) {
      const start = writer.length;
      const byte = operations.write(writer, encode(value), depth, declared);
      if (definition.constraints) {
        // Read back, a value has one spelling and all its defaults, so a check sees the same in both directions.
        const reader = new TypedReader(writer.bytes, writer.limits, writer.network, false, undefined);
        reader.offset = start;
        decode(operations.read(reader, writer.dialect.byByte[byte] as Kind, depth, start));
      }
      return byte;
    },
  };
};

/** A codec like another, with the `mapping` that `change` makes of the one that it had. */
export function mapped(
  codec: unknown,
  change: (inner: Mapping, base: Definition) => Partial<Definition>,
): UntypedCodec {
  return derived(codec, (base) => ({
    compile,
    ...change(base.mapping ?? { decode: same, encode: same, compileKind: base.compile }, base),
  }));
}

/** Runs the user's own code, so that what it throws becomes a refusal. */
export function guarded(subject: string, run: () => unknown): unknown {
  try {
    return run();
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : describe(cause);
    throw new SborError("INVALID_VALUE", `${subject} the value: ${detail}`, { cause });
  }
}
