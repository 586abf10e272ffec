// A pool's state in two versions, with the bytes of Rust's define_versioned!.

import assert from "node:assert/strict";
import { defineVersioned, s, toHex, toJsonString } from "sbor-ts";

const PoolV1 = s.struct("PoolV1", {
  vaults: s.tuple([s.vault, s.vault]),
  fee_basis_points: s.u16.bounded({ max: 9999 }),
});

const PoolV2 = s.struct("PoolV2", {
  vaults: s.array(s.vault).bounded({ min: 2 }),
  fee: s.decimal,
  status: s.enum("Status", { Open: [], Paused: { since: s.instant } }),
});

const VersionedPool = defineVersioned("VersionedPool", {
  versions: { 1: PoolV1, 2: PoolV2 },
  latest: 2,
  upgrades: {
    1: {
      to: 2,
      upgrade: (v1) => ({
        vaults: v1.vaults,
        fee: `0.${String(v1.fee_basis_points).padStart(4, "0")}`,
        status: { variant: "Open" },
      }),
    },
  },
});

const stored = VersionedPool.encode({
  version: 1,
  content: {
    vaults: [
      "internal_vault_rdx1tqr3y8fgxvlyj4zldf6cpzuk5xkt0skdmr37a7gypudz2vpmzk2ps0",
      "internal_vault_rdx1tqrjgs270wvtt5h0ps55vcuqnkad0aq39e9k3pdzhlw0j93n0vg9xf",
    ],
    fee_basis_points: 30,
  },
});

const pool = VersionedPool.decode(stored, { network: "mainnet" });
if (pool.version === 1) console.log(`Stored as version 1, with a fee of ${pool.content.fee_basis_points} basis points`);

assert.equal(pool.upgradeInPlace().fee, "0.003");
const upgraded = VersionedPool.encode(pool);
assert.equal(VersionedPool.versionOf(upgraded), 2);
console.log(toJsonString(upgraded, { type: VersionedPool.type, mode: "natural", network: "mainnet", indent: 2 }));

// Bytes from a program that knows a version 3.
const newer = VersionedPool.tryDecode(toHex(upgraded).replace("5c2201", "5c2202"));
assert.equal(newer.error?.code, "UNKNOWN_VERSION");
console.log(newer.error?.message);
