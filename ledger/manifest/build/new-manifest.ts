import { typeOf } from "../../../codecs/core/type-of.js";
import { any } from "../../../codecs/ready-made.js";
import type { Fields } from "../../../schema/type.js";
import { expected } from "../../../src/error.js";
import { optionsOf } from "../../../src/limits.js";
import { formatAddress, parseAddress } from "../../../src/scalars/address.js";
import { asBlueprint, type BlueprintCodecs } from "../../blueprints/blueprint.js";
import { hasEntityByte, isNativePackage, nativeBlueprintOf } from "../../native/native-names.js";
import {
  CALL_DIRECT_VAULT_METHOD,
  CALL_FUNCTION,
  CALL_METHOD,
  type InstructionForm,
  instructionForms,
  moduleBlueprints,
  YIELD_TO_CHILD,
} from "../instructions.js";
import type { ManifestKindOptions } from "../options.js";
import { Draft } from "./draft.js";
import type { ManifestBuilder } from "./manifest-builder.js";

/** The instruction that calls a blueprint's method at an address. It refuses an address that tells another blueprint. */
function methodInstruction({ name, package: owner }: BlueprintCodecs, address: unknown): number {
  const isNative = owner !== undefined && isNativePackage(formatAddress(parseAddress(owner).nodeId, 1));
  if (isNative && moduleBlueprints.includes(name)) return CALL_METHOD + 1 + moduleBlueprints.indexOf(name);
  if (typeof address !== "string") return CALL_METHOD;
  // Only for its refusal, which says more than the one below.
  parseAddress(address);
  const told = nativeBlueprintOf(address, undefined);
  if (told ? told !== name : isNative && hasEntityByte(name)) {
    expected("INVALID_ADDRESS", `an address of the blueprint ${name}`, address);
  }
  return told?.endsWith("Vault") ? CALL_DIRECT_VAULT_METHOD : CALL_METHOD;
}

function callersAt(draft: Draft, given: BlueprintCodecs, address: unknown) {
  const blueprint = asBlueprint(given);
  const callers = (calls: BlueprintCodecs["methods"], target: unknown[], idOf: () => number) =>
    Object.entries(calls).map(([name, { input }]) => [
      name,
      (value: unknown = (typeOf(input) as Fields).fieldNames ? {} : []) => {
        draft.add(instructionForms.get(idOf()) as InstructionForm, [...target, name, value], input);
      },
    ]);
  return Object.fromEntries([
    ...callers(blueprint.functions, [address ?? blueprint.package, blueprint.name], () => CALL_FUNCTION),
    ...callers(blueprint.methods, [address], () => methodInstruction(blueprint, address)),
  ]);
}

/** The method for an instruction that is not a call. */
function methodOf(draft: Draft, form: InstructionForm): (...values: unknown[]) => unknown {
  return (...values) => {
    if (form.id === YIELD_TO_CHILD) values[0] = draft.ownHandle(values[0], "NamedIntent").value;
    const rest = values.splice(form.fields.length);
    if (form.hasArguments) values[form.fields.length] = { kind: "Tuple", fields: rest };
    // An amount that `takeAllFromWorktop` ignored would cost its caller dearly. An index, as from `map`, is harmless.
    else if (typeof rest[0] === "string") expected("INVALID_VALUE", `no further argument for ${form.command}`, rest[0]);
    const [made, address] = draft.add(form, values, form.hasArguments ? any : undefined);
    return address ? { reservation: made, address } : made;
  };
}

/**
 * Starts a manifest, V1 or V2, for a transaction or a subintent.
 *
 * @example
 * ```ts
 * const manifest = newManifest({ network: "stokenet" });
 * manifest.at(Account, FROM).withdraw({ resource_address: XRD, amount: "25" });
 * manifest.at(Account, TO).deposit({ bucket: manifest.takeAllFromWorktop(XRD) });
 * manifest.toString();
 * ```
 */
export function newManifest(options?: ManifestKindOptions): ManifestBuilder {
  const draft = new Draft(optionsOf(options));
  const builder: Record<string, unknown> = {
    at: (blueprint: BlueprintCodecs, address: unknown) => callersAt(draft, blueprint, address),
    entireWorktop: { kind: "Expression", value: "ENTIRE_WORKTOP" },
    entireAuthZone: { kind: "Expression", value: "ENTIRE_AUTH_ZONE" },
    assertWorktopIsEmpty: () => (builder as unknown as ManifestBuilder).assertWorktopResourcesOnly([]),
    useChild: (id: string) => draft.addChild(id),
    toString: () => draft.print(),
  };
  for (const form of instructionForms.values()) {
    const name = form.command.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    if (!name.startsWith("call")) builder[name] = methodOf(draft, form);
  }
  return builder as unknown as ManifestBuilder;
}
