import { type BytesLike, isBytes, toBytes } from "../src/bytes/hex.js";
import { Reader } from "../src/bytes/reader.js";
import { decode } from "../src/decode.js";
import { writePayload } from "../src/encode.js";
import type { Kind } from "../src/kinds.js";
import { type LimitOptions, resolveLimits, uncounted } from "../src/limits.js";
import { readLeaf } from "../src/scalars/leaf.js";
import { joinNetwork, type Network, networkId } from "../src/scalars/network.js";
import type { Payload, Value } from "../src/value.js";
import { anyType, asType, type Type } from "./type.js";
import { fieldSlot, fromChild, open, Plan, type Slot, walkPayload } from "./walk.js";

/** A payload that has been checked against a type, and carries it to every renderer. */
export interface AnnotatedPayload extends Payload {
  /** Used wherever no `type` option is given. */
  type: Type;
}

/** Anything that holds a payload: a value tree with its dialect, bytes, or hex. */
export type Source = Payload | AnnotatedPayload | BytesLike;

export function isPayload(source: Source): source is Payload | AnnotatedPayload {
  return (source as Payload | undefined)?.dialect !== undefined;
}

/** A tree is read through its bytes, so that it gets the same checks, and errors get offsets. */
export function bytesOf(source: Source, options: LimitOptions | undefined): Uint8Array {
  const limits = resolveLimits(options?.limits);
  return isPayload(source) ? writePayload(source, uncounted(limits)) : toBytes(source, limits);
}

/** A reader that builds nothing from what it reads need not count towards `maxValues`. */
export function readerOf(source: Source, options: LimitOptions | undefined, isCounted = true): Reader {
  const limits = resolveLimits(options?.limits);
  return new Reader(bytesOf(source, options), isCounted ? limits : uncounted(limits));
}

/** The type that was asked for, or else the one that the source carries, or else Any. */
export function typeOf(source: Source, type: Type | undefined): Type {
  return asType(type ?? (source as AnnotatedPayload | undefined)?.type ?? anyType);
}

/** It looks at each object once, since a tree that was built by hand may hold itself. */
function holdsAddress(payload: unknown): boolean {
  const parts = new Set([payload as Value]);
  for (const part of parts) {
    if (/^(Reference|Own|Address)$/.test(part?.kind)) return true;
    if (typeof part === "object" && !isBytes(part)) for (const key in part) parts.add(part[key as never]);
  }
  return false;
}

/** The network that was asked for, or else the one that the source carries. Its addresses are of no other. */
export function networkOf(source: Source, network: Network | undefined): number | undefined {
  const scope = { network: networkId(network) };
  const carried = typeof source === "object" ? networkId((source as { network?: Network } | null)?.network) : undefined;
  scope.network ??= carried;
  if (carried !== undefined && carried !== scope.network && holdsAddress((source as Payload).value)) {
    joinNetwork(scope, carried, "a payload");
  }
  return scope.network;
}

const plan = /* @__PURE__ */ new Plan(() => undefined);

function checkValue(reader: Reader, slot: Slot<undefined>, memberKind: Kind | undefined, depth: number): void {
  const shape = open(reader, slot, memberKind, depth);
  const { kind, isBytes, memberKinds } = shape.header;
  if (!kind.isContainer) {
    readLeaf(reader, kind);
  } else if (isBytes) {
    reader.take(reader.count);
  } else {
    const perItem = memberKinds.length;
    const count = reader.count * (perItem || 1);
    let i = 0;
    try {
      for (; i < count; i++) {
        if (perItem === 0) checkValue(reader, fieldSlot(shape, i), undefined, depth + 1);
        else checkValue(reader, shape.slots[i % perItem], memberKinds[i % perItem], depth + 1);
      }
    } catch (error) {
      throw fromChild(error, shape.header, i);
    }
  }
}

/** Refuses a payload that does not fit the type, and builds nothing. */
export function check(source: Source, type: Type, options?: LimitOptions): void {
  const reader = readerOf(source, options, false);
  walkPayload(reader, asType(type), () => checkValue(reader, plan.slot(type), undefined, 1));
}

/**
 * Checks a payload against a type, with all its rules, and gives a payload that carries the type.
 *
 * @example
 * ```ts
 * const named = annotate(decode(bytes), schema.type("SwapEvent"));
 * toJson(named, { mode: "natural", network: "mainnet" });
 * ```
 */
export function annotate(source: Source, type: Type, options?: LimitOptions): AnnotatedPayload {
  check(source, type, options);
  if (!isPayload(source)) return { ...decode(source, options), type };
  // A payload that was read from JSON knows its network, in a property that spreading would leave out.
  const network = Object.getOwnPropertyDescriptor(source, "network");
  return Object.defineProperties({ ...source, type }, network ? { network } : {});
}
