// What a call writes under some limits, the matching call reads under the same. Each limit in turn is brought down
// to the least that the writer accepts, since only there can the two disagree.

import { describe, expect, it } from "vitest";
import * as sbor from "../../index.js";
import { formatManifest, fromManifestText, parseManifest, toManifestText } from "../../ledger/index.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { Random, randomType, randomValue } from "../support/generate.js";
import { unlessRefused } from "../support/refusal.js";

const { s, v } = sbor;
const SAMPLES = 40;
const network = 1;
const modes = ["programmatic", "model", "natural", "plain"];

/** Undefined where the payload is no typed value, as one with a repeated key is not. */
function sample(random, dialect) {
  const type = randomType(random);
  const payload = { dialect, value: randomValue(random, type, dialect) };
  const codec = s.from(type);
  const { ok, value } = codec.tryDecode(payload, { network });
  return ok ? { type, payload, bytes: sbor.encode(payload), codec, value } : undefined;
}

function versioned(codec) {
  return sbor.defineVersioned("Saved", {
    versions: { 1: codec, 2: s.tuple([codec]) },
    latest: 2,
    upgrades: { 1: { to: 2, upgrade: (content) => [content] } },
    downgrades: { 2: { to: 1, downgrade: ([content]) => content } },
  });
}

const call = (argument) => ({
  dialect: "manifest",
  value: v.array("Enum", [
    v.enum(0x41, [{ kind: "Address", value: new Uint8Array(30).fill(0xc0) }, v.string("go"), v.tuple([argument])]),
  ]),
});

/** For a sample, each gives a writer and its reader. Both take options that hold the limits. */
const pairs = {
  encode: ({ payload }) => [(o) => sbor.encode(payload, o), sbor.decode],
  "a codec's encode": ({ codec, value }) => [(o) => codec.encode(value, o), codec.decode],
  encodeSchema: ({ type }) => [({ limits }) => sbor.encodeSchema(sbor.schemaOf(type), { limits }), sbor.loadSchema],
  "toJson, for fromNamedJson": ({ type, bytes }) => [(o) => sbor.toJson(bytes, { ...o, type }), sbor.fromNamedJson],
  "toJsonString, with no type": ({ bytes }) => [(o) => sbor.toJsonString(bytes, o), sbor.fromJsonString],
};

for (const mode of modes) {
  const inMode = (run, more) => (input, o) => run(input, { ...o, mode, ...more });
  const rendered =
    (write, read, more) =>
    ({ type, bytes }) => [(o) => inMode(write, { type, ...more })(bytes, o), inMode(read, { type })];
  Object.assign(pairs, {
    [`${mode} objects`]: rendered(sbor.toJson, sbor.fromJson),
    [`${mode} text`]: rendered(sbor.toJsonString, sbor.fromJsonString),
    [`${mode} text, indented`]: rendered(sbor.toJsonString, sbor.fromJsonString, { indent: 2 }),
    [`a codec's ${mode} objects`]: ({ codec, value }) => [
      (o) => inMode(codec.toJson)(value, o),
      inMode(codec.fromJson),
    ],
    [`jsonCodec's ${mode} text`]: ({ codec, value }) => [
      (o) => sbor.jsonCodec(codec, { ...o, mode }).stringify(value),
      (text, o) => sbor.jsonCodec(codec, { ...o, mode }).parse(text),
    ],
  });
}

const stores = {
  SBOR: versioned,
  "the header envelope": (codec) => versioned(codec).withEnvelope(headerEnvelope()),
  "the JSON envelope": (codec) => versioned(codec).withEnvelope(jsonEnvelope),
  "the MessagePack envelope": (codec) => versioned(codec).withEnvelope(messagePackEnvelope),
};
for (const [name, storeOf] of Object.entries(stores)) {
  pairs[`encodeLatest, in ${name}`] = ({ codec, value }, store = storeOf(codec)) => [
    (o) => store.encodeLatest([value], o),
    store.decodeLatest,
  ];
  pairs[`encodeAs, in ${name}`] = ({ codec, value }, store = storeOf(codec)) => [
    (o) => store.encodeAs(1, [value], o),
    store.decode,
  ];
}

const manifestPairs = {
  toManifestText: ({ bytes }) => [(o) => toManifestText(bytes, o), fromManifestText],
  formatManifest: ({ payload }) => [(o) => formatManifest(sbor.encode(call(payload.value)), o), parseManifest],
};

/** The least value of a limit under which `write` gives a result. */
function leastLimit(name, write) {
  let [refused, accepted] = [0, name === "maxDepth" ? 32 : 1 << 16];
  while (accepted - refused > 1) {
    const middle = (refused + accepted) >> 1;
    if (unlessRefused(() => write({ [name]: middle })) === undefined) refused = middle;
    else accepted = middle;
  }
  return accepted;
}

describe.each([
  ["scrypto", pairs],
  ["manifest", { ...pairs, ...manifestPairs }],
])("in the %s dialect, what is written under the tightest limits is read under them", (dialect, pairs) => {
  it.each(Object.keys(pairs))("%s", (name) => {
    const random = new Random(16);
    const optionsOf = (limits) => ({ dialect, network, limits });
    let tried = 0;
    for (let i = 0; i < SAMPLES; i++) {
      const chosen = sample(random, dialect);
      if (!chosen) continue;
      const [write, read] = pairs[name](chosen);
      // Some values have no way back in some forms, whatever the limits.
      if (unlessRefused(() => [read(write(optionsOf()), optionsOf())]) === undefined) continue;
      const names = ["maxValues", "maxDepth", "maxPayloadBytes", "maxJsonLength"];
      const writeUnder = (limits) => [write(optionsOf(limits))];
      const limits = Object.fromEntries(names.map((limit) => [limit, leastLimit(limit, writeUnder)]));
      const written = write(optionsOf(limits));
      expect(() => read(written, optionsOf(limits)), `sample ${i} under ${JSON.stringify(limits)}`).not.toThrow();
      tried++;
    }
    expect(tried).toBeGreaterThan(SAMPLES / 4);
  });
});
