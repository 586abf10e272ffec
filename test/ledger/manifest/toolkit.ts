// The toolkit's manifest and transaction functions, called directly. Each gives `undefined` where it refuses.

import { toHex } from "../../../index.js";
import { askReference, callReference } from "../../support/reference.js";

const hexOf = (bytes) => (typeof bytes === "string" ? bytes : toHex(bytes));
const unlessError = (answer) => (answer.error ? undefined : answer);

export function toolkitValueText(bytes, network) {
  return callReference("manifest_sbor_decode_to_string", {
    encoded_payload: hexOf(bytes),
    representation: { kind: "ManifestString" },
    network_id: `${network}`,
  });
}

export function toolkitDecompile(bytes, network) {
  const request = { compiled: hexOf(bytes), instructions_kind: "String", network_id: `${network}` };
  return unlessError(askReference("instructions_decompile", request))?.value;
}

/** Gives hex. */
export function toolkitCompile(text, network) {
  return callReference("instructions_compile", {
    instructions: { kind: "String", value: text },
    network_id: `${network}`,
  });
}

/** A notarized V1 transaction, with its manifest as text. */
export function toolkitTransaction(bytes) {
  return unlessError(
    askReference("notarized_transaction_decompile", { compiled: hexOf(bytes), instructions_kind: "String" }),
  );
}

/** `sort` is `intent`, `signed_intent` or `notarized_transaction`, and `part` that part of `toolkitTransaction`. */
export const toolkitId = (sort, part) => askReference(`${sort}_hash`, part).id;

/** The toolkit is older than Rust's rule that invisible and joining characters are escaped. */
export function withTodaysEscapes(text) {
  return text?.replace(/"(?:[^"\\]|\\.)*"/gs, (string) =>
    string.replace(/(?! )[\p{C}\p{Z}\p{Grapheme_Extend}]/gu, (character) =>
      character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    ),
  );
}
