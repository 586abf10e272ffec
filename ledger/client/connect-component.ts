import type { Infer } from "../../codecs/codec.js";
import { fromJson } from "../../codecs/json/read-json.js";
import { fail, quote } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { asBlueprint, type BlueprintCodecs } from "../blueprints/blueprint.js";
import { gatewayAddress } from "../gateway/entities.js";
import { connectionBehind, type GatewayClient } from "../gateway/gateway.js";
import { type AtOptions, callOptionsOf } from "../gateway/options.js";
import { atOneState } from "../gateway/pages.js";
import { makePost } from "../gateway/post.js";
import { nativeBlueprintOf } from "../native/native-names.js";
import { jsonAt } from "../responses/json/json-path.js";
import { componentDetails } from "./component-details.js";
import { type ComponentEvent, eventStream, type StreamOptions } from "./event-stream.js";
import { type MethodReads, methodReads } from "./method-reads.js";

/** A component on the ledger, with the types of its blueprint. */
export interface ComponentClient<B extends BlueprintCodecs> {
  /** Its state. A component of another blueprint or package is refused. */
  state(options?: AtOptions): Promise<Infer<B["state"]>>;
  /** Its methods that take no bucket or proof. Each runs in a preview, and gives its output or the engine's message. */
  readonly read: MethodReads<B["methods"]>;
  /** Its own events from successful transactions, in order and once each. */
  events(options?: StreamOptions): AsyncGenerator<ComponentEvent<B>, void, undefined>;
}

/**
 * Makes a typed client of the component at an address. Nothing is sent until a method is called.
 *
 * @example
 * ```ts
 * const pool = connectComponent(gateway, blueprints.Pool, POOL);
 * const { fee } = await pool.state();
 * const price = await pool.read.price_of({ token });
 * for await (const event of pool.events({ from: "now", follow: true })) console.log(event.name, event.value);
 * ```
 */
export function connectComponent<B extends BlueprintCodecs>(
  gateway: GatewayClient,
  blueprint: B,
  component: string,
): ComponentClient<B> {
  const connection = connectionBehind(gateway);
  const { name, state } = asBlueprint(blueprint);
  const address = gatewayAddress(component);
  return {
    async state(...options) {
      const post = atOneState(makePost(connection), callOptionsOf(options).at);
      const { items } = await componentDetails(post, blueprint, address);
      if (!state) fail("INVALID_DEFINITION", `the blueprint ${quote(name)} has no state`);
      if (nativeBlueprintOf(address, undefined)) {
        fail(
          "UNDETERMINED",
          "the Gateway does not give a native entity's state as SBOR; gateway.entity has its details",
        );
      }
      const { network } = parseAddress(address);
      return fromJson(state, jsonAt(items[0], "details", "state"), { network, limits: connection.limits }) as never;
    },
    read: methodReads(connection, blueprint, address) as never,
    events: (options) => eventStream(connection, blueprint, address, options),
  };
}
