import type { AnyCodec, MiniCodec } from "../../codecs/codec.js";
import { entryOf } from "../blueprints/blueprint.js";
import * as generated from "../native/generated.js";
import { NonFungibleResourceManagerEvents } from "../native/non-fungibles.js";
import type { NativeEventValues } from "./event-values.js";

/** The compiler holds each codec to the value that is declared for it. */
type NativeEventCodecs = {
  [Blueprint in keyof NativeEventValues]: {
    [Name in keyof NativeEventValues[Blueprint]]: MiniCodec<NativeEventValues[Blueprint][Name], never>;
  };
};

/** The events alone, so that a program which reads them loads no blueprint's methods. */
export const nativeEvents: NativeEventCodecs = {
  AccessController: generated.AccessControllerEvents,
  Account: generated.AccountEvents,
  AccountLocker: generated.AccountLockerEvents,
  ConsensusManager: generated.ConsensusManagerEvents,
  FungibleResourceManager: generated.FungibleResourceManagerEvents,
  FungibleVault: generated.FungibleVaultEvents,
  Metadata: generated.MetadataEvents,
  MultiResourcePool: generated.MultiResourcePoolEvents,
  NonFungibleResourceManager: NonFungibleResourceManagerEvents,
  NonFungibleVault: generated.NonFungibleVaultEvents,
  OneResourcePool: generated.OneResourcePoolEvents,
  RoleAssignment: generated.RoleAssignmentEvents,
  TwoResourcePool: generated.TwoResourcePoolEvents,
  Validator: generated.ValidatorEvents,
};

export function nativeEventCodec(blueprint: string | undefined, name: string): AnyCodec<unknown> | undefined {
  return entryOf(entryOf<Record<string, AnyCodec<unknown>>>(nativeEvents, `${blueprint}`), name);
}
