// The reference is the Rust `sbor` crate, as compiled into the Radix Engine Toolkit. Its WASM is called
// directly, because the JavaScript wrapper is slow and never frees memory.

import { rawRadixEngineToolkit } from "@radixdlt/radix-engine-toolkit";
import { encodeSchema, fromHex, schemaOf, toHex } from "../../index.js";

export const toolkit = await rawRadixEngineToolkit;

const wasm = toolkit.exports;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Gives the answer, whatever it is. */
export function askReference(name, request) {
  const bytes = encoder.encode(`${JSON.stringify(request)}\0`);
  const input = wasm.toolkit_alloc(bytes.length);
  new Uint8Array(wasm.memory.buffer).set(bytes, input);
  const output = wasm[name](input);
  const memory = Buffer.from(wasm.memory.buffer);
  const answer = JSON.parse(decoder.decode(memory.subarray(output, memory.indexOf(0, output))));
  wasm.toolkit_free_c_string(input);
  wasm.toolkit_free_c_string(output);
  return answer;
}

/** Gives an answer that is a text, or `undefined` where the reference refuses. */
export function callReference(name, request) {
  const answer = askReference(name, request);
  return typeof answer === "string" ? answer : undefined;
}

/** A type as the toolkit takes it. */
export function referenceSchema(type) {
  const id = type.wellKnownId;
  return {
    schema: toHex(encodeSchema(schemaOf(type), { form: "bare" })),
    local_type_id: id === undefined ? { kind: "SchemaLocalIndex", value: "0" } : { kind: "WellKnown", value: `${id}` },
  };
}

/** The reference's JSON text for a Scrypto or Manifest payload, or `undefined` if it refuses. `network` is an id. */
export function referenceText(payload, { mode = "programmatic", type = undefined, network = 1 } = {}) {
  const hex = typeof payload === "string" ? payload : toHex(payload);
  const name = mode[0].toUpperCase() + mode.slice(1);
  const isManifest = hex.startsWith("4d");
  return callReference(isManifest ? "manifest_sbor_decode_to_string" : "scrypto_sbor_decode_to_string", {
    encoded_payload: hex,
    representation: isManifest ? { kind: "Json", value: name } : name,
    network_id: `${network}`,
    schema: type && referenceSchema(type),
  });
}

/** The reference's bytes for Scrypto Programmatic text, or `undefined` if it refuses. */
export function referenceBytes(text) {
  const hex = callReference("scrypto_sbor_encode_string_representation", { kind: "ProgrammaticJson", value: text });
  return hex && fromHex(hex);
}
