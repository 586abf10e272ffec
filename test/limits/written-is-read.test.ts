// What a call writes, the matching call reads, and it reads the same value. That holds under any limits too: each
// in turn is brought down to the least that the writer accepts, since only there can the two disagree.

import { describe, expect, it } from "vitest";
import * as sbor from "../../index.js";
import { formatManifest, fromManifestText, parseManifest, toManifestText } from "../../ledger/index.js";
import { reachableTypes } from "../../schema/type.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { everyPair, randomCodec } from "../support/codecs.js";
import { Random, randomValue } from "../support/generate.js";
import { unlessRefused } from "../support/refusal.js";

const { s, v } = sbor;
const network = 1;
const modes = ["programmatic", "model", "natural", "plain"];

/** A list of U8 is read and written as a whole, so under Any it must not be left to chance. */
const anyBytes = [s.array(s.any), s.set(s.any), s.array(s.lazy(() => s.any))].map((codec) => ({
  codec,
  label: "U8 under Any",
  tree: v.bytes("0102"),
}));

/** It leaves out a payload that is no typed value, as one with a repeated key is not. */
function samplesOf(dialect) {
  const random = new Random(16);
  const codecs = [...anyBytes, ...random.list(60, () => randomCodec(sbor, random)), ...everyPair(sbor, random)];
  return codecs.flatMap(({ codec, label, tree = randomValue(random, codec.type, dialect) }) => {
    const { ok, value } = codec.tryDecode({ dialect, value: tree }, { network });
    const bytes = ok && codec.encode(value, { dialect });
    return ok ? [{ label, type: codec.type, payload: sbor.decode(bytes), bytes, codec, value }] : [];
  });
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

const payloadOf = ({ dialect, value }) => sbor.decode(sbor.encode({ dialect, value }));

/**
 * For a sample, each gives a writer, its reader and what that must give. Both take options that hold the limits.
 * A payload that is read is compared as `decode` would give it.
 */
const pairs = {
  encode: ({ payload }) => [(o) => sbor.encode(payload, o), sbor.decode, payload],
  "a codec's encode": ({ codec, value }) => [(o) => codec.encode(value, o), codec.decode, value],
  encodeSchema: ({ type }) => [
    ({ limits }) => sbor.encodeSchema(sbor.schemaOf(type), { limits }),
    (bytes, o) => sbor.compareTypes(type, sbor.loadSchema(bytes, o).root).verdict,
    "identical",
  ],
  "the renderer's objects, for fromNamedJson": ({ type, bytes, payload }) => [
    (o) => sbor.toJson(bytes, { ...o, type }),
    (json, o) => payloadOf(sbor.fromNamedJson(json, o)),
    payload,
  ],
  "the renderer's text, with no type": ({ bytes, payload }) => [
    (o) => sbor.toJsonString(bytes, o),
    (text, o) => payloadOf(sbor.fromJsonString(text, o)),
    payload,
  ],
};

for (const mode of modes) {
  const inMode = (run, more) => (input, o) => run(input, { ...o, mode, ...more });
  const rendered =
    (write, read, more) =>
    ({ type, bytes, codec, value }) => [
      (o) => inMode(write, { type, ...more })(bytes, o),
      // As typed values, since an object does not keep the order of a map's keys.
      (json, o) => codec.decode(inMode(read, { type })(json, o), { network }),
      value,
    ];
  Object.assign(pairs, {
    [`the renderer's ${mode} objects`]: rendered(sbor.toJson, sbor.fromJson),
    [`the renderer's ${mode} text`]: rendered(sbor.toJsonString, sbor.fromJsonString),
    [`the renderer's ${mode} text, indented`]: rendered(sbor.toJsonString, sbor.fromJsonString, { indent: 2 }),
    [`a codec's ${mode} objects`]: ({ codec, value }) => [
      (o) => inMode(codec.toJson)(value, o),
      inMode(codec.fromJson),
      value,
    ],
    [`jsonCodec's ${mode} text`]: ({ codec, value }) => [
      (o) => sbor.jsonCodec(codec, { ...o, mode }).stringify(value),
      (text, o) => sbor.jsonCodec(codec, { ...o, mode }).parse(text),
      value,
    ],
  });
}

const envelopes = {
  SBOR: undefined,
  "the header envelope": headerEnvelope(),
  "the JSON envelope": jsonEnvelope,
  "the parsed JSON envelope": jsonEnvelope.with({ parsed: true }),
  "the MessagePack envelope": messagePackEnvelope,
};
for (const [name, envelope] of Object.entries(envelopes)) {
  const storeOf = (codec) => (envelope ? versioned(codec).withEnvelope(envelope) : versioned(codec));
  const upgraded = ({ codec, bytes }) => codec.decode(bytes, { network, upgrade: true });
  pairs[`encodeLatest, in ${name}`] = (sample, store = storeOf(sample.codec)) => [
    (o) => store.encodeLatest([sample.value], o),
    store.decodeLatest,
    [upgraded(sample)],
  ];
  pairs[`encodeAs, in ${name}`] = ({ codec, value }, store = storeOf(codec)) => [
    (o) => store.encodeAs(1, [value], o),
    (stored, o) => store.decode(stored, o).content,
    value,
  ];
}

const manifestPairs = {
  toManifestText: ({ bytes, payload }) => [
    (o) => toManifestText(bytes, o),
    (text, o) => payloadOf(fromManifestText(text, o)),
    payload,
  ],
  formatManifest: ({ payload }) => [
    (o) => formatManifest(sbor.encode(call(payload.value)), o),
    (text, o) => payloadOf(parseManifest(text, o).instructions),
    call(payload.value),
  ],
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

/** The refusals that the manual documents. A reader may refuse for no other reason what its writer has written. */
function isExcused(name, { type }, { code, reason }, isWriting) {
  if (isWriting)
    return /serde has no form for a Manifest's|this Some as null|a parsed JSON value would round/.test(reason);
  if (name === "formatManifest") return /is not defined before this point/.test(reason);
  // Natural cannot be read under Any, where a repeated key may be met first.
  const repeatsUnderAny = code === "DUPLICATE_KEY" && reachableTypes([type]).some(({ kind }) => kind === "Any");
  return /model|natural/.test(name) && (code === "UNDETERMINED" || (repeatsUnderAny && /natural/.test(name)));
}

describe.each([
  ["scrypto", pairs],
  ["manifest", { ...pairs, ...manifestPairs }],
])("in the %s dialect, what is written is read, under the tightest limits too", (dialect, pairs) => {
  const samples = samplesOf(dialect);
  const optionsOf = (limits) => ({ dialect, network, limits });

  it.each(Object.keys(pairs))("%s", (name) => {
    // The reference's modes are rendered for any payload that fits, whatever a reader of that JSON would count.
    const isUncounted = name.includes("renderer") && !name.includes("plain");
    const limitNames = ["maxDepth", "maxPayloadBytes", "maxJsonLength", ...(isUncounted ? [] : ["maxValues"])];
    let held = 0;
    for (const sample of samples) {
      const [write, read, wanted] = pairs[name](sample);
      let written;
      try {
        written = [write(optionsOf())];
        expect(read(written[0], optionsOf()), sample.label).toEqual(wanted);
      } catch (error) {
        if (isExcused(name, sample, error, !written)) continue;
        throw new Error(sample.label, { cause: error });
      }
      if (held++ % 32) continue;
      const writeUnder = (limits) => [write(optionsOf(limits))];
      const limits = Object.fromEntries(limitNames.map((limit) => [limit, leastLimit(limit, writeUnder)]));
      const [tightest] = writeUnder(limits);
      expect(() => read(tightest, optionsOf(limits)), `${sample.label} under ${JSON.stringify(limits)}`).not.toThrow();
    }
    expect(held).toBeGreaterThan(samples.length / 2);
  });
});
