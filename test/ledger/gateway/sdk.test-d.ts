// What is sent and what is read, held to the official SDKs' types.

import type * as core from "@radixdlt/babylon-core-api-sdk";
import type * as api from "@radixdlt/babylon-gateway-api-sdk";
import type {
  EntityDetails,
  EntityOptIns,
  Gateway,
  HeldResource,
  TransactionDetails,
  TransactionOptIns,
  TransactionPreview,
} from "sbor-ts/ledger";
import { connectGateway, readNativeEvent, readPackage, readResponse } from "sbor-ts/ledger";
import { expectTypeOf, test } from "vitest";
import type { GatewayRequests, LedgerSelector, RequestPosition } from "../../../ledger/gateway/requests.js";

/** Extending is not enough: a misspelt optional key would pass. */
type Fits<Ours, Theirs> = Ours extends Theirs ? (keyof Ours extends keyof Theirs ? true : false) : false;

/** The type at the end of a path, through lists, optional keys and unions. It is `never` if no member has the path. */
type At<Json, Path extends string> = Json extends readonly (infer Item)[]
  ? At<Item, Path>
  : Path extends `${infer Key}.${infer Rest}`
    ? Key extends keyof Json
      ? At<NonNullable<Json[Key]>, Rest>
      : never
    : Path extends keyof Json
      ? NonNullable<Json[Path]>
      : never;

/** Those of the paths that do not lead to a `Leaf`. */
type Lacking<Json, Paths extends string, Leaf = string> = Paths extends unknown
  ? [At<Json, Paths>] extends [never]
    ? Paths
    : At<Json, Paths> extends Leaf
      ? never
      : Paths
  : never;

/** The SDK takes a time as a `Date` and sends it as text, and has no read-only lists. */
type Sent<Path extends keyof GatewayRequests> = Omit<GatewayRequests[Path], "opt_ins"> & {
  at_ledger_state?: Omit<LedgerSelector, "timestamp">;
};
type Paged<Path extends keyof GatewayRequests> = Sent<Path> & Pick<RequestPosition, "cursor">;

test("each request is the SDK's", () => {
  expectTypeOf<
    | Fits<Sent<"/state/entity/details">, api.StateEntityDetailsRequest>
    | Fits<Paged<"/state/entity/page/metadata">, api.StateEntityMetadataPageRequest>
    | Fits<Paged<"/state/entity/page/fungibles/">, api.StateEntityFungiblesPageRequest>
    | Fits<Paged<"/state/entity/page/non-fungibles/">, api.StateEntityNonFungiblesPageRequest>
    | Fits<Paged<"/state/entity/page/schemas">, api.StateEntitySchemaPageRequest>
    | Fits<Paged<"/state/package/page/blueprints">, api.StatePackageBlueprintPageRequest>
    | Fits<Paged<"/state/key-value-store/keys">, api.StateKeyValueStoreKeysRequest>
    | Fits<Sent<"/state/key-value-store/data">, api.StateKeyValueStoreDataRequest>
    | Fits<Paged<"/state/non-fungible/ids">, api.StateNonFungibleIdsRequest>
    | Fits<Sent<"/state/non-fungible/data">, api.StateNonFungibleDataRequest>
    | Fits<Paged<"/stream/transactions">, api.StreamTransactionsRequest>
    | Fits<GatewayRequests["/transaction/preview"], api.TransactionPreviewRequest>
    | Fits<GatewayRequests["/transaction/preview"]["flags"], api.PreviewFlags>
    | Fits<Sent<"/transaction/committed-details">, api.TransactionCommittedDetailsRequest>
  >().toEqualTypeOf<true>();
  expectTypeOf<keyof LedgerSelector>().toEqualTypeOf<keyof api.LedgerStateSelector>();
  expectTypeOf<Fits<api.StateEntityDetailsOptIns, EntityOptIns>>().toEqualTypeOf<true>();
  expectTypeOf<keyof EntityOptIns>().toEqualTypeOf<keyof api.StateEntityDetailsOptIns>();
  expectTypeOf<TransactionOptIns>().toEqualTypeOf<api.TransactionDetailsOptIns>();
});

/** The paths of all the keys that a type spells out. */
type PathsOf<Json> = Json extends readonly (infer Item)[]
  ? PathsOf<Item>
  : Json extends object
    ? { [Key in keyof Json & string]-?: Key | `${Key}.${PathsOf<NonNullable<Json[Key]>>}` }[keyof Json & string]
    : never;

test("each answer has only keys of the SDK's, with their types", () => {
  expectTypeOf<
    | Lacking<api.StateEntityDetailsResponse, PathsOf<EntityDetails>, unknown>
    | Lacking<api.TransactionCommittedDetailsResponse, PathsOf<TransactionDetails>, unknown>
    | Lacking<
        api.TransactionPreviewResponse & { receipt: core.TransactionReceipt },
        PathsOf<TransactionPreview>,
        unknown
      >
  >().toBeNever();
  expectTypeOf<api.TransactionCommittedDetailsResponse>().toExtend<TransactionDetails>();
  // Holdings are listed by vault only if that is asked for, which this client never does.
  type Item = Omit<api.StateEntityDetailsResponseItem, `${"" | "non_"}fungible_resources`>;
  expectTypeOf<{ ledger_state: api.LedgerState; items: Item[] }>().toExtend<EntityDetails>();
  expectTypeOf<api.FungibleResourcesCollectionItemGloballyAggregated>().toExtend<HeldResource<string>>();
  expectTypeOf<api.NonFungibleResourcesCollectionItemGloballyAggregated>().toExtend<HeldResource<number>>();
});

test("a program needs no cast, and one that has a cast or passes a method along still compiles", async () => {
  const gateway = connectGateway("http://127.0.0.1");
  const { ledger_state, items } = await gateway.entity(["", ""] as const, { optIns: { explicit_metadata: ["name"] } });
  const { transaction } = await gateway.transaction("", { at: ledger_state, optIns: { detailed_events: true } });
  expectTypeOf([items[0].metadata.items[0].value.raw_hex, transaction.round_timestamp]).toEqualTypeOf<string[]>();
  expectTypeOf([""].map(gateway.entity)).toEqualTypeOf<Promise<EntityDetails>[]>();
  expectTypeOf((await gateway.entity("")) as api.StateEntityDetailsResponse).toBeObject();
  expectTypeOf((await gateway.transaction("")) as api.TransactionCommittedDetailsResponse).toBeObject();
  // @ts-expect-error That is an opt-in of a transaction.
  await gateway.entity("", { optIns: { raw_hex: true } });
});

test("a mock that was written for release 0.2 is still a Gateway, and so is the client", () => {
  const mock: Gateway = {
    package: async (address: string) => readPackage(address),
    schemasFor: async () => [],
    transaction: async (id: string): Promise<object> => ({ id }),
    entity: async (address: string): Promise<object> => ({ items: [{ address }] }),
  };
  expectTypeOf(connectGateway("http://127.0.0.1")).toExtend<typeof mock>();
});

test("the Gateway's responses have the keys that are read", () => {
  expectTypeOf<Lacking<api.ErrorResponse, "message" | "mesage">>().toEqualTypeOf<"mesage">();
  expectTypeOf<
    | Lacking<api.ErrorResponse, "details.type" | "details.validation_errors.path">
    | Lacking<api.StateEntityDetailsResponse, "ledger_state.state_version", number>
    | Lacking<api.StateEntityDetailsResponse, "ledger_state.network" | "items.address">
    | Lacking<
        api.StateEntityDetailsResponseItemDetails,
        "package_address" | "blueprint_name" | `${"blueprints" | "schemas"}.next_cursor`
      >
    | Lacking<api.StateEntitySchemaPageResponse, "next_cursor" | `items.${"schema_hex" | "schema_hash_hex"}`>
    | Lacking<api.StatePackageBlueprintPageResponse, "package_address" | "next_cursor" | "items.name">
    | Lacking<api.PackageBlueprintCollectionItem, "definition" | "auth_template" | "dependant_entities", object>
    | Lacking<
        api.PackageBlueprintCollectionItem,
        `royalty_config.method_rules.${"method_name" | `royalty_amount.${"amount" | "unit"}`}`
      >
    | Lacking<api.CommittedTransactionInfo, "raw_hex" | "intent_hash" | "transaction_status" | "receipt.events.name">
    | Lacking<
        api.DetailedEventsItem,
        `identifier.${"_package" | "blueprint" | "event"}` | `emitter.method_emitter.${"entity" | "module"}`
      >
    | Lacking<api.DetailedEventPayloadTypeDefinition, "kind" | "entity" | "schema_hash_hex">
    | Lacking<api.DetailedEventPayloadTypeDefinition, "local_type_id" | "well_known_type_id", number>
    | Lacking<api.DetailedEventEmitter, "global_emitter" | "outer_emitter">
    | Lacking<api.StateKeyValueStoreKeysResponse, "key_value_store_address" | "next_cursor" | "items.key.raw_hex">
    | Lacking<api.StateNonFungibleIdsResponse, "resource_address" | "non_fungible_ids.next_cursor">
    | Lacking<api.StateNonFungibleIdsResponse, "non_fungible_ids.items", string[]>
    | Lacking<api.StateNonFungibleDataResponse, "non_fungible_ids.is_burned", boolean>
    | Lacking<api.StreamTransactionsResponse, "next_cursor" | "items.round_timestamp">
    | Lacking<api.StateKeyValueStoreDataResponse, "key_value_store_address" | `entries.${"key" | "value"}.raw_hex`>
    | Lacking<
        api.StateNonFungibleDataResponse,
        "resource_address" | `non_fungible_ids.${"non_fungible_id" | "data.raw_hex"}`
      >
  >().toBeNever();
});

test("the Core API's responses, and so the Gateway's blueprints, have the keys that are read", () => {
  type Scoped = "schema_hash" | "entity_address" | "local_type_id.kind";
  type Side = "key" | "value";
  expectTypeOf<
    | Lacking<core.Event, "data.hex" | "type.name" | `type.type_reference.full_type_id.${Scoped}`>
    | Lacking<
        core.EventEmitterIdentifier,
        "entity.entity_address" | "object_module_id" | "package_address" | "blueprint_name"
      >
    | Lacking<
        core.UpdatedSubstate,
        `substate_id.${"entity_address" | "entity_module"}` | "new_value.substate_data.substate_type"
      >
    | Lacking<
        core.SubstateSystemStructure,
        `${Side}_full_type_id.${Scoped}` | `${Side}_schema.${"" | "resolved_"}full_type_id.${Scoped}`
      >
    | Lacking<
        core.Substate,
        | "key.key_data.hex"
        | `value.${"data" | "data_struct"}.struct_data.hex`
        | "key.schema_hash"
        | "value.schema.sbor_data.hex"
      >
    | Lacking<core.StateComponentResponse, `info.value.details.blueprint_info.${"package_address" | "blueprint_name"}`>
    | Lacking<core.LedgerTransaction, `${"" | "notarized_transaction." | "system_transaction."}payload_hex`>
    | Lacking<core.NotarizedTransaction, "signed_intent.intent.hash_bech32m">
    | Lacking<core.NotarizedTransactionV2, "signed_transaction_intent.transaction_intent.hash_bech32m">
    | Lacking<core.CommittedTransaction, "resultant_state_identifiers.state_version", number>
    | Lacking<core.MempoolTransactionResponse, `payloads.${"hex" | "hash_bech32m"}`>
    | Lacking<core.UpdatedSubstate, `${"new" | "previous"}_value.substate_hex`>
    | Lacking<core.BlueprintDefinition, "hook_exports.object_hook" | "_interface.outer_blueprint">
    | Lacking<
        core.IndexedStateSchema,
        `collections.collection_schema.${"type" | `${Side}_type_ref.type_id.schema_hash`}`
      >
    | Lacking<
        core.FieldSchema,
        "field_type_ref.type_id.schema_hash" | "condition.feature_name" | "transient_default_value_hex"
      >
    | Lacking<core.FunctionSchema, "input.generic_index" | "receiver_info.reference_type.raw_bits", number>
    | Lacking<core.AuthConfig, "function_auth_type" | "method_auth_type" | "method_roles.role_specification">
    | Lacking<core.AuthConfig, "function_access_rules" | `method_roles.${"roles" | "method_accessibility_map"}`, object>
    | Lacking<core.MethodAccessibility | core.RoleDetails, "allowed_roles" | "updater_roles", string[]>
    | Lacking<
        core.AccessRule,
        `access_rule.${"access_rules.type" | `proof_rule.${"amount" | "resource" | "list.resource"}`}`
      >
    | Lacking<core.BasicRequirement, `requirement.non_fungible.${"resource_address" | "local_id.simple_rep"}`>
  >().toBeNever();
});

test("the SDKs' values are taken as they are, and so is the standard fetch", () => {
  expectTypeOf(readNativeEvent).toBeCallableWith({} as api.EventsItem | api.DetailedEventsItem | core.Event);
  expectTypeOf(readResponse).toBeCallableWith({} as api.StreamTransactionsResponse | core.StreamTransactionsResponse);
  expectTypeOf(readPackage).toBeCallableWith(
    [] as (api.StateEntityDetailsResponse | api.StateEntitySchemaPageResponse)[],
  );
  expectTypeOf(connectGateway).toBeCallableWith(new URL("http://127.0.0.1"), { fetch, signal: AbortSignal.timeout(1) });
});

test("a native event narrows by blueprint and name", () => {
  const event = readNativeEvent({});
  if (event?.name !== "DepositEvent") return;
  if (event.blueprint === "FungibleVault") expectTypeOf(event.value).toEqualTypeOf<{ amount: string }>();
  if (event.blueprint === "NonFungibleVault") expectTypeOf(event.value).toEqualTypeOf<{ ids: string[] }>();
  if (event.blueprint === "Account" && event.value.variant === "Fungible")
    expectTypeOf(event.value.value[1]).toBeString();
  // @ts-expect-error A validator has no such event.
  if (event.blueprint === "Validator") return;
});
