// An API response whose values are found and read only as they are asked for, so that the command can stream a large
// one and explain a broken value. `readResponse` gathers them all.

import { isObject } from "../../renderers/json/objects.js";
import { bytesOf } from "../../schema/annotate.js";
import { toBytes } from "../../src/bytes/hex.js";
import { expected, type PathStep } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { exceeded, optionsOf, resolveLimits } from "../../src/limits.js";
import { type Network, networkId } from "../../src/scalars/network.js";
import { refuseApiError } from "./json/api-json.js";
import { placesOfValues, refuseNatural } from "./json/find-places.js";
import { followPath, type JsonPlace, jsonAt, pathOf, placeOf, stepsOf, textAt } from "./json/json-path.js";
import { isValue } from "./json/json-shapes.js";
import { type AgreedNetwork, agreedNetwork, networkAt } from "./json/stated-network.js";
import { type EventOrigin, type Surroundings, surroundingsOf, type ValueRole } from "./json/surroundings.js";
import { callsIn, type NamedCall } from "./name-calls.js";
import { Catalog, type SchemaOptions } from "./packages/catalog.js";
import { type GivenValue, type ReadValue, readAsGiven, type ValueContext, withBestType } from "./read-value.js";

/** Options of `readResponse`. */
export interface ResponseOptions extends SchemaOptions {
  /** The network that the response must be from. Default: whichever it says. */
  network?: Network | undefined;
  /** The dialect of Programmatic JSON that has no hex beside it. Default: Scrypto, if its kinds allow. */
  dialect?: Dialect | undefined;
  /** Reads only this part, such as `$.items[0]` or `items[*].key`. It may name any string of hex. */
  path?: string | undefined;
  /** Reads only the values that have one of these roles, such as `["event"]`. The others cost next to nothing. */
  roles?: readonly ValueRole[] | undefined;
}

export interface OpenOptions extends Omit<ResponseOptions, "roles"> {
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
  /** The schemas at hand, with all that the response tells of them which a value in these surroundings may need. */
  catalogFor(around: Surroundings): Catalog;
}

/** What all the values of one response share. */
interface ResponseScope extends Pick<OpenedResponse, "catalogFor"> {
  contextAt(place: JsonPlace): ValueContext;
}

/** It holds only its place, because a response may have a million values. */
export class FoundValue {
  readonly place: JsonPlace;
  private readonly scope: ResponseScope;

  constructor(place: JsonPlace, scope: ResponseScope) {
    this.place = place;
    this.scope = scope;
  }

  get path(): string {
    return pathOf(this.place);
  }

  get steps(): PathStep[] {
    return stepsOf(this.place);
  }

  get surroundings(): Surroundings {
    return surroundingsOf(this.place);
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

  /** The value with no more names than came with it. May refuse. */
  readAsGiven(): GivenValue {
    return readAsGiven(this.place.value, this.scope.contextAt(this.place));
  }

  /** May refuse. It works when detached from its object, too. */
  get read(): () => ReadValue {
    return () => {
      const { surroundings } = this;
      const catalog = this.scope.catalogFor(surroundings);
      const { source, ...known } = withBestType(this.readAsGiven(), surroundings, catalog);
      return { bytes: bytesOf(source, catalog), ...known };
    };
  }

  /** The calls of a transaction, and none for any other value. May refuse. */
  calls(): NamedCall[] {
    if (typeof this.place.value !== "string") return [];
    const { source, network } = this.readAsGiven();
    return callsIn(source, network, this.scope.catalogFor(this.surroundings));
  }
}

/** Notes what a value tells about others: a schema that they may refer to, or the blueprint of a component. */
function note(place: JsonPlace, catalog: Catalog): void {
  if (place.step === "sbor_data") {
    const hash = textAt(place.parent?.parent?.parent?.value, "key", "schema_hash");
    const hex = textAt(place.value, "hex");
    if (hash && hex) catalog.noteSchema(hash.toLowerCase(), hex);
  } else if (place.step === "struct_data" && catalog.hasPackages) {
    const { role, entity, reference } = surroundingsOf(place);
    if (role === "state" && entity && reference) catalog.noteState(entity, reference);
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
  const root = placeOf(json);
  const starts = followPath(root, path);
  const agreed = agreedNetwork(networkAt(starts[0]), asked);
  const hasLedgerState = jsonAt(json, "ledger_state") != null;
  if (!hasLedgerState) refuseNatural(starts);

  // What names a value may stand anywhere, also after it. A walk of the whole response notes all that on its way,
  // so only a value that is read before such a walk has ended needs a second one.
  const catalog = new Catalog(given.schemas, limits);
  let isAllNoted = false;
  const readHex = given.readHex ?? ((hex: string) => toBytes(hex, limits));
  const scope: ResponseScope = {
    catalogFor({ reference }) {
      if (!isAllNoted && (catalog.hasPackages || reference?.schema)) {
        for (const place of placesOfValues(root)) note(place, catalog);
        isAllNoted = true;
      }
      return catalog;
    },
    contextAt(place) {
      const { network, unknownNetwork } = agreedNetwork(networkAt(place), asked);
      return { limits, dialect, readHex, network, unknownNetwork };
    },
  };
  function* walk() {
    for (const start of starts) {
      for (const place of placesOfValues(start)) {
        if (start === root && !isAllNoted) note(place, catalog);
        yield new FoundValue(place, scope);
      }
      isAllNoted ||= start === root;
    }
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
    catalogFor: scope.catalogFor,
    isSingle: !path.includes("[*]") && (typeof first === "string" || (isObject(first) && isValue(first))),
    isResponse:
      hasLedgerState || ["at_ledger_state", "max_ledger_state_version", "receipt"].some((key) => jsonAt(json, key)),
    ...agreed,
  };
}
