import { blake2b } from "@noble/hashes/blake2b";
import { PrivateKey } from "@radixdlt/radix-engine-toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeSchema, fromHex, parseAddress, s, schemaOf, toHex } from "../../../index.js";
import { hashOfId } from "../../../ledger/hash-id.js";
import { readTransaction } from "../../../ledger/index.js";
import { analysisOf } from "../../../tools/inspector/session/analysis.js";
import { captionOf } from "../../../tools/inspector/session/outline.js";
import { slipInJson } from "../../../tools/inspector/session/refusal.js";
import { signerKey } from "../../../tools/inspector/session/signer-key.js";
import { blankState } from "../../../tools/inspector/session/state.js";
import { edit, render } from "../../../tools/inspector/session/text-forms.js";
import { swapResponse } from "../../ledger/sample-ledger.js";
import { hasData, readFiles } from "../../support/data.js";
import { packageBytes } from "../../support/package.js";

const analysisFor = (source, state = {}) => analysisOf({ ...blankState, payload: { source }, ...state });

/** The forms whose text, handed back as it was shown, does not give the same bytes. */
function lossyForms(open, forms) {
  return forms.flatMap((form) => {
    const analysis = open();
    const { payload, drafts } = edit(analysis, render(analysis, form), form);
    const isSame = payload && toHex(analysisFor(payload.source).bytes) === toHex(analysis.bytes);
    return isSame ? [] : `${form.name}: ${Object.values(drafts)[0].refusal?.message}`;
  });
}

test.skipIf(!hasData)("an edit that changes nothing leaves a real transaction's bytes as they are", () => {
  const files = readFiles("corpus/transactions").filter(({ name }) => /subintents|radiswap-00[58]|maya/.test(name));
  expect(files.length).toBeGreaterThan(2);
  for (const { name, bytes } of files) {
    const ofSubintents = analysisFor(bytes).transaction.subintents.map((_, subintent) => ({
      name: "manifest",
      subintent,
    }));
    const forms = ["manifest", "plain", "programmatic"].map((name) => ({ name }));
    expect(
      lossyForms(() => analysisFor(bytes), [...forms, ...ofSubintents]),
      name,
    ).toEqual([]);
  }
});

test.skipIf(!hasData)("every value of the real responses is in the outline once, with a caption", () => {
  for (const { name, bytes } of readFiles("corpus/responses")) {
    const { outline, found } = analysisFor(bytes);
    const listed = outline.flatMap(({ indices }) => indices).toSorted((a, b) => a - b);
    expect(listed, name).toEqual([...found.values.keys()]);
    expect(
      found.values.flatMap(captionOf).filter((text) => /^$|^\$|cannot be read/.test(text)),
      name,
    ).toEqual([]);
  }
});

test.skipIf(!hasData)("after an edit of a subintent at any depth, each parent names its children", () => {
  for (const { bytes } of readFiles("corpus/transactions").filter(({ name }) => /subintents/.test(name))) {
    for (const [subintent, { manifest }] of readTransaction(bytes).subintents.entries()) {
      const text = manifest.replace(/^YIELD_TO_PARENT/m, "DROP_ALL_PROOFS;\n$&");
      const root = readTransaction(edit(analysisFor(bytes), text, { name: "manifest", subintent }).payload.source);
      const children = [root, ...root.subintents].flatMap(({ children }) => children);
      expect(root.subintents[subintent].manifest).toBe(text);
      expect(children.toSorted()).toEqual(root.subintents.map(({ id }) => id).toSorted());
    }
  }
});

test("a Secp256k1 signature gives the key that the reference signed with", () => {
  const secrets = fc.uint8Array({ minLength: 32, maxLength: 32, min: 1, max: 254 });
  const recovers = (secret, hash) => {
    const key = new PrivateKey.Secp256k1(secret);
    expect(signerKey({ signature: key.sign(hash) }, hash)).toBe(key.publicKeyHex());
  };
  fc.assert(fc.property(secrets, secrets, recovers), { numRuns: 20 });
  expect(signerKey({ signature: new Uint8Array(65) }, new Uint8Array(32))).toBeUndefined();
});

test.skipIf(!hasData)("a real signature gives the key of the account that its transaction withdraws from", () => {
  const { bytes } = readFiles("corpus/transactions").find(({ name }) => name === "radiswap-005.bin");
  const { id, signatures, instructions } = readTransaction(bytes);
  const account = instructions.find(({ call }) => call?.name === "withdraw").call.address;
  // An account's address ends with the last 29 bytes of its key's hash.
  const hash = blake2b(fromHex(signerKey(signatures[0], hashOfId(id))), { dkLen: 32 });
  expect([signatures[0].curve, toHex(hash.subarray(3))]).toEqual([
    "Secp256k1",
    toHex(parseAddress(account).nodeId.subarray(1)),
  ]);
});

test("a slip is found in exactly the texts that JSON.parse refuses", () => {
  const slips = fc.constantFrom("", " ", ..."{}[],:\"\\0-.eu\n'");
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const agrees = (json, at, slip, cut) => {
    const text = json.slice(0, at % json.length) + slip + json.slice((at % json.length) + cut);
    return parses(text) === (slipInJson(text) === undefined);
  };
  fc.assert(fc.property(fc.json(), fc.nat(), slips, fc.nat(1), agrees), { numRuns: 3000 });
});

test("a payload that no type fits takes the one that reads furthest", () => {
  const First = s.struct("First", { a: s.u8, b: s.bool, c: s.u8 });
  const Second = s.struct("Second", { a: s.u8, b: s.string, c: s.u8 });
  const schemas = [First, Second].map(({ type }) => ({ source: encodeSchema(schemaOf(type)) }));
  const inPackage = [{ source: packageBytes({ Thing: { state: First.type, events: [Second.type] } }) }];
  const cut = Second.encode({ a: 1, b: "hi", c: 2 }).subarray(0, -1);
  const nameOf = (source, schemas) => analysisFor(source, { schemas }).type?.name;
  expect([nameOf(cut, schemas), nameOf(cut, inPackage)]).toEqual(["Second", "Second"]);
  expect([nameOf("5c210307010c000101", schemas), nameOf("5c210307010c000101", inPackage)]).toEqual([
    "Second",
    undefined,
  ]);
});

test("a store's key is not named after a function's output that it happens to fit", () => {
  const Token = { ...s.resourceAddress.type, wellKnownId: undefined, name: "Unrelated" };
  const schemas = [{ source: packageBytes({ Other: { functions: { token: { output: Token } } } }) }];
  const raw_hex = "5c805da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6";
  const store = { key_value_store_address: "", entries: [{ key: { raw_hex }, value: { raw_hex } }] };
  expect(analysisFor(raw_hex, { schemas }).type.name).toBe("Unrelated");
  for (const response of [swapResponse, store]) {
    const source = JSON.stringify(response);
    const valueIndex = analysisFor(source).found.values.findIndex(({ role }) => role === "key");
    expect(analysisFor(source, { schemas, valueIndex }).type?.name).not.toBe("Unrelated");
  }
});
