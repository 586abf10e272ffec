import { expected } from "../../src/error.js";
import { canonicalLocalId } from "../../src/scalars/local-id.js";
import { entityTypeOf } from "../addresses/entity-type.js";
import { gatewayAddress } from "../gateway/entities.js";
import { connectionBehind, type GatewayClient } from "../gateway/gateway.js";
import { listIn, pagesOf } from "../gateway/pages.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import { type CodecOrView, type KeyedClient, keyedClient, type ReadBy, valueReader } from "./keyed-client.js";

const IDS = "/state/non-fungible/ids";
const DATA = "/state/non-fungible/data";

/**
 * Reads the NFTs of the resource at an address, by their local ids. `type` is a codec or a view of their data, which
 * is otherwise a payload with the Gateway's names. A burned NFT counts as absent.
 *
 * @example
 * ```ts
 * const tickets = connectNfts(gateway, TICKET, Ticket);
 * await tickets.get("#1#");
 * for await (const { id, data } of tickets.entries()) console.log(id, data);
 * ```
 */
export function connectNfts<Data extends CodecOrView | undefined = undefined>(
  gateway: GatewayClient,
  resource: string,
  type?: Data,
): KeyedClient<string, ReadBy<Data>, { id: string; data: ReadBy<Data> }> {
  const connection = connectionBehind(gateway);
  const address = gatewayAddress(resource);
  if (entityTypeOf(address) !== "GlobalNonFungibleResource") {
    expected("INVALID_ADDRESS", "a non-fungible resource's address", resource);
  }
  const readData = valueReader(type, address, connection);
  const readValue = (nft: unknown) => readData(jsonAt(nft, "data"));
  return keyedClient(connection, {
    address,
    // The Gateway compares ids as text.
    idOf: canonicalLocalId,
    async *listIds(post) {
      for await (const page of pagesOf(post, IDS, { resource_address: address })) {
        yield listIn(jsonAt(page, "non_fungible_ids"), "items", IDS).map(String);
      }
    },
    async fetchItems(post, non_fungible_ids) {
      const answer = await post(DATA, { resource_address: address, non_fungible_ids });
      const nfts = listIn(answer, "non_fungible_ids", DATA);
      return nfts.map((nft) => [textAt(nft, "non_fungible_id"), jsonAt(nft, "is_burned") ? null : nft]);
    },
    readValue,
    readEntry: (nft, id) => ({ id, data: readValue(nft) }),
  });
}
