import fc from "fast-check";
import { expect, it } from "vitest";
import { s, toHex } from "../../index.js";

const kinds = [
  ["Decimal", s.decimal, 24, 18],
  ["PreciseDecimal", s.preciseDecimal, 32, 36],
];

/** The body by the format's definition: a count of units, in two's complement and little-endian. */
function bodyOf(units, size) {
  return Buffer.from(
    BigInt.asUintN(size * 8, units)
      .toString(16)
      .padStart(size * 2, "0"),
    "hex",
  )
    .reverse()
    .toString("hex");
}

function textOf(units, scale) {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

it.each(kinds)("a %s is written as its count of units, or refused past its range", (_, codec, size, scale) => {
  const bound = 1n << BigInt(size * 8 - 1);
  const nearPowers = fc
    .tuple(fc.integer({ min: 0, max: size * 8 + 40 }), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([bits, step, sign]) => sign * ((1n << BigInt(bits)) + step));
  fc.assert(
    fc.property(fc.oneof(nearPowers, fc.bigInt(-4n * bound, 4n * bound)), (units) => {
      const { value, error } = codec.tryEncode(textOf(units, scale));
      if (units >= -bound && units < bound) expect(toHex(value).slice(4)).toBe(bodyOf(units, size));
      else expect(error.code).toBe("INVALID_DECIMAL");
    }),
    { numRuns: 3000, examples: [[bound], [bound - 1n], [-bound], [-bound - 1n], [0n]] },
  );
});

it.each(kinds)("a %s may have a sign, leading zeros and fewer places", (_, codec, size, scale) => {
  const one = 10n ** BigInt(scale);
  const spellings = { "-0": 0n, "+7": 7n * one, [`${"0".repeat(98)}1.5`]: (3n * one) / 2n, "-0.25": -one / 4n };
  for (const [text, units] of Object.entries(spellings))
    expect(toHex(codec.encode(text)).slice(4)).toBe(bodyOf(units, size));
  expect(codec.tryEncode("9".repeat(99)).error.code).toBe("INVALID_DECIMAL");
});
