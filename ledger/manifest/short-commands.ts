// Commands that stand for an instruction with some of its fields filled in.

import { fromHex } from "../../src/bytes/hex.js";
import { CALL_DIRECT_VAULT_METHOD, CALL_FUNCTION } from "./instructions.js";

export interface ShortCommand {
  readonly command: string;
  readonly id: number;
  /** By field, the bytes of the value that the command implies. The text gives the others. */
  readonly implied: readonly (Uint8Array | undefined)[];
  /** Printing uses the command only for a target with this entity byte. */
  readonly entity?: number | undefined;
}

function makeShortCommands(): ShortCommand[] {
  const text = (name: string) =>
    Uint8Array.of(0x0c, name.length, ...Array.from(name, (letter) => letter.charCodeAt(0)));
  // Native addresses are the same on every network, and share most of their bytes.
  const native = (first: string, middle: string, last: string) => {
    return fromHex(`8000${first}6318c6318c6${middle}c6318c6318cf7${last}6318c6318c6`);
  };
  const noConstraints = fromHex("23802200");
  const commands: ShortCommand[] = [{ command: "ASSERT_WORKTOP_IS_EMPTY", id: 0x08, implied: [noConstraints] }];
  const add = (id: number, before: (Uint8Array | undefined)[], names: Record<string, string>, entity?: number) => {
    for (const name in names) commands.push({ command: names[name], id, implied: [...before, text(name)], entity });
  };
  const functions = (middle: string, last: string, blueprint: string, names: Record<string, string>) => {
    add(CALL_FUNCTION, [native("0d90", middle, last), text(blueprint)], names);
  };
  const methods = (id: number, names: Record<string, string>, entity?: number) => add(id, [undefined], names, entity);

  functions("0f716464", "bfcad6a3152b4", "Package", {
    publish_wasm: "PUBLISH_PACKAGE",
    publish_wasm_advanced: "PUBLISH_PACKAGE_ADVANCED",
  });
  functions("ee313598", "bcaa2e954a962", "Account", {
    create: "CREATE_ACCOUNT",
    create_advanced: "CREATE_ACCOUNT_ADVANCED",
  });
  functions("6cd64318", "9e9a7f8f179ca", "Identity", {
    create: "CREATE_IDENTITY",
    create_advanced: "CREATE_IDENTITY_ADVANCED",
  });
  functions("c4d63f8c", "bf553d3ca5168", "AccessController", { create: "CREATE_ACCESS_CONTROLLER" });
  functions("1e603c64", "be913d63aafbc", "FungibleResourceManager", {
    create: "CREATE_FUNGIBLE_RESOURCE",
    create_with_initial_supply: "CREATE_FUNGIBLE_RESOURCE_WITH_INITIAL_SUPPLY",
  });
  functions("1e603c64", "be913d63aafbc", "NonFungibleResourceManager", {
    create: "CREATE_NON_FUNGIBLE_RESOURCE",
    create_with_initial_supply: "CREATE_NON_FUNGIBLE_RESOURCE_WITH_INITIAL_SUPPLY",
  });
  add(0x41, [native("860c", "c4e1b40c", "bca52eb54a6a8")], { create_validator: "CREATE_VALIDATOR" });
  methods(0x41, { PackageRoyalty_claim_royalties: "CLAIM_PACKAGE_ROYALTIES" }, 0x0d);
  methods(0x41, { mint: "MINT_FUNGIBLE" }, 0x5d);
  methods(0x41, { mint: "MINT_NON_FUNGIBLE", mint_ruid: "MINT_RUID_NON_FUNGIBLE" }, 0x9a);
  methods(0x42, {
    set_royalty: "SET_COMPONENT_ROYALTY",
    lock_royalty: "LOCK_COMPONENT_ROYALTY",
    claim_royalties: "CLAIM_COMPONENT_ROYALTIES",
  });
  methods(0x43, { set: "SET_METADATA", remove: "REMOVE_METADATA", lock: "LOCK_METADATA" });
  methods(0x44, { set_owner: "SET_OWNER_ROLE", lock_owner: "LOCK_OWNER_ROLE", set: "SET_ROLE" });
  methods(CALL_DIRECT_VAULT_METHOD, {
    recall: "RECALL_FROM_VAULT",
    freeze: "FREEZE_VAULT",
    unfreeze: "UNFREEZE_VAULT",
    recall_non_fungibles: "RECALL_NON_FUNGIBLES_FROM_VAULT",
  });
  return commands;
}

export const shortCommands: readonly ShortCommand[] = /* @__PURE__ */ makeShortCommands();

function matches({ implied, entity }: ShortCommand, bytes: Uint8Array, start: number): boolean {
  // An Address is its kind, 0 or 1, and then a node id or a number.
  const isNamed = bytes[start + 1] === 1;
  if (entity && (isNamed || bytes[start + 2] !== entity)) return false;
  let at = start;
  for (const field of implied) {
    if (!field) at += isNamed ? 6 : 32;
    else for (let i = 0; i < field.length; i++) if (bytes[at++] !== field[i]) return false;
  }
  return true;
}

/** The short command for the instruction whose fields start at `start`, if it has one. */
export function shortCommandAt(id: number, bytes: Uint8Array, start: number): ShortCommand | undefined {
  return shortCommands.find((short) => short.id === id && matches(short, bytes, start));
}
