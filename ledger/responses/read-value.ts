// One value of a response: its content, and the best names that there are for it.

import { outcomeOf } from "../../codecs/outcome.js";
import { isObject } from "../../renderers/json/objects.js";
import { bytesOf, check } from "../../schema/annotate.js";
import { anyType, type Type } from "../../schema/type.js";
import { wellKnownType } from "../../schema/well-known.js";
import { equalBytes } from "../../src/bytes/hex.js";
import { expected } from "../../src/error.js";
import { type Dialect, dialectWithPrefix } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";
import type { Payload } from "../../src/value.js";
import { peekTransaction } from "../transactions/peek-transaction.js";
import { transactionType } from "../transactions/transaction-type.js";
import { isProgrammatic } from "./json/json-shapes.js";
import { readNamedJson } from "./json/named-json.js";
import type { AgreedNetwork } from "./json/stated-network.js";
import type { SchemaReference, Surroundings } from "./json/surroundings.js";
import type { Catalog } from "./packages/catalog.js";

/** What is known of a value besides its content. */
interface Naming {
  /** A type that it fits: its own if the schema is at hand, and else one of the names that came with it. */
  type?: Type | undefined;
  network?: number | undefined;
  /** The name that its response gives to a network that we have no id for. */
  unknownNetwork?: string | undefined;
  /** Why the JSON beside the hex, or the type that was found for it, was set aside. */
  warning?: string | undefined;
  missingSchema?: SchemaReference | undefined;
}

export interface ReadValue extends Naming {
  /** The payload. Where it was given as hex and has no type, it has not been checked. */
  bytes: Uint8Array;
}

export interface GivenValue extends Naming {
  /** The bytes where there was hex, and else the tree that the JSON gave. */
  source: Uint8Array | Payload;
}

export interface ValueContext extends AgreedNetwork {
  readonly limits: ResolvedLimits;
  readonly dialect: Dialect | undefined;
  readonly readHex: (hex: string) => Uint8Array;
}

function readProgrammatic(json: unknown, { limits, network, unknownNetwork, dialect }: ValueContext): GivenValue {
  const named = readNamedJson(json, { limits, network, dialect });
  const source = { dialect: named.dialect, value: named.value };
  return { source, type: named.type, network: network ?? named.network, unknownNetwork };
}

/** Where there is hex, that is the value. The JSON beside it only lends its names, and only if it says the same. */
export function readAsGiven(given: unknown, context: ValueContext): GivenValue {
  if (isObject(given) && isProgrammatic(given)) return readProgrammatic(given, context);
  const [hex, json] = isObject(given) ? [given.raw_hex ?? given.hex, given.programmatic_json] : [given];
  if (hex == null) return readProgrammatic(json, context);
  if (typeof hex !== "string") expected("INVALID_HEX", "a string of hex", hex);
  const source = context.readHex(hex);
  const value = { source, type: undefined, network: context.network, unknownNetwork: context.unknownNetwork };
  if (json == null) return value;
  const { value: named, error } = outcomeOf(() => {
    const read = readProgrammatic(json, { ...context, dialect: dialectWithPrefix(source[0])?.name });
    return equalBytes(bytesOf(read.source, context), source) && read;
  });
  if (named) return { ...named, source };
  return {
    ...value,
    warning: `programmatic_json is not used: ${error?.message ?? "it differs from the hex beside it"}`,
  };
}

/** Where nothing refers to a type by hash, the blueprint may still tell it. */
function declaredType(around: Surroundings, catalog: Catalog): Type | undefined {
  const { event, role, entity = event?.emitter, module, blueprint: name, package: address } = around;
  if (!catalog.hasPackages || (!event && role !== "state")) return undefined;
  const blueprint = catalog.blueprintOf({ entity, module, blueprint: name, package: address });
  return blueprint?.package.types.get(`${blueprint.name}.${event ? `events.${event.name}` : "state"}`);
}

/** Gives a value the type that its surroundings lead to, if it fits. */
function withType(value: GivenValue, around: Surroundings, catalog: Catalog): GivenValue {
  const { reference, role } = around;
  if (role === "metadata") {
    // A substate refers to the ledger's wrapper of the value, which the APIs have taken off.
    const type = wellKnownType("MetadataValue");
    return outcomeOf(() => check(value.source, type, catalog)).ok ? { ...value, type } : value;
  }
  const { value: type, error } = outcomeOf(() => {
    const found = reference ? catalog.typeOf(reference) : declaredType(around, catalog);
    if (found) check(value.source, found, catalog);
    return found;
  });
  if (error) return { warning: `its type is not used: ${error.message}`, ...value };
  if (!type) return reference ? { ...value, missingSchema: reference.schema } : value;
  // Any would take away the names that came with the value.
  return type.kind === "Any" ? value : { ...value, type };
}

/** A transaction's header says which network it is for. Of any other value, nothing is found. */
function transactionNaming(source: GivenValue["source"], stated: number | undefined, limits: ResolvedLimits): Naming {
  if (!peekTransaction(source, { limits })) return {};
  const { error } = outcomeOf(() => check(source, transactionType, { limits }));
  // Broken bytes keep the type, which then names the place where they break.
  if (error && outcomeOf(() => check(source, anyType, { limits })).ok) {
    return { warning: `it starts like a transaction, but is none: ${error.message}` };
  }
  return { type: transactionType, network: peekTransaction(source, { network: stated, limits })?.network ?? stated };
}

export function withTransactionType(value: ReadValue, limits: ResolvedLimits): ReadValue {
  return { ...value, ...transactionNaming(value.bytes, value.network, limits) };
}

/** May refuse a transaction of another network. */
export function withBestType(given: GivenValue, around: Surroundings, catalog: Catalog): GivenValue {
  const value = withType(given, around, catalog);
  // A trimmed response may have lost the keys that mark a transaction, whose header still tells the network.
  return value.type ? value : { ...value, ...transactionNaming(value.source, value.network, catalog.limits) };
}
