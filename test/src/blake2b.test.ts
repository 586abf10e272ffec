import { blake2b as noble } from "@noble/hashes/blake2";
import { expect, it } from "vitest";
import { blake2b } from "../../src/bytes/blake2b.js";
import { Random } from "../support/random.js";

it("hashes as @noble/hashes does, at every length round the first block boundaries and in any range", () => {
  const random = new Random(5);
  for (const bytes of [random.bytes(70_000), new Uint8Array(70_000).fill(0xff)]) {
    for (const length of [...random.list(390, (i) => i), 65_536, 65_537]) {
      const start = random.below(9);
      const range = bytes.subarray(start, start + length);
      expect(blake2b(bytes, start, start + length)).toEqual(noble(range, { dkLen: 32 }));
      expect(blake2b(bytes, start, start + length, 16)).toEqual(noble(range, { dkLen: 16 }));
    }
  }
});
