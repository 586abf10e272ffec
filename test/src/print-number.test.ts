import fc from "fast-check";
import { expect, it } from "vitest";
import { dialectNamed, kindNamed } from "../../src/kinds.js";
import { formatDecimal } from "../../src/scalars/decimal.js";
import { integerAt } from "../../src/scalars/integer.js";
import { numberTextAt } from "../../src/scalars/print-number.js";

it.each(["I64", "U64", "I128", "U128", "Decimal", "PreciseDecimal"])("%s prints as its bigint does", (name) => {
  const kind = kindNamed(dialectNamed("scrypto"), name);
  const bits = kind.size * 8;
  // A carry goes wrong first beside a power of two or of ten.
  const edges = Array.from({ length: bits }, (_, power) => [2n ** BigInt(power), 10n ** BigInt(power >> 1)])
    .flat()
    .flatMap((edge) => [edge - 1n, edge, edge + 1n, -edge, -edge - 1n, 1n - edge]);
  const any = fc
    .tuple(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)), fc.nat(bits))
    .map(([value, shift]) => value >> BigInt(shift));
  fc.assert(
    fc.property(any, (value) => {
      const body = Array.from({ length: kind.size }, (_, i) => Number(BigInt.asUintN(8, value >> BigInt(8 * i))));
      const bytes = Uint8Array.of(0xff, ...body, 0xff);
      const slow = integerAt(bytes, 1, kind);
      expect(numberTextAt(bytes, 1, kind)).toBe(kind.scale ? formatDecimal(slow, kind) : `${slow}`);
    }),
    { numRuns: edges.length + 2000, examples: edges.map((edge) => [edge]) },
  );
});
