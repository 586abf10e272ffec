// One value of a response: its bytes, and the best names that there are for it.

import { isObject } from "../../renderers/json/objects.js";
import { check } from "../../schema/annotate.js";
import { anyType, type Type } from "../../schema/type.js";
import { wellKnownType } from "../../schema/well-known.js";
import { equalBytes } from "../../src/bytes/hex.js";
import { encode } from "../../src/encode.js";
import { expected, SborError } from "../../src/error.js";
import { type Dialect, dialectWithPrefix } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";
import { peekTransaction } from "../transactions/peek-transaction.js";
import { transactionType } from "../transactions/transaction-type.js";
import { attempt, succeeds } from "./attempt.js";
import { isProgrammatic } from "./json/json-shapes.js";
import { readNamedJson } from "./json/named-json.js";
import type { AgreedNetwork } from "./json/stated-network.js";
import type { SchemaReference, Surroundings } from "./json/surroundings.js";
import type { Catalog } from "./packages/catalog.js";

export interface ReadValue {
  /** The payload. Where it was given as hex and has no type, it has not been checked. */
  bytes: Uint8Array;
  /** A type that it fits: its own if the schema is at hand, and else one of the names that came with it. */
  type?: Type | undefined;
  network?: number | undefined;
  /** The name that its response gives to a network that we have no id for. */
  unknownNetwork?: string | undefined;
  /** Why the JSON beside the hex, or the type that was found for it, was set aside. */
  warning?: string | undefined;
  missingSchema?: SchemaReference | undefined;
}

export interface ValueContext extends AgreedNetwork {
  readonly limits: ResolvedLimits;
  readonly dialect: Dialect | undefined;
  readonly readHex: (hex: string) => Uint8Array;
}

function readHex(hex: unknown, context: ValueContext): ReadValue {
  if (typeof hex !== "string") expected("INVALID_HEX", "a string of hex", hex);
  return {
    bytes: context.readHex(hex),
    type: undefined,
    network: context.network,
    unknownNetwork: context.unknownNetwork,
  };
}

function readProgrammatic(json: unknown, { limits, network, unknownNetwork, dialect }: ValueContext): ReadValue {
  const payload = readNamedJson(json, { limits, network, dialect });
  const { type } = payload;
  return { bytes: encode(payload, { limits }), type, network: network ?? payload.network, unknownNetwork };
}

/** Where there is hex, that is the value. The JSON beside it only lends its names, and only if it says the same. */
export function readAsGiven(given: unknown, context: ValueContext): ReadValue {
  if (!isObject(given)) return readHex(given, context);
  if (isProgrammatic(given)) return readProgrammatic(given, context);
  const hex = given.raw_hex ?? given.hex;
  const json = given.programmatic_json;
  if (hex == null) return readProgrammatic(json, context);
  const value = readHex(hex, context);
  if (json == null) return value;
  const named = attempt(() => readProgrammatic(json, { ...context, dialect: dialectWithPrefix(value.bytes[0])?.name }));
  if (!(named instanceof SborError) && equalBytes(named.bytes, value.bytes)) return named;
  const reason = named instanceof SborError ? named.message : "it differs from the hex beside it";
  return { ...value, warning: `programmatic_json is not used: ${reason}` };
}

/** Where nothing refers to a type by hash, the blueprint may still tell it. */
function declaredType(around: Surroundings, catalog: Catalog): Type | undefined {
  const { event, role } = around;
  if (!catalog.hasPackages || (!event && role !== "state")) return undefined;
  const blueprint = catalog.blueprintOf({ ...around, entity: event?.emitter ?? around.entity });
  return blueprint?.package.types.get(`${blueprint.name}.${event ? `events.${event.name}` : "state"}`);
}

/** Gives a value the type that its surroundings lead to, if it fits. */
export function withType(value: ReadValue, around: Surroundings, catalog: Catalog, limits: ResolvedLimits): ReadValue {
  const { reference, role } = around;
  if (role === "metadata") {
    // A substate refers to the ledger's wrapper of the value, which the APIs have taken off.
    const type = wellKnownType("MetadataValue");
    return succeeds(() => check(value.bytes, type, { limits })) ? { ...value, type } : value;
  }
  const type = attempt(() => {
    const found = reference ? catalog.typeOf(reference) : declaredType(around, catalog);
    if (found) check(value.bytes, found, { limits });
    return found;
  });
  if (type instanceof SborError) return { warning: `its type is not used: ${type.message}`, ...value };
  if (!type) return reference ? { ...value, missingSchema: reference.schema } : value;
  // Any would take away the names that came with the value.
  return type.kind === "Any" ? value : { ...value, type };
}

/** A transaction's header says which network it is for. Any other value is left as it is. */
export function withTransactionType(value: ReadValue, limits: ResolvedLimits): ReadValue {
  const { bytes } = value;
  if (!peekTransaction(bytes, { limits })) return value;
  const misfit = attempt(() => check(bytes, transactionType, { limits }));
  // Broken bytes keep the type, which then names the place where they break.
  if (misfit && succeeds(() => check(bytes, anyType, { limits }))) {
    return { ...value, warning: `it starts like a transaction, but is none: ${misfit.message}` };
  }
  const network = peekTransaction(bytes, { network: value.network, limits })?.network;
  return { ...value, type: transactionType, network: network ?? value.network };
}
