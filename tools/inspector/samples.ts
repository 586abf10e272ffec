// Made-up values. Their addresses are well formed, but only XRD's is on the ledger.

import { s } from "../../codecs/builders.js";
import type { Codec, Infer } from "../../codecs/codec.js";
import { toJsonString } from "../../renderers/json/to-json-string.js";
import { encodeSchema, schemaOf } from "../../schema/files/encode-schema.js";
import { toHex } from "../../src/bytes/hex.js";
import { v } from "../../src/constructors.js";
import { encode } from "../../src/encode.js";
import { formatAddress } from "../../src/scalars/address.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import type { Scene } from "./link.js";

export interface Sample extends Scene {
  readonly title: string;
  readonly about: string;
}

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

function nodeId(entityByte: number, seed: number): Uint8Array {
  return Uint8Array.from({ length: NODE_ID_SIZE }, (_, i) => (i ? ((i + seed) ** 3 * 167) % 251 : entityByte));
}

const address = (entityByte: number, seed: number) => formatAddress(nodeId(entityByte, seed), "mainnet");

function typed<Input>(codec: Codec<unknown, Input>, value: NoInfer<Input>) {
  return { payload: toHex(codec.encode(value)), schema: toHex(encodeSchema(schemaOf(codec.type))) };
}

function swap() {
  const Leg = s.struct("Leg", { resource: s.resourceAddress, amount: s.decimal });
  const SwapEvent = s.struct("SwapEvent", { pool: s.componentAddress, sold: Leg, bought: Leg, at: s.instant });
  return typed(SwapEvent, {
    pool: address(0xc0, 3),
    sold: { resource: XRD, amount: "2500" },
    bought: { resource: address(0x5d, 40), amount: "41.873265109" },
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
    last_sale: { buyer: address(0xc1, 77), price: "1250.5", at: 1741944413n },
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

function response(): string {
  const Seat = s.enum("Seat", { Standing: [], Reserved: { row: s.string, number: s.u16 } });
  const Ticket = s.struct("Ticket", { event: s.string, doors: s.instant, seat: Seat, extras: s.array(s.string) });
  const tickets = ["C", "F", undefined].map((row, i) => {
    const seat: Infer<typeof Seat> = row
      ? { variant: "Reserved", value: { row, number: 14 } }
      : { variant: "Standing" };
    const bytes = Ticket.encode({ event: "Harbour Lights", doors: 1782583200n, seat, extras: ["Cloakroom", "Drink"] });
    const json = JSON.parse(toJsonString(bytes, { type: Ticket.type }));
    return { non_fungible_id: `#${i + 1}#`, data: { raw_hex: toHex(bytes), programmatic_json: json } };
  });
  return JSON.stringify({ ledger_state: { network: "mainnet" }, non_fungible_ids: tickets }, undefined, 1);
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
    { title: "Gateway response", about: "Three NFTs in JSON, with their names", payload: response() },
    { title: "Call arguments", about: "The Manifest dialect, with no schema", payload: callArguments() },
    { title: "Broken payload", about: "One wrong byte, and where it is", ...event, payload: broken },
  ].map((sample) => ({ ...sample, network: 1 }));
}
