// The market under Fastify. It serves its OpenAPI document at /openapi.json.

import swagger from "@fastify/swagger";
import Fastify from "fastify";
import { type Infer, jsonCodec, queryCodec, type StandardProps } from "sbor-ts";
import { Change, Draft, Filter, Key, Listing, Listings, openMarket } from "./listings.js";

const market = openMarket();
const [one, many] = [jsonCodec(Listing), jsonCodec(Listings)];
const draft7 = { target: "draft-07" };

export const app = Fastify();
await app.register(swagger, { openapi: { openapi: "3.1.0", info: { title: "Listings", version: "1" } } });

// Each schema leads back to the codec that made it, so each part of a request is checked by its own.
app.setValidatorCompiler<{ "~standard": StandardProps<unknown> }>(({ schema }) => (data) => {
  const result = schema["~standard"].validate(data);
  return result.issues
    ? { error: new Error(result.issues.map((it) => `${it.path.join(".")}: ${it.message}`).join("; ")) }
    : result;
});

app.get<{ Querystring: Infer<typeof Filter> }>(
  "/listings",
  {
    schema: {
      querystring: queryCodec(Filter)["~standard"].jsonSchema.input(draft7),
      response: { 200: many["~standard"].jsonSchema.output(draft7) },
    },
  },
  async (request) => many.toJson(market.list(request.query)),
);

const response = { 200: one["~standard"].jsonSchema.output(draft7) };

app.post<{ Body: Infer<typeof Draft> }>(
  "/listings",
  { schema: { body: jsonCodec(Draft)["~standard"].jsonSchema.input(draft7), response } },
  async (request) => one.toJson(market.create(request.body)),
);

app.patch<{ Params: Infer<typeof Key>; Body: Infer<typeof Change> }>(
  "/listings/:id",
  {
    schema: {
      params: queryCodec(Key)["~standard"].jsonSchema.input(draft7),
      body: jsonCodec(Change)["~standard"].jsonSchema.input(draft7),
      response,
    },
  },
  async (request, reply) => {
    const listing = market.update(request.params.id, request.body);
    return listing ? one.toJson(listing) : reply.callNotFound();
  },
);

app.get("/openapi.json", { schema: { hide: true } }, async () => app.swagger());
