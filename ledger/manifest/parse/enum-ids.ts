// The names that manifest text has for enum ids, as in `Enum<OwnerRole::Fixed>(…)`.

const METADATA =
  "String Bool U8 U32 U64 I32 I64 Decimal Address PublicKey NonFungibleGlobalId NonFungibleLocalId Instant Url Origin " +
  "PublicKeyHash";

/** The enums that share a list, and their variants from id 0. A `-` holds the place of an id that has no name. */
const variantsByEnums = {
  Option: "None Some",
  Result: "Ok Err",
  Metadata: METADATA,
  AccessRule: "AllowAll DenyAll Protected",
  CompositeRequirement: "BasicRequirement AnyOf AllOf",
  AccessRuleNode: "ProofRule AnyOf AllOf",
  "BasicRequirement ProofRule": "Require AmountOf CountOf AllOf AnyOf",
  ResourceOrNonFungible: "NonFungible Resource",
  "ModuleId ObjectModuleId": "Main Metadata Royalty RoleAssignment",
  AttachedModuleId: "- Metadata Royalty RoleAssignment",
  NonFungibleIdType: "String Integer Bytes RUID",
  NonFungibleDataSchema: "Local Remote",
  DefaultDepositRule: "Accept Reject AllowExisting",
  ResourcePreference: "Allowed Disallowed",
  "PublicKey PublicKeyHash": "Secp256k1 Ed25519",
  RoyaltyAmount: "Free Xrd Usd",
  OwnerRole: "None Fixed Updatable",
  ResourceConstraint: "NonZeroAmount ExactAmount AtLeastAmount ExactNonFungibles AtLeastNonFungibles General",
  LowerBound: "NonZero Inclusive",
  UpperBound: "Inclusive Unbounded",
  AllowedIds: "Allowlist Any",
};

function listIds(): Map<string, number> {
  const ids = new Map<string, number>();
  for (const [enums, variants] of Object.entries(variantsByEnums)) {
    for (const name of enums.split(" ")) {
      variants.split(" ").forEach((variant, id) => {
        if (variant !== "-") ids.set(`${name}::${variant}`, id);
        if (variants === METADATA) ids.set(`${name}::${variant}Array`, id + 128);
      });
    }
  }
  return ids;
}

export const enumIds: ReadonlyMap<string, number> = /* @__PURE__ */ listIds();
