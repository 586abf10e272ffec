// What stores and NFTs share: the Gateway lists their keys in pages, and gives their content in batches.

import type { AnyCodec, Infer, JsonReader } from "../../codecs/codec.js";
import { isCodec } from "../../codecs/core/definition.js";
import { fromJson } from "../../codecs/json/read-json.js";
import { outcomeOf } from "../../codecs/outcome.js";
import { fromNamedJson, type NamedPayload } from "../../renderers/json/from-named-json.js";
import { expected, fail, quote, SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { type AtOptions, type Connection, callOptionsOf } from "../gateway/options.js";
import { atOneState, inBatches, refuseOtherSubject } from "../gateway/pages.js";
import { makePost, type Post } from "../gateway/post.js";
import { textAt } from "../responses/json/json-path.js";

/** A key-value store, or the NFTs of a resource. Each call reads one ledger state, however many requests it takes. */
export interface KeyedClient<Key, Value, Entry> {
  /** What is stored under a key or an id, or `undefined` if nothing is. */
  get(key: Key, options?: AtOptions): Promise<Value | undefined>;
  /** The same for any number of them, in the order asked. */
  getMany(keys: Iterable<Key>, options?: AtOptions): Promise<(Value | undefined)[]>;
  /** All that is stored. It is fetched as it is consumed, so there may be any amount. */
  entries(options?: AtOptions): AsyncGenerator<Entry, void, undefined>;
}

export type CodecOrView = AnyCodec<unknown> | JsonReader<unknown>;

/** What a codec or a view reads. Without one, it is a payload with the Gateway's names. */
export type ReadBy<Reader> = Reader extends undefined ? NamedPayload : Infer<Reader>;

/** Gives the function that reads a value of the Gateway's about the entity at `address`. */
export function valueReader(reader: CodecOrView | undefined, address: string, { limits }: Connection) {
  const options = { network: parseAddress(address).network, limits };
  if (reader === undefined) return (json: unknown) => fromNamedJson(json, options);
  if (isCodec(reader)) return (json: unknown) => fromJson(reader as AnyCodec<unknown>, json, options);
  const view = reader as JsonReader<unknown>;
  if (typeof view?.fromJson !== "function") expected("INVALID_DEFINITION", "a codec or a view", reader);
  return (json: unknown) => view.fromJson(json, options);
}

/** An id is a key as the Gateway spells it, and an item is what it has under one, or `null` for a burned NFT. */
interface KeyedSource<Key> {
  readonly address: string;
  idOf(key: Key): string;
  listIds(post: Post): AsyncIterable<string[]>;
  fetchItems(post: Post, ids: string[]): Promise<[id: string | undefined, item: unknown][]>;
  readValue(item: unknown): unknown;
  readEntry(item: unknown, id: string): unknown;
}

/** The most keys or ids that the Gateway takes at once. */
const BATCH_SIZE = 100;

export function keyedClient<Key>(connection: Connection, source: KeyedSource<Key>): KeyedClient<Key, never, never> {
  const { address, idOf, listIds, fetchItems, readValue, readEntry } = source;
  const startRead = (options: unknown[]): Post => {
    const post = atOneState(makePost(connection), callOptionsOf(options).at);
    return async (path, request) => {
      const answer = await post(path, request);
      const subject = textAt(answer, "key_value_store_address") ?? textAt(answer, "resource_address");
      return subject === address ? answer : refuseOtherSubject(address, subject);
    };
  };
  const itemsOf = (post: Post, ids: string[]) => inBatches(ids, BATCH_SIZE, (batch) => fetchItems(post, batch));
  const naming = (id: string, read: () => unknown) => {
    const { value, error: cause } = outcomeOf(read);
    if (!cause) return value as never;
    throw new SborError(cause.code, `the entry ${quote(id)}: ${cause.message}`, { cause, setting: cause.setting });
  };

  async function getMany(keys: Iterable<Key>, ...options: unknown[]) {
    // A string is iterable too, and is one key by mistake.
    if (typeof keys !== "object" || !keys?.[Symbol.iterator]) expected("INVALID_INPUT", "a list of keys or ids", keys);
    const ids = Array.from(keys, (key) => idOf(key));
    const items = await itemsOf(startRead(options), ids);
    return ids.map((id) => (items.get(id) ? naming(id, () => readValue(items.get(id))) : undefined));
  }

  return {
    get: async (key, ...options) => (await getMany([key], ...options))[0],
    getMany,
    async *entries(...options) {
      const post = startRead(options);
      for await (const ids of listIds(post)) {
        const items = await itemsOf(post, ids);
        for (const id of ids) {
          if (!items.has(id)) fail("GATEWAY_FAILED", `the Gateway lists ${quote(id)}, but does not give it`);
          if (items.get(id)) yield naming(id, () => readEntry(items.get(id), id));
        }
      }
    },
  };
}
