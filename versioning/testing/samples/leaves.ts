// Proposals for values without children, and for lengths. Most are everyday values, and some lie at an end.

import { outcomeOf } from "../../../codecs/outcome.js";
import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { checkRule } from "../../../schema/match.js";
import type { Type } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { utf8Length } from "../../../src/bytes/text.js";
import { fail } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { formatDecimal } from "../../../src/scalars/decimal.js";
import { entityByByte, NODE_ID_SIZE } from "../../../src/scalars/entity.js";
import { integerRange } from "../../../src/scalars/integer.js";
import type { Scalar } from "../../../src/value.js";
import type { Dice } from "./dice.js";

/** A greater maximum length counts as none, as nobody could read a sample that reached it. */
const LONGEST_FILLED = 10_000;

const words = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "Ivory", "Jade"];
/** What code tends to trip over. */
const awkward = [" ", "0", "-1", '"', "\\", "\n", "é", "日本", "🙂", "__proto__"];

/** The least and the greatest length of a string or a collection. */
export function lengthsOf(type: Type): number[] {
  const [min, max] = boundsOf(type).map(Number);
  return min > 10 * LONGEST_FILLED
    ? fail("LIMIT_EXCEEDED", `a length of ${min} is too great for a sample`)
    : [min, max];
}

export function proposeLength(dice: Dice, min: number, max: number): number {
  if (dice.oneIn(4)) return dice.oneIn(2) && max <= LONGEST_FILLED ? max : min;
  return Math.min(max, min + dice.below(dice.oneIn(16) ? 20 : 4));
}

/** `step` is the distance between everyday values. */
function proposeNumber(dice: Dice, [min, max]: readonly bigint[], step: bigint): bigint {
  const nearestZero = min > 0n ? min : max < 0n ? max : 0n;
  if (dice.oneIn(4)) return dice.pick([min, max, nearestZero]);
  const everyday = nearestZero + BigInt(dice.below(dice.pick([10, 100, 10_000]))) * (max > 0n ? step : -step);
  return dice.oneIn(8) || everyday < min || everyday > max ? dice.between(min, max) : everyday;
}

function proposeText(dice: Dice, type: Type): string {
  if (type.name === "Url" || type.name === "Origin") {
    if (!type.rule) return `https://${dice.pick(words).toLowerCase()}.example`;
  }
  const [min, max] = lengthsOf(type);
  const isAtEnd = dice.oneIn(4);
  const size = isAtEnd ? (dice.oneIn(2) && max <= LONGEST_FILLED ? max : min) : max;
  let text = "";
  let room = size;
  for (let count = dice.below(2); room > 0 && (isAtEnd || count >= 0 || size - room < min); count--) {
    let piece = (text && " ") + dice.pick(dice.oneIn(6) ? awkward : words);
    if (utf8Length(piece) > room) piece = String.fromCharCode(...dice.bytes(room).map((byte) => 0x61 + (byte % 26)));
    text += piece;
    room -= utf8Length(piece);
  }
  return text;
}

function proposeLocalId(dice: Dice): string {
  return dice.pick([
    () => `<${dice.pick(words)}_${dice.below(1000)}>`,
    () => `#${proposeNumber(dice, [0n, (1n << 64n) - 1n], 1n)}#`,
    () => `[${toHex(dice.bytes(proposeLength(dice, 1, 64)))}]`,
    () => `{${toHex(dice.bytes(32)).replace(/.{16}\B/g, "$&-")}}`,
  ])();
}

/** Rules pass any first byte for these two, but people expect the address of a vault. */
const vaultBytes = new Map([
  ["FungibleVault", [0x58]],
  ["NonFungibleVault", [0x98]],
]);

const firstBytes = /* @__PURE__ */ new WeakMap<Type, number[]>();

function proposeNodeId(dice: Dice, type: Type, kind: Kind): Uint8Array {
  const suits = (byte: number) =>
    entityByByte[byte]?.startsWith(type.kind === "Own" ? "internal" : "") &&
    outcomeOf(() => checkRule(type, kind, byte)).ok;
  const bytes = firstBytes.get(type) ?? vaultBytes.get(type.name as string) ?? [...entityByByte.keys()].filter(suits);
  firstBytes.set(type, bytes);
  return Uint8Array.of(dice.pick(bytes), ...dice.bytes(NODE_ID_SIZE - 1));
}

export function proposeLeaf(dice: Dice, type: Type, kind: Kind): Scalar {
  switch (kind.family) {
    case "bool":
      return dice.oneIn(2);
    case "integer":
      return proposeNumber(dice, type.kind === "Any" ? integerRange(kind) : boundsOf(type), 1n);
    case "decimal":
      return formatDecimal(
        proposeNumber(dice, integerRange(kind), BigInt(`1${"0".repeat(kind.scale - dice.below(3))}`)),
        kind,
      );
    case "string":
      return proposeText(dice, type);
    case "localId":
      return proposeLocalId(dice);
    default:
      return proposeNodeId(dice, type, kind);
  }
}
