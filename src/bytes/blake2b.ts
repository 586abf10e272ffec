// BLAKE2b (RFC 7693) with no key, in one call. Hashing is most of the work of reading a transaction, and
// @noble/hashes, which a test holds this to, takes several times as long. A 64-bit word is two of 32, the low one first.

import { int32At } from "../scalars/integer.js";

const BLOCK_SIZE = 128;
/** Each of the twelve rounds takes sixteen words. */
const STEPS = 192;

// biome-ignore format: two halves make a word
const IV = [
  0xf3bcc908, 0x6a09e667, 0x84caa73b, 0xbb67ae85, 0xfe94f82b, 0x3c6ef372, 0x5f1d36f1, 0xa54ff53a,
  0xade682d1, 0x510e527f, 0x2b3e6c1f, 0x9b05688c, 0xfb41bd6b, 0x1f83d9ab, 0x137e2179, 0x5be0cd19,
];

/** The order in which each round takes the words of a block, as hex digits. The last two rounds repeat the first two. */
const SIGMA =
  "0123456789abcdefea489fd61c02b753b8c052fdae3671947931dcbe265a40f8905724afe1bc683d" +
  "2c6a0b834d75fe19c51fed4a0763928bdb7ec13950f4862a6fe9b308c2d714a5a2847615fb9e3cd0";

const initial = /* @__PURE__ */ Int32Array.from(IV);
const order = /* @__PURE__ */ Uint8Array.from({ length: STEPS }, (_, i) => 2 * Number(`0x${SIGMA[i % 160]}`));
const state = /* @__PURE__ */ new Int32Array(16);
const block = /* @__PURE__ */ new Int32Array(32);

/**
 * The RFC's 4 × 4 words are the rows a to d, with a word's low half in lower case and its high half in upper case. Each
 * paragraph of the loop is its function G: on the four columns, and then on the four diagonals. It is spelt out because
 * only local variables stay in registers.
 */
// biome-ignore format: a statement on each line would hide the pattern
function compress(hashed: number, isLast: boolean): void {
  /** 1 if adding to `before` wrapped round to give `sum`. */
  const carry = (sum: number, before: number) => +(sum >>> 0 < before >>> 0);
  /** One half of a word that is rotated right. */
  const shift = (half: number, other: number, bits: number) => (half >>> bits) | (other << (32 - bits));
  const h = state, m = block, iv = initial, steps = order;
  let a0 = h[0], A0 = h[1], a1 = h[2], A1 = h[3], a2 = h[4], A2 = h[5], a3 = h[6], A3 = h[7];
  let b0 = h[8], B0 = h[9], b1 = h[10], B1 = h[11], b2 = h[12], B2 = h[13], b3 = h[14], B3 = h[15];
  let c0 = iv[0], C0 = iv[1], c1 = iv[2], C1 = iv[3], c2 = iv[4], C2 = iv[5], c3 = iv[6], C3 = iv[7];
  let d0 = iv[8], D0 = iv[9], d1 = iv[10], D1 = iv[11], d2 = iv[12], D2 = iv[13], d3 = iv[14], D3 = iv[15];
  d0 ^= hashed;
  if (isLast) { d2 = ~d2; D2 = ~D2; }
  for (let at = 0, w = 0, x = 0, y = 0; at < STEPS; ) {
    w = steps[at++]; x = (a0 + b0) | 0; a0 = (x + m[w]) | 0; A0 = (A0 + B0 + m[w + 1] + carry(x, b0) + carry(a0, x)) | 0;
    x = d0 ^ a0; y = D0 ^ A0; d0 = y; D0 = x; c0 = (c0 + d0) | 0;
    C0 = (C0 + D0 + carry(c0, d0)) | 0; x = b0 ^ c0; y = B0 ^ C0; b0 = shift(x, y, 24); B0 = shift(y, x, 24);
    w = steps[at++]; x = (a0 + b0) | 0; a0 = (x + m[w]) | 0; A0 = (A0 + B0 + m[w + 1] + carry(x, b0) + carry(a0, x)) | 0;
    x = d0 ^ a0; y = D0 ^ A0; d0 = shift(x, y, 16); D0 = shift(y, x, 16); c0 = (c0 + d0) | 0;
    C0 = (C0 + D0 + carry(c0, d0)) | 0; x = b0 ^ c0; y = B0 ^ C0; b0 = shift(y, x, 31); B0 = shift(x, y, 31);

    w = steps[at++]; x = (a1 + b1) | 0; a1 = (x + m[w]) | 0; A1 = (A1 + B1 + m[w + 1] + carry(x, b1) + carry(a1, x)) | 0;
    x = d1 ^ a1; y = D1 ^ A1; d1 = y; D1 = x; c1 = (c1 + d1) | 0;
    C1 = (C1 + D1 + carry(c1, d1)) | 0; x = b1 ^ c1; y = B1 ^ C1; b1 = shift(x, y, 24); B1 = shift(y, x, 24);
    w = steps[at++]; x = (a1 + b1) | 0; a1 = (x + m[w]) | 0; A1 = (A1 + B1 + m[w + 1] + carry(x, b1) + carry(a1, x)) | 0;
    x = d1 ^ a1; y = D1 ^ A1; d1 = shift(x, y, 16); D1 = shift(y, x, 16); c1 = (c1 + d1) | 0;
    C1 = (C1 + D1 + carry(c1, d1)) | 0; x = b1 ^ c1; y = B1 ^ C1; b1 = shift(y, x, 31); B1 = shift(x, y, 31);

    w = steps[at++]; x = (a2 + b2) | 0; a2 = (x + m[w]) | 0; A2 = (A2 + B2 + m[w + 1] + carry(x, b2) + carry(a2, x)) | 0;
    x = d2 ^ a2; y = D2 ^ A2; d2 = y; D2 = x; c2 = (c2 + d2) | 0;
    C2 = (C2 + D2 + carry(c2, d2)) | 0; x = b2 ^ c2; y = B2 ^ C2; b2 = shift(x, y, 24); B2 = shift(y, x, 24);
    w = steps[at++]; x = (a2 + b2) | 0; a2 = (x + m[w]) | 0; A2 = (A2 + B2 + m[w + 1] + carry(x, b2) + carry(a2, x)) | 0;
    x = d2 ^ a2; y = D2 ^ A2; d2 = shift(x, y, 16); D2 = shift(y, x, 16); c2 = (c2 + d2) | 0;
    C2 = (C2 + D2 + carry(c2, d2)) | 0; x = b2 ^ c2; y = B2 ^ C2; b2 = shift(y, x, 31); B2 = shift(x, y, 31);

    w = steps[at++]; x = (a3 + b3) | 0; a3 = (x + m[w]) | 0; A3 = (A3 + B3 + m[w + 1] + carry(x, b3) + carry(a3, x)) | 0;
    x = d3 ^ a3; y = D3 ^ A3; d3 = y; D3 = x; c3 = (c3 + d3) | 0;
    C3 = (C3 + D3 + carry(c3, d3)) | 0; x = b3 ^ c3; y = B3 ^ C3; b3 = shift(x, y, 24); B3 = shift(y, x, 24);
    w = steps[at++]; x = (a3 + b3) | 0; a3 = (x + m[w]) | 0; A3 = (A3 + B3 + m[w + 1] + carry(x, b3) + carry(a3, x)) | 0;
    x = d3 ^ a3; y = D3 ^ A3; d3 = shift(x, y, 16); D3 = shift(y, x, 16); c3 = (c3 + d3) | 0;
    C3 = (C3 + D3 + carry(c3, d3)) | 0; x = b3 ^ c3; y = B3 ^ C3; b3 = shift(y, x, 31); B3 = shift(x, y, 31);

    w = steps[at++]; x = (a0 + b1) | 0; a0 = (x + m[w]) | 0; A0 = (A0 + B1 + m[w + 1] + carry(x, b1) + carry(a0, x)) | 0;
    x = d3 ^ a0; y = D3 ^ A0; d3 = y; D3 = x; c2 = (c2 + d3) | 0;
    C2 = (C2 + D3 + carry(c2, d3)) | 0; x = b1 ^ c2; y = B1 ^ C2; b1 = shift(x, y, 24); B1 = shift(y, x, 24);
    w = steps[at++]; x = (a0 + b1) | 0; a0 = (x + m[w]) | 0; A0 = (A0 + B1 + m[w + 1] + carry(x, b1) + carry(a0, x)) | 0;
    x = d3 ^ a0; y = D3 ^ A0; d3 = shift(x, y, 16); D3 = shift(y, x, 16); c2 = (c2 + d3) | 0;
    C2 = (C2 + D3 + carry(c2, d3)) | 0; x = b1 ^ c2; y = B1 ^ C2; b1 = shift(y, x, 31); B1 = shift(x, y, 31);

    w = steps[at++]; x = (a1 + b2) | 0; a1 = (x + m[w]) | 0; A1 = (A1 + B2 + m[w + 1] + carry(x, b2) + carry(a1, x)) | 0;
    x = d0 ^ a1; y = D0 ^ A1; d0 = y; D0 = x; c3 = (c3 + d0) | 0;
    C3 = (C3 + D0 + carry(c3, d0)) | 0; x = b2 ^ c3; y = B2 ^ C3; b2 = shift(x, y, 24); B2 = shift(y, x, 24);
    w = steps[at++]; x = (a1 + b2) | 0; a1 = (x + m[w]) | 0; A1 = (A1 + B2 + m[w + 1] + carry(x, b2) + carry(a1, x)) | 0;
    x = d0 ^ a1; y = D0 ^ A1; d0 = shift(x, y, 16); D0 = shift(y, x, 16); c3 = (c3 + d0) | 0;
    C3 = (C3 + D0 + carry(c3, d0)) | 0; x = b2 ^ c3; y = B2 ^ C3; b2 = shift(y, x, 31); B2 = shift(x, y, 31);

    w = steps[at++]; x = (a2 + b3) | 0; a2 = (x + m[w]) | 0; A2 = (A2 + B3 + m[w + 1] + carry(x, b3) + carry(a2, x)) | 0;
    x = d1 ^ a2; y = D1 ^ A2; d1 = y; D1 = x; c0 = (c0 + d1) | 0;
    C0 = (C0 + D1 + carry(c0, d1)) | 0; x = b3 ^ c0; y = B3 ^ C0; b3 = shift(x, y, 24); B3 = shift(y, x, 24);
    w = steps[at++]; x = (a2 + b3) | 0; a2 = (x + m[w]) | 0; A2 = (A2 + B3 + m[w + 1] + carry(x, b3) + carry(a2, x)) | 0;
    x = d1 ^ a2; y = D1 ^ A2; d1 = shift(x, y, 16); D1 = shift(y, x, 16); c0 = (c0 + d1) | 0;
    C0 = (C0 + D1 + carry(c0, d1)) | 0; x = b3 ^ c0; y = B3 ^ C0; b3 = shift(y, x, 31); B3 = shift(x, y, 31);

    w = steps[at++]; x = (a3 + b0) | 0; a3 = (x + m[w]) | 0; A3 = (A3 + B0 + m[w + 1] + carry(x, b0) + carry(a3, x)) | 0;
    x = d2 ^ a3; y = D2 ^ A3; d2 = y; D2 = x; c1 = (c1 + d2) | 0;
    C1 = (C1 + D2 + carry(c1, d2)) | 0; x = b0 ^ c1; y = B0 ^ C1; b0 = shift(x, y, 24); B0 = shift(y, x, 24);
    w = steps[at++]; x = (a3 + b0) | 0; a3 = (x + m[w]) | 0; A3 = (A3 + B0 + m[w + 1] + carry(x, b0) + carry(a3, x)) | 0;
    x = d2 ^ a3; y = D2 ^ A3; d2 = shift(x, y, 16); D2 = shift(y, x, 16); c1 = (c1 + d2) | 0;
    C1 = (C1 + D2 + carry(c1, d2)) | 0; x = b0 ^ c1; y = B0 ^ C1; b0 = shift(y, x, 31); B0 = shift(x, y, 31);
  }
  h[0] ^= a0 ^ c0; h[1] ^= A0 ^ C0; h[2] ^= a1 ^ c1; h[3] ^= A1 ^ C1;
  h[4] ^= a2 ^ c2; h[5] ^= A2 ^ C2; h[6] ^= a3 ^ c3; h[7] ^= A3 ^ C3;
  h[8] ^= b0 ^ d0; h[9] ^= B0 ^ D0; h[10] ^= b1 ^ d1; h[11] ^= B1 ^ D1;
  h[12] ^= b2 ^ d2; h[13] ^= B2 ^ D2; h[14] ^= b3 ^ d3; h[15] ^= B3 ^ D3;
}

/** Hashes a range of under 4 GiB to `size` bytes. */
export function blake2b(bytes: Uint8Array, start = 0, end = bytes.length, size = 32): Uint8Array {
  // Most inputs are one short block, for which `set` and `fill` cost more than these loops.
  const h = state;
  const m = block;
  for (let i = 0; i < 16; i++) h[i] = initial[i];
  h[0] ^= 0x01010000 | size;
  let at = start;
  for (; end - at > BLOCK_SIZE; compress(at - start, false)) {
    for (let i = 0; i < 32; i++, at += 4) m[i] = int32At(bytes, at);
  }
  let word = 0;
  for (; end - at >= 4; at += 4) m[word++] = int32At(bytes, at);
  for (let i = word; i < 32; i++) m[i] = 0;
  for (let shift = 0; at < end; shift += 8) m[word] |= bytes[at++] << shift;
  compress(end - start, true);
  const hash = new Uint8Array(size);
  for (let i = 0; i < size; i++) hash[i] = h[i >> 2] >> (8 * i);
  return hash;
}
