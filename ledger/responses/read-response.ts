import type { NamedPayload } from "../../renderers/json/from-named-json.js";
import { anyType } from "../../schema/type.js";
import { decode } from "../../src/decode.js";
import { SborError } from "../../src/error.js";
import { optionsOf, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { Allowance } from "./allowance.js";
import { attempt } from "./attempt.js";
import { responseJson } from "./json/api-json.js";
import type { EventOrigin, SchemaReference, ValueRole } from "./json/surroundings.js";
import type { NamedCall } from "./name-calls.js";
import { type FoundValue, openResponse, type ResponseOptions } from "./open-response.js";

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
  /** The schema that the response refers to for its type, where that was not among `schemas`. */
  readonly missingSchema?: SchemaReference;
  /** The calls of a transaction. */
  readonly calls?: readonly NamedCall[];
  /** Why the JSON beside its hex, or the type that was found for it, was set aside. */
  readonly warning?: string;
  /** Why it could not be read. */
  readonly error?: SborError;
}

/** What a `ResponseValue` with its path and payload takes of `maxValues`, and what an error does. */
const ENTRY_WEIGHT = 6;
const ERROR_WEIGHT = 24;

type Draft = { -readonly [Key in keyof ResponseValue]?: ResponseValue[Key] };

function readPayload(found: FoundValue, draft: Draft, limits: ResolvedLimits): void {
  const { bytes, type = anyType, network, missingSchema, warning } = found.read();
  const { dialect, value } = decode(bytes, { limits });
  draft.payload = { dialect, value, type, network };
  if (missingSchema) draft.missingSchema = missingSchema;
  if (warning) draft.warning = warning;
  if (draft.role !== "transaction" || warning) return;
  const calls = attempt(() => found.calls());
  if (calls instanceof SborError) draft.warning = `its calls cannot be read: ${calls.message}`;
  else draft.calls = calls;
}

function readFound(found: FoundValue, limits: ResolvedLimits, allowance: Allowance): ResponseValue {
  const { path, surroundings } = found;
  const draft: Draft = { path, role: surroundings.role };
  if (surroundings.event) draft.event = surroundings.event;
  for (const key of ["entity", "module", "blueprint"] as const) {
    const text = surroundings[key];
    if (text !== undefined) draft[key] = text;
  }
  const cause = attempt(() => readPayload(found, draft, limits));
  if (cause) {
    allowance.hold(ERROR_WEIGHT);
    const error = new SborError(cause.code, `${path}: ${cause.message}`, { cause, setting: cause.setting });
    const get = () => {
      throw error;
    };
    return Object.defineProperty(Object.assign(draft, { error }), "payload", { get }) as ResponseValue;
  }
  const value = draft as ResponseValue;
  for (const { payload } of [value, ...(value.calls ?? [])]) {
    allowance.hold(ENTRY_WEIGHT);
    allowance.holdValue(payload.value);
  }
  allowance.holdTypes([value.payload.type]);
  return value;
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
  const limits = resolveLimits(optionsOf(options).limits);
  const allowance = new Allowance(limits);
  const opened = openResponse(responseJson(response, limits), options);
  return Array.from(opened.walk(), (found) => readFound(found, limits, allowance));
}
