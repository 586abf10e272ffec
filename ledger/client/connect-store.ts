import { encode } from "../../codecs/bytes.js";
import type { AnyCodec, InferInput } from "../../codecs/codec.js";
import { isCodec } from "../../codecs/core/definition.js";
import { bytesOf, type Source } from "../../schema/annotate.js";
import { toHex } from "../../src/bytes/hex.js";
import { expected } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { parseAddress } from "../../src/scalars/address.js";
import { entityTypeOf } from "../addresses/entity-type.js";
import { gatewayAddress } from "../gateway/entities.js";
import { connectionBehind, type GatewayClient } from "../gateway/gateway.js";
import { listIn, pagesOf } from "../gateway/pages.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import { type CodecOrView, type KeyedClient, keyedClient, type ReadBy, valueReader } from "./keyed-client.js";

const KEYS = "/state/key-value-store/keys";
const DATA = "/state/key-value-store/data";

const keyHexOf = (item: unknown) => `${textAt(item, "key", "raw_hex")}`;

/**
 * Reads the key-value store at an address. Its `key` and its `value` are each a codec or a view, and without one they are
 * payloads with the Gateway's names. Where `key` is no codec, look an entry up by its key's payload, bytes or hex.
 *
 * @example
 * ```ts
 * const loans = connectStore(gateway, state.loans, { key: s.localId, value: Loan });
 * await loans.get("#1#");
 * for await (const { key, value } of loans.entries()) console.log(key, value);
 * ```
 */
export function connectStore<
  Key extends CodecOrView | undefined = undefined,
  Value extends CodecOrView | undefined = undefined,
>(
  gateway: GatewayClient,
  store: string,
  types?: { key?: Key; value?: Value },
): KeyedClient<
  Key extends AnyCodec<unknown> ? InferInput<Key> : Source,
  ReadBy<Value>,
  { key: ReadBy<Key>; value: ReadBy<Value> }
> {
  const connection = connectionBehind(gateway);
  const address = gatewayAddress(store);
  if (entityTypeOf(address) !== "InternalKeyValueStore") expected("INVALID_ADDRESS", "a store's address", store);
  if (isCodec(types)) expected("INVALID_DEFINITION", "{ key, value } in place of one codec", types);
  const { key: keyType, value: valueType } = optionsOf(types);
  const [readKey, readValue] = [keyType, valueType].map((type) => valueReader(type, address, connection));
  const options = { network: parseAddress(address).network, limits: connection.limits };
  return keyedClient<unknown>(connection, {
    address,
    // The Gateway also takes a key as JSON, but is silent about one that it cannot encode.
    idOf: (key) =>
      toHex(isCodec(keyType) ? encode(keyType as AnyCodec<unknown>, key, options) : bytesOf(key as Source, options)),
    async *listIds(post) {
      for await (const page of pagesOf(post, KEYS, { key_value_store_address: address })) {
        yield listIn(page, "items", KEYS).map(keyHexOf);
      }
    },
    async fetchItems(post, ids) {
      const answer = await post(DATA, { key_value_store_address: address, keys: ids.map((key_hex) => ({ key_hex })) });
      return listIn(answer, "entries", DATA).map((entry) => [keyHexOf(entry), entry]);
    },
    readValue: (entry) => readValue(jsonAt(entry, "value")),
    readEntry: (entry) => ({ key: readKey(jsonAt(entry, "key")), value: readValue(jsonAt(entry, "value")) }),
  });
}
