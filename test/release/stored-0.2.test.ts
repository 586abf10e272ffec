// The forms that 0.2 added to those of 0.1, which it writes unchanged. Never edit `stored/0.2.json`.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as sbor from "../../index.js";
import { fromManifestText, toManifestText } from "../../ledger/index.js";
import { sceneIn } from "../../tools/inspector/session/link.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { Ledger, ledger, Saved, Untagged } from "./samples.js";

const read = (name) => JSON.parse(readFileSync(new URL(`stored/${name}.json`, import.meta.url), "utf8"));
const [earlier, stored] = ["0.1", "0.2"].map(read);
const network = "mainnet";
const envelopes = { json: jsonEnvelope, messagePack: messagePackEnvelope, header: headerEnvelope() };

it.each(["scrypto", "manifest"])("stored plain JSON gives its %s payload, and is written the same", (dialect) => {
  const text = stored.plain[dialect];
  const options = { mode: "plain", type: Ledger.type, dialect, network };
  expect(sbor.toHex(sbor.encode(sbor.fromJsonString(text, options)))).toBe(earlier.payloads[dialect]);
  expect(sbor.jsonCodec(Ledger, { dialect }).parse(text)).toEqual(ledger);
  expect(sbor.toJsonString(earlier.payloads[dialect], options)).toBe(text);
});

it("stored manifest text gives its payload, and is written the same", () => {
  expect(sbor.toHex(sbor.encode(fromManifestText(stored.manifestText, { network })))).toBe(earlier.payloads.manifest);
  expect(toManifestText(earlier.payloads.manifest, { network })).toBe(stored.manifestText);
});

describe.each(["sbor", ...Object.keys(envelopes)])("in the %s envelope", (name) => {
  const format = name === "sbor" ? Untagged : Untagged.withEnvelope(envelopes[name]);
  const dataOf = (text) => (name === "json" ? text : sbor.fromHex(text));

  it("stored untagged data opens, and so does tagged data beside it", () => {
    for (const text of [stored.untagged[name], ...Object.values(earlier.envelopes[name])]) {
      expect(format.decodeLatest(dataOf(text), { network })).toEqual(ledger);
    }
  });

  it("what is written for an old reader is what 0.1 stored", () => {
    expect(format.encodeAs(1, ledger)).toEqual(dataOf(earlier.envelopes[name][1]));
  });
});

it.each(Object.keys(envelopes))("stored fingerprints of the %s envelope hold", (name) => {
  const options = { envelope: envelopes[name], requireAll: true };
  expect(() => sbor.assertFrozen(Saved, stored.fingerprints[name], options)).not.toThrow();
});

it("a stored canonical hash holds", () => {
  expect(sbor.schemaHash(sbor.schemaOf(Ledger.type), { canonical: true })).toBe(stored.canonicalSchemaHash);
});

it("stored inspector links open, that of 0.1 too", () => {
  const open = (link) => {
    const { payload, schema, network } = sceneIn(link);
    return sbor.toJson(payload, { mode: "plain", type: sbor.loadSchema(schema).root, network });
  };
  expect(open(stored.links.plain)).toEqual({
    count: 7,
    note: "hi",
    token: "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc",
  });
  expect(open(stored.links.packed)).toMatchObject({ id: 1042, side: { variant: "Sell" } });
});
