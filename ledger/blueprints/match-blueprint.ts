import { formatAddress, parseAddress } from "../../src/scalars/address.js";
import { isNativePackage, nativeBlueprintOf } from "../native/native-names.js";
import type { Surroundings } from "../responses/json/surroundings.js";

/** A native package is the same on every network. Its addresses differ only in the prefix and the checksum. */
export const isSameNode = (a: string, b: string) => a.slice(-54, -6) === b.slice(-54, -6);

/**
 * Makes a test of whether an entity, or its module, is of the blueprint with a name, in a package if that is known.
 * The test goes by what a response tells, and gives `undefined` if that is too little to say.
 */
export function blueprintTest(name: string, inPackage: string | undefined) {
  const owner = inPackage === undefined ? undefined : formatAddress(parseAddress(inPackage).nodeId, "mainnet");
  const isNative = owner !== undefined && isNativePackage(owner);
  return (told: Pick<Surroundings, "entity" | "module" | "blueprint" | "package">): boolean | undefined => {
    // The Gateway names the entity's own blueprint even where one of its modules is meant.
    if (told.module === undefined && told.blueprint !== undefined && told.package !== undefined) {
      return told.blueprint === name && (owner === undefined || isSameNode(owner, told.package));
    }
    const native = nativeBlueprintOf(told.entity, told.module);
    return native || isNative ? isNative && native === name : undefined;
  };
}
