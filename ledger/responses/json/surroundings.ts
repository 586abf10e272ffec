// What the JSON around a value says about it, in the spellings of the Gateway and of the Core API.

import { isObject } from "../../../renderers/json/objects.js";
import { type AnyJson, type JsonPlace, textOf } from "./json-path.js";
import { transactionKey } from "./json-shapes.js";

/**
 * What a value is to its response: an `event`'s data, a component's `state`, a store's `key` or `entry`, `nft`
 * data, a `metadata` value, an instruction's `output`, a whole `transaction`, a `schema`, or some `other` value.
 */
export type ValueRole =
  "event" | "state" | "key" | "entry" | "nft" | "metadata" | "output" | "transaction" | "schema" | "other";

// biome-ignore format: a table
export const valueRoles: readonly ValueRole[] =
  ["event", "state", "key", "entry", "nft", "metadata", "output", "transaction", "schema", "other"];

/** Which event a value is the data of. The optional fields are there where the response tells them. */
export interface EventOrigin {
  /** Such as `"SwapEvent"`. */
  readonly name: string;
  /** The address of the entity whose method emitted it, or of the package whose function did. */
  readonly emitter: string;
  /** Its position among its transaction's events, from 0. */
  readonly index?: number;
  /** The id of its transaction, `txid_…`. A transaction that the ledger made itself has none. */
  readonly transactionId?: string;
  /** The state version of its transaction. With `index`, it tells the event from every other on the ledger. */
  readonly stateVersion?: number;
  /** How its transaction ended, in the API's words, such as `"CommittedSuccess"` or `"Succeeded"`. */
  readonly status?: string;
  /** The address of the emitter's package. */
  readonly package?: string;
  /** The emitter's own blueprint, even if one of its modules emitted the event. */
  readonly blueprint?: string;
  /** The emitter if it is global, or else the global entity that owns it, such as a vault's account. */
  readonly globalEmitter?: string;
  /** The emitter's outer object, such as a vault's resource. */
  readonly outerEmitter?: string;
}

/** A schema on the ledger. */
export interface SchemaReference {
  /** In hex. */
  readonly hash: string;
  /** The address of the entity that it is stored under, which need not be a package. */
  readonly entity: string | undefined;
}

export interface TypeReference {
  readonly id: { readonly kind: "WellKnown" | "SchemaLocal"; readonly id: number | string };
  /** Absent for a well-known type. */
  readonly schema: SchemaReference | undefined;
}

export interface Surroundings {
  readonly role: ValueRole;
  readonly event?: EventOrigin | undefined;
  readonly entity?: string | undefined;
  readonly module?: string | undefined;
  readonly blueprint?: string | undefined;
  /** The address of the blueprint's package. */
  readonly package?: string | undefined;
  readonly reference?: TypeReference | undefined;
  /** Whether it is a substate as it was before its transaction, or after. */
  readonly side?: "before" | "after" | undefined;
}

function typeReference(kind: unknown, id: unknown, hash: unknown, entity: unknown): TypeReference | undefined {
  if (typeof id !== "number" && typeof id !== "string") return undefined;
  if (kind === "WellKnown") return { id: { kind, id }, schema: undefined };
  return kind === "SchemaLocal" && hash && typeof hash === "string"
    ? { id: { kind, id }, schema: { hash: hash.toLowerCase(), entity: textOf(entity) } }
    : undefined;
}

/** `{ entity_address?, schema_hash, local_type_id }`, or an object that wraps one. */
export function scopedReference(json: AnyJson): TypeReference | undefined {
  const scoped = json?.full_type_id ?? json?.resolved_full_type_id ?? json;
  const local = scoped?.local_type_id;
  return typeReference(local?.kind, local?.id, scoped?.schema_hash, scoped?.entity_address);
}

function detailedReference(json: AnyJson): TypeReference | undefined {
  return typeReference(
    json?.kind,
    json?.local_type_id ?? json?.well_known_type_id,
    json?.schema_hash_hex,
    json?.entity,
  );
}

const jsonOf = (place: JsonPlace | undefined) => place?.value as AnyJson;
const moduleOf = (json: unknown) => (json === "Main" ? undefined : textOf(json));

function stateVersionOf(transaction: AnyJson): number | undefined {
  const version = transaction?.state_version ?? transaction?.resultant_state_identifiers?.state_version;
  return typeof version === "number" ? version : undefined;
}

/** The state version of the committed transaction that a place is in. */
export function stateVersionAt(place: JsonPlace | undefined): number | undefined {
  return place && (stateVersionOf(jsonOf(place)) ?? stateVersionAt(place.parent));
}

function transactionIdOf(transaction: AnyJson): string | undefined {
  const notarized = transaction?.ledger_transaction?.notarized_transaction;
  const intent = notarized?.signed_intent?.intent ?? notarized?.signed_transaction_intent?.transaction_intent;
  return textOf(transaction?.intent_hash ?? intent?.hash_bech32m);
}

/** If the Gateway is asked for both lists, it gives the same events in the same order. */
export function listsEventsTwice(receipt: AnyJson): boolean {
  const [plain, detailed] = [receipt?.events, receipt?.detailed_events];
  return Array.isArray(plain) && Array.isArray(detailed) && plain.length === detailed.length;
}

/** Reads an item of the Gateway's `events` or `detailed_events`, or of the Core API's `events`. */
export function eventSurroundings({ value, step, parent: list }: JsonPlace): Surroundings | undefined {
  const json = value as AnyJson;
  const head = typeof json?.type === "object" ? json.type : json;
  const name = textOf(head?.name) ?? textOf(json?.identifier?.event);
  const from = head?.emitter;
  if (name === undefined || !from) return undefined;

  const isListed = typeof step === "number" && (list?.step === "events" || list?.step === "detailed_events");
  const receipt = isListed ? list.parent : undefined;
  const transaction = receipt?.step === "receipt" ? jsonOf(receipt.parent) : undefined;
  const detailed = isListed && listsEventsTwice(jsonOf(receipt)) ? jsonOf(receipt)?.detailed_events?.[step] : json;
  const identifier = detailed?.identifier;
  // The Gateway's SDK renames keys that are reserved words.
  const owner = textOf(from.package_address ?? identifier?.package ?? identifier?._package);
  const blueprint = textOf(from.blueprint_name ?? identifier?.blueprint);
  const emitter = textOf(from.entity?.entity_address ?? from.method_emitter?.entity) ?? owner;
  if (emitter === undefined) return undefined;

  const event: { -readonly [Key in keyof EventOrigin]: EventOrigin[Key] } = { name, emitter };
  const transactionId = transactionIdOf(transaction);
  const stateVersion = stateVersionOf(transaction);
  const status = textOf(transaction?.transaction_status ?? jsonOf(receipt)?.status);
  const globalEmitter = textOf(detailed?.emitter?.global_emitter);
  const outerEmitter = textOf(detailed?.emitter?.outer_emitter);
  if (isListed) event.index = step;
  if (transactionId) event.transactionId = transactionId;
  if (stateVersion) event.stateVersion = stateVersion;
  if (status) event.status = status;
  if (owner) event.package = owner;
  if (blueprint) event.blueprint = blueprint;
  if (globalEmitter) event.globalEmitter = globalEmitter;
  if (outerEmitter) event.outerEmitter = outerEmitter;
  return {
    role: "event",
    event,
    module: moduleOf(from.object_module_id ?? from.method_emitter?.module),
    blueprint,
    package: owner,
    reference: scopedReference(head?.type_reference) ?? detailedReference(detailed?.payload_type_definition),
  };
}

const substateRoles = /* @__PURE__ */ new Map<unknown, ValueRole>([
  ["GenericScryptoComponentFieldState", "state"],
  ["MetadataModuleEntry", "metadata"],
  ["NonFungibleResourceManagerDataEntry", "nft"],
]);

/** `version` is a substate's `value`, `new_value` or `previous_value` in a receipt, beside what says whose it is. */
function updateSurroundings(version: JsonPlace | undefined, role: ValueRole): Surroundings {
  const id = jsonOf(version?.parent)?.substate_id;
  const side = version?.step === "previous_value" ? "before" : version?.step === "new_value" ? "after" : undefined;
  return { role, entity: textOf(id?.entity_address), module: moduleOf(id?.entity_module), side };
}

/** `substate` has the `substate_type`. It is in a receipt, or in an answer of the Core API's `/state`. */
function substateSurroundings(substate: JsonPlace | undefined, isKey: boolean): Surroundings {
  const version = substate?.step === "substate_data" ? substate.parent : undefined;
  const structure = jsonOf(version?.parent)?.system_structure;
  const info = jsonOf(substate?.parent)?.info?.value?.details?.blueprint_info;
  const otherwise = textOf(structure?.type) === "ObjectField" ? "state" : "entry";
  const role = isKey ? "key" : (substateRoles.get(jsonOf(substate)?.substate_type) ?? otherwise);
  const type = isKey
    ? (structure?.key_schema ?? structure?.key_full_type_id)
    : (structure?.value_schema ?? structure?.value_full_type_id);
  return Object.assign(updateSurroundings(version, role), {
    blueprint: textOf(info?.blueprint_name),
    package: textOf(info?.package_address),
    reference: scopedReference(type),
  });
}

export function surroundingsOf(place: JsonPlace): Surroundings {
  const { step, parent } = place;
  const holder = jsonOf(parent);
  const above = parent?.parent;
  const aboveThat = above?.parent;
  const event = parent && (step === "data" || step === "payload") && eventSurroundings(parent);
  if (event) return event;
  if (step === "key_data") return substateSurroundings(above, true);
  if (step === "struct_data") return substateSurroundings(aboveThat, false);
  // These bytes have the ledger's wrapper around the value, which the receipt's reference does not describe.
  if (step === "substate_hex") return updateSurroundings(parent, "other");
  if (step === "schema_hex" || (step === "sbor_data" && parent?.step === "schema")) return { role: "schema" };
  if (step === "output" || parent?.step === "output") return { role: "output" };
  if (parent?.step === "non_fungible_data_updates") return { role: "nft", entity: `${step}`.split(":")[0] };
  if (parent && isObject(holder) && transactionKey(parent) === step) {
    // A transaction counts once, though the Core API may give its bytes both with and without the ledger's wrapper.
    return { role: jsonOf(parent)?.notarized_transaction?.payload_hex ? "other" : "transaction" };
  }

  const blueprint = step === "state" ? textOf(holder?.blueprint_name) : undefined;
  if (blueprint !== undefined) {
    return {
      role: "state",
      entity: textOf(jsonOf(above)?.address),
      blueprint,
      package: textOf(holder?.package_address),
    };
  }
  const collection = jsonOf(aboveThat);
  if (jsonOf(place)?.typed !== undefined) {
    const owner = jsonOf(aboveThat?.parent);
    return { role: "metadata", entity: textOf(collection?.address ?? owner?.address ?? owner?.resource_address) };
  }
  if (step === "data" && textOf(holder?.non_fungible_id) !== undefined) {
    return { role: "nft", entity: textOf(collection?.resource_address) };
  }
  const store = textOf(collection?.key_value_store_address);
  if (store !== undefined) return { role: step === "key" ? "key" : "entry", entity: store };
  return { role: "other" };
}
