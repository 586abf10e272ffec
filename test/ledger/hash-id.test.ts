import { bech32, bech32m } from "@scure/base";
import { expect, it } from "vitest";
import { checkSubintentId, formatHashId, hashOfId } from "../../ledger/hash-id.js";
import { Random } from "../support/random.js";
import { refusal } from "../support/refusal.js";

const random = new Random(6);
const check = (id, network = undefined) => checkSubintentId(id, { network });

it("an id is the Bech32m of @scure/base, also past 90 characters, and gives its hash back", () => {
  for (const [network, suffix] of [
    [1, "rdx"],
    [2, "tdx_2_"],
    [33, "tdx_21_"],
    [242, "sim"],
  ] as const) {
    for (const hash of random.list(50, () => random.bytes(32))) {
      const theirs = (sort) => bech32m.encode(`${sort}_${suffix}`, bech32m.toWords(hash), false);
      expect(formatHashId("notarizedtransaction", hash, network)).toBe(theirs("notarizedtransaction"));
      expect(check(theirs("subtxid").toUpperCase(), network)).toBe(theirs("subtxid"));
      expect(hashOfId(theirs("subtxid"))).toEqual(hash);
    }
  }
});

it("refuses all that is not a subintent's id on the network", () => {
  const words = bech32m.toWords(random.bytes(32));
  const good = bech32m.encode("subtxid_rdx", words, false);
  const bad = [
    bech32.encode("subtxid_rdx", words, false),
    bech32m.encode("txid_rdx", words, false),
    bech32m.encode("subtxid_xyz", words, false),
    bech32m.encode("subtxid_rdx", words.with(-1, words.at(-1) | 1), false),
    bech32m.encode("subtxid_rdx", words.slice(1), false),
    `S${good.slice(1)}`,
    `${good}")`,
    undefined,
  ];
  for (const id of bad) expect(refusal(() => check(id)).code).toBe("INVALID_MANIFEST");
  expect(refusal(() => check(good, 2)).code).toBe("WRONG_NETWORK");
});
