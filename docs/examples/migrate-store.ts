// A store of contacts that five releases have written to, of which the first knew nothing of versions.

import assert from "node:assert/strict";
import { defineVersioned, type StepInfo, s } from "sbor-ts";

const V1 = s.struct("ContactV1", { name: s.string, phone: s.string });
const V2 = s.struct("ContactV2", { name: s.string, phones: s.array(s.string) });
const V3 = s.struct("ContactV3", { name: s.string, phones: s.array(s.string), country: s.string });
const V4 = s.struct("ContactV4", { name: s.string, phones: s.array(s.string.bounded({ max: 16 })) });
const V5 = s.struct("ContactV5", { name: s.string, phones: s.array(s.string), starred: s.bool });

type Prefixes = Record<string, string>;

const Contact = defineVersioned("Contact", {
  versions: { 1: V1, 2: V2, 3: V3, 4: V4, 5: V5 },
  latest: 5,
  untagged: 1,
  upgrades: {
    1: { to: 2, upgrade: ({ name, phone }) => ({ name, phones: [phone] }) },
    2: { to: 3, upgrade: (v2) => ({ ...v2, country: "GB" }) },
    3: {
      to: 4,
      upgrade({ name, phones, country }, { context }: StepInfo<Prefixes>) {
        if (!context[country]) throw new Error(`no prefix is known for ${country}`);
        return { name, phones: phones.map((phone) => phone.replace(/^0/, context[country])) };
      },
    },
    4: { to: 5, upgrade: (v4) => ({ ...v4, starred: false }) },
  },
  downgrades: {
    5: { to: 4, downgrade: ({ name, phones }) => ({ name, phones }) },
  },
});

const store = new Map([
  ["a", V1.encode({ name: "Dentist", phone: "02079460001" })],
  ["b", Contact.encode({ version: 2, content: { name: "Garage", phones: ["02079460002"] } })],
  ["c", Contact.encode({ version: 3, content: { name: "Hotel", phones: ["0199000003"], country: "FR" } })],
  ["d", Contact.encode({ version: 3, content: { name: "Ferry", phones: ["0100"], country: "XX" } })],
  ["e", Contact.encode({ version: 4, content: { name: "Bakery", phones: [] } })],
  ["f", Contact.encodeLatest({ name: "Library", phones: [], starred: true })],
  ["g", Contact.encodeLatest({ name: "Cut short", phones: [], starred: true }).subarray(0, 12)],
  ["h", Uint8Array.of(0x5c, 0x22, 5, 1, 0x21, 0)], // written by a sixth release
]);

// Steps are synchronous, so what they need is fetched first.
const fetchPrefixes = async (): Promise<Prefixes> => ({ GB: "+44", FR: "+33" });
const context = await fetchPrefixes();

// A bad record is reported and left as it is. All the others are written back at the latest version.
const bad: string[] = [];
for (const [key, bytes] of store) {
  const { ok, value, error } = Contact.tryDecodeLatest(bytes, { context });
  if (ok) store.set(key, Contact.encodeLatest(value));
  else {
    bad.push(`${key} ${error.code}`);
    console.log(`${key}: ${error.message}`);
  }
}
assert.deepEqual(bad, ["d UPGRADE_FAILED", "g UNEXPECTED_END", "h UNKNOWN_VERSION"]);
assert.deepEqual(
  [...store.values()].map((bytes) => Contact.versionOf(bytes)),
  [5, 5, 5, 3, 5, 5, 5, 6],
);

// A server that still runs the fourth release is sent what it can read.
const [first] = store.values();
const sent = Contact.encodeAs(4, Contact.decodeLatest(first, { context }));
const FourthRelease = defineVersioned("Contact", { versions: { 4: V4 }, latest: 4 });
assert.deepEqual(FourthRelease.decodeLatest(sent), { name: "Dentist", phones: ["+442079460001"] });
