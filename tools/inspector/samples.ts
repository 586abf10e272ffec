// Made-up values. Their addresses are well formed, but only XRD's is on the ledger.

import { s } from "../../codecs/builders.js";
import type { Codec } from "../../codecs/codec.js";
import { readTransaction, transactionType } from "../../ledger/transactions/index.js";
import { replaceManifest } from "../../ledger/transactions/replace-manifest.js";
import { toJson } from "../../renderers/json/to-json.js";
import type { Source } from "../../schema/annotate.js";
import { encodeSchema, schemaOf } from "../../schema/files/encode-schema.js";
import { loadSchema } from "../../schema/files/load-schema.js";
import type { Type } from "../../schema/type.js";
import { toHex } from "../../src/bytes/hex.js";
import { v } from "../../src/constructors.js";
import { encode } from "../../src/encode.js";
import { formatAddress } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import type { Scene } from "./session/link.js";

export interface Sample extends Scene {
  readonly title: string;
  readonly about: string;
}

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

function nodeId(entityByte: number, seed: number): Uint8Array {
  return Uint8Array.from({ length: NODE_ID_SIZE }, (_, i) => (i ? ((i + seed) ** 3 * 167) % 251 : entityByte));
}

const address = (entityByte: number, seed: number) => formatAddress(nodeId(entityByte, seed), "mainnet");

const [trader, pool, token] = [address(0xc1, 77), address(0xc0, 3), address(0x5d, 40)];

function typed<Input>(codec: Codec<unknown, Input>, value: NoInfer<Input>) {
  return { payload: toHex(codec.encode(value)), schema: toHex(encodeSchema(schemaOf(codec.type))) };
}

function swap() {
  const Leg = s.struct("Leg", { resource: s.resourceAddress, amount: s.decimal });
  const SwapEvent = s.struct("SwapEvent", { pool: s.componentAddress, sold: Leg, bought: Leg, at: s.instant });
  return typed(SwapEvent, {
    pool,
    sold: { resource: XRD, amount: "2500" },
    bought: { resource: token, amount: "41.873265109" },
    at: 1741944413n,
  });
}

function collectible() {
  const Rarity = s.enum("Rarity", { Common: [], Rare: [], Legendary: [] });
  const Sale = s.struct("Sale", { buyer: s.componentAddress, price: s.decimal, at: s.instant });
  const Collectible = s.struct("Collectible", {
    name: s.string,
    key_image_url: s.url,
    rarity: Rarity,
    edition: s.u32,
    minted: s.instant,
    traits: s.map(s.string, s.string),
    last_sale: s.option(Sale),
    staked_in: s.option(s.componentAddress),
    artwork_hash: s.bytes,
  });
  return typed(Collectible, {
    name: "Lighthouse at Dusk",
    key_image_url: "https://example.com/art/217.png",
    rarity: { variant: "Legendary" },
    edition: 217,
    minted: 1727773200n,
    traits: new Map(Object.entries({ sky: "Amber", sea: "Calm", keeper: "Asleep" })),
    last_sale: { buyer: trader, price: "1250.5", at: 1741944413n },
    staked_in: null,
    artwork_hash: nodeId(0x9e, 120).slice(0, 12),
  });
}

function orderBook() {
  const Side = s.enum("Side", { Bid: [], Ask: [] });
  const Order = s.struct("Order", { id: s.localId, side: Side, price: s.decimal, expires: s.option(s.instant) });
  const OrderBook = s.struct("OrderBook", { owner: s.ownerRole, vault: s.vault, orders: s.array(Order) });
  const badge = { variant: "NonFungible", value: { resource_address: address(0x9a, 9), local_id: "<admin>" } } as const;
  const rule = { variant: "ProofRule", value: { variant: "Require", value: badge } } as const;
  return typed(OrderBook, {
    owner: { variant: "Fixed", value: { variant: "Protected", value: rule } },
    vault: address(0x58, 21),
    orders: Array.from({ length: 400 }, (_, i) => ({
      id: `#${i + 1}#`,
      side: { variant: i % 3 ? ("Bid" as const) : ("Ask" as const) },
      price: `0.0${i % 3 ? 1500 - i : 1700 + i}`,
      expires: i % 4 ? null : BigInt(1767225600 + i * 900),
    })),
  });
}

function transaction(): Uint8Array {
  const key = { variant: "Ed25519", value: Uint8Array.of(7, 9, ...nodeId(0x41, 5)) };
  const validity = { network_id: 1, start_epoch_inclusive: 184_200n, end_epoch_exclusive: 184_210n };
  const header = { ...validity, nonce: 90210, notary_public_key: key, notary_is_signatory: true, tip_percentage: 0 };
  const note = { mime_type: "text/plain", message: { variant: "String", value: "Swap on the way home" } };
  const intent = { header, instructions: [], blobs: [], message: { variant: "Plaintext", value: note } };
  const notary_signature = { variant: "Ed25519", value: [new Uint8Array(64)] };
  const value = { signed_intent: { intent, intent_signatures: [] }, notary_signature };
  return replaceManifest(
    s.from(transactionType).encode({ variant: "NotarizedTransactionV1", value }, { dialect: "manifest" }),
    `CALL_METHOD Address("${trader}") "lock_fee_and_withdraw" Decimal("2") Address("${XRD}") Decimal("2500");
    TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket("xrd");
    CALL_METHOD Address("${pool}") "swap" Bucket("xrd");
    CALL_METHOD Address("${trader}") "deposit_batch" Expression("ENTIRE_WORKTOP");`,
  );
}

function poolStates() {
  const Pool = s.struct("Pool", { fee: s.decimal, swaps: s.u64, reserves: s.map(s.resourceAddress, s.decimal) });
  const state = (swaps: bigint, xrd: string, other: string) =>
    Pool.encode({ fee: "0.003", swaps, reserves: new Map(Object.entries({ [XRD]: xrd, [token]: other })) });
  return { Pool, before: state(811n, "1204000", "20270.5"), after: state(812n, "1206500", "20228.626734891") };
}

function twoStates() {
  const { Pool, before, after } = poolStates();
  return { payload: toHex(before), compare: toHex(after), schema: toHex(encodeSchema(schemaOf(Pool.type))) };
}

/** A committed transaction as the Gateway gives it, with only the keys that lead to values. */
function response(): string {
  const named = (bytes: Source, type: Type) => toJson(bytes, { type, network: 1 });
  const event = (entity_address: string, bytes: Source, type: Type) => {
    const emitter = { type: "Method", entity: { entity_address }, object_module_id: "Main" };
    return { name: type.name, emitter, data: named(bytes, type) };
  };
  const transfer = (name: string, resource: string, amount: string) => {
    const Event = s.struct(name, { resource: s.resourceAddress, amount: s.decimal });
    return event(trader, Event.encode({ resource, amount }), Event.type);
  };
  const { payload, schema } = swap();
  const { Pool, before, after } = poolStates();
  const substate = (bytes: Uint8Array) => {
    const struct_data = { hex: toHex(bytes), programmatic_json: named(bytes, Pool.type) };
    return {
      substate_data: { substate_type: "GenericScryptoComponentFieldState", value: { data_struct: { struct_data } } },
    };
  };
  const update = {
    substate_id: { entity_address: pool },
    new_value: substate(after),
    previous_value: substate(before),
  };
  const bucket = (seed: number) => `5c90${toHex(nodeId(0xf8, seed))}`;
  const receipt = {
    state_updates: { updated_substates: [update] },
    output: [bucket(1), "5c2100", bucket(2), "5c2100"].map((hex) => ({ hex, programmatic_json: null })),
    events: [
      transfer("WithdrawEvent", XRD, "2500"),
      event(pool, payload, loadSchema(schema).type("SwapEvent")),
      transfer("DepositEvent", token, "41.873265109"),
    ],
  };
  const bytes = transaction();
  const committed = { intent_hash: readTransaction(bytes).id, raw_hex: toHex(bytes), receipt };
  return JSON.stringify({ ledger_state: { network: "mainnet" }, transaction: committed }, undefined, 1);
}

function callArguments(): string {
  const value = v.tuple([v.address(nodeId(0xc1, 77)), v.bucket(0), v.decimal("99.5"), v.some(v.string("Thank you"))]);
  return toHex(encode({ dialect: "manifest", value }));
}

export function makeSamples(): Sample[] {
  const event = swap();
  // The kind byte of the second amount, 34 bytes from the end, goes from Decimal to U64.
  const broken = event.payload.replace(/a0(?=.{66}$)/, "0a");
  return [
    { title: "NFT data", about: "Nested fields with links, dates and options", ...collectible() },
    { title: "Swap event", about: "Addresses and exact decimal amounts", ...event },
    { title: "Order book", about: "A component’s state, with 400 orders", ...orderBook() },
    { title: "Transaction", about: "Its id, its header and its manifest", payload: toHex(transaction()) },
    { title: "Gateway response", about: "A swap with its events, state and output", payload: response() },
    { title: "Two states", about: "What a swap changed in a pool", ...twoStates() },
    { title: "Call arguments", about: "The Manifest dialect, with no schema", payload: callArguments() },
    { title: "Broken payload", about: "One wrong byte, and where it is", ...event, payload: broken },
  ];
}
