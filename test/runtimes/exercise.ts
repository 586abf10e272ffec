// Uses the built package with nothing but the language itself, so that any engine can run it.

import * as sbor from "sbor-ts";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "sbor-ts/envelopes";
import * as ledger from "sbor-ts/ledger";

const { s, toHex } = sbor;
const modes = ["programmatic", "model", "natural", "plain"];

/** A call's result as text, or its refusal. Any other error is a fault, which is marked. */
function outcome(call) {
  try {
    return JSON.stringify(call(), (_, value) => {
      if (typeof value === "bigint") return `${value}n`;
      if (value instanceof Uint8Array) return toHex(value);
      return value instanceof Map || value instanceof Set ? Array.from(value) : value;
    });
  } catch (error) {
    return error instanceof sbor.SborError ? `${error.code} ${error.path}` : `FAULT ${error}\n${error.stack}`;
  }
}

function payloadCalls({ hex, schema, type: id, network }) {
  const typeOf = () => ("wellKnown" in id ? sbor.wellKnownType(id.wellKnown) : sbor.loadSchema(schema).type(id.local));
  const type = id ? typeOf() : undefined;
  const codec = type ? s.from(type) : s.any;
  const dialect = { "4d": "manifest", "5b": "basic" }[hex.slice(0, 2)];
  const calls = {
    tree: () => sbor.encode(sbor.decode(hex)),
    typed: () => codec.decode(hex, { network }),
    "typed, and back": () => codec.encode(codec.decode(hex, { network }), { dialect }),
    text: () => sbor.toText(hex, { type, network }),
    explain: () => sbor.explain(hex, { type, network }).text,
    fingerprint: () => sbor.fingerprint(codec.type),
    "JSON Schema": () => sbor.toJsonSchema(codec.type, { mode: "plain" }),
    "manifest text": () => sbor.encode(ledger.fromManifestText(ledger.toManifestText(hex, { network }), { network })),
  };
  for (const mode of modes) {
    const options = { mode, type, network };
    const text = () => sbor.toJsonString(hex, options);
    calls[mode] = () => [text(), sbor.toJson(hex, options)];
    calls[`${mode}, and back`] = () => sbor.encode(sbor.fromJsonString(text(), { ...options, dialect }));
    calls[`${mode}, typed`] = () => codec.fromJson(sbor.toJson(hex, options), { mode, network, dialect });
  }
  return calls;
}

function versionCalls() {
  const name = `Zürich 😀 ${"long ".repeat(20)}`;
  const Save = sbor.defineVersioned("Save", {
    versions: { 1: s.struct({ name: s.string }), 2: s.struct({ name: s.string, gold: s.u64, tags: s.set(s.string) }) },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: (v1) => ({ ...v1, gold: 2n ** 63n, tags: [name] }) } },
  });
  const formats = [
    Save,
    ...[jsonEnvelope, messagePackEnvelope, headerEnvelope()].map((form) => Save.withEnvelope(form)),
  ];
  return formats.map((format) => () => {
    const stored = format.encodeLatest(format.decodeLatest(format.encode({ version: 1, content: { name } })));
    return [stored, format.decode(stored).upgradeInPlace()];
  });
}

function ledgerCalls({ transactions, responses }) {
  const reads = transactions.map((hex) => () => {
    const { id, notarizedId, manifest, network } = ledger.readTransaction(hex);
    return [id, notarizedId, manifest, sbor.encode(ledger.parseManifest(manifest, { network }).instructions)];
  });
  const walks = responses.map(
    (text) => () => ledger.readResponse(text).map(({ path, payload }) => [path, payload && sbor.toJsonString(payload)]),
  );
  return [...reads, ...walks];
}

/** The outcome of every call, by its name. */
export function exercise(input) {
  const outcomes = {};
  const run = (group, calls) => {
    for (const [name, call] of Object.entries(calls)) outcomes[`${group}: ${name}`] = outcome(call);
  };
  for (const [i, line] of input.payloads.entries()) run(`payload ${i}`, payloadCalls(line));
  run("versions", versionCalls());
  run("ledger", ledgerCalls(input));
  return outcomes;
}
