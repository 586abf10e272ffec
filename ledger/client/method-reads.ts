// A component's methods, run in previews.

import type { Infer, InferInput } from "../../codecs/codec.js";
import { typeOf } from "../../codecs/core/type-of.js";
import { fromJson } from "../../codecs/json/read-json.js";
import type { Placeholder } from "../../codecs/values.js";
import { reachableTypes, type Type } from "../../schema/type.js";
import { escapeInvisible, SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import type { Value } from "../../src/value.js";
import type { BlueprintCodecs } from "../blueprints/blueprint.js";
import type { Connection } from "../gateway/options.js";
import { listIn } from "../gateway/pages.js";
import { type PreviewOptions, preview } from "../gateway/preview.js";
import { newManifest } from "../manifest/build/new-manifest.js";
import { objectKindOf } from "../manifest/instructions.js";

/** `true` if there is a bucket, a proof or a reservation in an input. A type may hold itself, so the depth is bounded. */
type HandleIn<T, Depth extends 0[] = []> = [Value] extends [T]
  ? never
  : T extends Placeholder<"Bucket" | "Proof" | "AddressReservation">
    ? true
    : T extends string | number | bigint | boolean | null | undefined | Uint8Array
      ? never
      : Depth["length"] extends 12
        ? never
        : HandleIn<T extends Iterable<infer Member> ? Member : T[keyof T], [...Depth, 0]>;

/** Arguments may be left out where there are none. */
type ArgumentsOf<Input> =
  Record<never, never> extends Input ? [input?: Input] : [] extends Input ? [input?: Input] : [input: Input];

/** Those of a blueprint's methods that take no bucket, proof or reservation. */
export type MethodReads<Methods extends BlueprintCodecs["methods"]> = {
  readonly [Name in keyof Methods as true extends HandleIn<InferInput<Methods[Name]["input"]>> ? never : Name]: (
    ...parameters: [...ArgumentsOf<InferInput<Methods[Name]["input"]>>, options?: PreviewOptions]
  ) => Promise<Infer<Methods[Name]["output"]>>;
};

const isHandle = (type: Type) => type.kind === "Own" && (!type.rule || objectKindOf(type) !== undefined);

export function methodReads(connection: Connection, blueprint: BlueprintCodecs, address: string): object {
  const options = { network: parseAddress(address).network, limits: connection.limits };
  const readMethod = async (name: string, input: unknown, rest: unknown[]) => {
    const manifest = newManifest(options);
    manifest.at(blueprint, address)[name](input);
    const body = await preview(connection, manifest.toString(), rest);
    const { receipt } = body;
    if (receipt.status !== "Succeeded") {
      const reason = escapeInvisible(`${blueprint.name}.${name} failed: ${receipt.error_message ?? receipt.status}`);
      throw new SborError("GATEWAY_FAILED", reason, { cause: { status: 200, body } });
    }
    return fromJson(blueprint.methods[name].output, listIn(receipt, "output", "/transaction/preview")[0], options);
  };
  return Object.fromEntries(
    Object.entries(blueprint.methods)
      .filter(([, { input }]) => !reachableTypes([typeOf(input)]).some(isHandle))
      .map(([name]) => [name, (input: unknown, ...rest: unknown[]) => readMethod(name, input, rest)]),
  );
}
