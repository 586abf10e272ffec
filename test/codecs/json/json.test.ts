import { describe, expect, it } from "vitest";
import { annotate, decode, fromJson, fromNamedJson, pickFields, s, toHex } from "../../../index.js";
import { hasData, readLines } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const XRD = "resource_tdx_2_1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxtfd2jc";

const Order = s.struct("Order", { id: s.u64, side: s.enum("Side", { Bid: [], Ask: [] }) });
const Pool = s.struct("Pool", {
  token: s.resourceAddress,
  config: s.struct("Config", { fee: s.decimal, cap: s.u64 }),
  orders: s.array(Order),
});
const pool = {
  token: XRD,
  config: { fee: "0.003", cap: 9n },
  orders: [{ id: 2n ** 53n + 1n, side: { variant: "Ask" } }],
};

function changed(change) {
  const json = Pool.toJson(pool);
  change(json);
  return json;
}

describe("fromJson", () => {
  it("keeps the network of the addresses, and refuses another", () => {
    expect(Pool.fromJson(Pool.toJson(pool))).toEqual(pool);
    expect(refusal(() => Pool.fromJson(Pool.toJson(pool), { network: "mainnet" })).code).toBe("WRONG_NETWORK");
  });

  it.each([
    ["Pool", (json) => Object.assign(json, { type_name: "Pair" })],
    ["Pool.config.fee", (json) => Object.assign(json.fields[1].fields[0], { field_name: "rate" })],
    ["Pool.orders[0].side", (json) => Object.assign(json.fields[2].elements[0].fields[1], { variant_name: "Bid" })],
  ])("refuses a name that contradicts %s", (path, change) => {
    expect(Pool.tryFromJson(changed(change)).error).toMatchObject({ code: "NAME_MISMATCH", path });
  });

  it("refuses a repeated key, with no offset", () => {
    const error = refusal(() => s.set(s.u8).fromJson({ kind: "Bytes", element_kind: "U8", hex: "0101" }));
    expect(error).toMatchObject({ code: "DUPLICATE_KEY", path: "$[1]", offset: undefined });
  });

  it("reads and writes the Manifest dialect", () => {
    const json = { kind: "Bucket", value: "3" };
    expect(s.own.toJson({ kind: "Bucket", value: 3 }, { dialect: "manifest" })).toEqual(json);
    expect(s.own.fromJson(json, { dialect: "manifest" })).toEqual({ kind: "Bucket", value: 3 });
  });

  it.skipIf(!hasData)("reads real events and states to values that give their bytes", () => {
    const lines = readLines("corpus/annotated.jsonl");
    expect(lines.length).toBeGreaterThan(100);
    for (const { programmatic_json: json, hex } of lines) {
      const codec = s.from(fromNamedJson(json).type);
      expect(toHex(codec.encode(codec.fromJson(json)))).toBe(hex);
    }
  });
});

describe("pickFields", () => {
  const view = pickFields({
    orders: [pickFields({ id: s.u64 })],
    config: pickFields({ fee: s.decimal }),
    token: s.resourceAddress,
  });
  const picked = { orders: [{ id: 2n ** 53n + 1n }], config: { fee: "0.003" }, token: XRD };

  it("finds fields by name, in any order and at any depth", () => {
    expect(view.fromJson(Pool.toJson(pool))).toEqual(picked);
    expect(view.fromJson({ hex: "", programmatic_json: changed((json) => json.fields.reverse()) })).toEqual(picked);
  });

  it("does not read the other fields", () => {
    expect(view.fromJson(changed((json) => json.fields.push(null, { kind: "Future" })))).toEqual(picked);
  });

  it("refuses two networks, also across fields and views", () => {
    const mainnet = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";
    const address = (field_name, value) => ({ kind: "Reference", field_name, value });
    const pair = (a, b) => ({
      kind: "Tuple",
      fields: [address("a", a), { kind: "Tuple", field_name: "inner", fields: [address("b", b)] }],
    });
    const both = pickFields({ a: s.reference, inner: pickFields({ b: s.reference }) });
    const options = Object.freeze({});
    expect(both.tryFromJson(pair(XRD, mainnet), options).error.code).toBe("WRONG_NETWORK");
    expect(both.fromJson(pair(mainnet, mainnet), options)).toEqual({ a: mainnet, inner: { b: mainnet } });
  });

  it("gives the path of a wrong field", () => {
    const { error } = pickFields({ orders: [pickFields({ id: s.u32 })] }).tryFromJson(Pool.toJson(pool));
    expect(error.message).toBe("Pool.orders[0].id: expected U32, found U64");
  });

  it("refuses a field that is missing, unnamed or there twice", () => {
    expect(refusal(() => pickFields({ fee: s.decimal }).fromJson(Pool.toJson(pool))).message).toContain(
      '"token", "config"',
    );
    expect(refusal(() => view.fromJson(s.tuple([s.u8]).toJson([1]))).message).toContain("no names");
    expect(refusal(() => view.fromJson(changed((json) => json.fields.push(json.fields[0])))).code).toBe(
      "NAME_MISMATCH",
    );
  });

  it.each([null, [], "a", { kind: "Tuple" }, { kind: "U8", value: "1" }])("refuses %j", (json) => {
    expect(view.tryFromJson(json).ok).toBe(false);
  });

  it("refuses what is no codec", () => {
    expect(refusal(() => pickFields({ a: "u8" })).code).toBe("INVALID_DEFINITION");
  });
});

describe("what the APIs send", () => {
  it("may be hex alone", () => {
    const json = { hex: "5c0701" };
    expect(s.u8.fromJson(json)).toBe(1);
    expect(fromJson(json).value).toEqual({ kind: "U8", value: 1 });
    expect(fromNamedJson(json).value).toEqual({ kind: "U8", value: 1 });
    expect(s.bool.tryFromJson(json).error.code).toBe("TYPE_MISMATCH");
    expect(s.bytes.fromJson(json, { mode: "natural" })).toEqual(Uint8Array.of(0x5c, 7, 1));
  });

  it("must agree with the hex beside it", () => {
    expect(s.u8.tryFromJson({ hex: "5c0701", programmatic_json: s.u8.toJson(2) }).error.code).toBe("INVALID_JSON");
  });

  it("names an address after its blueprint, so the rule decides", () => {
    const value = "component_rdx1cqrswpc8qurswpc8qurswpc8qurswpc8qurswpc8qurswpc8jk7q7z";
    const json = { kind: "Reference", type_name: "GlobalPool", value };
    const list = { kind: "Array", element_kind: "Reference", element_name: "GlobalPool", elements: [json, json] };
    expect(s.array(s.componentAddress).fromJson(list)).toEqual([value, value]);
    expect(s.componentAddress.fromJson(json, { mode: "natural" })).toBe(value);
    expect(s.resourceAddress.tryFromJson(json).error.code).toBe("RULE_VIOLATION");
    const vault = "internal_vault_rdx1tqr3y8fgxvlyj4zldf6cpzuk5xkt0skdmr37a7gypudz2vpmzk2ps0";
    expect(s.vault.fromJson({ kind: "Own", type_name: "FungibleVault", value: vault })).toBe(vault);
  });

  it("calls metadata by either name", () => {
    const entry = { variant: "Bool", value: true };
    const named = (type_name) => s.metadataValue.tryFromJson({ ...s.metadataValue.toJson(entry), type_name });
    expect(named("GenericMetadataValue").value).toEqual(entry);
    expect(named("MetadataValue").value).toEqual(entry);
    expect(named("Option").error.code).toBe("NAME_MISMATCH");
  });

  it("keeps its network through a payload", () => {
    const Token = s.struct({ a: s.resourceAddress });
    const payload = fromJson({ a: XRD }, { mode: "natural", type: Token.type });
    expect(Token.decode(payload)).toEqual({ a: XRD });
    expect(Token.decode(annotate(payload, Token.type))).toEqual({ a: XRD });
    expect(Token.tryDecode(payload, { network: "mainnet" }).error.code).toBe("WRONG_NETWORK");
    expect(payload).toStrictEqual(decode(Token.encode({ a: XRD })));
  });
});
