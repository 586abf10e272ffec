// A target makes one valid input, and gives a function that tries one mutation of it. That function says
// whether the mutant was accepted, and throws if anything happens but a right result or a SborError.

import assert from "node:assert/strict";
import * as sbor from "../../index.js";
import { readNativeEvent, readPackage, readResponse } from "../../ledger/index.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { parseLong } from "../../renderers/json/text/parse-long.js";
import { resolveLimits } from "../../src/limits.js";
import { findValues } from "../../tools/input/find-values.js";
import { headerEnvelope, jsonEnvelope, messagePackEnvelope } from "../../versioning/envelopes/index.js";
import { jsonEnvelopeText } from "../../versioning/envelopes/serde/json.js";
import { toMessagePack } from "../../versioning/envelopes/serde/message-pack.js";
import { coreReceipt, detailsOf, dexItem, entities, swapResponse, transactionsPage } from "../ledger/sample-ledger.js";
import { randomType, randomValue } from "../support/generate.js";
import { packageOf } from "../support/package.js";
import { referenceBytes, referenceText } from "../support/reference.js";
import { unlessRefused } from "../support/refusal.js";
import { manifestTargets } from "./manifest-targets.js";
import { mutateBytes, mutateJson } from "./mutate.js";

const modes = ["programmatic", "model", "natural"];
const any = sbor.wellKnownType("Any");

function sample(random, type, dialect = random.pick(["scrypto", "manifest"])) {
  return sbor.encode({ dialect, value: randomValue(random, type, dialect) });
}

/** Runs the checks on a mutant, and names it if they fail. */
function trying(mutant, checks) {
  try {
    return checks(mutant) !== undefined;
  } catch (cause) {
    throw new Error(`failed on ${typeof mutant === "string" ? mutant : sbor.toHex(mutant)}`, { cause });
  }
}

function checkRendering(random, bytes, type) {
  const options = { type, mode: random.pick(modes), network: 1 };
  const text = unlessRefused(() => sbor.toJsonString(bytes, options));
  // The reference has no Basic dialect.
  if (bytes[0] !== 0x5b) assert.equal(text, referenceText(bytes, options));
  assert.equal(sbor.inspect(bytes, options).error === undefined, text !== undefined);
  assert.equal(unlessRefused(() => sbor.toJson(bytes, options)) === undefined, text === undefined);
  return text;
}

function payloads(random) {
  const original = sample(random, any, random.pick(["scrypto", "scrypto", "manifest", "manifest", "basic"]));
  return () =>
    trying(mutateBytes(random, original), (bytes) => {
      const payload = unlessRefused(() => sbor.decode(bytes));
      assert.equal(checkRendering(random, bytes, undefined) === undefined, payload === undefined);
      if (payload) assert.deepEqual(sbor.encode(payload), bytes);
      return payload;
    });
}

function typedPayloads(random) {
  const type = randomType(random);
  const codec = sbor.s.from(type);
  const original = sample(random, type);
  return () =>
    trying(mutateBytes(random, original), (bytes) => {
      const text = checkRendering(random, bytes, type);
      const { ok, value, error } = codec.tryDecode(bytes, { network: 1 });
      if (ok) assert.deepEqual(codec.encode(value, { dialect: sbor.decode(bytes).dialect }), bytes);
      if (error?.code !== "DUPLICATE_KEY") assert.equal(ok, text !== undefined);
      return text;
    });
}

/**
 * The reference misreads a sign inside a decimal, ignores a repeated key, takes a number as the index of a
 * kind in its own source, and takes empty Bytes of any element kind. We refuse all four.
 */
const weAreStricter = (error, text) =>
  (error.code === "INVALID_DECIMAL" && /\.[+-]/.test(text)) ||
  error.code === "DUPLICATE_KEY" ||
  (error.code === "UNKNOWN_KIND" && /"kind":\d/.test(text)) ||
  (error.reason.includes("Bytes to have the element_kind U8") && text.includes('"hex":""'));

function json(mode) {
  return (random) => {
    const type =
      mode === "natural" || mode === "plain" || random.chance(0.5)
        ? randomType(random, { withAny: mode !== "natural" })
        : undefined;
    const options = { mode, type, dialect: random.pick(["scrypto", "scrypto", "manifest"]) };
    const bytes = sample(random, type ?? any, options.dialect);
    const original = unlessRefused(() => sbor.toJsonString(bytes, { ...options, network: 1 })) ?? "{}";
    const hasReference = mode === "programmatic" && options.dialect === "scrypto" && !type;
    return () =>
      trying(mutateJson(random, original), (text) => {
        const wanted = hasReference ? referenceBytes(text) : undefined;
        let payload;
        try {
          payload = sbor.fromJsonString(text, options);
        } catch (error) {
          if (!(error instanceof sbor.SborError) || (wanted && !weAreStricter(error, text))) throw error;
          return undefined;
        }
        if (wanted) assert.deepEqual(sbor.encode(payload), wanted);
        assert.deepEqual(sbor.fromJsonString(sbor.toJsonString(payload, options), options), payload);
        if (mode === "programmatic") unlessRefused(() => sbor.toJson(sbor.fromNamedJson(JSON.parse(text), options)));
        return payload;
      });
  };
}

/** A codec reads JSON straight to its value, which must be that of the payload that the same JSON gives. */
function typedJson(random) {
  const type = randomType(random);
  const codec = sbor.s.from(type);
  const options = { mode: random.pick([...modes, "plain"]), network: 1 };
  const original =
    unlessRefused(() => sbor.toJsonString(sample(random, type, "scrypto"), { ...options, type })) ?? "{}";
  return () =>
    trying(mutateJson(random, original), (text) => {
      const json = unlessRefused(() => parseJson(text));
      const value = unlessRefused(() => codec.fromJson(json, options));
      const wanted = unlessRefused(() => codec.decode(sbor.fromJson(json, { ...options, type }), { network: 1 }));
      if (wanted !== undefined) assert.deepEqual(value, wanted);
      if (value !== undefined) assert.deepEqual(codec.fromJson(codec.toJson(value, options), options), value);
      return value;
    });
}

/** Gaps make a text long enough to be cut into pieces, which must change nothing. */
function longTexts(random) {
  const type = randomType(random);
  const options = { type, mode: random.pick([...modes, "plain"]), network: 1 };
  const original = unlessRefused(() => sbor.toJsonString(sample(random, type, "scrypto"), options)) ?? "{}";
  const gap = " ".repeat(17_000);
  return () =>
    trying(mutateJson(random, original), (text) => {
      const spread = text.replace(/"(?:[^"\\]|\\.)*"?|[[\]{},]/gs, (token) =>
        random.below(text.length) < 30 ? token + gap : token,
      );
      const parseWhole = (json, limits, keepRepeats) => parseJson(json, limits, { keepRepeats });
      const [short, long] = [parseWhole, parseLong].map((parse) =>
        unlessRefused(() => sbor.fromJson(parse(spread, resolveLimits(undefined), true), options)),
      );
      assert.deepEqual(long, short);
      return long;
    });
}

function responses(random) {
  const original = JSON.stringify(random.pick([swapResponse, coreReceipt, transactionsPage, detailsOf(...entities)]));
  const schemas = random.pick([[], [readPackage(dexItem)]]);
  return () =>
    trying(mutateJson(random, original), (text) => {
      const values = unlessRefused(() => readResponse(text, { schemas }));
      for (const found of values ?? []) {
        if (found.error) assert.ok(found.error instanceof sbor.SborError);
        else sbor.toText(found.payload);
      }
      const events = values ? JSON.parse(text)?.transaction?.receipt?.events : undefined;
      if (Array.isArray(events)) for (const event of events) unlessRefused(() => readNativeEvent(event));
      return values;
    });
}

function deployedPackages(random) {
  const before = readPackage(dexItem);
  const original = JSON.stringify(detailsOf(dexItem));
  return () =>
    trying(mutateJson(random, original), (text) => {
      const loaded = unlessRefused(() => readPackage(text));
      if (loaded) sbor.formatComparison(sbor.comparePackages(before, loaded));
      if (loaded) sbor.generateTypeScript(loaded);
      return loaded;
    });
}

function useType(random, type, bytes) {
  checkRendering(random, bytes, type);
  assert.equal(sbor.compareTypes(type, type).verdict, "identical");
  assert.match(sbor.fingerprint(type), /^sbor1-/);
  sbor.toJsonSchema(type);
  sbor.generateTypeScript(type);
}

function schemas(random) {
  const type = randomType(random);
  const bytes = sample(random, type);
  const dialect = random.pick(["scrypto", "manifest"]);
  const form = random.pick(["single", "versioned", "bare", "collection"]);
  const original = sbor.encodeSchema(sbor.schemaOf(form === "collection" ? new Map([["A", type]]) : type), {
    form,
    dialect,
  });
  return () =>
    trying(mutateBytes(random, original), (mutant) => {
      const schema = unlessRefused(() => sbor.loadSchema(mutant));
      if (schema) assert.deepEqual(sbor.encodeSchema(schema), mutant);
      if (schema) useType(random, schema.root ?? schema.types[0] ?? any, bytes);
      return schema;
    });
}

function packages(random) {
  const original = packageOf("Shop", randomType(random));
  const before = sbor.loadPackage(original);
  return () =>
    trying(mutateBytes(random, original), (mutant) => {
      const loaded = unlessRefused(() => sbor.loadPackage(mutant));
      if (loaded) sbor.formatComparison(sbor.comparePackages(before, loaded));
      if (loaded) sbor.generateTypeScript(loaded);
      return loaded;
    });
}

function envelopes(random) {
  const type = randomType(random);
  const versioned = sbor.defineVersioned("Saved", { versions: { 1: sbor.s.from(type) }, latest: 1, upgrades: {} });
  const stored = versioned.withEnvelope(random.pick([jsonEnvelope, messagePackEnvelope, headerEnvelope()]));
  const original = unlessRefused(() => stored.encodeLatest(sbor.s.from(type).decode(sample(random, type, "scrypto"))));
  if (original === undefined) return envelopes(random);
  return () =>
    trying((typeof original === "string" ? mutateJson : mutateBytes)(random, original), (mutant) => {
      const value = unlessRefused(() => stored.decode(mutant));
      if (value) assert.deepEqual(stored.decode(stored.encode(value)).content, value.content);
      return value;
    });
}

/** Data from before there were versions, and tagged data of the same definition. */
function untaggedData(random) {
  const { s } = sbor;
  const type = randomType(random);
  const content = unlessRefused(() => ({ old: s.from(type).decode(sample(random, type, "scrypto")) }));
  const Old = s.struct("Old", { old: s.from(type) });
  const versioned = sbor.defineVersioned("Saved", {
    versions: { 1: Old, 2: s.struct("New", { now: Old }) },
    latest: 2,
    untagged: 1,
    upgrades: { 1: { to: 2, upgrade: (now) => ({ now }) } },
  });
  const [stored, bare] = random.pick([
    [versioned, () => Old.encode(content)],
    [versioned.withEnvelope(headerEnvelope()), () => Old.encode(content)],
    [versioned.withEnvelope(jsonEnvelope), () => jsonEnvelopeText(1, Old.type, content).slice(8, -20)],
    [versioned.withEnvelope(messagePackEnvelope), () => toMessagePack(Old.type, content)],
  ]);
  const original = content && unlessRefused(random.pick([bare, () => stored.encodeLatest({ now: content })]));
  if (original === undefined) return untaggedData(random);
  assert.doesNotThrow(() => stored.decodeLatest(original));
  return () =>
    trying((typeof original === "string" ? mutateJson : mutateBytes)(random, original), (mutant) => {
      const value = unlessRefused(() => stored.decode(mutant));
      if (value) assert.equal(stored.versionOf(mutant), value.version);
      if (value) assert.deepEqual(stored.decodeLatest(stored.encode(value)), stored.decodeLatest(mutant));
      return value;
    });
}

function inputFiles(random) {
  const bytes = Buffer.from(sample(random, any, "scrypto"));
  const response = JSON.stringify({
    items: [{ raw_hex: bytes.toString("hex"), programmatic_json: sbor.toJson(bytes) }],
  });
  const text = random.pick([`0x${bytes.toString("hex")}\r\n`, bytes.toString("base64"), response]);
  const original = Buffer.from(random.pick(["", "\ufeff"]) + text, random.pick(["utf8", "utf16le"]));
  return () =>
    trying(mutateBytes(random, original), (mutant) =>
      unlessRefused(() => findValues(mutant).values.map((value) => value.read())),
    );
}

export const targets = {
  payloads,
  "typed payloads": typedPayloads,
  "Programmatic JSON": json("programmatic"),
  "Model JSON": json("model"),
  "Natural JSON": json("natural"),
  "plain JSON": json("plain"),
  "typed JSON": typedJson,
  "long texts": longTexts,
  schemas,
  packages,
  "deployed packages": deployedPackages,
  responses,
  envelopes,
  "untagged data": untaggedData,
  "input files": inputFiles,
  ...manifestTargets(trying),
};
