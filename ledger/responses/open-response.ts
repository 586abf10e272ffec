// The one walker of API responses. It reads nothing until it is asked, so that the command can stream a large
// response and explain a broken value. `readResponse` is its eager form.

import { isObject } from "../../renderers/json/objects.js";
import { toBytes } from "../../src/bytes/hex.js";
import { expected, fail, type PathStep, SborError } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { exceeded, optionsOf, resolveLimits } from "../../src/limits.js";
import { type Network, networkId } from "../../src/scalars/network.js";
import { peekTransaction } from "../transactions/peek-transaction.js";
import { readTransaction } from "../transactions/read-transaction.js";
import { attempt } from "./attempt.js";
import { refuseApiError } from "./json/api-json.js";
import { childOf, followPath, jsonAt, type Place, pathOf, stepsOf, walkJson } from "./json/json-path.js";
import { isLoneHex, isNaturalLeaf, isValue, transactionKey } from "./json/json-shapes.js";
import { type AgreedNetwork, agreedNetwork, networkAt } from "./json/stated-network.js";
import { type EventOrigin, type Surroundings, surroundingsOf, type ValueRole } from "./json/surroundings.js";
import { type NamedCall, namedCalls } from "./name-calls.js";
import { Catalog, type SchemaOptions } from "./packages/catalog.js";
import { type ReadValue, readAsGiven, type ValueContext, withTransactionType, withType } from "./read-value.js";

/** Options of `readResponse`. */
export interface ResponseOptions extends SchemaOptions {
  /** The network that the response must be from. Default: whichever it says. */
  network?: Network | undefined;
  /** The dialect of Programmatic JSON that has no hex beside it. Default: Scrypto, if its kinds allow. */
  dialect?: Dialect | undefined;
  /** Reads only this part, such as `$.items[0]` or `items[*].key`. It may name any string of hex. */
  path?: string | undefined;
}

export interface OpenOptions extends ResponseOptions {
  /** For hex that people have edited. */
  readHex?: ((hex: string) => Uint8Array) | undefined;
}

export interface OpenedResponse extends AgreedNetwork {
  /** In the order of the document. There may be none. */
  readonly values: readonly FoundValue[];
  /** The same values, without holding them all. */
  walk(): Iterable<FoundValue>;
  /** The JSON, or the part that `path` names, is itself a value, rather than a response that holds some. */
  readonly isSingle: boolean;
  /** It is plainly an API's response, so that having no values is no fault. */
  readonly isResponse: boolean;
}

interface Shared {
  readonly catalog: () => Catalog;
  readonly contextAt: (place: Place) => ValueContext;
}

/** It holds only its place, because a response may have a million values. */
export class FoundValue {
  readonly place: Place;
  private readonly shared: Shared;

  constructor(place: Place, shared: Shared) {
    this.place = place;
    this.shared = shared;
  }

  get path(): string {
    return pathOf(this.place);
  }

  get steps(): PathStep[] {
    return stepsOf(this.place);
  }

  get surroundings(): Surroundings {
    const { parent, step } = this.place;
    const isTransaction = isObject(parent?.value) && transactionKey(parent.value) === step;
    return isTransaction ? { role: "transaction" } : surroundingsOf(this.place);
  }

  get role(): ValueRole {
    return this.surroundings.role;
  }

  get event(): EventOrigin | undefined {
    return this.surroundings.event;
  }

  get entity(): string | undefined {
    return this.surroundings.entity;
  }

  get module(): string | undefined {
    return this.surroundings.module;
  }

  get blueprint(): string | undefined {
    return this.surroundings.blueprint;
  }

  /** May refuse. It works when detached from its object, too. */
  get read(): () => ReadValue {
    return () => {
      const context = this.shared.contextAt(this.place);
      const { value } = this.place;
      const given = readAsGiven(value, context);
      const read =
        typeof value === "string" ? given : withType(given, this.surroundings, this.shared.catalog(), context.limits);
      // A trimmed response may have lost the keys that mark a transaction, whose header still tells the network.
      return read.type ? read : withTransactionType(read, context.limits);
    };
  }

  /** The calls of a transaction, and none for any other value. May refuse. */
  calls(): NamedCall[] {
    if (typeof this.place.value !== "string") return [];
    const context = this.shared.contextAt(this.place);
    const { bytes, network } = readAsGiven(this.place.value, context);
    const options = { network, limits: context.limits };
    // The ledger's own transactions have no header, and make no calls that a user did.
    if (peekTransaction(bytes, options)?.network === undefined) return [];
    return namedCalls(readTransaction(bytes, options), this.shared.catalog(), context.limits);
  }
}

/** Hex that does not start like a payload may be any bytes, unless the response says that a value stands there. */
function isDamagedValue(place: Place): boolean {
  if (!isLoneHex(place.value)) return false;
  const { event, reference } = surroundingsOf(place);
  return event !== undefined || reference !== undefined;
}

function* placesOfValues(start: Place): Generator<Place> {
  if (typeof start.value === "string") yield start;
  let found: Place | undefined;
  // The `as_sbor` of a type's id is part of a reference, and no value of the ledger's.
  const isPartOfReference = (place: Place) => place.step === "as_sbor" && place !== start;
  for (const place of walkJson(start, (inner) => inner !== found && !isPartOfReference(inner))) {
    const object = place.value;
    if (!isObject(object) || isPartOfReference(place)) continue;
    if (isValue(object) || isDamagedValue(place)) {
      found = place;
      yield place;
    } else {
      const key = object.schema_hex == null ? transactionKey(object) : "schema_hex";
      if (key) yield childOf(place, key);
    }
  }
}

/** The addresses in Natural JSON would pass for the values of a response, and all else in it would be lost. */
function refuseNatural(starts: readonly Place[]): void {
  let hasAddress = false;
  for (const start of starts) {
    for (const place of placesOfValues(start)) {
      if (place === start) continue;
      if (isNaturalLeaf(place.value)) hasAddress = true;
      else if (!isLoneHex(place.value) || surroundingsOf(place).reference) return;
    }
  }
  if (hasAddress) {
    fail("UNDETERMINED", "this looks like Natural JSON, which has no kinds; give its bytes or its Programmatic JSON");
  }
}

/** The whole response is searched, because a receipt lists state before events in one API and after them in the other. */
function noteComponents(root: Place, catalog: Catalog): void {
  for (const place of placesOfValues(root)) {
    const { role, entity, reference } = surroundingsOf(place);
    const state = role === "state" && reference && attempt(() => catalog.typeOf(reference));
    if (entity && state && !(state instanceof SborError)) catalog.noteState(entity, state);
  }
}

/** What a found value takes of `maxValues`, while all are held. */
const FOUND_WEIGHT = 2;

export function openResponse(json: unknown, options?: OpenOptions): OpenedResponse {
  const { path = "$", dialect, ...given } = optionsOf(options);
  if (typeof path !== "string") expected("INVALID_OPTION", "a path such as $.items[0].value", path);
  const limits = resolveLimits(given.limits);
  const asked = networkId(given.network);
  refuseApiError(json);
  const root: Place = { value: json };
  const starts = followPath(root, path);
  const agreed = agreedNetwork(networkAt(starts[0]), asked);
  const hasLedgerState = jsonAt(json, "ledger_state") != null;
  if (!hasLedgerState) refuseNatural(starts);

  const catalog = new Catalog(given.schemas, limits);
  let isPrepared = !catalog.hasPackages;
  const readHex = given.readHex ?? ((hex: string) => toBytes(hex, limits));
  const shared: Shared = {
    catalog() {
      if (!isPrepared) noteComponents(root, catalog);
      isPrepared = true;
      return catalog;
    },
    contextAt(place) {
      const { network, unknownNetwork } = agreedNetwork(networkAt(place), asked);
      return { limits, dialect, readHex, network, unknownNetwork };
    },
  };
  function* walk() {
    for (const start of starts) for (const place of placesOfValues(start)) yield new FoundValue(place, shared);
  }
  let values: FoundValue[] | undefined;
  const gather = () => {
    const all: FoundValue[] = [];
    for (const value of walk()) if (all.push(value) * FOUND_WEIGHT > limits.maxValues) exceeded("maxValues", limits);
    return all;
  };
  const { value: first } = starts[0];
  return {
    get values() {
      values ??= gather();
      return values;
    },
    walk,
    isSingle: !path.includes("[*]") && (typeof first === "string" || (isObject(first) && isValue(first))),
    isResponse:
      hasLedgerState || ["at_ledger_state", "max_ledger_state_version", "receipt"].some((key) => jsonAt(json, key)),
    ...agreed,
  };
}
