// The engine's arithmetic, on counts of subunits. The engine's intermediate results overflow only where the final ones
// do too, so a `bigint` gives the same answers.

import { expected, fail } from "../../src/error.js";
import { dialectNamed, kindNamed } from "../../src/kinds.js";
import { canonicalDecimal, formatDecimal } from "../../src/scalars/decimal.js";
import { fits, toInteger } from "../../src/scalars/integer.js";

/** How to round, by the engine's name for it. The last three go to the nearest, and differ only at a tie. */
export type RoundingMode =
  | "ToPositiveInfinity"
  | "ToNegativeInfinity"
  | "ToZero"
  | "AwayFromZero"
  | "ToNearestMidpointTowardZero"
  | "ToNearestMidpointAwayFromZero"
  | "ToNearestMidpointToEven";

/** A root is taken of a number with up to 36 digits for each degree, so a high one would take minutes. */
const HIGHEST_DEGREE = 1000;

const magnitude = (value: bigint) => (value < 0n ? -value : value);

/** Babel's presets may turn `**` into `Math.pow`, which refuses a `bigint`. */
function power(base: bigint, exponent: number): bigint {
  return exponent < 2 ? (exponent ? base : 1n) : power(base * base, exponent >> 1) * (exponent & 1 ? base : 1n);
}

/** Newton's method, which falls from above until it reaches the root, rounded down. */
function integerRoot(value: bigint, degree: number): bigint {
  let root = 1n << BigInt(Math.ceil(value.toString(2).length / degree));
  while (root > 0n) {
    const next = (BigInt(degree - 1) * root + value / power(root, degree - 1)) / BigInt(degree);
    if (next >= root) break;
    root = next;
  }
  return root;
}

function roundToMultiple(value: bigint, step: bigint, mode: RoundingMode): bigint {
  const rest = value % step;
  const pastMidpoint = 2n * magnitude(rest) - step;
  const movesAway: Record<RoundingMode, boolean> = {
    ToPositiveInfinity: value > 0n,
    ToNegativeInfinity: value < 0n,
    ToZero: false,
    AwayFromZero: true,
    ToNearestMidpointTowardZero: pastMidpoint > 0n,
    ToNearestMidpointAwayFromZero: pastMidpoint >= 0n,
    ToNearestMidpointToEven: pastMidpoint ? pastMidpoint > 0n : (value / step) % 2n !== 0n,
  };
  if (typeof movesAway[mode] !== "boolean") expected("INVALID_OPTION", Object.keys(movesAway).join(" or "), mode);
  return value - rest + (rest && movesAway[mode] ? (value < 0n ? -step : step) : 0n);
}

function wholeUpTo(most: number, given: number, name: string): number {
  const isInRange = Number.isInteger(given) && given >= 0 && given <= most;
  return isInRange ? given : expected("INVALID_INPUT", `${name} from 0 to ${most}`, given);
}

export function arithmeticOf(name: "Decimal" | "PreciseDecimal") {
  const kind = kindNamed(dialectNamed("scrypto"), name);
  const { scale } = kind;
  const one = power(10n, scale);

  const read = (text: string) => {
    const [whole, fraction = ""] = canonicalDecimal(text, kind).split(".");
    return BigInt(whole + fraction.padEnd(scale, "0"));
  };
  const overflow = () => fail("INVALID_DECIMAL", `the result overflows a ${name}`);
  const write = (value: bigint) => (fits(value, kind) ? formatDecimal(value, kind) : overflow());
  // The engine checks a product or a quotient by its magnitude, so neither can be the least value.
  const narrow = (value: bigint) => (fits(magnitude(value), kind) ? value : overflow());
  const times = (a: bigint, b: bigint) => narrow((a * b) / one);
  const over = (a: bigint, b: bigint) => (b ? narrow((a * one) / b) : fail("INVALID_DECIMAL", "division by zero"));
  // Each step cuts digits off, so the steps must be the engine's, in its order.
  const raise = (base: bigint, exponent: bigint): bigint => {
    if (exponent < 2n) return exponent ? base : one;
    const even = raise(times(base, base), exponent / 2n);
    return exponent % 2n ? times(base, even) : even;
  };

  const powi = (a: string, exponent: number | bigint) => {
    const layout = { name: "an exponent", size: 8, signed: true };
    const count = toInteger(exponent, layout) as bigint;
    if (!fits(magnitude(count), layout)) overflow();
    return write(raise(count < 0n ? over(one, read(a)) : read(a), magnitude(count)));
  };
  const nthRoot = (a: string, degree: number) => {
    const value = read(a);
    if (!wholeUpTo(HIGHEST_DEGREE, degree, "a degree") || (value < 0n && degree % 2 === 0)) {
      fail("INVALID_DECIMAL", `${a} has no root of degree ${degree}`);
    }
    const root = integerRoot(magnitude(value) * power(one, degree - 1), degree);
    return write(value < 0n ? -root : root);
  };
  const round = (a: string, places: number, mode: RoundingMode) =>
    write(roundToMultiple(read(a), power(10n, scale - wholeUpTo(scale, places, "places")), mode));

  return {
    add: (a: string, b: string) => write(read(a) + read(b)),
    sub: (a: string, b: string) => write(read(a) - read(b)),
    mul: (a: string, b: string) => write(times(read(a), read(b))),
    div: (a: string, b: string) => write(over(read(a), read(b))),
    neg: (a: string) => write(-read(a)),
    abs: (a: string) => write(magnitude(read(a))),
    compare: (a: string, b: string) => Math.sign(Number(read(a) - read(b))) as -1 | 0 | 1,
    round,
    floor: (a: string) => round(a, 0, "ToNegativeInfinity"),
    ceiling: (a: string) => round(a, 0, "ToPositiveInfinity"),
    powi,
    sqrt: (a: string) => nthRoot(a, 2),
    cbrt: (a: string) => nthRoot(a, 3),
    nthRoot,
  };
}
