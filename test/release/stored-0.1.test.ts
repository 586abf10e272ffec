// What users have stored with a release must open whole in every later one. Never edit `stored/0.1.json`:
// a new format gets a file of its own, beside it.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as sbor from "../../index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { referenceText } from "../support/reference.js";
import { Ledger, ledger, Plain, plain, Saved } from "./samples.js";

const stored = JSON.parse(readFileSync(new URL("stored/0.1.json", import.meta.url), "utf8"));
const network = "mainnet";

it.each([
  ["scrypto", Ledger, ledger],
  ["manifest", Ledger, ledger],
  ["basic", Plain, plain],
])("a stored %s payload opens, and is written the same", (dialect, codec, value) => {
  const hex = stored.payloads[dialect];
  expect(codec.decode(hex, { network })).toEqual(value);
  expect(sbor.toHex(codec.encode(value, { dialect }))).toBe(hex);
  expect(sbor.toHex(sbor.encode(sbor.decode(hex)))).toBe(hex);
});

it.each(["programmatic", "model", "natural"])("stored %s JSON is the reference's, and still ours", (mode) => {
  const options = { mode, type: sbor.loadSchema(stored.schemas.single).root, network: 1 };
  expect(referenceText(sbor.fromHex(stored.payloads.scrypto), options)).toBe(stored.json[mode]);
  expect(sbor.toJsonString(stored.payloads.scrypto, options)).toBe(stored.json[mode]);
});

it.each(["programmatic", "model"])("stored %s JSON gives its payload", (mode) => {
  const payload = sbor.fromJsonString(stored.json[mode], { mode, type: Ledger.type });
  expect(sbor.toHex(sbor.encode(payload))).toBe(stored.payloads.scrypto);
});

it.each(["single", "versioned", "bare", "collection"])("a stored %s schema opens, and is written the same", (form) => {
  const loaded = sbor.loadSchema(stored.schemas[form]);
  expect(loaded.form).toBe(form);
  expect(sbor.compareTypes(loaded.type("Ledger"), Ledger.type).verdict).toBe("identical");

  const roots = new Map(Object.entries({ Ledger: Ledger.type, Plain: Plain.type }));
  const made = sbor.schemaOf(form === "collection" ? roots : Ledger.type);
  for (const schema of [loaded, made])
    expect(sbor.toHex(sbor.encodeSchema(schema, { form }))).toBe(stored.schemas[form]);
});

describe.each([
  ["sbor", Saved],
  ["json", Saved.withEnvelope(jsonEnvelope)],
  ["messagePack", Saved.withEnvelope(messagePackEnvelope)],
  ["header", Saved.withEnvelope(headerEnvelope())],
])("the stored %s envelope", (name, envelope) => {
  it.each([
    [1, plain],
    [3, ledger],
  ])("of version %i opens, upgrades, and is written the same", (version, content) => {
    const text = stored.envelopes[name][version];
    const data = name === "json" ? text : sbor.fromHex(text);
    const value = envelope.decode(data, { network });
    expect([value.version, value.content]).toEqual([version, content]);
    expect(envelope.decodeLatest(data, { network })).toEqual(ledger);
    expect(envelope.encode({ version, content })).toEqual(data);
  });
});

it("stored fingerprints and hashes hold", () => {
  expect(sbor.schemaHash(sbor.schemaOf(Ledger.type))).toBe(stored.schemaHash);
  expect({
    versions: { 1: sbor.fingerprint(Plain.type), 3: sbor.fingerprint(Ledger.type) },
    ignoreFieldOrder: sbor.fingerprint(Ledger.type, { ignoreFieldOrder: true }),
    assumeFrozen: sbor.fingerprint(Ledger.type, { assumeFrozen: ["Plain"] }),
  }).toEqual(stored.fingerprints);
});
