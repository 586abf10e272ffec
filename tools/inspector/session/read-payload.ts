// What the payload's box takes: all that the command decodes, and manifest text too.

import { typeOf } from "../../../codecs/core/type-of.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import { nativeEventCodec } from "../../../ledger/events/native-events.js";
import { isInstructions } from "../../../ledger/manifest/detect.js";
import { parseManifest } from "../../../ledger/manifest/index.js";
import { instructionsType } from "../../../ledger/manifest/instructions.js";
import { nativeBlueprintOf } from "../../../ledger/native/native-names.js";
import { check } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import { encode } from "../../../src/encode.js";
import { fail, type SborError } from "../../../src/error.js";
import { type FoundValue, findValues, type InputValue } from "../../input/find-values.js";
import { type InputFormat, type RawInput, readWholeText } from "../../input/read-input.js";
import type { TypeFile } from "../../input/type-file.js";

export interface PayloadValues {
  readonly format: InputFormat | "manifest";
  /** At least one, in the order of the input. */
  readonly values: readonly FoundValue[];
  /** The input is itself a value, rather than a response that holds some. */
  readonly isSingle: boolean;
  readonly warning?: string | undefined;
  /** Manifest text as it was given, with the names and comments that its bytes do not hold. */
  readonly text?: string | undefined;
}

function readManifest(text: string): PayloadValues {
  const { instructions, network, children, preallocatedAddresses } = parseManifest(text);
  const value = { bytes: encode(instructions), network };
  const hasUses = children.length + preallocatedAddresses.length > 0;
  const warning = hasUses ? "its USE_ lines are no instructions, and are not in these bytes" : undefined;
  return { format: "manifest", values: [{ path: "$", read: () => value }], isSingle: true, warning, text };
}

export function readPayload(source: RawInput, files: readonly TypeFile[]): PayloadValues {
  const { value: found, error } = outcomeOf(() => findValues(source, { schemas: files.map(({ content }) => content) }));
  if (error) {
    if (error.setting?.name !== "mode" || error.setting.value !== "manifest") throw error;
    return readManifest(readWholeText(source, "manifest text"));
  }
  const { format, values, isSingle, warning } = found;
  if (values.length === 0) fail("INVALID_INPUT", "the response holds no SBOR value");
  return { format, values, isSingle, warning };
}

/** The types that need no schema: that of an event of the ledger's own blueprints, and of a list of instructions. */
function builtInType({ event, module }: FoundValue, bytes: Uint8Array): Type | undefined {
  const codec = event && nativeEventCodec(nativeBlueprintOf(event.emitter, module), event.name);
  const type = codec && typeOf(codec);
  if (type) return outcomeOf(() => check(bytes, type)).ok ? type : undefined;
  return isInstructions(bytes) ? instructionsType : undefined;
}

export function readValue(found: FoundValue): InputValue | SborError {
  const { value, error } = outcomeOf(() => {
    const value = found.read();
    // JSON without names still gives a type, which says no more than the bytes do.
    return value.type?.name ? value : { ...value, type: builtInType(found, value.bytes) ?? value.type };
  });
  return error ?? value;
}
