// A typed JSON API in front of a blueprint. Requests are checked against a generated JSON Schema and
// become call arguments; results come back as JSON. The OpenAPI document comes from the same types.

import assert from "node:assert/strict";
import { Ajv2020 } from "ajv/dist/2020.js";
import { encode, fromJson, SborError, s, schemaOf, toHex, toJson, toOpenApiComponents } from "sbor-ts";

const network = "mainnet";

// With a built package, these are loadPackage(rpd).type("Pool.functions.quote.input") and "….output".
const Side = s.enum("Side", { Buy: [], Sell: [] });
const Request = s.struct("QuoteRequest", { side: Side, lots: s.u64.bounded({ min: 1 }), memo: s.string });
const Quote = s.struct("Quote", { price: s.decimal, expires: s.instant });

const components = toOpenApiComponents(
  schemaOf(
    new Map([
      ["QuoteRequest", Request.type],
      ["Quote", Quote.type],
    ]),
  ),
  { network },
);
const content = (name: string) => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } });
const openApi = {
  openapi: "3.1.0",
  info: { title: "Pool", version: "1.0.0" },
  paths: {
    "/quote": {
      post: {
        requestBody: { required: true, content: content("QuoteRequest") },
        responses: { 200: { description: "The pool's price.", content: content("Quote") } },
      },
    },
  },
  components,
};

const ajv = new Ajv2020({ keywords: ["components"], verbose: true });
const isRequest = ajv.compile({ components, $ref: "#/components/schemas/QuoteRequest" });
const isQuote = ajv.compile({ components, $ref: "#/components/schemas/Quote" });

/** Stands in for the ledger: takes the call's arguments and gives its result, both as SBOR. */
function callPool(args: Uint8Array): Uint8Array {
  console.log("arguments:", toHex(args));
  const { side } = Request.decode(args);
  return Quote.encode({ price: side.variant === "Buy" ? "1.003" : "0.997", expires: 1_800_000_000n });
}

function postQuote(body: unknown): { status: number; body: unknown } {
  if (!isRequest(body)) {
    // A pattern is for machines; the description beside it says the same in words.
    const fault = isRequest.errors?.[0];
    const reason = fault?.parentSchema?.description ?? fault?.message;
    return { status: 400, body: { error: `body${fault?.instancePath}: ${reason}` } };
  }
  let args: Uint8Array;
  try {
    args = encode(fromJson(body, { mode: "natural", type: Request.type, dialect: "manifest", network }));
  } catch (error) {
    // What JSON Schema cannot see, such as an address's checksum or a lone surrogate, is refused here.
    if (error instanceof SborError) return { status: 400, body: { error: error.message } };
    throw error;
  }
  return { status: 200, body: toJson(callPool(args), { mode: "natural", type: Quote.type, network }) };
}

console.log("schemas:", Object.keys(openApi.components.schemas).join(", "));

const request = { side: { variant_id: 1, variant_name: "Sell", fields: [] }, lots: "9007199254740993", memo: "hi" };
const response = postQuote(request);
console.log(response);
assert.deepEqual(response, { status: 200, body: { price: "0.997", expires: "1800000000" } });
assert.ok(isQuote(response.body));

for (const change of [{ lots: "0" }, { price: "1" }, { memo: "\ud800" }]) {
  const refused = postQuote({ ...request, ...change });
  console.log(refused);
  assert.equal(refused.status, 400);
}
