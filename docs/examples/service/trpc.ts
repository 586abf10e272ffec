// The market under tRPC. It needs no transformer: inputs and results are plain JSON.

import { initTRPC, TRPCError } from "@trpc/server";
import { jsonCodec, s } from "sbor-ts";
import { Change, Draft, Filter, Key, Listing, Listings, openMarket } from "./listings.js";

const market = openMarket();
const [one, many] = [jsonCodec(Listing), jsonCodec(Listings)];
const t = initTRPC.create();

export const router = t.router({
  list: t.procedure.input(jsonCodec(Filter)).query(({ input }) => many.toJson(market.list(input))),
  create: t.procedure.input(jsonCodec(Draft)).mutation(({ input }) => one.toJson(market.create(input))),
  update: t.procedure.input(jsonCodec(s.extend(Key, "Update", { change: Change }))).mutation(({ input }) => {
    const listing = market.update(input.id, input.change);
    if (!listing) throw new TRPCError({ code: "NOT_FOUND" });
    return one.toJson(listing);
  }),
});
