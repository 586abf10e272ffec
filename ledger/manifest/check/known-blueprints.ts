import { isRecord } from "../../../codecs/core/definition.js";
import { expected } from "../../../src/error.js";
import { formatAddress, parseAddress } from "../../../src/scalars/address.js";
import { asBlueprint, type BlueprintCodecs } from "../../blueprints/blueprint.js";
import { nativeBlueprints } from "../../native/native-blueprints.js";
import { nativeBlueprintOf } from "../../native/native-names.js";

/** An address in the one form that it has on every network, as a native blueprint's `package` is. */
const nodeOf = (address: string) => formatAddress(parseAddress(address).nodeId);

export const nativeNamed = (name: string | undefined) => nativeBlueprints.find((each) => each.name === name);

/** The blueprints of the native package at an address. There are none for any other. */
export function nativesIn(address: string): BlueprintCodecs[] {
  const node = nodeOf(address);
  return nativeBlueprints.filter((each) => each.package === node);
}

/** The blueprints that were given, and behind them the ledger's own. */
export class KnownBlueprints {
  private readonly components = new Map<string, BlueprintCodecs>();
  /** By a package's node and a blueprint's name. */
  private readonly packaged = new Map<string, BlueprintCodecs>();

  constructor(given: Readonly<Record<string, BlueprintCodecs | readonly BlueprintCodecs[]>> = {}) {
    if (!isRecord(given)) expected("INVALID_OPTION", "blueprints by address, as { [POOL]: blueprints.Pool }", given);
    for (const [address, content] of Object.entries(given)) {
      const isPackage = nativeBlueprintOf(address, undefined) === "Package";
      for (const blueprint of [content].flat().map(asBlueprint)) {
        const owner = isPackage ? address : blueprint.package;
        if (owner) this.packaged.set(`${nodeOf(owner)} ${blueprint.name}`, blueprint);
        if (!isPackage) this.components.set(nodeOf(address), blueprint);
      }
    }
  }

  ofEntity(address: string): BlueprintCodecs | undefined {
    return this.components.get(nodeOf(address)) ?? nativeNamed(nativeBlueprintOf(address, undefined));
  }

  inPackage(address: string, name: string): BlueprintCodecs | undefined {
    return this.packaged.get(`${nodeOf(address)} ${name}`) ?? nativesIn(address).find((each) => each.name === name);
  }
}
