// The market under Hono. It serves its OpenAPI document at /openapi.json.

import { Hono } from "hono";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { jsonCodec, queryCodec } from "sbor-ts";
import { Change, Draft, Filter, Key, Listing, Listings, openMarket } from "./listings.js";

const market = openMarket();
const [one, many] = [jsonCodec(Listing), jsonCodec(Listings)];

const responds = (api: typeof one | typeof many) =>
  describeRoute({
    responses: {
      200: { description: "OK", content: { "application/json": { schema: resolver(api, { io: "output" }) } } },
    },
  });

export const app = new Hono()
  .get("/listings", responds(many), validator("query", queryCodec(Filter)), (c) =>
    c.json(many.toJson(market.list(c.req.valid("query")))),
  )
  .post("/listings", responds(one), validator("json", jsonCodec(Draft)), (c) =>
    c.json(one.toJson(market.create(c.req.valid("json")))),
  )
  .patch(
    "/listings/:id",
    responds(one),
    validator("param", queryCodec(Key)),
    validator("json", jsonCodec(Change)),
    (c) => {
      const listing = market.update(c.req.valid("param").id, c.req.valid("json"));
      return listing ? c.json(one.toJson(listing)) : c.notFound();
    },
  );

app.get("/openapi.json", openAPIRouteHandler(app));
