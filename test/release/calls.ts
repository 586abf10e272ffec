// Seeded calls that every release can be given. A case makes its input once, and then runs on any copy of the library.

import * as current from "../../index.js";
import { randomCodec } from "../support/codecs.js";
import { Random, randomType, randomValue } from "../support/generate.js";
import { unlessRefused } from "../support/refusal.js";

const wrongValues = [
  undefined,
  null,
  true,
  -1,
  1.5,
  2n ** 70n,
  "x",
  "1.5",
  [],
  [[1, 2]],
  {},
  { kind: "Bucket", value: 0 },
];

/** A copy of a typed value or of JSON, with one part replaced. */
function damaged(random, value) {
  const isWhole = typeof value !== "object" || !value || value instanceof Uint8Array;
  const entries = isWhole ? [] : Symbol.iterator in value ? [...value].entries() : Object.entries(value);
  const parts = [...entries];
  if (!parts.length || random.chance(0.25)) return random.pick(wrongValues);
  const part = random.pick(parts);
  part[1] = damaged(random, part[1]);
  return Symbol.iterator in value ? parts.map(([, member]) => member) : Object.fromEntries(parts);
}

function damagedBytes(random, bytes) {
  if (random.chance(0.3)) return bytes.slice(0, random.below(bytes.length));
  return bytes.with(random.below(bytes.length), random.pick([0, 1, 2, 7, 0x20, 0x21, 0x22, 0x80, random.below(256)]));
}

/** What a program may pass, with limits that bind. */
function randomOptions(random, dialect, change) {
  const limit = random.pick(["maxValues", "maxValues", "maxDepth", "maxPayloadBytes"]);
  const limits = random.chance(0.35) && { [limit]: random.between(1, limit === "maxPayloadBytes" ? 80 : 10) };
  return { dialect, network: random.pick([undefined, "mainnet", 2]), limits: limits ? change(limits) : undefined };
}

/** The value tree, the renderers and schemas. */
function treeCalls(random, release, dialect, change) {
  const type = randomType(random);
  const payload = { dialect, value: randomValue(random, type, dialect) };
  const whole = current.encode(payload);
  const bytes = random.chance(0.2) ? damagedBytes(random, whole) : whole;
  const mode = random.pick(["programmatic", "model", "natural", ...(release.isFirst ? [] : ["plain"])]);
  const options = { ...randomOptions(random, dialect, change), mode, type: random.chance(0.8) ? type : undefined };
  const text = unlessRefused(() => current.toJsonString(whole, { ...options, limits: undefined })) ?? "{}";
  const json = random.chance(0.2) ? damaged(random, JSON.parse(text)) : JSON.parse(text);
  const schema = current.encodeSchema(current.schemaOf(type));
  return {
    decode: (sbor) => sbor.decode(bytes, options),
    encode: (sbor) => sbor.encode(payload, options),
    toJson: (sbor) => sbor.toJson(bytes, options),
    toJsonString: (sbor) => sbor.toJsonString(bytes, options),
    toText: (sbor) => sbor.toText(bytes, options),
    inspect(sbor) {
      const { root, error } = sbor.inspect(bytes, options);
      if (error) throw error;
      return root;
    },
    fromJson: (sbor) => sbor.fromJson(json, options),
    fromJsonString: (sbor) => sbor.fromJsonString(text, options),
    "a payload for another network": (sbor) =>
      sbor.toJson(sbor.fromJson(JSON.parse(text), { ...options, limits: undefined }), { network: 7 }),
    loadSchema: (sbor) => sbor.encodeSchema(sbor.loadSchema(schema)),
    fingerprint: (sbor) => [sbor.fingerprint(type), sbor.schemaHash(sbor.schemaOf(type))],
  };
}

/** Codecs, and what they store. Data that the earlier release has stored is given to both. */
function codecCalls(random, release, dialect, change) {
  const seed = random.below(2 ** 30);
  const codecOf = (sbor) => randomCodec(sbor, new Random(seed), { firstRelease: release.isFirst }).codec;
  const whole = current.encode({ dialect, value: randomValue(random, codecOf(current).type, dialect) });
  const bytes = random.chance(0.3) ? damagedBytes(random, whole) : whole;
  const options = { ...randomOptions(random, dialect, change), upgrade: random.chance(0.3) };
  const { network } = options;
  const read = unlessRefused(() => codecOf(release.library).decode(whole, { network }));
  const value = random.chance(0.3) ? damaged(random, read) : read;
  const mode = release.isFirst ? undefined : random.pick(["programmatic", "model", "natural", "plain"]);
  const written = unlessRefused(() => codecOf(release.library).toJson(read, { dialect, mode }));
  const json = random.chance(0.3) ? damaged(random, written) : written;

  const envelope = random.pick(["jsonEnvelope", "messagePackEnvelope", "headerEnvelope"]);
  const storeOf = (sbor) =>
    sbor
      .defineVersioned("Store", { versions: { 1: codecOf(sbor) }, latest: 1 })
      .withEnvelope(envelope === "headerEnvelope" ? sbor.headerEnvelope() : sbor[envelope]);
  const stored = unlessRefused(() => storeOf(release.library).encodeLatest(read, { dialect }));
  return {
    "a codec's type": (sbor) => sbor.encodeSchema(sbor.schemaOf(codecOf(sbor).type)),
    "a codec's decode": (sbor) => codecOf(sbor).decode(bytes, options),
    "a codec's encode": (sbor) =>
      codecOf(sbor).encode(value === read ? codecOf(sbor).decode(whole, { network }) : value, options),
    "a codec's toJson": (sbor) => codecOf(sbor).toJson(codecOf(sbor).decode(whole), { ...options, mode }),
    "a codec's fromJson": (sbor) => codecOf(sbor).fromJson(json, { ...options, mode }),
    "options with a key of the program's own"(sbor) {
      const codec = codecOf(sbor);
      return codec.fromJson(codec.toJson(codec.decode(whole), { dialect, gatewayUrl: "" }), {
        dialect,
        gatewayUrl: "",
      });
    },
    "an envelope's encodeLatest": (sbor) => storeOf(sbor).encodeLatest(codecOf(sbor).decode(whole), options),
    "an envelope's decodeLatest": (sbor) => storeOf(sbor).decodeLatest(stored, options),
  };
}

/** The calls that a seed tries, by name. `change` may give other limits in place of those that the seed has chosen. */
export function callsOf(seed, release, change = (limits) => limits) {
  const random = new Random(seed);
  const dialect = random.chance(0.25) ? "manifest" : "scrypto";
  return { ...treeCalls(random, release, dialect, change), ...codecCalls(random, release, dialect, change) };
}
