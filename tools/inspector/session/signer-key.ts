// A Secp256k1 signature comes without its key, which is worked out from it and from the hash that was signed, as in
// SEC 1, section 4.1.6. All the numbers are public, so nothing here has to take constant time.

import type { Signature } from "../../../ledger/transactions/transaction.js";
import { toHex } from "../../../src/bytes/hex.js";

/** The curve is y² = x³ + 7 modulo `P`, and has `ORDER` points. */
const P = 2n ** 256n - 2n ** 32n - 977n;
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const GENERATOR_X = 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n;

/** Stands for the point (x / z, y / z). */
type CurvePoint = readonly [x: bigint, y: bigint, z: bigint];

const modulo = (number: bigint, modulus = P) => ((number % modulus) + modulus) % modulus;

/** Combines a value with itself `count` times, by doubling. */
function repeated<Item>(item: Item, count: bigint, none: Item, combine: (a: Item, b: Item) => Item): Item {
  let result = none;
  for (const bit of count.toString(2)) {
    result = combine(result, result);
    if (bit === "1") result = combine(result, item);
  }
  return result;
}

const power = (base: bigint, exponent: bigint, modulus = P) =>
  repeated(base, exponent, 1n, (a, b) => (a * b) % modulus);

/** The formulas of Renes, Costello and Batina, which hold for any two points, even equal ones. */
function add([x1, y1, z1]: CurvePoint, [x2, y2, z2]: CurvePoint): CurvePoint {
  const [xy, yz, xz] = [x1 * y2 + x2 * y1, y1 * z2 + y2 * z1, x1 * z2 + x2 * z1];
  const [sum, difference, xx] = [y1 * y2 + 21n * z1 * z2, y1 * y2 - 21n * z1 * z2, 3n * x1 * x2];
  return [
    modulo(xy * difference - 21n * yz * xz),
    modulo(sum * difference + 21n * xx * xz),
    modulo(yz * sum + xx * xy),
  ];
}

function pointAt(x: bigint, parity: number): CurvePoint | undefined {
  const square = modulo(x ** 3n + 7n);
  const y = power(square, (P + 1n) / 4n);
  return modulo(y * y) === square ? [x, Number(y & 1n) === parity ? y : P - y, 1n] : undefined;
}

/** The signer's key in hex, or nothing if no key could have made the signature. */
export function signerKey({ signature, publicKey }: Signature, hash: Uint8Array): string | undefined {
  if (publicKey) return toHex(publicKey);
  const [r, s, signed] = [signature.subarray(1, 33), signature.subarray(33), hash].map((part) =>
    BigInt(`0x${toHex(part)}`),
  );
  const nonce = signature[0] < 2 && r % ORDER && s % ORDER ? pointAt(r, signature[0]) : undefined;
  if (!nonce) return undefined;
  const inverse = power(r, ORDER - 2n, ORDER);
  const times = (point: CurvePoint, count: bigint) =>
    repeated(point, modulo(count * inverse, ORDER), [0n, 1n, 0n], add);
  const [x, y, z] = add(times(nonce, s), times(pointAt(GENERATOR_X, 0) as CurvePoint, -signed));
  const [keyX, keyY] = [x, y].map((coordinate) => modulo(coordinate * power(z, P - 2n)));
  return z ? `0${2n + (keyY & 1n)}${keyX.toString(16).padStart(64, "0")}` : undefined;
}
