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
  readonly network: number | undefined;
  /** Whether versioned values are brought to their latest version as they are read. */
  upgrade: boolean;
  /** The caller's `context`, for the steps. */
  readonly context: unknown;
}

/** The style of a versioned type. */
export interface Versioning {
  /** Makes the value that stands at `depth`. `readContent` reads what the known `version` holds, and is called once. */
  read(version: number, state: ReadState, depth: number, readContent: () => unknown): unknown;
  /** Takes apart a value that is to be written, and gives the way to its content. The version is not checked yet. */
  split(value: unknown): [version: unknown, content: unknown, ...steps: string[]];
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
