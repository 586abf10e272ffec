// Rust's `define_versioned!` writes version N as the enum variant N - 1.

import type { EnumType } from "../schema/type.js";
import { describe, fail } from "../src/error.js";

export function unknownVersion(found: string, known: readonly unknown[], offset?: number): never {
  return fail("UNKNOWN_VERSION", `found version ${found}, but the versions known are ${known.join(", ")}`, offset);
}

export function checkVersion({ variants }: EnumType, version: unknown, offset?: number): number {
  if (typeof version === "number" && variants.has(version - 1)) return version;
  const known = [...variants.keys()].map((id) => id + 1);
  return unknownVersion(describe(version), known, offset);
}
