import type { Definition } from "../codecs/core/definition.js";
import { encodeTyped } from "../codecs/core/payload.js";
import type { ReadState } from "../codecs/core/state.js";
import { toHex } from "../src/bytes/hex.js";
import { TextIds } from "../src/bytes/text-ids.js";
import { fail } from "../src/error.js";

export const checkUpgradedKeys: ReadState["checkUpgradedKeys"] = (
  { dialect, network, limits },
  definition,
  keys,
  count,
) => {
  const seen = new TextIds();
  for (const key of keys) {
    seen.idOf(toHex(encodeTyped(definition as Definition, key, { dialect: dialect.name, network, limits }).bytes));
  }
  if (seen.size < count) fail("UPGRADE_FAILED", "two keys have become equal through an upgrade");
};
