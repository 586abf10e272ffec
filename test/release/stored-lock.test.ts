// A lock in the first format, with every sort of line. It must always open. Never edit `stored/lock-1.txt`.

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { defineVersioned, s } from "../../index.js";
import { headerEnvelope } from "../../versioning/envelopes/index.js";
import { assertLock } from "../../versioning/testing/index.js";

const lock = readFileSync(new URL("stored/lock-1.txt", import.meta.url), "utf8");
const options = { envelope: headerEnvelope() };

function saveOf(age) {
  const Pet = s.struct("Pet", { name: s.string.bounded({ max: 8 }), age });
  const Theme = defineVersioned("Theme", {
    versions: { 1: s.bool, 2: s.constrain(s.string, { minLength: 1, maxLength: 9, pattern: /^[a-z ]+$/i }) },
    latest: 2,
    untagged: 1,
    upgrades: { 1: { to: 2, upgrade: String } },
  });
  const Save = defineVersioned("Save", {
    versions: {
      1: s.array(Pet),
      3: s.struct("SaveV3", {
        pets: s.set(Pet).bounded({ max: 2 }),
        favourite: s.option(Pet),
        prices: s.map(s.resourceAddress, s.tuple([s.constrain(s.decimal, { min: "0.5", max: "99" }), s.bytes])),
        mode: s.enum("Mode", { Off: [], On: s.variant(7, { level: s.i64 }), Odd: [s.any] }),
        theme: Theme,
        earlier: s.option(s.lazy(() => Save)),
      }),
    },
    latest: 3,
    untagged: 1,
    upgrades: "none",
  });
  return Save;
}

it("a stored lock holds its type, and refuses another", () => {
  expect(() => assertLock(saveOf(s.u8), lock, options)).not.toThrow();
  expect(() => assertLock(saveOf(s.i8), lock, options)).toThrow("version 3: pets[].age was U8, and is now I8");
});
