// A component's state with a vault: read from bytes, from the Gateway's JSON, and through a view.

import assert from "node:assert/strict";
import { type Infer, pickFields, s, toHex } from "sbor-ts";

const GumballMachine = s.struct("GumballMachine", {
  gumballs: s.vault,
  payment_token: s.resourceAddress,
  price: s.decimal,
  sold: s.u64,
});

const state: Infer<typeof GumballMachine> = {
  gumballs: "internal_vault_rdx1tqr3y8fgxvlyj4zldf6cpzuk5xkt0skdmr37a7gypudz2vpmzk2ps0",
  payment_token: "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd",
  price: "2.5",
  sold: 9_007_199_254_740_993n,
};

// Bytes do not say which network they are from, so reading them takes one.
const rawHex = toHex(GumballMachine.encode(state));
assert.deepEqual(GumballMachine.decode(rawHex, { network: "mainnet" }), state);

// The Gateway gives the same state as Programmatic JSON.
const json = GumballMachine.toJson(state);
assert.deepEqual(GumballMachine.fromJson(json), state);

// A view reads only the fields that it names.
const { price, sold } = pickFields({ price: s.decimal, sold: s.u64 }).fromJson(json);
console.log(`${sold} gumballs sold at ${price} XRD`);

// A resource's address is not a vault's.
const outcome = GumballMachine.tryEncode({ ...state, gumballs: state.payment_token });
assert.equal(outcome.error?.path, "GumballMachine.gumballs");
console.log(outcome.error?.message);
