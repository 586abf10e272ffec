// The definitions and values behind the files in `stored`. Like those files, they never change.

import { defineVersioned, s, v } from "../../index.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

const Step = s.enum("Step", {
  End: [],
  Next: [s.lazy(() => Step)],
  Pair: [s.u8, s.bool],
  Far: s.variant(200, { to: s.string }),
});

/** Only kinds that all three dialects have. */
export const Plain = s.struct("Plain", {
  signed: s.tuple([s.i8, s.i16, s.i32, s.i64, s.i128]),
  unsigned: s.tuple([s.u8, s.u16, s.u32, s.u64, s.u128]),
  text: s.string.bounded({ min: 1, max: 40 }),
  percent: s.u8.named("Percent").bounded({ max: 100 }),
  key: s.bytes,
  steps: s.array(Step),
  tags: s.set(s.string),
  counts: s.map(s.string, s.u32),
  note: s.option(s.string),
  outcome: s.result(s.unit, s.string),
});

export const plain = {
  signed: [-128, -32768, -2147483648, -(2n ** 63n), -(2n ** 127n)],
  unsigned: [255, 65535, 4294967295, 2n ** 53n + 1n, 2n ** 128n - 1n],
  text: 'Zürich "😀"\n',
  percent: 99,
  key: Uint8Array.of(0xc0, 0xff, 0xee),
  steps: [
    { variant: "Next", value: { variant: "End" } },
    { variant: "Pair", value: [2, false] },
    { variant: "Far", value: { to: "b" } },
  ],
  tags: new Set(["b", "a"]),
  counts: new Map([
    ["__proto__", 1],
    ["z", 2],
  ]),
  note: null,
  outcome: { variant: "Ok", value: [] },
};

export const Ledger = s.struct("Ledger", {
  plain: Plain,
  amount: s.decimal,
  rate: s.preciseDecimal,
  resource: s.resourceAddress,
  pool: s.reference.withRule({ kind: "IsGlobalTyped", blueprint: "Pool" }),
  ids: s.array(s.localId),
  ranks: s.map(s.tuple([s.u8, s.u8]), s.instant),
  owner: s.ownerRole,
  extra: s.any,
});

export const ledger = {
  plain,
  amount: "-0.000000000000000001",
  rate: "1.000000000000000000000000000000000005",
  resource: XRD,
  pool: XRD,
  ids: ["<Member_1>", "#12#", "[c0ffee]", "{0011223344556677-8899aabbccddeeff-0011223344556677-8899aabbccddeeff}"],
  ranks: new Map([[[1, 2], 1735732800n]]),
  owner: { variant: "Fixed", value: { variant: "AllowAll" } },
  extra: v.some(v.u16(7)),
};

export const Saved = defineVersioned("Saved", {
  versions: { 1: Plain, 3: Ledger },
  latest: 3,
  upgrades: { 1: { to: 3, upgrade: (old) => ({ ...ledger, plain: old }) } },
});

/** The same history, for an app that stored bare content at first and still writes for old readers. */
export const Untagged = defineVersioned("Saved", {
  versions: { 1: Plain, 3: Ledger },
  latest: 3,
  untagged: 1,
  upgrades: { 1: { to: 3, upgrade: (old) => ({ ...ledger, plain: old }) } },
  downgrades: { 3: { to: 1, downgrade: (latest) => latest.plain } },
});
