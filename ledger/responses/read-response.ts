import { type Outcome, outcomeOf } from "../../codecs/outcome.js";
import type { NamedPayload } from "../../renderers/json/from-named-json.js";
import { isPayload } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { decode } from "../../src/decode.js";
import { expected, SborError } from "../../src/error.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import type { Payload } from "../../src/value.js";
import { Allowance } from "./allowance.js";
import { responseJson } from "./json/api-json.js";
import {
  type EventOrigin,
  type SchemaReference,
  type Surroundings,
  type ValueRole,
  valueRoles,
} from "./json/surroundings.js";
import { callsIn, type NamedCall } from "./name-calls.js";
import { openResponse, type ResponseOptions } from "./open-response.js";
import type { Catalog } from "./packages/catalog.js";
import { type GivenValue, withBestType } from "./read-value.js";

/** One value of a response, with what the response says about it. */
export interface ResponseValue {
  /** Where it is, such as `$.transaction.receipt.events[3].data`. */
  readonly path: string;
  /** What it is to the response. */
  readonly role: ValueRole;
  /** The value, with its type and network. If the value is bad, reading this throws its `error`. */
  readonly payload: NamedPayload;
  /** The event that it is the data of. */
  readonly event?: EventOrigin;
  /** The address of the entity whose state, entry, NFT or metadata it is. */
  readonly entity?: string;
  /** The entity's or the emitter's module, such as `"Metadata"`, where that is not the main one. */
  readonly module?: string;
  /** The entity's or the emitter's blueprint, where the response names it. */
  readonly blueprint?: string;
  /** Whether it is a substate's `previous_value` or its `new_value`, in a receipt. */
  readonly side?: "before" | "after";
  /** The schema that the response refers to for its type, where that was not among `schemas`. */
  readonly missingSchema?: SchemaReference;
  /** The calls of a transaction. They are read when they are first asked for. */
  readonly calls?: readonly NamedCall[];
  /** Why the JSON beside its hex, or the type that was found for it, was set aside. */
  readonly warning?: string;
  /** Why it could not be read. */
  readonly error?: SborError;
}

/** What an error takes of `maxValues`. */
const ERROR_WEIGHT = 24;

type Draft = { -readonly [Key in keyof ResponseValue]?: ResponseValue[Key] };

/** Calls cost as much as all else in a receipt, and most callers want none. */
function addCalls(draft: Draft, { source, network }: GivenValue, catalog: Catalog, allowance: Allowance): void {
  let outcome: Outcome<NamedCall[]> | undefined;
  const read = () => {
    const calls = callsIn(source, network, catalog);
    for (const { payload } of calls) allowance.holdValue(payload.value);
    return calls;
  };
  const get = () => {
    outcome ??= outcomeOf(read);
    // The caller may have frozen the value by now.
    if (outcome.error) Reflect.set(draft, "warning", `its calls cannot be read: ${outcome.error.message}`);
    return outcome.value;
  };
  const set = (value: NamedCall[]) => {
    outcome = { ok: true, value };
  };
  Object.defineProperty(draft, "calls", { get, set, enumerable: true, configurable: true });
}

function addError(draft: Draft, cause: SborError, allowance: Allowance): void {
  allowance.hold(ERROR_WEIGHT);
  const error = new SborError(cause.code, `${draft.path}: ${cause.message}`, { cause, setting: cause.setting });
  const get = () => {
    throw error;
  };
  Object.defineProperty(Object.assign(draft, { error }), "payload", { get });
}

/** A value that has been read, and waits for its type. */
interface Untyped {
  readonly draft: Draft;
  readonly around: Surroundings;
  readonly given: GivenValue;
  readonly tree: Payload;
}

function addPayload({ draft, around, given, tree }: Untyped, catalog: Catalog, allowance: Allowance): void {
  const { value: named, error } = outcomeOf(() => withBestType(given, around, catalog));
  if (error) {
    addError(draft, error, allowance);
    return;
  }
  const { type = anyType, network, missingSchema, warning } = named;
  draft.payload = { dialect: tree.dialect, value: tree.value, type, network };
  if (missingSchema) draft.missingSchema = missingSchema;
  if (warning) draft.warning = warning;
  else if (around.role === "transaction") addCalls(draft, named, catalog, allowance);
}

function draftOf(path: string, { role, event, entity, module, blueprint, side }: Surroundings): Draft {
  const draft: Draft = { path, role };
  if (event) draft.event = event;
  if (entity !== undefined) draft.entity = entity;
  if (module !== undefined) draft.module = module;
  if (blueprint !== undefined) draft.blueprint = blueprint;
  if (side) draft.side = side;
  return draft;
}

/**
 * Finds every SBOR value in a response of the Gateway or the Core API, parsed or as text, in the order of the
 * document. A value gets its type from `schemas`, or else keeps the names that came with it. A bad value has an
 * `error`, and does not hide the others.
 *
 * @example
 * ```ts
 * for (const { event, payload } of readResponse(response, { schemas: [dex] })) {
 *   if (event) console.log(event.name, event.emitter, toJson(payload, { mode: "natural" }));
 * }
 * ```
 */
export function readResponse(response: unknown, options?: ResponseOptions): ResponseValue[] {
  const { roles } = optionsOf(options);
  if (roles != null && !(Array.isArray(roles) && roles.every((role) => valueRoles.includes(role)))) {
    expected("INVALID_OPTION", `roles: a list of some of ${valueRoles.join(", ")}`, roles);
  }
  const limits = resolveLimits(options?.limits);
  const allowance = new Allowance(limits);
  const opened = openResponse(responseJson(response, limits), options);
  const drafts: Draft[] = [];
  const untyped: Untyped[] = [];
  // No place is kept, since that would keep all the pieces of a long text.
  for (const found of opened.walk()) {
    const around = found.surroundings;
    if (roles && !roles.includes(around.role)) continue;
    const draft = draftOf(found.path, around);
    drafts.push(draft);
    const { value, error } = outcomeOf(() => {
      const given = found.readAsGiven();
      return { draft, around, given, tree: isPayload(given.source) ? given.source : decode(given.source, { limits }) };
    });
    if (error) {
      addError(draft, error, allowance);
    } else {
      allowance.holdValue(value.tree.value);
      if (value.given.type) allowance.holdTypes([value.given.type]);
      untyped.push(value);
    }
  }
  // Types come after the walk, because a later part of the response may be what tells them.
  for (const value of untyped) addPayload(value, opened.catalogFor(value.around), allowance);
  return drafts as ResponseValue[];
}
