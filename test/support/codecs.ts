// Random codecs, with every builder in every position. One seed gives the same codec in any copy of the library.

import { randomType } from "./generate.js";

const readyMade = (
  "bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 string bytes unit decimal preciseDecimal localId reference own " +
  "resourceAddress bucket proof vault instant nonFungibleGlobalId publicKey ownerRole metadataValue"
).split(" ");

const history = (inner) => ({
  versions: { 1: inner, 3: inner },
  latest: 3,
  upgrades: { 1: { to: 3, upgrade: (content) => content } },
});

/** Each takes the library, the generator, and a function that gives another codec. */
const leaves = {
  readyMade: ({ s }, random) => s[random.pick(readyMade)],
  u8: ({ s }) => s.u8,
  any: ({ s }) => s.any,
  bounded: ({ s }, random) => s[random.pick(["u8", "i64", "string", "bytes"])].bounded({ min: 1, max: 4 }),
  withRule: ({ s }) => s.reference.withRule({ kind: "IsGlobalTyped", blueprint: "Pool" }),
  bytesOf: ({ s }) => s.bytesOf(s.u8.named("Digit").bounded({ max: 9 })),
  from: ({ s }, random) => s.from(randomType(random, {}, 2)),
};

const composites = {
  array: ({ s }, _, part) => s.array(part()),
  set: ({ s }, _, part) => s.set(part()),
  map: ({ s }, _, part) => s.map(part(), part()),
  boundedArray: ({ s }, _, part) => s.array(part()).bounded({ max: 2 }),
  tuple: ({ s }, random, part) => s.tuple(random.list(random.below(3), part)),
  newtype: ({ s }, _, part) => s.tuple("Wrapper", [part()]),
  struct: ({ s }, _, part) => s.struct("Row", { kind: part(), value: part() }),
  enum: ({ s }, _, part) =>
    s.enum("Choice", { Idle: [], One: [part()], Two: s.variant(7, [part(), s.bool]), Named: { to: part() } }),
  option: ({ s }, _, part) => s.option(part()),
  result: ({ s }, _, part) => s.result(part(), part()),
  named: (_, __, part) => part().named("Alias"),
  lazy({ s }, _, part) {
    const target = part();
    return s.lazy(() => target);
  },
  recursive({ s }, _, part) {
    const Chain = s.enum("Chain", { End: [], Link: [part(), s.lazy(() => Chain)] });
    return Chain;
  },
  versioned: ({ defineVersioned }, _, part) => defineVersioned("Saved", history(part())),
};

const sinceSecondRelease = {
  upgrading: ({ defineVersioned }, _, part) => defineVersioned("Saved", history(part())).upgrading,
  custom: ({ s }, _, part) => s.custom(part(), { decode: (it) => ({ it }), encode: ({ it }) => it }),
  untagged: ({ s, defineVersioned }, _, part) =>
    defineVersioned("Saved", { ...history(s.struct({ old: part() })), untagged: 1 }),
};

/** Gives `{ codec, label }`. With `firstRelease`, it uses only the builders of 0.1. */
export function randomCodec(library, random, { firstRelease = false } = {}, depth = 0) {
  const builders =
    depth > 2 || random.chance(depth * 0.4) ? leaves : { ...composites, ...(!firstRelease && sinceSecondRelease) };
  const name = random.pick(Object.keys(builders));
  const labels = [];
  const codec = builders[name](library, random, () => {
    const { codec, label } = randomCodec(library, random, { firstRelease }, depth + 1);
    labels.push(label);
    return codec;
  });
  return { codec, label: labels.length ? `${name}(${labels.join(", ")})` : name };
}

/** Every composite around every builder, so that no pair is left to chance. */
export function everyPair(library, random) {
  const outers = { ...composites, ...sinceSecondRelease };
  const leaf = () => randomCodec(library, random, {}, 3).codec;
  return Object.entries(outers).flatMap(([outer, around]) =>
    Object.entries({ ...leaves, ...outers }).map(([inner, build]) => ({
      codec: around(library, random, () => build(library, random, leaf)),
      label: `${outer}(${inner})`,
    })),
  );
}
