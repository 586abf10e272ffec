// The numbers by which a schema file names kinds and rules: each list is in the order of its variant ids.

export const typeKinds = [
  "Any",
  "Bool",
  "I8",
  "I16",
  "I32",
  "I64",
  "I128",
  "U8",
  "U16",
  "U32",
  "U64",
  "U128",
  "String",
  "Array",
  "Tuple",
  "Enum",
  "Map",
] as const;
export const CUSTOM_KIND = 17;
export const customKinds = ["Reference", "Own", "Decimal", "PreciseDecimal", "NonFungibleLocalId"] as const;

/** The kind that each bounds rule applies to. Id 0 is no rule. */
export const boundedKinds = [
  undefined,
  "I8",
  "I16",
  "I32",
  "I64",
  "I128",
  "U8",
  "U16",
  "U32",
  "U64",
  "U128",
  "String",
  "Array",
  "Map",
] as const;
export const FIRST_LENGTH_RULE = 11;
export const CUSTOM_RULE = 14;

/** The rules of a Reference, then those of an Own. */
export const nodeRules = [
  [
    "IsGlobal",
    "IsGlobalPackage",
    "IsGlobalComponent",
    "IsGlobalResourceManager",
    "IsGlobalTyped",
    "IsInternal",
    "IsInternalTyped",
  ],
  ["IsBucket", "IsProof", "IsVault", "IsKeyValueStore", "IsGlobalAddressReservation", "IsTypedObject"],
] as const;
