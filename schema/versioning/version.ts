// Rust's `define_versioned!` writes version N as the enum variant N - 1.

import type { Reader } from "../../src/bytes/reader.js";
import { describe, fail } from "../../src/error.js";
import type { Kind } from "../../src/kinds.js";
import { checkKind } from "../match.js";
import type { EnumType } from "../type.js";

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
