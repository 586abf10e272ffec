// What the typed readers and writers need to know of versioned types. Rust's `define_versioned!` writes version N
// as the enum variant N - 1.

import { checkKind } from "../../schema/match.js";
import type { EnumType } from "../../schema/type.js";
import type { Reader } from "../../src/bytes/reader.js";
import { describe, fail } from "../../src/error.js";
import type { DialectInfo, Kind } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";

/** What one read of a typed value, from bytes or from JSON, shares with the versioned values in it. */
export interface ReadState {
  readonly dialect: DialectInfo;
  readonly limits: ResolvedLimits;
  /** The network that the caller or the source gave. */
  readonly network: number | undefined;
  /** Where there is no `network`, addresses are spelt for this one. A versioned type sets it for its content. */
  defaultNetwork?: number | undefined;
  /** Rises with each value that is upgraded, so that a set or a map can tell that a key is not as it was stored. */
  upgraded?: number | undefined;
  /** Whether versioned values are brought to their latest version as they are read. */
  upgrade: boolean;
  /** The caller's `context`, for the steps. */
  readonly context: unknown;
}

/** The style of a versioned type. */
export interface Versioning {
  /** The version of content that was stored bare, before the type had versions. */
  readonly untagged?: number | undefined;
  /** In an `upgrading` codec, the version whose content is the whole value. */
  readonly unwrapped?: number | undefined;
  /** Makes the value that stands at `depth`. `readContent` reads what the known `version` holds, and is called once. */
  read(version: number, state: ReadState, depth: number, readContent: () => unknown): unknown;
  /** Takes apart a value that is to be written, and gives the way to its content. The version is not checked yet. */
  split(value: unknown): [version: unknown, content: unknown, ...steps: string[]];
}

/** Whether the value ahead is an enum of one field, as every version is, known or not. The reader stays where it was. */
export function isTagged(reader: Reader, declared?: Kind): boolean {
  const start = reader.offset;
  const isEnum = (declared ?? reader.readKind()).family === "enum";
  const count = isEnum && reader.bytes[reader.take(2) + 1];
  reader.offset = start;
  return count === 1;
}

/** The version of the value ahead, known or not. The reader stays where it was. */
export function peekVersion(reader: Reader, type: EnumType, declared?: Kind): number {
  const start = reader.offset;
  checkKind(type, declared ?? reader.readKind(), start);
  const version = reader.readByte() + 1;
  reader.offset = start;
  return version;
}

export function unknownVersion(found: string, known: readonly unknown[], offset?: number): never {
  return fail("UNKNOWN_VERSION", `found version ${found}, but the versions known are ${known.join(", ")}`, offset);
}

export function checkVersion({ variants }: EnumType, version: unknown, offset?: number): number {
  if (typeof version === "number" && variants.has(version - 1)) return version;
  const known = [...variants.keys()].map((id) => id + 1);
  return unknownVersion(describe(version), known, offset);
}
