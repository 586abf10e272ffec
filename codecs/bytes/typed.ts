// Whole payloads to and from typed values.

import { bytesOf, networkOf, type Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { walkPayload } from "../../schema/walk.js";
import type { Bytes } from "../../src/bytes/hex.js";
import { rooted } from "../../src/error.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import type { Context, ReadOptions, WriteOptions } from "../options.js";
import { readerOfType, TypedReader } from "./read-typed.js";
import { TypedWriter, targetOf, writeTyped } from "./write-typed.js";

/** A payload, and the network that its addresses turned out to be from. */
export interface Written extends Context {
  readonly bytes: Bytes;
}

export function contextOf(options: WriteOptions | undefined): Context {
  const { dialect, network, limits } = optionsOf(options);
  return { dialect: dialect ?? "scrypto", network: networkId(network), limits: resolveLimits(limits) };
}

/** `depth` is above 1 for a value that is checked alone but will stand inside another. */
export function encodeTyped(type: Type, value: unknown, context: Context, depth = 1): Written {
  const writer = new TypedWriter(context);
  try {
    writeTyped(writer, targetOf(type), value, depth);
  } catch (error) {
    throw rooted(error, type.name);
  }
  return { dialect: context.dialect, limits: context.limits, network: writer.network, bytes: writer.finish() };
}

function readAll(type: Type, reader: TypedReader, depth: number): unknown {
  return walkPayload(reader, type, () => readerOfType(type)(reader, undefined, depth));
}

export function decodeTyped(type: Type, source: Source, given: ReadOptions | undefined): unknown {
  const options = optionsOf(given);
  const limits = resolveLimits(options.limits);
  const isReady = source instanceof Uint8Array && source.length <= limits.maxPayloadBytes;
  const bytes = isReady ? source : bytesOf(source, options);
  const network = networkOf(source, options.network);
  return readAll(type, new TypedReader(bytes, limits, network, options.upgrade === true, options.context), 1);
}

/** With `encodeTyped`, this checks a value and makes a copy that shares nothing with it. */
export function readBack(
  type: Type,
  { bytes, limits, network }: Written,
  upgrade = false,
  depth = 1,
  context?: unknown,
): unknown {
  return readAll(type, new TypedReader(bytes, limits, network, upgrade, context), depth);
}

export function copyTyped(type: Type, value: unknown, context: Context): unknown {
  return readBack(type, encodeTyped(type, value, context));
}
