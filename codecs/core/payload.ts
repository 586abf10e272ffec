// Whole payloads to and from typed values. A write's error has the path into the JavaScript value, such as
// `Order.side.value.price`, so that a form can show it beside its field. A read's error has the path into the payload.

import { walkPayload } from "../../schema/walk.js";
import { type Bytes, type BytesLike, toBytes } from "../../src/bytes/hex.js";
import { rooted } from "../../src/error.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import type { ReadOptions, WriteOptions } from "../options.js";
import { coderOf, readPart, writePart } from "./coder.js";
import type { Definition } from "./definition.js";
import { type Settings, TypedReader, TypedWriter } from "./state.js";

/** A payload, and the network that its addresses turned out to be from. */
export interface Written extends Settings {
  readonly bytes: Bytes;
}

export function settingsOf(options: WriteOptions | undefined): Settings {
  const { dialect, network, limits } = optionsOf(options);
  return { dialect: dialect ?? "scrypto", network: networkId(network), limits: resolveLimits(limits) };
}

/** `depth` is above 1 for a value that is checked alone but will stand inside another. */
export function encodeTyped(definition: Definition, value: unknown, settings: Settings, depth = 1): Written {
  const coder = coderOf(definition);
  const writer = new TypedWriter(settings);
  try {
    writePart(writer, coder, value, depth);
  } catch (error) {
    throw rooted(error, coder.definition.type.name);
  }
  return { dialect: settings.dialect, limits: settings.limits, network: writer.network, bytes: writer.finish() };
}

export function decodeTyped(definition: Definition, source: BytesLike, given?: ReadOptions): unknown {
  const { limits, network, upgrade, context } = optionsOf(given);
  const resolved = resolveLimits(limits);
  const isReady = source instanceof Uint8Array && source.length <= resolved.maxPayloadBytes;
  const bytes = isReady ? source : toBytes(source, resolved);
  return readBack(definition, { bytes, limits: resolved, network: networkId(network) }, upgrade === true, 1, context);
}

/** After `encodeTyped`, this gives a checked copy of a value that shares nothing with it. */
export function readBack(
  definition: Definition,
  { bytes, limits, network }: Omit<Settings, "dialect"> & { bytes: Uint8Array },
  upgrade = false,
  depth = 1,
  context?: unknown,
): unknown {
  const coder = coderOf(definition);
  const reader = new TypedReader(bytes, limits, network, upgrade, context);
  return walkPayload(reader, coder.definition.type, () => readPart(reader, coder, depth));
}
