import type { ProgrammaticScryptoSborValue } from "@radixdlt/babylon-gateway-api-sdk";
import { expectTypeOf, it } from "vitest";
import { type ModelJson, type NaturalJson, type ProgrammaticJson, toJson } from "../../../index.js";

it("gives the type of its mode", () => {
  expectTypeOf(toJson("")).toEqualTypeOf<ProgrammaticJson>();
  expectTypeOf(toJson("", { mode: "model" })).toEqualTypeOf<ModelJson>();
  expectTypeOf(toJson("", { mode: "natural" })).toEqualTypeOf<NaturalJson>();
  expectTypeOf(toJson("", { mode: "natural", wideIntegers: "number" })).toEqualTypeOf<NaturalJson<bigint>>();
});

it("gives Programmatic JSON that the Gateway SDK's type takes", () => {
  const value: ProgrammaticScryptoSborValue = toJson("", { network: "mainnet" });
  expectTypeOf(value).not.toBeAny();
});

it("narrows by kind, and has the Manifest's kinds on request", () => {
  const json = toJson("", { dialect: "manifest" });
  if (json.kind === "Bucket") expectTypeOf(json.value).toEqualTypeOf<string>();
  if (json.kind === "Bool") expectTypeOf(json.value).toEqualTypeOf<boolean>();
  expectTypeOf<"Own">().not.toExtend<typeof json.kind>();
});
