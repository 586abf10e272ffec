// The first byte of a node id says what it is, and gives its address the first part of its prefix.
// The bytes and the names are two lists in one order, as reading and writing payloads needs no names.

// biome-ignore format: laid out as the names are
const entityBytes = [
  [0x0d], [0x5d, 0x9a], [0x86], [0x83], [0x82], [0xc0],
  [0xc1, 0xd1, 0x51], [0xc2, 0xd2, 0x52], [0xc3], [0xc4, 0xc5, 0xc6], [0x68],
  [0x58, 0x98], [0xf8], [0xb0],
];

// biome-ignore format: laid out as the bytes are
const entities = [
  "package", "resource", "consensusmanager", "validator", "transactiontracker", "component",
  "account", "identity", "accesscontroller", "pool", "locker",
  "internal_vault", "internal_component", "internal_keyvaluestore",
] as const;

export type Entity = (typeof entities)[number];

export const NODE_ID_SIZE = 30;

export function entityIndex(byte: number): number {
  return entityBytes.findIndex((bytes) => bytes.includes(byte));
}

export const entityByByte = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, byte): Entity | undefined => entities[entityIndex(byte)],
);
