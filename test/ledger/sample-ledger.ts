// A small ledger of our own, on Stokenet: a package, a component, a store, and a swap as each API reports it.

import { formatAddress, s, schemaOf, toHex, toJson } from "../../index.js";
import { formatHashId } from "../../ledger/hash-id.js";
import { readTransaction } from "../../ledger/index.js";
import { packageBytes, packageDetails, schemaItem, scopedTypeId } from "../support/package.js";
import { ALICE, encodeTransaction, intentV1, notarizedV1, XRD } from "./transactions/samples.js";

export { ALICE, XRD };
export const addressOf = (entityByte, seed, network: string | number = "stokenet") =>
  formatAddress(
    Uint8Array.from({ length: 30 }, (_, i) => (i === 0 ? entityByte : seed * 37 + i * i * 11)),
    network,
  );

export const DEX = addressOf(0x0d, 1);
export const POOL = addressOf(0xc0, 2);
export const VAULT = addressOf(0x58, 3);
export const STORE = addressOf(0xb0, 4);

export const SwapEvent = s.struct("SwapEvent", {
  input: s.resourceAddress,
  amount_in: s.decimal,
  amount_out: s.decimal,
});
export const Pool = s.struct("Pool", { reserve: s.vault, fee: s.decimal, volumes: s.keyValueStore });
export const Volume = s.struct("Volume", { swaps: s.u32, total: s.decimal });

export const blueprints = {
  Pool: {
    state: Pool.type,
    events: [SwapEvent.type],
    functions: {
      instantiate: { input: s.struct("Pool_instantiate_Input", { fee: s.decimal }).type },
      swap: {
        receiver: "SelfRefMut",
        input: s.struct("Pool_swap_Input", { payment: s.bucket, least: s.decimal }).type,
        output: s.bucket.type,
      },
      collect_fees: { receiver: "SelfRefMut", output: s.bucket.type, roles: ["admin"] },
    },
    roles: { admin: [] },
  },
  Registry: { state: s.struct("Registry", { pools: s.array(s.componentAddress) }).type },
};

export const dexFile = packageBytes(blueprints);
export const dexItem = packageDetails(DEX, blueprints);

export const swap = { input: XRD, amount_in: "25", amount_out: "24.925" };
export const poolState = { reserve: VAULT, fee: "0.003", volumes: STORE };
const storeSchema = schemaOf(Volume.type);

export const poolItem = {
  address: POOL,
  metadata: { total_count: 0, items: [] },
  details: {
    type: "Component",
    package_address: DEX,
    blueprint_name: "Pool",
    blueprint_version: "1.0.0",
    state: Pool.toJson(poolState),
  },
};

/** A store's schema is kept under the store. */
export const storeItem = {
  address: STORE,
  schemas: { items: [schemaItem(schemaOf(s.tuple("Unused", []).type)), schemaItem(storeSchema)] },
};

/** What `startGateway` takes as `entities`. */
export const entities = [dexItem, poolItem, storeItem];

export const ledgerState = {
  network: "stokenet",
  state_version: 1000,
  proposer_round_timestamp: "2025-01-01T00:00:00.000Z",
  epoch: 1000,
  round: 1,
};

/** A response of `/state/entity/details`. */
export const detailsOf = (...items) => ({ ledger_state: ledgerState, items });

export const swapBytes = encodeTransaction("NotarizedTransactionV1", {
  ...notarizedV1,
  signed_intent: {
    intent_signatures: [],
    intent: intentV1(`
      CALL_METHOD Address("${ALICE}") "withdraw" Address("${XRD}") Decimal("25");
      TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket("xrd");
      CALL_METHOD Address("${POOL}") "swap" Bucket("xrd") Decimal("24");
      CALL_FUNCTION Address("${DEX}") "Pool" "instantiate" Decimal("0.01");`),
  },
});
export const SWAP_ID = readTransaction(swapBytes).id;

export const hexOf = (codec, value) => ({ hex: toHex(codec.encode(value)), programmatic_json: null });
export const emitterOf = (entity_address, object_module_id = "Main") => ({
  type: "Method",
  entity: { entity_address },
  object_module_id,
});

const face = dexItem.details.blueprints.items[0].definition.interface;
const inDex = (ref) => ({ entity_address: DEX, ...ref.type_id });
const inStore = (type) => ({ entity_address: STORE, ...scopedTypeId(storeSchema, type) });

const state_updates = {
  created_substates: [
    {
      substate_id: { entity_address: STORE, entity_module: "Main" },
      value: {
        substate_data: {
          substate_type: "GenericKeyValueStoreEntry",
          key: { key_data: hexOf(s.resourceAddress, XRD) },
          value: { data: { struct_data: hexOf(Volume, { swaps: 1, total: "25" }) } },
        },
      },
      system_structure: {
        type: "KeyValueStoreEntry",
        key_full_type_id: inStore(s.resourceAddress.type),
        value_full_type_id: inStore(Volume.type),
      },
    },
  ],
  updated_substates: [
    {
      substate_id: { entity_address: POOL, entity_module: "Main" },
      new_value: {
        substate_data: {
          substate_type: "GenericScryptoComponentFieldState",
          value: { data_struct: { struct_data: hexOf(Pool, poolState) } },
        },
      },
      system_structure: {
        type: "ObjectField",
        value_schema: { type: "Package", full_type_id: inDex(face.state.fields.fields[0].field_type_ref) },
      },
    },
  ],
};

const deposit = s.struct("DepositEvent", { amount: s.decimal });

/** The Gateway's `/transaction/committed-details`. */
export const swapResponse = {
  ledger_state: ledgerState,
  transaction: {
    transaction_status: "CommittedSuccess",
    state_version: 999,
    intent_hash: SWAP_ID,
    raw_hex: toHex(swapBytes),
    receipt: {
      status: "CommittedSuccess",
      state_updates,
      output: [hexOf(s.unit, [])],
      events: [
        { name: "DepositEvent", emitter: emitterOf(VAULT), data: deposit.toJson({ amount: "25" }) },
        { name: "SwapEvent", emitter: emitterOf(POOL), data: SwapEvent.toJson(swap) },
      ],
    },
  },
};

export const swapReference = inDex(face.events.SwapEvent);

/** The Core API's receipt of the same swap, as its stream gives it: hex alone. */
export const coreReceipt = {
  status: "Succeeded",
  state_updates,
  events: [
    {
      type: { name: "SwapEvent", emitter: emitterOf(POOL), type_reference: { full_type_id: swapReference } },
      data: { hex: toHex(SwapEvent.encode(swap)) },
    },
  ],
};

const { schema_hash_hex, schema_hex } = schemaItem(storeSchema);

/** The same receipt, had the swap made the store. The schema stands after the entry that uses it. */
export const receiptWithSchema = {
  ...coreReceipt,
  state_updates: {
    ...state_updates,
    created_substates: [
      ...state_updates.created_substates,
      {
        substate_id: { entity_address: STORE, entity_module: "Schema" },
        value: {
          substate_data: {
            substate_type: "SchemaEntry",
            key: { schema_hash: schema_hash_hex },
            value: { schema: { sbor_data: { hex: schema_hex } } },
          },
        },
      },
    ],
  },
};

export const RESOURCE_PACKAGE = "package_tdx_2_1pkgxxxxxxxxxresrcexxxxxxxxx000538436477xxxxxxxxxmn4mes";

/** A transaction with its events in both of the Gateway's lists. Any emitter but the vault is taken for a pool. */
export function withDetailedEvents(transaction) {
  const detailed_events = transaction.receipt.events.map(({ name, emitter, data }) => {
    const entity = emitter.entity.entity_address;
    const isVault = entity === VAULT;
    const { schema_hash, local_type_id } = swapReference;
    return {
      identifier: {
        package: isVault ? RESOURCE_PACKAGE : DEX,
        blueprint: isVault ? "FungibleVault" : "Pool",
        event: name,
      },
      payload_type_definition: isVault
        ? { kind: "SchemaLocal", entity: RESOURCE_PACKAGE, schema_hash_hex: "ab".repeat(32), local_type_id: 1 }
        : { kind: "SchemaLocal", entity: DEX, schema_hash_hex: schema_hash, local_type_id: local_type_id.id },
      emitter: {
        type: "EntityMethod",
        method_emitter: { entity, module: emitter.object_module_id },
        global_emitter: isVault ? POOL : entity,
        outer_emitter: isVault ? XRD : undefined,
      },
      payload: { programmatic_json: data },
    };
  });
  return { ...transaction, receipt: { ...transaction.receipt, detailed_events } };
}

export function metadataEntry(key, text) {
  const raw_hex = `5c220001${toHex(s.string.encode(text)).slice(2)}`;
  return { key, value: { raw_hex, programmatic_json: toJson(raw_hex), typed: { type: "String", value: text } } };
}

const idOf = (seed) =>
  formatHashId(
    "txid",
    new Uint8Array(32).map((_, i) => seed * 41 + i * i * 7),
    2,
  );

/** A page of the Gateway's `/stream/transactions`. A stranger's component emits a `SwapEvent` too. */
export const transactionsPage = {
  ledger_state: ledgerState,
  items: [
    swapResponse.transaction,
    {
      transaction_status: "CommittedSuccess",
      state_version: 1000,
      intent_hash: idOf(1),
      receipt: {
        events: [
          { name: "SwapEvent", emitter: emitterOf(addressOf(0xc0, 5)), data: s.tuple("SwapEvent", []).toJson([]) },
          { name: "DepositEvent", emitter: emitterOf(VAULT), data: deposit.toJson({ amount: "0.5" }) },
        ],
      },
    },
  ],
};

/** The page after it, which starts at its last transaction. A transaction that fails still pays its fee. */
export const nextTransactionsPage = {
  ledger_state: { ...ledgerState, state_version: 1002 },
  items: [
    transactionsPage.items[1],
    {
      transaction_status: "CommittedFailure",
      state_version: 1001,
      intent_hash: idOf(2),
      receipt: {
        events: [{ name: "DepositEvent", emitter: emitterOf(VAULT), data: deposit.toJson({ amount: "0.2" }) }],
      },
    },
    {
      transaction_status: "CommittedSuccess",
      state_version: 1002,
      intent_hash: idOf(3),
      receipt: {
        events: [
          { name: "SwapEvent", emitter: emitterOf(POOL), data: SwapEvent.toJson({ ...swap, amount_out: "24.8" }) },
        ],
      },
    },
  ],
};
