// What one read or write of a typed value carries along.

import type { Type } from "../../schema/type.js";
import { Reader } from "../../src/bytes/reader.js";
import { PayloadWriter } from "../../src/encode.js";
import { type Dialect, type DialectInfo, dialectNamed } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";

/** The options of a write, resolved. */
export interface Settings {
  readonly dialect: Dialect;
  readonly network: number | undefined;
  readonly limits: ResolvedLimits;
  /** Turns the name of a Manifest's object into its placeholder, and gives any other value as it is. */
  readonly resolve?: ((type: Type, value: unknown) => unknown) | undefined;
}

/** What a read from bytes and a read from JSON have in common. */
export interface ReadState {
  readonly dialect: DialectInfo;
  readonly limits: ResolvedLimits;
  /** The network that the caller or the source gave. */
  readonly network: number | undefined;
  /** Where there is no `network`, addresses are spelt for this one. A versioned type sets it for its content. */
  defaultNetwork?: number | undefined;
  /** Whether versioned values are brought to their latest version as they are read. */
  upgrade: boolean;
  /** Rises with each value that is upgraded, so that a set or a map can tell that a key is not as it was stored. */
  upgraded: number;
  /** Comes with the first upgrade. It refuses `count` keys that were stored apart if two are now equal. */
  checkUpgradedKeys?: (state: ReadState, definition: unknown, keys: Iterable<unknown>, count: number) => void;
  /** How often the engine has had to compare keys that it cannot tell apart by their hash. */
  collisions: number;
  /** The caller's `context`, for the steps. */
  readonly context: unknown;
  weigh(weight: number): void;
}

export class TypedReader extends Reader implements ReadState {
  defaultNetwork: number | undefined = undefined;
  upgraded = 0;
  collisions = 0;

  constructor(
    bytes: Uint8Array,
    limits: ResolvedLimits,
    readonly network: number | undefined,
    public upgrade: boolean,
    readonly context: unknown,
  ) {
    super(bytes, limits);
  }
}

export class TypedWriter extends PayloadWriter {
  /** The network that was given, or else that of the first address. */
  network: number | undefined;
  readonly resolve: Settings["resolve"];
  collisions = 0;

  constructor({ dialect, network, limits, resolve }: Settings) {
    super(dialectNamed(dialect), limits);
    this.network = network;
    this.resolve = resolve;
  }
}
