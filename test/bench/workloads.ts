// The three shapes of the benchmark. Every sample is different, so that no cache of results could help.

import { formatAddress, s } from "sbor-ts";
import { Random } from "../support/random.js";

const random = new Random(1);
const WORDS = "the of rare gumball member validator Zürich".split(" ");

const words = (count) => random.list(count, () => random.pick(WORDS)).join(" ");
const address = (entity) => formatAddress(Uint8Array.of(entity, ...random.bytes(29)), "mainnet");

/** An amount of up to six whole digits, with all 18 places in use. */
function amount() {
  const places = random.list(17, () => random.below(10)).join("");
  return `${random.below(10 ** random.below(7))}.${places}${random.between(1, 9)}`;
}

const SwapEvent = s.struct("SwapEvent", {
  input_resource: s.resourceAddress,
  input_amount: s.decimal,
  output_resource: s.resourceAddress,
  output_amount: s.decimal,
  at: s.instant,
});

const Collectible = s.struct("Collectible", {
  name: s.string,
  description: s.string,
  key_image_url: s.url,
  edition: s.u32,
  traits: s.map(s.string, s.string),
});

const Order = s.struct("Order", {
  id: s.localId,
  side: s.enum("Side", { Bid: [], Ask: [] }),
  price: s.decimal,
  filled: s.u64,
  open: s.bool,
});

export const OrderBook = s.struct("OrderBook", { owner: s.ownerRole, vault: s.vault, orders: s.array(Order) });

const recent = [];

/** In the corpus's responses, events and states, 44% of a file's addresses repeat an earlier one. */
function oftenRepeated(entity) {
  if (recent.length && random.chance(0.44)) return random.pick(recent.slice(-100));
  recent.push(address(entity));
  return recent.at(-1);
}

const swapEvent = (resource = address) => ({
  input_resource: resource(0x5d),
  input_amount: amount(),
  output_resource: resource(0x5d),
  output_amount: amount(),
  at: 1_700_000_000 + random.below(100_000_000),
});

const collectible = () => ({
  name: words(3),
  description: words(26),
  key_image_url: `https://example.com/${Buffer.from(random.bytes(16)).toString("hex")}.png`,
  edition: random.below(10_000),
  traits: new Map(random.list(6, (i) => [`trait_${i}`, words(1)])),
});

/** Each order takes 50 bytes. */
export const orderBook = (orders) => ({
  owner: { variant: "None" },
  vault: address(0x58),
  orders: random.list(orders, (i) => ({
    id: `#${i}#`,
    side: { variant: random.pick(["Bid", "Ask"]) },
    price: amount(),
    filled: random.below(1_000_000_000),
    open: random.chance(0.5),
  })),
});

function workload(name, codec, count, make) {
  return { name, codec, payloads: random.list(count, () => codec.encode(make())) };
}

export const workloads = [
  workload("event", SwapEvent, 2000, swapEvent),
  workload("NFT", Collectible, 2000, collectible),
  workload("order book", OrderBook, 8, () => orderBook(2000)),
];

/** For the jobs in which addresses take much of the time. */
export const withRepeats = [
  ...workloads,
  workload("event with repeats", SwapEvent, 2000, () => swapEvent(oftenRepeated)),
];
