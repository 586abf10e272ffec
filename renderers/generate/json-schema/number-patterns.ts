// JSON Schema can bound a number but not a string of digits, so those bounds become regular expressions.

import type { Kind } from "../../../src/kinds.js";
import { integerRange } from "../../../src/scalars/integer.js";

type Radix = 10 | 16;

export function either(patterns: readonly string[]): string {
  return patterns.length === 1 ? patterns[0] : `(?:${patterns.join("|")})`;
}

function digitFrom(low: number, high: number): string {
  if (low === high) return low.toString(16);
  const span = (from: number, to: number) => (from > to ? "" : `${from.toString(16)}-${to.toString(16)}`);
  return `[${span(low, Math.min(high, 9))}${span(Math.max(low, 10), high)}]`;
}

function anyDigits(least: number, most: number, radix: Radix = 10): string {
  if (most === 0) return "";
  const count = least === most ? `{${least}}` : `{${least},${most}}`;
  return digitFrom(0, radix - 1) + (count === "{1}" ? "" : count);
}

/** The strings from `low` to `high`, which have one length. */
function between(low: string, high: string, radix: Radix): string {
  if (low === high) return low;
  if (low[0] === high[0]) return low[0] + between(low.slice(1), high.slice(1), radix);
  const rest = low.length - 1;
  const [zeros, nines] = ["0".repeat(rest), (radix - 1).toString(radix).repeat(rest)];
  const below = low.slice(1) === zeros ? [] : [low[0] + between(low.slice(1), nines, radix)];
  const above = high.slice(1) === nines ? [] : [high[0] + between(zeros, high.slice(1), radix)];
  const first = Number.parseInt(low[0], radix) + below.length;
  const last = Number.parseInt(high[0], radix) - above.length;
  const middle = first <= last ? [digitFrom(first, last) + anyDigits(rest, rest, radix)] : [];
  return either([...below, ...middle, ...above]);
}

function naturals(min: bigint, max: bigint): string[] {
  if (min > max) return [];
  if (min === 0n) return ["0", ...naturals(1n, max)];
  const [low, high] = [`${min}`, `${max}`];
  if (low.length === high.length) return [between(low, high, 10)];
  const shortest = /^10*$/.test(low) ? [] : [between(low, "9".repeat(low.length), 10)];
  const [least, most] = [low.length + shortest.length, high.length - 1];
  const whole = least <= most ? [`[1-9]${anyDigits(least - 1, most - 1)}`] : [];
  return [...shortest, ...whole, between("1".padEnd(high.length, "0"), high, 10)];
}

/** Exactly the integers from `min` to `max`, with no plus sign or leading zero. */
export function integerPattern(min: bigint, max: bigint): string {
  const negatives = naturals(max < 0n ? -max : 1n, -min);
  return either([...(negatives.length ? [`-${either(negatives)}`] : []), ...naturals(min < 0n ? 0n : min, max)]);
}

/** One byte from `min` to `max`, as two hex digits. */
export function bytePattern(min: bigint, max: bigint): string {
  const [low, high] = [min, max].map((byte) => byte.toString(16).padStart(2, "0"));
  return low === "00" && high === "ff" ? "[0-9a-f]{2}" : between(low, high, 16);
}

/** The decimal places that are worth no more than `limit`, and are no longer. */
function placesUpTo(limit: string): string {
  const digit = Number(limit[0]);
  const smaller = digit > 0 ? [digitFrom(0, digit - 1) + anyDigits(0, limit.length - 1)] : [];
  return either([...smaller, limit.length > 1 ? `${digit}(?:${placesUpTo(limit.slice(1))})?` : `${digit}`]);
}

/** Exactly the texts of a Decimal or PreciseDecimal in range. Trailing zeros pass. */
export function decimalPattern(kind: Kind): string {
  const unit = 10n ** BigInt(kind.scale);
  const [min, max] = integerRange(kind);
  const whole = max / unit;
  const places = (magnitude: bigint) => `${magnitude % unit}`.padStart(kind.scale, "0");
  return either([
    `-?${integerPattern(0n, whole - 1n)}(?:\\.${anyDigits(1, kind.scale)})?`,
    `-?${whole}(?:\\.${placesUpTo(places(max))})?`,
    // Two's complement reaches one unit further down than up.
    `-${whole}\\.${places(-min)}`,
  ]);
}
