// Random types with what plain JSON treats specially, and the general generator seldom makes.

import fc from "fast-check";
import { reachableTypes } from "../../schema/type.js";
import { Random, randomType, randomValue } from "./generate.js";

const SAFE = 2n ** 53n - 1n;

const optionOf = (content) => ({
  kind: "Enum",
  name: "Option",
  variants: new Map([
    [0, { id: 0, name: "None", fields: [] }],
    [1, { id: 1, name: "Some", fields: [content] }],
  ]),
});

function varied(random, type) {
  if (random.chance(0.2)) return optionOf(varied(random, type));
  if (!random.chance(0.08)) return type;
  const [min, max] = [random.pick([-SAFE - 1n, -SAFE, 0n]), random.pick([5n, SAFE, SAFE + 1n])];
  return { kind: random.pick(["I64", "I128"]), rule: { kind: "Range", min, max } };
}

/** `{ type, payload }`. A map's keys may repeat, and in a Manifest the value may not fit. */
export function plainCase(random, dialect) {
  const root = randomType(random);
  for (const type of reachableTypes([root]).filter(({ wellKnownId }) => !wellKnownId)) {
    for (const holder of type.variants?.values() ?? [type]) {
      holder.fields &&= holder.fields.map((field) => varied(random, field));
    }
    if (type.kind === "Array") type.element = varied(random, type.element);
    if (type.kind === "Map" && random.chance(0.4)) {
      type.key = { kind: random.pick(["Reference", "Own", "NonFungibleLocalId"]) };
    }
  }
  const type = varied(random, root);
  return { type, payload: { dialect, value: randomValue(random, type, dialect) } };
}

export const plainCases = fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
  const random = new Random(seed);
  const dialect = random.pick(["scrypto", "scrypto", "manifest"]);
  return { ...plainCase(random, dialect), dialect, network: random.pick([undefined, "stokenet"]) };
});
