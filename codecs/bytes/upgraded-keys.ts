import type { Type } from "../../schema/type.js";
import { toHex } from "../../src/bytes/hex.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { fail } from "../../src/error.js";
import type { ReadState } from "../define/version.js";
import { TypedWriter, targetOf, writeTyped } from "./write-typed.js";

/** Refuses a set or a map that was stored with `count` different keys of `type`, if upgrading has made two equal. */
export function checkUpgradedKeys(
  { dialect, network, limits }: ReadState,
  type: Type,
  keys: Iterable<unknown>,
  count: number,
): void {
  const seen = new TextIds();
  for (const key of keys) {
    const writer = new TypedWriter({ dialect: dialect.name, network, limits });
    writeTyped(writer, targetOf(type), key, 1);
    seen.idOf(toHex(writer.finish()));
  }
  if (seen.size < count) fail("UPGRADE_FAILED", "two keys have become equal through an upgrade");
}
