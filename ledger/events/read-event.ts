import type { Infer } from "../../codecs/codec.js";
import { fail, quote } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import { parseAddress } from "../../src/scalars/address.js";
import { asBlueprint, type BlueprintCodecs, entryOf } from "../blueprints/blueprint.js";
import { blueprintTest } from "../blueprints/match-blueprint.js";
import { gatewayAddress } from "../gateway/entities.js";
import { originOf, readData } from "./given-event.js";
import type { NativeEventOptions } from "./read-native-event.js";

/** One of a blueprint's events. Testing `name` narrows `value`. */
export type BlueprintEvent<B extends BlueprintCodecs> = {
  [Name in keyof B["events"]]: { name: Name; value: Infer<B["events"][Name]> };
}[keyof B["events"] & string];

/** Options of `readEvent`. */
export interface EventOptions extends NativeEventOptions {
  /** Takes only the events of the entity at this address. */
  emitter?: string | undefined;
  /** Takes only the events of the blueprint in the package at this address. Default: the blueprint's own `package`. */
  package?: string | undefined;
}

/** `readEvent` for many events, with its arguments checked once. */
export function eventReader<B extends BlueprintCodecs>(blueprint: B, options: EventOptions | undefined) {
  const { events, name: blueprintName, package: own } = asBlueprint(blueprint);
  const { emitter, package: owner = own, network, limits } = optionsOf(options);
  if (emitter === undefined && owner === undefined) {
    fail("INVALID_OPTION", "anyone can emit an event of any name, so give the emitter or the package to trust");
  }
  const wanted = emitter === undefined ? undefined : gatewayAddress(emitter);
  const isOfBlueprint = blueprintTest(blueprintName, owner);
  return (given: object): BlueprintEvent<B> | undefined => {
    const { event, module } = originOf(given);
    if (!event || (wanted && event.emitter !== wanted)) return undefined;
    const { name, emitter: entity } = event;
    const codec = entryOf(events, name);
    const isOwn = codec && isOfBlueprint({ entity, module, blueprint: event.blueprint, package: event.package });
    if (!codec || isOwn === false) return undefined;
    if (!isOwn && !wanted) {
      const remedy = "give the emitter, or ask the Gateway for detailed_events";
      fail("UNDETERMINED", `the response does not tell the package of this ${quote(name)}; ${remedy}`);
    }
    const value = readData(codec, given, { network: parseAddress(entity, network).network, limits });
    return { name, value } as BlueprintEvent<B>;
  };
}

/**
 * Gives one of a blueprint's events as a typed value, and `undefined` for any other, such as one of the same name from
 * another package or from a module. It takes the same events as `readNativeEvent`.
 *
 * @example
 * ```ts
 * const event = readEvent(value, blueprints.Pool, { emitter: POOL });
 * if (event?.name === "SwapEvent") console.log(event.value.amount_out);
 * ```
 */
export function readEvent<B extends BlueprintCodecs>(
  event: object,
  blueprint: B,
  options?: EventOptions,
): BlueprintEvent<B> | undefined {
  return eventReader(blueprint, options)(event);
}
