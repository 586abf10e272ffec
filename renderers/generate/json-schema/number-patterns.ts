// JSON Schema can bound a number but not a string of digits, so those bounds become regular expressions.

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
  const longest = /^9*$/.test(high) ? [] : [between("1".padEnd(high.length, "0"), high, 10)];
  const [least, most] = [low.length + shortest.length, high.length - longest.length];
  const whole = least <= most ? [`[1-9]${anyDigits(least - 1, most - 1)}`] : [];
  return [...shortest, ...whole, ...longest];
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

const isAll = (digit: number, digits: string) => digits === `${digit}`.repeat(digits.length);

/** One or more decimal places that are worth from `low` to `high`, which have one length, and are no longer. */
function places(low: string, high: string): string {
  const rest = low.length - 1;
  if (isAll(0, low) && isAll(9, high)) return anyDigits(1, low.length);
  if (isAll(0, high)) return `0{1,${low.length}}`;
  const startingWith = (digit: string, from: string, to: string) => digit + (rest ? further("", from, to) : "");
  if (low[0] === high[0]) return startingWith(low[0], low.slice(1), high.slice(1));
  const below = isAll(0, low.slice(1)) ? [] : [startingWith(low[0], low.slice(1), "9".repeat(rest))];
  const above = isAll(9, high.slice(1)) ? [] : [startingWith(high[0], "0".repeat(rest), high.slice(1))];
  const [first, last] = [Number(low[0]) + below.length, Number(high[0]) - above.length];
  return either([...below, ...(first <= last ? [digitFrom(first, last) + anyDigits(0, rest)] : []), ...above]);
}

/** The same after `point`. Both may be left out if they may be worth nothing. */
function further(point: string, low: string, high: string): string {
  return isAll(0, low) ? `(?:${point}${places(low, high)})?` : point + places(low, high);
}

/** The texts without a sign that are worth from `min` to `max` units. */
function magnitudes(min: bigint, max: bigint, scale: number): string[] {
  const unit = 10n ** BigInt(scale);
  const [from, to] = [min / unit, max / unit];
  const [low, high, zeros, nines] = [min, max, 0n, unit - 1n].map((units) => `${units % unit}`.padStart(scale, "0"));
  if (from === to) return [from + further("\\.", low, high)];
  const below = low === zeros ? [] : [from + further("\\.", low, nines)];
  const above = high === nines ? [] : [to + further("\\.", zeros, high)];
  const wholes = naturals(from + BigInt(below.length), to - BigInt(above.length));
  return [...below, ...(wholes.length ? [either(wholes) + further("\\.", zeros, nines)] : []), ...above];
}

/** Exactly the texts of the decimals from `min` to `max` units. Trailing zeros pass. */
export function decimalPattern(min: bigint, max: bigint, scale: number): string {
  const signed = (sign: string, from: bigint, to: bigint) =>
    from > to ? [] : [sign + either(magnitudes(from, to, scale))];
  // Two's complement reaches one unit further down than up.
  const isEven = max >= 0n && (min === -max || min === -max - 1n);
  return either(
    isEven
      ? [...signed("-?", 0n, max), ...signed("-", max + 1n, -min)]
      : [...signed("-", max < 0n ? -max : 1n, -min), ...signed("", min < 0n ? 0n : min, max)],
  );
}
