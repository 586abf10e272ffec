import { expected, SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import type { EntityDetails } from "./answers.js";
import { inBatches, listIn, pagesOf } from "./pages.js";
import type { Post } from "./post.js";
import type { EntityOptIns } from "./requests.js";

type EntityItem = EntityDetails["items"][number];

/** The most that `/state/entity/details` takes at once. */
const MOST_ADDRESSES = 20;

/** An address as the Gateway writes it. */
export function gatewayAddress(address: string): string {
  if (parseAddress(address).network === undefined) expected("INVALID_ADDRESS", "an address with its network", address);
  return address.toLowerCase();
}

/** One answer for any number of addresses, with the first page of each list. For no addresses it has only `items`. */
export async function fetchDetails(post: Post, all: readonly string[], opt_ins?: EntityOptIns): Promise<EntityDetails> {
  const path = "/state/entity/details";
  let first: object | undefined;
  const found = await inBatches(all, MOST_ADDRESSES, async (addresses) => {
    const answer = await post(path, { addresses, opt_ins });
    first ??= answer;
    return listIn(answer, "items", path).map((item) => [textAt(item, "address"), item]);
  });
  return { ...first, items: [...found.values()] } as EntityDetails;
}

export async function fetchOne(post: Post, address: string, optIns?: EntityOptIns): Promise<EntityDetails> {
  const details = await fetchDetails(post, [address], optIns);
  if (details.items.length > 0) return details;
  throw new SborError("GATEWAY_FAILED", `the Gateway has no entity at ${address}`, {
    cause: { status: 404, body: details },
  });
}

const pagedLists = [
  ["metadata", "/state/entity/page/metadata"],
  ["fungible_resources", "/state/entity/page/fungibles/"],
  ["non_fungible_resources", "/state/entity/page/non-fungibles/"],
] as const;

/** Adds the further pages of an entity's metadata and holdings to its details. */
export async function withAllPages(post: Post, item: EntityItem, optIns: EntityOptIns = {}): Promise<EntityItem> {
  const { address } = item;
  const { explicit_metadata } = optIns;
  let whole = item;
  for (const [key, path] of pagedLists) {
    const cursor = textAt(item, key, "next_cursor");
    if (!cursor) continue;
    const opt_ins = key === "metadata" ? undefined : explicit_metadata && { explicit_metadata };
    const lists = [listIn(item[key], "items", path)];
    for await (const page of pagesOf(post, path, { address, opt_ins }, cursor)) lists.push(listIn(page, "items", path));
    whole = { ...whole, [key]: { total_count: jsonAt(item, key, "total_count"), items: lists.flat() } };
  }
  return whole;
}
