// The one native blueprint that is generic, in the data of its NFTs. The tests' data lacks its schema too.

import type { AnyCodec, Infer, MiniCodec } from "../../codecs/codec.js";
import { coderOf } from "../../codecs/core/coder.js";
import { definitionOf, type Operations, type UntypedCodec } from "../../codecs/core/definition.js";
import { typeOf } from "../../codecs/core/type-of.js";
import { from } from "../../codecs/kinds/from.js";
import { derived } from "../../codecs/kinds/lazy.js";
import { encodeSchema, schemaOf } from "../../schema/files/encode-schema.js";
import { typeLabel } from "../../schema/match.js";
import { notFound } from "../../schema/nearest.js";
import { decode } from "../../src/decode.js";
import { mismatch } from "../../src/error.js";
import * as m from "./builders.js";
import {
  BurnRoles,
  DepositRoles,
  FreezeRoles,
  FungibleResourceManager,
  FungibleResourceManagerEvents,
  MintRoles,
  ModuleConfig,
  NonFungibleIdType,
  RecallRoles,
  WithdrawRoles,
} from "./generated.js";

export const NonFungibleResourceManagerEvents = /* @__PURE__ */ (() => ({
  VaultCreationEvent: FungibleResourceManagerEvents.VaultCreationEvent,
  MintNonFungibleResourceEvent: m.struct("MintNonFungibleResourceEvent", { ids: m.array(m.localId) }),
  BurnNonFungibleResourceEvent: m.struct("BurnNonFungibleResourceEvent", { ids: m.array(m.localId) }),
}))();

/** The codecs of the three arguments that depend on the NFTs' data are given. */
function managerOf<T, I, Schema extends AnyCodec<unknown>, Update extends AnyCodec<unknown>>(
  data: AnyCodec<T, I>,
  non_fungible_schema: Schema,
  update: Update,
) {
  // The ledger wraps each NFT's data in a tuple.
  const entry: MiniCodec<T, I> = m.custom(m.tuple([data as UntypedCodec]), {
    decode: ([value]) => value,
    encode: (value) => [value],
  });
  const [byId, byRuid] = [{ entries: m.map(m.localId, entry) }, { entries: m.array(entry) }];
  const updater = m.option(m.accessRule);
  const head = { owner_role: m.ownerRole, id_type: NonFungibleIdType, track_total_supply: m.bool, non_fungible_schema };
  const { id_type, ...ruidHead } = head;
  const tail = {
    resource_roles: m.struct("NonFungibleResourceRoles", {
      mint_roles: m.option(MintRoles),
      burn_roles: m.option(BurnRoles),
      freeze_roles: m.option(FreezeRoles),
      recall_roles: m.option(RecallRoles),
      withdraw_roles: m.option(WithdrawRoles),
      deposit_roles: m.option(DepositRoles),
      non_fungible_data_update_roles: m.option(
        m.struct({ non_fungible_data_updater: updater, non_fungible_data_updater_updater: updater }),
      ),
    }),
    metadata: ModuleConfig,
    address_reservation: m.option(m.globalAddressReservation),
  };
  const supplied = m.tuple([m.resourceAddress, m.bucket]);
  const { mint: _, ...common } = FungibleResourceManager.methods;
  return {
    name: "NonFungibleResourceManager",
    package: FungibleResourceManager.package,
    state: m.enum("NonFungibleResourceManagerIdTypeFieldPayload", { V1: [id_type] }),
    events: NonFungibleResourceManagerEvents,
    functions: {
      create: { input: m.struct({ ...head, ...tail }), output: m.resourceAddress },
      create_with_initial_supply: { input: m.struct({ ...head, ...byId, ...tail }), output: supplied },
      create_ruid_non_fungible_with_initial_supply: {
        input: m.struct({ ...ruidHead, ...byRuid, ...tail }),
        output: supplied,
      },
    },
    methods: {
      ...common,
      mint: { input: m.struct(byId), output: m.bucket },
      mint_ruid: { input: m.struct(byRuid), output: m.bucket },
      mint_single_ruid: { input: m.struct({ entry: data }), output: m.tuple([m.bucket, m.localId]) },
      update_non_fungible_data: { input: update, output: m.unit },
      get_non_fungible: { input: m.struct({ id: m.localId }), output: data },
      non_fungible_exists: { input: m.struct({ id: m.localId }), output: m.bool },
    },
  };
}

const DataSchema = /* @__PURE__ */ (() => {
  const mutable_fields = m.array(m.string);
  const registered = m.struct({ package_address: m.packageAddress, blueprint_name: m.string, type_name: m.string });
  const type_id = m.enum("LocalTypeId", { WellKnown: [m.u8], SchemaLocalIndex: [m.u64] });
  return m.enum("NonFungibleDataSchema", {
    Local: { schema: m.any, type_id, mutable_fields },
    Remote: { type_id: registered, mutable_fields },
  });
})();

const updateOf = <C extends AnyCodec<unknown>>(data: C) => m.struct({ id: m.localId, field_name: m.string, data });

/** The ledger's NonFungibleResourceManager blueprint, with NFTs of any data, as trees. See `nonFungibleResourceOf`. */
export const NonFungibleResourceManager = /* @__PURE__ */ (() => managerOf(m.any, DataSchema, updateOf(m.any)))();

/**
 * `NonFungibleResourceManager` for NFTs whose data is that of a struct. Its `non_fungible_schema` is written from the
 * codec, so give it only `{ mutable_fields }`.
 *
 * @example
 * ```ts
 * manifest.at(nonFungibleResourceOf(Ticket), TICKET).mint({ entries: [["#1#", { seat: 12, used: false }]] });
 * ```
 */
export function nonFungibleResourceOf<T, I>(data: AnyCodec<T, I>) {
  const type = typeOf(data);
  if (type.kind !== "Tuple") return mismatch("INVALID_DEFINITION", "a struct, as an NFT's data is", typeLabel(type));
  const { fields, fieldNames = [] } = type;
  const fieldOf = (name: string) => fields[fieldNames.indexOf(name)] ?? notFound("field", name, fieldNames);

  const schema = m.custom(DataSchema, {
    decode: ({ value }) => ({ mutable_fields: value.mutable_fields }) as never,
    encode(given: { mutable_fields: readonly (keyof I & string)[] }) {
      // Anything but a list is refused as it is written.
      const mutable_fields = given?.mutable_fields;
      if (Array.isArray(mutable_fields)) mutable_fields.forEach(fieldOf);
      const canonical = schemaOf(type, { canonical: true });
      const bytes = encodeSchema(canonical, { form: "versioned", dialect: "manifest" });
      const wellKnownId = canonical.root?.wellKnownId;
      const type_id = wellKnownId
        ? ({ variant: "WellKnown", value: wellKnownId } as const)
        : ({ variant: "SchemaLocalIndex", value: 0 } as const);
      return { variant: "Local", value: { schema: decode(bytes).value, type_id, mutable_fields } };
    },
  });
  type FieldUpdate = { [Name in keyof I]-?: { id: string; field_name: Name; data: I[Name] } }[keyof I];
  // The field's name decides the codec that writes its data.
  const update: MiniCodec<Infer<ReturnType<typeof updateOf<typeof m.any>>>, FieldUpdate> = derived(
    updateOf(m.any),
    ({ compile }) => ({
      compile: (definition, parts) => ({
        ...(compile?.(definition, parts) as Operations),
        write(writer, value, depth) {
          const codec = updateOf(from(fieldOf((value as { field_name: string })?.field_name)));
          return coderOf(definitionOf(codec)).write(writer, value, depth);
        },
      }),
    }),
  );
  return managerOf(data, schema, update);
}
