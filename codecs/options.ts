import type { NodeRule } from "../schema/type.js";
import type { Dialect } from "../src/kinds.js";
import type { LimitOptions } from "../src/limits.js";
import type { Network } from "../src/scalars/network.js";

/** Options for reading a typed value. */
export interface ReadOptions extends LimitOptions {
  /** The network of the addresses. Without one, those read from bytes are `NodeId(<hex>)`. */
  network?: Network | undefined;
  /** Brings every versioned value, at any depth, to its latest version. */
  upgrade?: boolean | undefined;
  /** Handed to the upgrade steps that this read runs. */
  context?: unknown;
}

/** Options for writing or checking a typed value. */
export interface WriteOptions extends LimitOptions {
  /** Refuses an address of any other network. Without one, all addresses must share the first one's. */
  network?: Network | undefined;
  /** Default `"scrypto"`. Call arguments are `"manifest"`. */
  dialect?: Dialect | undefined;
}

/** Inclusive bounds on an integer, the bytes of a string, or the size of an array, set or map. */
export interface Bounds {
  /** The least allowed. */
  readonly min?: number | bigint | undefined;
  /** The greatest allowed. */
  readonly max?: number | bigint | undefined;
}

/** What `describe` takes. */
export interface Description<Input> {
  /** What the value means. */
  readonly description?: string | undefined;
  /** Values that the codec writes. JSON Schema shows their JSON. */
  readonly examples?: readonly Input[] | undefined;
}

/** A node rule, whose package may also be given as an address. */
export type NodeRuleInput =
  | NodeRule
  | {
      readonly kind: "IsGlobalTyped" | "IsInternalTyped" | "IsTypedObject";
      readonly package?: Uint8Array | string | undefined;
      readonly blueprint: string;
    };
