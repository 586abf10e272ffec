// openapi-typescript makes of a document the types that the compiler infers from the codecs.

import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { components } from "everything-api";
import type { paths as FastifyPaths } from "fastify-api";
import type { paths as HonoPaths } from "hono-api";
import type { InferJson } from "sbor-ts";
import { expectTypeOf } from "vitest";
import type { Change, Listing } from "../../../docs/examples/service/listings.js";
import type { router } from "../../../docs/examples/service/trpc.js";
import type { Everything } from "./everything.js";

type Json<Part> = Part extends { content: { "application/json": infer Body } } ? Body : never;
type Draft = { title: string; price: string; memo?: string; lots?: number; tags?: string[] };
type Expected = [Draft, InferJson<typeof Listing>, InferJson<typeof Change>];

type Generated<Paths extends HonoPaths | FastifyPaths> = [
  Json<Paths["/listings"]["post"]["requestBody"]>,
  Json<Paths["/listings"]["post"]["responses"][200]>,
  Json<Paths["/listings/{id}"]["patch"]["requestBody"]>,
];
type Inputs = inferRouterInputs<typeof router>;

expectTypeOf<Generated<HonoPaths>>().toEqualTypeOf<Expected>();
expectTypeOf<Generated<FastifyPaths>>().toEqualTypeOf<Expected>();
expectTypeOf<
  [Inputs["create"], inferRouterOutputs<typeof router>["create"], Inputs["update"]["change"]]
>().branded.toEqualTypeOf<Expected>();
expectTypeOf<components["schemas"]["Everything"]>().branded.toEqualTypeOf<InferJson<typeof Everything>>();
