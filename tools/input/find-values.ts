// The SBOR values in any input: one payload, Programmatic JSON, or a whole Gateway or Core API response.

import { isObject, type JsonObject } from "../../renderers/json/objects.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { check } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { wellKnownType } from "../../schema/well-known.js";
import { equalBytes, fromHex } from "../../src/bytes/hex.js";
import { encode } from "../../src/encode.js";
import { expected, fail, quote, SborError } from "../../src/error.js";
import { type Dialect, dialectWithPrefix } from "../../src/kinds.js";
import { type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { type Network, networkId, networkName } from "../../src/scalars/network.js";
import { attempt, succeeds } from "./attempt.js";
import { childOf, followPath, type Place, pathOf, walkJson } from "./json-path.js";
import { isLoneHex, isNaturalLeaf, isProgrammatic } from "./json-shapes.js";
import { readNamedJson } from "./named-json.js";
import { readDigits } from "./notations/digits.js";
import { type InputFormat, type InputOptions, type RawInput, readInput, startsLikePayload } from "./read-input.js";
import { statedNetwork } from "./stated-network.js";

export interface FindOptions extends InputOptions {
  /** Looks only at this part of the JSON, such as `$.items[0]` or `items[*].key`. It may name any string of hex. */
  path?: string | undefined;
  /** The network that the input must be from. Default: whichever it says. */
  network?: Network | undefined;
  /** The dialect of Programmatic JSON that has no hex beside it. Default: Scrypto, if its kinds allow. */
  dialect?: Dialect | undefined;
}

export interface InputValue {
  /** The payload. Where it was given as bytes or hex, it has not been checked. */
  bytes: Uint8Array;
  /** The names that came with it, as a type that it fits. */
  type?: Type | undefined;
  /** The network that was asked for, or else the one that the input names. */
  network?: Network | undefined;
  /** Why the JSON beside the hex was set aside, if it was. */
  warning?: string | undefined;
}

export interface FoundValue {
  /** `$` for an input that is just one value. */
  readonly path: string;
  /** May refuse. Values are read one at a time, so that a bad one does not hide the rest. */
  read(): InputValue;
}

export interface Found {
  readonly format: InputFormat;
  /** At least one, in the order of the input. */
  readonly values: readonly FoundValue[];
  /** The input, or the part that `path` names, is itself a value, rather than a response that holds some. */
  readonly isSingle: boolean;
  /** Concerns all the values. */
  readonly warning?: string | undefined;
}

interface Context {
  limits: ResolvedLimits;
  network: Network | undefined;
  dialect: Dialect | undefined;
}

/** Reads any input, and finds the values in it. It refuses an input that has none. */
export function findValues(source: RawInput, options: FindOptions = {}): Found {
  const input = readInput(source, options);
  const { format } = input;
  if (format !== "json") {
    if (options.path !== undefined) fail("INVALID_OPTION", `a path needs JSON, but the input is ${format}`);
    const value = { bytes: input.bytes, network: options.network };
    return { format, values: [{ path: "$", read: () => value }], isSingle: true };
  }

  const limits = resolveLimits(options.limits);
  const root: Place = { value: parseJson(input.text, limits) };
  const { path = "$", dialect } = options;
  const starts = followPath(root, path);
  const stated = statedNetwork(root);
  const network = agreedNetwork(stated, options.network);
  const context = { limits, dialect, network };
  const values = starts.flatMap((start) => valuesAt(start, context));
  if (values.length === 0) {
    const wanted = "Programmatic JSON, raw_hex, schema_hex, or hex beside programmatic_json";
    fail("INVALID_INPUT", `the JSON holds no SBOR value${path === "$" ? "" : ` at ${quote(path)}`}: no ${wanted}`);
  }
  if (!childOf(root, "ledger_state").value) refuseNatural(values, new Set(starts));
  const isSingle = !path.includes("[*]") && values[0].place === starts[0];
  const isUnknown = network === undefined && typeof stated === "string";
  const warning = isUnknown ? `the network ${quote(stated)} is unknown; choose it by its id` : undefined;
  return { format, values, isSingle, warning };
}

/** The addresses in Natural JSON would pass for the values of a response, and all else in it would be lost. */
function refuseNatural(values: readonly PlacedValue[], starts: ReadonlySet<Place>): void {
  const found = values.filter(({ place }) => !starts.has(place)).map(({ place }) => place.value);
  if (found.some(isNaturalLeaf) && found.every((json) => isNaturalLeaf(json) || isLoneHex(json))) {
    const reason = "this looks like Natural JSON, which has no kinds; give its bytes or its Programmatic JSON";
    fail("UNDETERMINED", reason, undefined, { name: "mode", value: "natural" });
  }
}

/** Its path is spelled out only on demand: those of a deep document add up to far more than the document. */
class PlacedValue implements FoundValue {
  readonly read: () => InputValue;
  readonly place: Place;

  constructor(place: Place, read: () => InputValue) {
    this.place = place;
    this.read = read;
  }

  get path(): string {
    return pathOf(this.place);
  }
}

function valuesAt(start: Place, context: Context): PlacedValue[] {
  const values: PlacedValue[] = [];
  const add = (place: Place, read: () => InputValue) => values.push(new PlacedValue(place, read));
  if (typeof start.value === "string") add(start, () => readHex(start.value, context));
  walkJson(start, (place) => {
    const object = place.value;
    if (!isObject(object)) return true;
    const read = readerFor(object, context);
    if (read) add(place, read);
    else if (object.schema_hex != null) add(childOf(place, "schema_hex"), () => readHex(object.schema_hex, context));
    return !read;
  });
  return values;
}

/** How to read an object that stands for one value. Substate keys and whole transactions do not. */
function readerFor(object: JsonObject, context: Context): (() => InputValue) | undefined {
  if (isProgrammatic(object)) return () => readProgrammatic(object, context);
  const hex = object.raw_hex ?? object.hex;
  const json = object.programmatic_json;
  if (hex == null) return json == null ? undefined : () => readProgrammatic(json, context);
  const isTransaction = "transaction_status" in object || "intent_hash" in object;
  const isValue =
    json !== undefined || (object.raw_hex != null && !isTransaction) || (isLoneHex(object) && isPayloadHex(hex));
  return isValue ? () => readPair(hex, json, "typed" in object, context) : undefined;
}

function isPayloadHex(hex: unknown): boolean {
  const start = typeof hex === "string" && /^(?:0x)?([\da-f]{4})/i.exec(hex)?.[1];
  return Boolean(start && startsLikePayload(fromHex(start)));
}

function readHex(hex: unknown, { limits, network }: Context): InputValue {
  if (typeof hex !== "string") expected("INVALID_HEX", "a string of hex", hex);
  return { bytes: readDigits(hex, "hex", limits), network };
}

function readProgrammatic(json: unknown, context: Context): InputValue {
  const payload = readNamedJson(json, context);
  return { bytes: encode(payload, context), type: payload.type, network: context.network ?? payload.network };
}

/** The hex is the value. The JSON beside it only lends its names, and only if it says the same. */
function readPair(hex: unknown, json: unknown, isMetadata: boolean, context: Context): InputValue {
  const value = readHex(hex, context);
  const { bytes } = value;
  const dialect = dialectWithPrefix(bytes[0])?.name;
  const named = json == null ? undefined : attempt(() => readProgrammatic(json, { ...context, dialect }));
  if (named instanceof SborError) return { ...value, warning: `programmatic_json is not used: ${named.message}` };
  if (named && !equalBytes(named.bytes, bytes)) {
    return { ...value, warning: "programmatic_json is not used: it differs from the hex beside it" };
  }
  const metadata = wellKnownType("MetadataValue");
  const fitsMetadata = isMetadata && succeeds(() => check(bytes, metadata, context));
  return fitsMetadata ? { ...(named ?? value), type: metadata } : (named ?? value);
}

function agreedNetwork(stated: number | string | undefined, asked: Network | undefined): Network | undefined {
  const wanted = networkId(asked);
  if (typeof stated !== "number") return asked;
  if (wanted !== undefined && wanted !== stated) {
    fail("WRONG_NETWORK", `expected a response from ${networkName(wanted)}, found one from ${networkName(stated)}`);
  }
  return asked ?? stated;
}
