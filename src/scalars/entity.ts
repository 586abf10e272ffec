/** The first byte of a node id says what it is, and gives its address the first part of its prefix. */
const entityBytes = {
  package: [0x0d],
  resource: [0x5d, 0x9a],
  consensusmanager: [0x86],
  validator: [0x83],
  transactiontracker: [0x82],
  component: [0xc0],
  account: [0xc1, 0xd1, 0x51],
  identity: [0xc2, 0xd2, 0x52],
  accesscontroller: [0xc3],
  pool: [0xc4, 0xc5, 0xc6],
  locker: [0x68],
  internal_vault: [0x58, 0x98],
  internal_component: [0xf8],
  internal_keyvaluestore: [0xb0],
};

export type Entity = keyof typeof entityBytes;

export const NODE_ID_SIZE = 30;

export const entityByByte: readonly (Entity | undefined)[] = /* @__PURE__ */ (() => {
  const entities = new Array<Entity | undefined>(256).fill(undefined);
  for (const [entity, bytes] of Object.entries(entityBytes)) {
    for (const byte of bytes) entities[byte] = entity as Entity;
  }
  return entities;
})();
