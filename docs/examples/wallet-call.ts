// A swap, as the text for a wallet. The compiler checks the call against the blueprint, through a module made with:
//   sbor generate docs/examples/dex-details.json --mini -o docs/examples/generated/dex.ts

import assert from "node:assert/strict";
import { newManifest } from "sbor-ts/ledger";
import { Account } from "sbor-ts/native";
import { blueprints } from "./generated/dex.js";

const POOL = "component_tdx_2_1czgqr5evdfcrm9vjrfm3z5zs7v7asg7n79esh56jzhwtajkkref7zd";
const XRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";

/** All three come from the user. Each is checked as a value, and none is pasted into the text. */
function swapManifest(address: string, amount: string, least: string): string {
  const manifest = newManifest({ network: "stokenet" });
  const account = manifest.at(Account, address);
  account.withdraw({ resource_address: XRD, amount });
  manifest.at(blueprints.Pool, POOL).swap({ payment: manifest.takeAllFromWorktop(XRD), least });
  account.deposit_batch({ buckets: manifest.entireWorktop });
  return manifest.toString();
}

const account = "account_tdx_2_128vqdjtlpcq27xslcveglfmr4ynfwg7gmw86cnun4acakxrdmk3cak";
assert.throws(() => swapManifest(account, "25", '0") Decimal("1'), /Pool_swap_Input\.least/);

console.log(swapManifest(account, "25", "0.5"));
