// A lender of our own, on Stokenet: its package, a component, a store of loans and a resource of tickets.

import { s, schemaOf, toHex, toJson } from "../../../index.js";
import { packageDetails, schemaItem } from "../../support/package.js";
import { addressOf, XRD } from "../sample-ledger.js";

export { XRD };
export const PACKAGE = addressOf(0x0d, 11);
export const LENDER = addressOf(0xc0, 12);
export const LOANS = addressOf(0xb0, 13);
export const TICKET = addressOf(0x9a, 14);

/** A stranger's copy of the package, and its component. */
export const OTHER_PACKAGE = addressOf(0x0d, 15);
export const OTHER_LENDER = addressOf(0xc0, 16);

export const Lender = s.struct("Lender", { rate: s.decimal, loans: s.keyValueStore, tickets: s.resourceAddress });
export const Loan = s.struct("Loan", { token: s.resourceAddress, owed: s.decimal });
export const Ticket = s.struct("Ticket", { holder: s.string, due: s.u64 });
export const LoanEvent = s.struct("LoanEvent", { id: s.localId, amount: s.decimal });
export const RepayEvent = s.struct("RepayEvent", { id: s.localId });

const lenderBlueprint = {
  state: Lender.type,
  events: [LoanEvent.type, RepayEvent.type],
  types: { Loan: Loan.type },
  functions: {
    price_of: {
      receiver: "SelfRef",
      input: s.struct("Lender_price_of_Input", { token: s.resourceAddress }).type,
      output: s.decimal.type,
    },
    repay: { receiver: "SelfRefMut", input: s.struct("Lender_repay_Input", { payment: s.bucket }).type },
  },
};

/** A value as the Gateway's `/state` endpoints give it. */
export const apiValue = (codec, value) => ({
  raw_hex: toHex(codec.encode(value)),
  programmatic_json: codec.toJson(value),
});

export const state = { rate: "0.05", loans: LOANS, tickets: TICKET };
export const loanOf = (n) => ({ token: XRD, owed: `${n}.5` });
export const ticketOf = (n) => ({ holder: `holder ${n}`, due: 2n ** 60n + BigInt(n) });

export const componentItem = (address, package_address, blueprint_name = "Lender", content = state) => ({
  address,
  details: { type: "Component", package_address, blueprint_name, state: Lender.toJson(content) },
});
export const loanEntry = (n) => ({ key: apiValue(s.localId, `#${n}#`), value: apiValue(Loan, loanOf(n)) });
export const ticketItem = (n) => ({ non_fungible_id: `#${n}#`, data: apiValue(Ticket, ticketOf(n)) });

/** The loans' type is registered by the blueprint, and the tickets' is stored under their resource. */
export const storeOf = (items) => ({ address: LOANS, entries: { items } });
export const resourceOf = (items) => ({
  address: TICKET,
  details: { type: "NonFungibleResource" },
  schemas: { items: [schemaItem(schemaOf(Ticket.type))] },
  nfts: { items },
});

export const entities = [
  packageDetails(PACKAGE, { Lender: lenderBlueprint }),
  componentItem(LENDER, PACKAGE),
  componentItem(OTHER_LENDER, OTHER_PACKAGE),
  storeOf([loanEntry(1)]),
  resourceOf([ticketItem(1)]),
];

/** A preview's receipt, whose output has no names. */
export function returning(codec, value) {
  const hex = toHex(codec.encode(value));
  return { status: "Succeeded", output: [{ hex, programmatic_json: toJson(hex, { network: "stokenet" }) }] };
}

/** An item of `detailed_events`. By default the lender emits it. */
export function eventItem(codec, value, origin = {}) {
  const { entity = LENDER, module = "Main", owner = PACKAGE, blueprint = "Lender", global_emitter = entity } = origin;
  return {
    identifier: { package: owner, blueprint, event: origin.name ?? codec.type.name },
    payload_type_definition: { kind: "SchemaLocal", entity: owner, schema_hash_hex: "ab".repeat(32), local_type_id: 1 },
    emitter: { type: "EntityMethod", method_emitter: { entity, module }, global_emitter },
    payload: { programmatic_json: codec.toJson(value) },
  };
}

export const transactionOf = (...detailed_events) => ({ intent_hash: "txid_1", receipt: { detailed_events } });
