// A small market: its codecs and its three operations. hono.ts, fastify.ts and trpc.ts each serve them.

import { type Infer, s } from "sbor-ts";

const Title = s.constrain(s.string, { minLength: 1, maxLength: 80, pattern: /^\S/ });
const Price = s.describe(s.constrain(s.decimal, { min: "0.01", message: "too cheap" }), {
  description: "The price of one lot, in XRD.",
  examples: ["12.5"],
});
const Lots = s.constrain(s.u32, { min: 1, max: 1000 });

export const Draft = s.struct("Draft", {
  title: Title,
  price: Price,
  memo: s.optional(s.string),
  lots: s.withDefault(Lots, 1),
  tags: s.withDefault(s.array(s.string), []),
});
export const Listing = s.describe(s.extend(Draft, "Listing", { id: s.u64 }), { description: "An offer to sell." });
export const Listings = s.array(Listing);

export const Key = s.struct("Key", { id: s.u64 });

// A field that is left out stays as it is. A memo of null takes the memo away.
export const Change = s.struct("Change", {
  title: s.optional(Title),
  price: s.optional(Price),
  memo: s.optional(s.option(s.string)),
  lots: s.optional(Lots),
});

export const Filter = s.struct("Filter", {
  tag: s.describe(s.withDefault(s.array(s.string), []), { description: "Only listings that have all of these tags." }),
  hasMemo: s.optional(s.bool),
  limit: s.withDefault(s.constrain(s.u32, { max: 100 }), 20),
});

export function openMarket() {
  // A database would hold the same bytes.
  const stored = new Map<bigint, Uint8Array>();
  const save = (listing: Infer<typeof Listing>) => {
    stored.set(listing.id, Listing.encode(listing));
    return listing;
  };
  return {
    list: ({ tag, hasMemo, limit }: Infer<typeof Filter>) =>
      [...stored.values()]
        .map((bytes) => Listing.decode(bytes))
        .filter(({ tags }) => tag.every((each) => tags.includes(each)))
        .filter(({ memo }) => hasMemo === undefined || hasMemo === (memo !== undefined))
        .slice(0, limit),
    create: (draft: Infer<typeof Draft>) => save({ ...draft, id: BigInt(stored.size + 1) }),
    update(id: bigint, change: Infer<typeof Change>) {
      const bytes = stored.get(id);
      const changed = bytes && { ...Listing.decode(bytes), ...change };
      return changed && save({ ...changed, memo: changed.memo ?? undefined });
    },
  };
}
