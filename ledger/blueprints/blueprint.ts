import type { AnyCodec } from "../../codecs/codec.js";
import { isRecord } from "../../codecs/core/definition.js";
import { expected } from "../../src/error.js";

/** The codecs of a function's or a method's arguments, which are one struct or tuple, and of its result. */
export interface CallCodecs {
  /** The arguments. */
  readonly input: AnyCodec<unknown>;
  /** The result. */
  readonly output: AnyCodec<unknown>;
}

/** A blueprint as plain data: one of a generated module's `blueprints`, of `sbor-ts/native`, or from `blueprintOf`. */
export interface BlueprintCodecs {
  /** Its name in its package. */
  readonly name: string;
  /** Its package's address, where that is known. A native one is the same on every network, and is a `NodeId(…)`. */
  readonly package?: string | undefined;
  /** A component's state, if it has any. */
  readonly state?: AnyCodec<unknown> | undefined;
  /** Its events, by name. */
  readonly events: Readonly<Record<string, AnyCodec<unknown>>>;
  /** What is called on its package, by name. */
  readonly functions: Readonly<Record<string, CallCodecs>>;
  /** What is called on one of its components, by name. */
  readonly methods: Readonly<Record<string, CallCodecs>>;
}

/** Catches the likely mistakes of untyped callers: a package, a codec, or all of a module's `blueprints`. */
export function asBlueprint(given: BlueprintCodecs): BlueprintCodecs {
  const isWhole = typeof given?.name === "string" && isRecord(given.functions) && isRecord(given.methods);
  return isWhole ? given : expected("INVALID_DEFINITION", "a blueprint, such as blueprints.Pool or Account", given);
}

/** What a table has under a name that may be anyone's, such as `constructor`. */
export function entryOf<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
