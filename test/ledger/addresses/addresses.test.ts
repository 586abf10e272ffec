import { EntityType } from "@radixdlt/babylon-core-api-sdk";
import { RadixEngineToolkit } from "@radixdlt/radix-engine-toolkit";
import { describe, expect, it } from "vitest";
import { formatAddress, fromHex, s, toHex } from "../../../index.js";
import {
  accountAddress,
  entityTypeOf,
  identityAddress,
  joinGlobalId,
  knownAddresses,
  publicKeyHash,
  signatureBadge,
  splitGlobalId,
} from "../../../ledger/index.js";
import { entityByByte } from "../../../src/scalars/entity.js";
import { hasData, readFiles, readLines } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
const vectors = readLines("vectors/addresses.jsonl");

/** The toolkit's answers for two throwaway keys. */
const samples = [
  {
    curve: "Ed25519",
    publicKey: "3de96885fb42badb70162663c9e1d1399d0f03ae3507021368e22e3f666df68d",
    network: 1,
    account: "account_rdx128fylvddje65547mtz33x6mwgnj69mndfw760uapctw24rr2z2h2f3",
    identity: "identity_rdx12tfylvddje65547mtz33x6mwgnj69mndfw760uapctw24rr2gzx9v9",
    signatureBadge:
      "resource_rdx1nfxxxxxxxxxxed25sgxxxxxxxxx002236757237xxxxxxxxxed25sg:[d24fb1ad96754a57db58a3136b6e44e5a2ee6d4bbda7f3a1c2dcaa8c6a]",
  },
  {
    curve: "Secp256k1",
    publicKey: "035b45ae725ec697cfaeafa76077433f022914268e7f152cc165246d80d898c637",
    network: 1,
    account: "account_rdx16ykhz8vev6w22vdudx0pkveye4qq20002zmtfyata9ew0welh7hdkl",
    identity: "identity_rdx16gkhz8vev6w22vdudx0pkveye4qq20002zmtfyata9ew0welakxznt",
    signatureBadge:
      "resource_rdx1nfxxxxxxxxxxsecpsgxxxxxxxxx004638826440xxxxxxxxxsecpsg:[2d711d99669ca531bc699e1b3324cd40053def50b6b493abe972e7bb3f]",
  },
];

describe("a public key", () => {
  it("gives its account, its identity and its badge", () => {
    for (const { network, account, identity, signatureBadge: badge, ...key } of [...samples, ...vectors]) {
      if (!key.curve) continue;
      const derived = [accountAddress, identityAddress, signatureBadge].map((derive) => derive(key, network));
      expect(derived).toEqual([account, identity, badge]);
      expect(`[${toHex(publicKeyHash(key))}]`).toBe(badge.split(":")[1]);
    }
  });

  it("may be bytes, and have the wallet's name for its curve", () => {
    for (const { curve, publicKey, account } of samples) {
      const proof = { curve: curve === "Ed25519" ? "curve25519" : "secp256k1", publicKey: fromHex(publicKey) };
      expect(accountAddress(proof, "mainnet")).toBe(account);
    }
  });

  it.each([
    ["INVALID_INPUT", { ...samples[0], curve: samples[1].curve }, 1],
    ["INVALID_INPUT", { ...samples[0], curve: "P-256" }, 1],
    ["INVALID_INPUT", { curve: "Ed25519" }, 1],
    ["INVALID_INPUT", undefined, 1],
    ["INVALID_HEX", { curve: "Ed25519", publicKey: "z".repeat(64) }, 1],
    ["INVALID_OPTION", samples[0], undefined],
  ])("is refused with %s in case %#", (code, key, network) => {
    expect(refusal(() => accountAddress(key, network)).code).toBe(code);
  });
});

describe("the known addresses", () => {
  it("hold all of the toolkit's", async () => {
    const theirs = Object.values(await RadixEngineToolkit.Utils.knownAddresses(2)).flatMap(Object.values);
    expect(theirs).toHaveLength(26);
    expect(Object.values(knownAddresses("stokenet"))).toEqual(expect.arrayContaining(theirs));
    expect(knownAddresses("mainnet").xrd).toBe(XRD);
    expect(refusal(() => knownAddresses()).code).toBe("INVALID_OPTION");
  });

  it.skipIf(!hasData).each(["mainnet", "stokenet"])("of %s are the engine's constants, by name", (network) => {
    const camelCase = (name) => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    const entries = vectors.filter(({ name }) => name).map((line) => [camelCase(line.name), line[network]]);
    expect(knownAddresses(network)).toEqual(Object.fromEntries(entries));
  });
});

describe("an entity's type", () => {
  it("is one of the API's names, and fits the prefix, for each byte that has one", () => {
    const addresses = entityByByte.flatMap((entity, byte) =>
      entity ? formatAddress(new Uint8Array(30).fill(byte), 1) : [],
    );
    expect(addresses.map((address) => entityTypeOf(address)).sort()).toEqual(Object.values(EntityType).sort());
    for (const address of addresses) {
      expect(entityTypeOf(address).toLowerCase()).toMatch(new RegExp(`${/([a-z]+)_rdx1/.exec(address)[1]}$`));
    }
    expect(samples.flatMap(({ account, identity }) => [entityTypeOf(account), entityTypeOf(identity)])).toEqual(
      samples.flatMap(({ curve }) => [`GlobalVirtual${curve}Account`, `GlobalVirtual${curve}Identity`]),
    );
  });

  it.skipIf(!hasData)("is what real responses say", () => {
    let count = 0;
    for (const { bytes } of readFiles("corpus/responses")) {
      JSON.parse(Buffer.from(bytes).toString(), (_, json) => {
        if (json?.entity_type && json.entity_address && ++count) {
          expect(entityTypeOf(json.entity_address)).toBe(json.entity_type);
        }
        return json;
      });
    }
    expect(count).toBeGreaterThan(100);
  });

  it("is refused for what is no address, or one of another network", () => {
    expect(refusal(() => entityTypeOf(`${XRD.slice(0, -1)}x`)).code).toBe("INVALID_ADDRESS");
    expect(refusal(() => entityTypeOf("00".repeat(30))).code).toBe("INVALID_ADDRESS");
    expect(refusal(() => entityTypeOf(XRD, "stokenet")).code).toBe("WRONG_NETWORK");
  });
});

describe("a global id", () => {
  it.each(["#1#", "<a_b>", "[c0ffee]", `{${Array(4).fill("1".repeat(16)).join("-")}}`])("has the part %s", (id) => {
    const parts = splitGlobalId(`${XRD}:${id}`, "mainnet");
    expect(parts).toEqual({ resource_address: XRD, local_id: id });
    const codec = s.nonFungibleGlobalId;
    expect(joinGlobalId(codec.decode(codec.encode(parts), { network: 1 }))).toBe(`${XRD}:${id}`);
  });

  it("has one spelling", () => {
    expect(joinGlobalId(splitGlobalId(`${XRD.toUpperCase()}:[C0FFEE]`))).toBe(`${XRD}:[c0ffee]`);
  });

  it.each([
    ["INVALID_INPUT", () => splitGlobalId(XRD)],
    ["INVALID_INPUT", () => splitGlobalId(`${XRD}:#1#:#2#`)],
    ["INVALID_INPUT", () => splitGlobalId(undefined)],
    ["INVALID_LOCAL_ID", () => splitGlobalId(`${XRD}:1`)],
    ["INVALID_ADDRESS", () => splitGlobalId(`${samples[0].account}:#1#`)],
    ["INVALID_ADDRESS", () => splitGlobalId(`${"9a".repeat(30)}:#1#`, 1)],
    ["WRONG_NETWORK", () => splitGlobalId(`${XRD}:#1#`, "stokenet")],
    ["INVALID_LOCAL_ID", () => joinGlobalId({ resource_address: XRD, local_id: '#1#");' })],
    ["INVALID_ADDRESS", () => joinGlobalId(undefined)],
  ])("is refused with %s: %s", (code, call) => expect(refusal(call).code).toBe(code));
});
