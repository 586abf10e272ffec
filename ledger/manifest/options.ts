import { expected } from "../../src/error.js";
import type { LimitOptions } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";

/** Options for writing and reading manifest text. `maxJsonLength` bounds the length of the text. */
export interface ManifestOptions extends LimitOptions {
  /** The network of the addresses. One of any other is refused. Without a network, addresses are written in hex. */
  network?: Network | undefined;
}

/** Options of `newManifest`, which `checkManifest` has too. */
export interface ManifestKindOptions extends ManifestOptions {
  /**
   * What the manifest must be fit for: a V1 transaction, the root of a V2 transaction, or a subintent.
   * Default: whichever its instructions need.
   */
  kind?: "v1" | "v2" | "subintent" | undefined;
}

export function kindIn({ kind }: ManifestKindOptions): ManifestKindOptions["kind"] {
  const isKnown = [undefined, "v1", "v2", "subintent"].includes(kind);
  return isKnown ? kind : expected("INVALID_OPTION", "v1, v2 or subintent", kind);
}

/** An address that a system transaction is given before its first instruction. */
export interface PreallocatedAddress {
  /** The address of the package whose blueprint will stand there. */
  readonly package: string;
  /** That blueprint's name. */
  readonly blueprint: string;
  /** The address itself. */
  readonly address: string;
}

/** Options for `formatManifest`. The two lists stand in a transaction beside its instructions, and not among them. */
export interface FormatManifestOptions extends ManifestOptions {
  /** The ids of a V2 intent's child subintents, for its `USE_CHILD` lines. */
  children?: readonly string[] | undefined;
  /** For the `USE_PREALLOCATED_ADDRESS` lines of a system transaction. */
  preallocatedAddresses?: readonly PreallocatedAddress[] | undefined;
}
