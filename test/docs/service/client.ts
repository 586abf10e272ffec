// A client of the example service. It has no codec: its types are generated from the service's OpenAPI documents.

import type { paths as FastifyPaths } from "fastify-api";
import type { paths as HonoPaths } from "hono-api";
import createClient from "openapi-fetch";

export async function trade(baseUrl: string) {
  // Each call must compile against both.
  const api = createClient<HonoPaths & FastifyPaths>({ baseUrl });
  const params = { path: { id: "2" } };
  const data = async <T>(call: Promise<{ data?: T }>) => (await call).data;
  const desk = { title: "Desk", price: "80", lots: 2, tags: ["oak", "used"], memo: "scratched" };
  return {
    created: [
      await data(api.POST("/listings", { body: { title: "Lamp", price: "12.50" } })),
      await data(api.POST("/listings", { body: desk })),
    ],
    repriced: await data(api.PATCH("/listings/{id}", { params, body: { price: "75" } })),
    filtered: await data(api.GET("/listings", { params: { query: { tag: ["oak", "used"], hasMemo: true } } })),
    cleared: await data(api.PATCH("/listings/{id}", { params, body: { memo: null } })),
    first: await data(api.GET("/listings", { params: { query: { limit: 1 } } })),
    refusals: [
      await api.POST("/listings", { body: { title: " Pin", price: "0.001" } }),
      await api.PATCH("/listings/{id}", { params: { path: { id: "two" } }, body: {} }),
      await api.GET("/listings", { params: { query: { limit: 101 } } }),
      await api.PATCH("/listings/{id}", { params: { path: { id: "3" } }, body: {} }),
    ].map(({ response, error }) => [response.status, JSON.stringify(error)]),
  };
}
