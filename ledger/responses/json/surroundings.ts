// What the JSON around a value says about it, in the spellings of the Gateway and of the Core API.

import { jsonAt, type Place, textAt } from "./json-path.js";

/**
 * What a value is to its response: an `event`'s data, a component's `state`, a store's `key` or `entry`, `nft`
 * data, a `metadata` value, an instruction's `output`, a whole `transaction`, a `schema`, or some `other` value.
 */
export type ValueRole =
  "event" | "state" | "key" | "entry" | "nft" | "metadata" | "output" | "transaction" | "schema" | "other";

/** Which event a value is the data of. */
export interface EventOrigin {
  /** Such as `"SwapEvent"`. */
  readonly name: string;
  /** The address of the entity whose method emitted it, or of the package whose function did. */
  readonly emitter: string;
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
}

function typeReference(kind: unknown, id: unknown, hash?: string, entity?: string): TypeReference | undefined {
  if (typeof id !== "number" && typeof id !== "string") return undefined;
  if (kind === "WellKnown") return { id: { kind, id }, schema: undefined };
  return kind === "SchemaLocal" && hash
    ? { id: { kind, id }, schema: { hash: hash.toLowerCase(), entity } }
    : undefined;
}

/** `{ entity_address?, schema_hash, local_type_id }`, or an object that wraps one. */
export function scopedReference(json: unknown): TypeReference | undefined {
  const scoped = jsonAt(json, "full_type_id") ?? jsonAt(json, "resolved_full_type_id") ?? json;
  const local = jsonAt(scoped, "local_type_id");
  const [hash, entity] = [textAt(scoped, "schema_hash"), textAt(scoped, "entity_address")];
  return typeReference(jsonAt(local, "kind"), jsonAt(local, "id"), hash, entity);
}

function detailedReference(json: unknown): TypeReference | undefined {
  const id = jsonAt(json, "local_type_id") ?? jsonAt(json, "well_known_type_id");
  return typeReference(jsonAt(json, "kind"), id, textAt(json, "schema_hash_hex"), textAt(json, "entity"));
}

const besidesMain = (module: string | undefined) => (module === "Main" ? undefined : module);

/** Reads an item of the Gateway's `events` or `detailed_events`, or of the Core API's `events`. */
export function eventSurroundings(json: unknown): Surroundings | undefined {
  const head = typeof jsonAt(json, "type") === "object" ? jsonAt(json, "type") : json;
  const identifier = jsonAt(json, "identifier");
  const name = textAt(head, "name") ?? textAt(identifier, "event");
  const from = jsonAt(head, "emitter");
  if (name === undefined || !from) return undefined;
  // The Gateway's SDK renames keys that are reserved words.
  const owner = textAt(from, "package_address") ?? textAt(identifier, "package") ?? textAt(identifier, "_package");
  const emitter = textAt(from, "entity", "entity_address") ?? textAt(from, "method_emitter", "entity") ?? owner;
  if (emitter === undefined) return undefined;
  return {
    role: "event",
    event: { name, emitter },
    module: besidesMain(textAt(from, "object_module_id") ?? textAt(from, "method_emitter", "module")),
    blueprint: textAt(from, "blueprint_name") ?? textAt(identifier, "blueprint"),
    package: owner,
    reference:
      scopedReference(jsonAt(head, "type_reference")) ?? detailedReference(jsonAt(json, "payload_type_definition")),
  };
}

function ancestor(place: Place | undefined, levels: number): Place | undefined {
  return levels === 0 ? place : ancestor(place?.parent, levels - 1);
}

const substateRoles: Record<string, ValueRole> = {
  GenericScryptoComponentFieldState: "state",
  MetadataModuleEntry: "metadata",
  NonFungibleResourceManagerDataEntry: "nft",
};

/** `substate` has the `substate_type`. In a receipt, two levels further out say whose it is and of what type. */
function substateSurroundings(substate: Place | undefined, isKey: boolean): Surroundings {
  const update = substate?.step === "substate_data" ? ancestor(substate, 2)?.value : undefined;
  const structure = jsonAt(update, "system_structure");
  const side = isKey ? "key" : "value";
  const role = substateRoles[`${textAt(substate?.value, "substate_type")}`];
  const info = jsonAt(substate?.parent?.value, "info", "value", "details", "blueprint_info");
  return {
    role: isKey
      ? "key"
      : typeof role === "string"
        ? role
        : jsonAt(structure, "type") === "ObjectField"
          ? "state"
          : "entry",
    entity: textAt(update, "substate_id", "entity_address"),
    module: besidesMain(textAt(update, "substate_id", "entity_module")),
    blueprint: textAt(info, "blueprint_name"),
    package: textAt(info, "package_address"),
    reference: scopedReference(jsonAt(structure, `${side}_schema`) ?? jsonAt(structure, `${side}_full_type_id`)),
  };
}

export function surroundingsOf(place: Place): Surroundings {
  const { step, parent } = place;
  const [holder, above, aboveThat] = [1, 2, 3].map((levels) => ancestor(place, levels));
  const event = (step === "data" || step === "payload") && eventSurroundings(holder?.value);
  if (event) return event;
  if (step === "key_data") return substateSurroundings(above, true);
  if (step === "struct_data") return substateSurroundings(aboveThat, false);
  if (step === "schema_hex" || (step === "sbor_data" && parent?.step === "schema")) return { role: "schema" };
  if (step === "output" || parent?.step === "output") return { role: "output" };

  const blueprint = step === "state" ? textAt(holder?.value, "blueprint_name") : undefined;
  if (blueprint !== undefined) {
    const [entity, owner] = [textAt(above?.value, "address"), textAt(holder?.value, "package_address")];
    return { role: "state", entity, blueprint, package: owner };
  }
  if (jsonAt(place.value, "typed") !== undefined) {
    const entity = textAt(aboveThat?.value, "address") ?? textAt(aboveThat?.parent?.value, "address");
    return { role: "metadata", entity };
  }
  if (step === "data" && textAt(holder?.value, "non_fungible_id") !== undefined) {
    return { role: "nft", entity: textAt(aboveThat?.value, "resource_address") };
  }
  const store = textAt(aboveThat?.value, "key_value_store_address");
  if (store !== undefined) return { role: step === "key" ? "key" : "entry", entity: store };
  return { role: "other" };
}
