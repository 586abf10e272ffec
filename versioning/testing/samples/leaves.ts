// Proposals for values without children, and for lengths. Most are everyday values, and some lie at an end.

import type { Definition } from "../../../codecs/core/definition.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import { checkRule } from "../../../schema/match.js";
import { unitsOf } from "../../../schema/notes.js";
import type { Type } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { utf8Length } from "../../../src/bytes/text.js";
import { fail } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { formatDecimal } from "../../../src/scalars/decimal.js";
import { entityByByte, NODE_ID_SIZE } from "../../../src/scalars/entity.js";
import type { Scalar } from "../../../src/value.js";
import type { Dice } from "./dice.js";
import { proposeMatch } from "./pattern.js";
import { lengthsOf, rangeOf } from "./ranges.js";

/** A greater maximum length counts as none, as nobody could read a sample that reached it. */
const LONGEST_FILLED = 10_000;
/** A greater minimum length is refused. */
const LONGEST = 100_000;

const words = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "Ivory", "Jade"];
/** What code tends to trip over. */
const awkward = [" ", "0", "-1", '"', "\\", "\n", "é", "日本", "🙂", "__proto__"];

/** One time in four, gives the least or the greatest length. */
function proposeEnd(dice: Dice, [min, max]: number[]): number | undefined {
  if (min > LONGEST) fail("LIMIT_EXCEEDED", `a length of ${min} is too great for a sample`);
  return dice.oneIn(4) ? (dice.oneIn(2) && max <= LONGEST_FILLED ? max : min) : undefined;
}

export function proposeLength(dice: Dice, [min, max]: number[]): number {
  return proposeEnd(dice, [min, max]) ?? Math.min(max, min + dice.below(dice.oneIn(16) ? 20 : 4));
}

/** `step` is the distance between everyday values. */
function proposeNumber(dice: Dice, [min, max]: bigint[], step: bigint): bigint {
  const nearestZero = min > 0n ? min : max < 0n ? max : 0n;
  if (min > max || dice.oneIn(4)) return dice.pick([min, max, nearestZero]);
  const everyday = nearestZero + BigInt(dice.below(dice.pick([10, 100, 10_000]))) * (max > 0n ? step : -step);
  return dice.oneIn(16) || everyday < min || everyday > max ? dice.between(min, max) : everyday;
}

function proposeWords(dice: Dice, [min, max]: number[], lengthOf: (text: string) => number): string {
  let text = "";
  let length = 0;
  for (let wanted = 1 + dice.below(2); length < max && (wanted > 0 || length < min); wanted--) {
    const word = (text && " ") + dice.pick(dice.oneIn(6) ? awkward : words);
    const room = max - length;
    const piece = lengthOf(word) > room ? String.fromCharCode(...dice.bytes(room).map((n) => 0x61 + (n % 26))) : word;
    text += piece;
    length += lengthOf(piece);
  }
  return text;
}

function proposeText(dice: Dice, definition: Definition): string {
  const { type, constraints = [] } = definition;
  const patterns = constraints.flatMap(({ pattern }) => pattern ?? []);
  const lengths = lengthsOf(definition);
  const end = proposeEnd(dice, lengths);
  // Bounds count bytes, and constraints count code points.
  const lengthOf = type.rule ? utf8Length : (text: string) => [...text].length;
  const filled = (text: string) =>
    text +
    proposeWords(
      dice,
      lengths.map((length) => (end ?? length) - lengthOf(text)),
      lengthOf,
    );
  if (patterns.length && !dice.oneIn(4)) {
    // What follows a repetition needs room too, and a pattern may speak only of the start.
    const match = proposeMatch(dice, dice.pick(patterns), end && Math.max(0, end - dice.pick([0, dice.below(12)])));
    return dice.oneIn(2) ? match : filled(match);
  }
  const isUrl = (type.name === "Url" || type.name === "Origin") && end === undefined;
  return isUrl ? `https://${dice.pick(words).toLowerCase()}.example` : filled("");
}

function proposeLocalId(dice: Dice): string {
  return dice.pick([
    () => `<${dice.pick(words)}_${dice.below(1000)}>`,
    () => `#${proposeNumber(dice, [0n, (1n << 64n) - 1n], 1n)}#`,
    () => `[${toHex(dice.bytes(proposeLength(dice, [1, 64])))}]`,
    () => `{${toHex(dice.bytes(32)).replace(/.{16}\B/g, "$&-")}}`,
  ])();
}

/** The rules of these two pass any first byte, but people expect the address of a vault. */
const vaultBytes = new Map([
  ["FungibleVault", [0x58]],
  ["NonFungibleVault", [0x98]],
]);

const suitableBytes = /* @__PURE__ */ new WeakMap<Type, number[]>();

function proposeNodeId(dice: Dice, type: Type, kind: Kind): Uint8Array {
  const suits = (byte: number) =>
    entityByByte[byte]?.startsWith(type.kind === "Own" ? "internal" : "") &&
    outcomeOf(() => checkRule(type, kind, byte)).ok;
  const bytes = suitableBytes.get(type) ?? [...entityByByte.keys()].filter(suits);
  suitableBytes.set(type, bytes);
  const first = dice.pick((type.kind === "Own" && vaultBytes.get(type.name as string)) || bytes);
  return Uint8Array.of(first, ...dice.bytes(NODE_ID_SIZE - 1));
}

export function proposeLeaf(dice: Dice, definition: Definition, kind: Kind): Scalar {
  switch (kind.family) {
    case "bool":
      return dice.oneIn(2);
    case "integer":
      return proposeNumber(dice, rangeOf(definition, kind), 1n);
    case "decimal": {
      const step = unitsOf(dice.pick(["1", "0.1", "0.01"]), kind.scale);
      return formatDecimal(proposeNumber(dice, rangeOf(definition, kind), step), kind);
    }
    case "string":
      return proposeText(dice, definition);
    case "localId":
      return proposeLocalId(dice);
    default:
      return proposeNodeId(dice, definition.type, kind);
  }
}
