// A swap, as the text for a wallet. The compiler checks the call against the blueprint, through codecs made with:
//   sbor generate docs/examples/dex-details.json -o docs/examples/generated/dex.ts

import assert from "node:assert/strict";
import { s } from "sbor-ts";
import { formatArguments, parseManifest } from "sbor-ts/ledger";
import { Pool_swap_Input } from "./generated/dex.js";

const options = { network: "stokenet" } as const;
const POOL = "component_tdx_2_1czgqr5evdfcrm9vjrfm3z5zs7v7asg7n79esh56jzhwtajkkref7zd";
const XRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";

const Withdrawal = s.struct({ resource: s.resourceAddress, amount: s.decimal });
const Address = s.tuple([s.globalAddress]);

/** All three come from the user, so none is pasted into the text unchecked. */
function swapManifest(account: string, amount: string, least: string): string {
  const user = formatArguments(Address, [account], options);
  return `CALL_METHOD
    ${user}
    "withdraw"
    ${formatArguments(Withdrawal, { resource: XRD, amount }, options)}
;
TAKE_ALL_FROM_WORKTOP
    Address("${XRD}")
    Bucket("xrd")
;
CALL_METHOD
    Address("${POOL}")
    "swap"
    ${formatArguments(Pool_swap_Input, { payment: "xrd", least }, options)}
;
CALL_METHOD
    ${user}
    "deposit_batch"
    Expression("ENTIRE_WORKTOP")
;
`;
}

const account = "account_tdx_2_128vqdjtlpcq27xslcveglfmr4ynfwg7gmw86cnun4acakxrdmk3cak";
assert.throws(() => swapManifest(account, "25", '0") Decimal("1'), /Pool_swap_Input\.least/);

const manifest = swapManifest(account, "25", "0.5");
// This finds a mistake in the fixed text, such as a misspelt bucket, before a wallet does.
parseManifest(manifest, options);
console.log(manifest);
