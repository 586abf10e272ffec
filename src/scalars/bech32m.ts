// Bech32m (BIP-350) for node ids only. 30 bytes are exactly 24 pairs of symbols, so there is no
// padding, and the checksum can advance a pair at a time. Tests hold this to @scure/base.

export const ALPHABET = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];

export const BECH32M_RESIDUE = 0x2bc830a3;
export const BECH32_RESIDUE = 1;
/** Symbols after the `1`: 48 of data and 6 of checksum. */
export const SYMBOLS = 54;

export function advance(checksum: number, symbol: number): number {
  let next = ((checksum & 0x1ffffff) << 5) ^ symbol;
  for (let bit = 0; bit < 5; bit++) next ^= -((checksum >>> (25 + bit)) & 1) & GENERATOR[bit];
  return next;
}

const pairTable = /* @__PURE__ */ new Int32Array(1024);
const symbolCodes = /* @__PURE__ */ new Uint8Array(32);
const symbolValues = /* @__PURE__ */ new Int8Array(128);

function fillTables(): void {
  for (let top = 0; top < 1024; top++) pairTable[top] = advance(advance(top << 20, 0), 0);
  symbolValues.fill(-1);
  for (let symbol = 0; symbol < 32; symbol++) {
    symbolCodes[symbol] = ALPHABET.charCodeAt(symbol);
    symbolValues[symbolCodes[symbol]] = symbol;
  }
}

function advancePair(table: Int32Array, checksum: number, pair: number): number {
  return ((checksum & 0xfffff) << 10) ^ pair ^ table[checksum >>> 20];
}

/** The checksum's state after a prefix. Encoding and decoding both start from one. */
export function prefixChecksum(prefix: string): number {
  if (symbolCodes[0] === 0) fillTables();
  let checksum = 1;
  for (let i = 0; i < prefix.length; i++) checksum = advance(checksum, prefix.charCodeAt(i) >> 5);
  checksum = advance(checksum, 0);
  for (let i = 0; i < prefix.length; i++) checksum = advance(checksum, prefix.charCodeAt(i) & 31);
  return checksum;
}

/** Writes the symbols of the node id at `at` into the last places of `units`. */
export function encodeSymbols(bytes: Uint8Array, at: number, initial: number, units: number[]): void {
  // Locals are checked once, and not at each use.
  const codes = symbolCodes;
  const table = pairTable;
  let checksum = initial;
  let to = units.length - SYMBOLS;
  // Two pairs are two and a half bytes.
  for (let nibble = 0; nibble < 60; nibble += 5) {
    const from = at + (nibble >> 1);
    const bits = ((bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2]) >> (nibble & 1 ? 0 : 4);
    checksum = advancePair(table, advancePair(table, checksum, (bits >> 10) & 0x3ff), bits & 0x3ff);
    units[to] = codes[(bits >> 15) & 31];
    units[to + 1] = codes[(bits >> 10) & 31];
    units[to + 2] = codes[(bits >> 5) & 31];
    units[to + 3] = codes[bits & 31];
    to += 4;
  }
  for (let i = 0; i < 3; i++) checksum = advancePair(table, checksum, 0);
  checksum ^= BECH32M_RESIDUE;
  for (let shift = 25; shift >= 0; shift -= 5) units[to++] = codes[(checksum >> shift) & 31];
}

/**
 * Reads the last symbols of a lower-case address into `nodeId`. Returns the checksum's residue, or -1 if a character
 * is outside the alphabet.
 */
export function decodeSymbols(text: string, initial: number, nodeId: Uint8Array): number {
  const values = symbolValues;
  const table = pairTable;
  let checksum = initial;
  let bits = 0;
  let held = 0;
  for (let to = 0, from = text.length - SYMBOLS; from < text.length; from += 2) {
    const high = text.charCodeAt(from);
    const low = text.charCodeAt(from + 1);
    const pair = (values[high & 127] << 5) | values[low & 127];
    if (pair < 0 || (high | low) > 127) return -1;
    checksum = advancePair(table, checksum, pair);
    bits = (bits << 10) | pair;
    for (held += 10; held >= 8 && to < 30; held -= 8) nodeId[to++] = bits >> (held - 8);
  }
  return checksum;
}
