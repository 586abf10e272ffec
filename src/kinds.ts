import { expected, mismatch } from "./error.js";

/** The three flavours of SBOR, told apart by a payload's first byte. */
export type Dialect = "scrypto" | "manifest" | "basic";

/** Kinds of one family share the layout of their bodies. */
export type Family = (typeof table)[KindName][0];

/** A kind as one dialect writes it. */
export interface Kind {
  readonly name: KindName;
  readonly family: Family;
  readonly dialect: Dialect;
  readonly byte: number;
  /** Unique across dialects, and below 1024. */
  readonly key: number;
  readonly isContainer: boolean;
  /** Bytes in the body, or 0 where that varies. */
  readonly size: number;
  readonly signed: boolean;
  /** Decimal places. */
  readonly scale: number;
}

export interface DialectInfo {
  readonly name: Dialect;
  readonly prefix: number;
  readonly maxDepth: number;
  readonly byByte: readonly (Kind | undefined)[];
  readonly byName: ReadonlyMap<unknown, Kind>;
}

/** Name: family, body size, Scrypto byte, Manifest byte where it differs. Bytes below 0x80 are common to all dialects. */
const table = {
  Bool: ["bool", 1, 0x01],
  I8: ["integer", 1, 0x02],
  I16: ["integer", 2, 0x03],
  I32: ["integer", 4, 0x04],
  I64: ["integer", 8, 0x05],
  I128: ["integer", 16, 0x06],
  U8: ["integer", 1, 0x07],
  U16: ["integer", 2, 0x08],
  U32: ["integer", 4, 0x09],
  U64: ["integer", 8, 0x0a],
  U128: ["integer", 16, 0x0b],
  String: ["string", 0, 0x0c],
  Array: ["array", 0, 0x20],
  Tuple: ["tuple", 0, 0x21],
  Enum: ["enum", 0, 0x22],
  Map: ["map", 0, 0x23],
  Reference: ["node", 30, 0x80, 0],
  Own: ["node", 30, 0x90, 0],
  Decimal: ["decimal", 24, 0xa0, 0x85],
  PreciseDecimal: ["decimal", 32, 0xb0, 0x86],
  NonFungibleLocalId: ["localId", 0, 0xc0, 0x87],
  Address: ["address", 0, 0, 0x80],
  Bucket: ["handle", 4, 0, 0x81],
  Proof: ["handle", 4, 0, 0x82],
  Expression: ["expression", 1, 0, 0x83],
  Blob: ["blob", 32, 0, 0x84],
  AddressReservation: ["handle", 4, 0, 0x88],
} as const;

/** The kinds that a kind byte can stand for. `Bytes` is not among them: on the wire it is an Array of U8. */
export type KindName = keyof typeof table;

function defineDialect(dialect: Dialect, prefix: number, maxDepth: number): DialectInfo {
  const byByte: Kind[] = [];
  const byName = new Map<unknown, Kind>();
  for (const name of Object.keys(table) as KindName[]) {
    const [family, size, scryptoByte, manifestByte = scryptoByte] = table[name];
    const byte = dialect === "manifest" ? manifestByte : scryptoByte;
    if (byte === 0 || (dialect === "basic" && byte >= 0x80)) continue;
    const signed = family === "decimal" || name[0] === "I";
    const scale = family === "decimal" ? (size === 24 ? 18 : 36) : 0;
    const isContainer = byte >> 4 === 2;
    const kind = { name, family, dialect, byte, key: ((prefix & 3) << 8) | byte, isContainer, size, signed, scale };
    byByte[byte] = kind;
    byName.set(name, kind);
  }
  return { name: dialect, prefix, maxDepth, byByte, byName };
}

const dialects = [
  /* @__PURE__ */ defineDialect("scrypto", 0x5c, 64),
  /* @__PURE__ */ defineDialect("manifest", 0x4d, 24),
  /* @__PURE__ */ defineDialect("basic", 0x5b, 64),
];

export function dialectNamed(name: unknown): DialectInfo {
  return (
    dialects.find((dialect) => dialect.name === name) ?? expected("INVALID_OPTION", "scrypto, manifest or basic", name)
  );
}

export function dialectWithPrefix(prefix: number): DialectInfo | undefined {
  return dialects.find((dialect) => dialect.prefix === prefix);
}

export function kindNamed(dialect: DialectInfo, name: unknown): Kind {
  const kind = dialect.byName.get(name);
  if (kind) return kind;
  const value = dialects.find((other) => other.byName.get(name))?.name;
  return expected(
    "UNKNOWN_KIND",
    `a kind of the ${dialect.name} dialect`,
    name,
    undefined,
    value && { name: "dialect", value },
  );
}

export const expressions = ["ENTIRE_WORKTOP", "ENTIRE_AUTH_ZONE"] as const;

/** The kind of a value that states its own, and that must be `declared` where its container declares one. */
export function kindOfValue(dialect: DialectInfo, name: unknown, declared: Kind | undefined): Kind {
  const kind = declared && name === declared.name ? declared : kindNamed(dialect, name === "Bytes" ? "Array" : name);
  if (declared && kind !== declared) mismatch("INVALID_VALUE", `the declared ${declared.name}`, name);
  return kind;
}
