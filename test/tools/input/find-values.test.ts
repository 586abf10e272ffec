import { describe, expect, test } from "vitest";
import { formatAddress, toHex, toJson } from "../../../index.js";
import { findValues } from "../../../tools/input/find-values.js";
import { hasData, readFiles } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";

const find = (json, options) => findValues(JSON.stringify(json), options);
const hexByPath = (json, options) => find(json, options).values.map(({ path, read }) => [path, toHex(read().bytes)]);
const only = (json, options) => find(json, options).values[0].read();

const yes = { kind: "Bool", value: true };
const point = { kind: "Tuple", type_name: "Point", fields: [{ kind: "U8", field_name: "x", value: "7" }] };
const resource = (network) => formatAddress(new Uint8Array(30).fill(0x5d), network);

test("a payload is one value, and is not checked yet", () => {
  const { values, isSingle, format } = findValues("5c ff");
  expect([format, isSingle, values[0].path, toHex(values[0].read().bytes)]).toEqual(["hex", true, "$", "5cff"]);
});

test("each way in which the APIs hold a value is found, in order", () => {
  const response = {
    gateway: { raw_hex: "5c0701", programmatic_json: { kind: "U8", value: "1" } },
    core: [
      { hex: "5c0702", programmatic_json: null },
      { hex: "5c0703" },
      { hex: null, programmatic_json: { kind: "U8", value: "4" } },
    ],
    "an event": { name: "E", data: point },
    alone: { raw_hex: "5c0705" },
    schemas: [{ schema_hex: "5c0706", schema_hash_hex: "5c07" }],
  };
  expect(hexByPath(response)).toEqual([
    ["$.gateway", "5c0701"],
    ["$.core[0]", "5c0702"],
    ["$.core[1]", "5c0703"],
    ["$.core[2]", "5c0704"],
    ['$["an event"].data', "5c21010707"],
    ["$.alone", "5c0705"],
    ["$.schemas[0].schema_hex", "5c0706"],
  ]);
  expect(find(response).isSingle).toBe(false);
});

test("other hex, and other objects with a kind, are passed over", () => {
  const response = {
    transaction: { transaction_status: "CommittedSuccess", raw_hex: "4d0101", output: [yes] },
    key: { key_hex: "5c0101", db_sort_key_hex: "5c0101" },
    publicKey: { key_type: "EddsaEd25519", hex: "5c0101" },
    blob: { hex: "c0ffee" },
    id: { kind: "WellKnown", id: 1, value: 1 },
    change: { kind: "Put", value: { kind: "Amount", amount: "1" } },
  };
  expect(hexByPath(response)).toEqual([
    ["$.transaction.raw_hex", "4d0101"],
    ["$.transaction.output[0]", "5c0101"],
  ]);
  expect(hexByPath(response, { path: "transaction.raw_hex" })).toEqual([["$.transaction.raw_hex", "4d0101"]]);
  expect(refusal(() => find(response, { path: "key" })).message).toMatch(/no SBOR value at "key"/);
});

describe("names", () => {
  test.each([[point], [{ raw_hex: "5c21010707", programmatic_json: point }]])("are kept", (json) => {
    const { bytes, type } = only(json);
    expect(toJson(bytes, { type, mode: "natural" })).toEqual({ x: 7 });
    expect(find(json).isSingle).toBe(true);
  });

  test.each([
    [point, /differs from the hex/],
    [{ kind: "U8", value: "256" }, /not used: .*256/],
  ])("are set aside with a warning where the JSON is not the hex", (programmatic_json, message) => {
    const { bytes, type, warning } = only({ raw_hex: "5c21010708", programmatic_json });
    expect([toHex(bytes), type]).toEqual(["5c21010708", undefined]);
    expect(warning).toMatch(message);
  });

  test("metadata is known by `typed`, if it fits", () => {
    expect(only({ raw_hex: "5c2201010101", typed: {} }).type.name).toBe("MetadataValue");
    expect(only({ raw_hex: "5c0101", typed: {} }).type).toBeUndefined();
  });
});

describe("the network", () => {
  const state = (network) => ({ ledger_state: { network }, data: yes });

  test("is the ledger state's, or else that of the addresses", () => {
    expect(only(state("stokenet")).network).toBe(2);
    expect(only({ ...state("zabanet"), items: [{ entity_address: resource(14) }] }).network).toBe(14);
    expect(only({ kind: "Reference", value: resource(242) }).network).toBe(242);
    expect(only({ data: yes, ip_address: "none" }).network).toBeUndefined();
  });

  test("is found under a wrapper, and warned of where its id is unknown", () => {
    expect(only({ result: state("stokenet") }).network).toBe(2);
    expect(only(state("hammunet")).network).toBe(34);
    expect(find(state("newnet")).warning).toMatch(/"newnet" is unknown/);
    expect(find(state("newnet"), { network: 99 }).warning).toBeUndefined();
  });

  test("may not contradict the one that is asked for", () => {
    expect(refusal(() => find(state("stokenet"), { network: "mainnet" })).code).toBe("WRONG_NETWORK");
    expect(refusal(() => only({ ...state("mainnet"), data: { kind: "Reference", value: resource(2) } })).code).toBe(
      "WRONG_NETWORK",
    );
  });
});

describe("a path", () => {
  const response = { ledger_state: { network: "stokenet" }, items: [{ key: yes, value: point }, { key: point }] };

  test.each(["$.items[0].value", "items[0].value", '.items[0]["value"]'])("%s chooses one value", (path) => {
    expect(hexByPath(response, { path })).toEqual([["$.items[0].value", "5c21010707"]]);
    expect([find(response, { path }).isSingle, only(response, { path }).network]).toEqual([true, 2]);
  });

  test("with [*] gives a list, however short", () => {
    expect(hexByPath(response, { path: "items[*].key" }).map(([path]) => path)).toEqual([
      "$.items[0].key",
      "$.items[1].key",
    ]);
    expect(find(response, { path: "items[*].value" }).isSingle).toBe(false);
  });

  test.each([
    ["items[2].key", /nothing at "\$.items\[2\]"/],
    ["constructor", /nothing at/],
    ["items[", /expected a path/],
  ])("%s is refused", (path, message) => {
    expect(refusal(() => find(response, { path })).message).toMatch(message);
  });
});

test("a bad value does not hide the others", () => {
  const [bad, good] = find([{ raw_hex: 5 }, yes]).values;
  expect(refusal(bad.read).code).toBe("INVALID_HEX");
  expect(toHex(good.read().bytes)).toBe("5c0101");
});

test.each([
  [{ hex: "5c07" }, "UNEXPECTED_END"],
  [{ kind: "Tuple" }, "INVALID_JSON"],
  [{ kind: "u8", value: "3" }, "UNKNOWN_KIND"],
  [{ kind: "Enm", variant_id: "0", fields: [yes] }, "UNKNOWN_KIND"],
])("%j is a bad value, and is not passed over", (data, code) => {
  const { values } = find({ items: [data, yes] });
  expect(values.map(({ path }) => path)).toEqual(["$.items[0]", "$.items[1]"]);
  expect(refusal(() => toJson(values[0].read().bytes)).code).toBe(code);
});

test("Natural JSON is not taken for a response that holds its addresses", () => {
  const token = { kind: "Reference", type_name: "ResourceAddress", value: resource(1) };
  const natural = { price: "1.5", token, key: { hex: "5c0101" } };
  expect(refusal(() => find(natural)).message).toMatch(/Natural JSON/);
  expect(hexByPath(natural, { path: "token" })).toEqual([["$.token", `5c80${"5d".repeat(30)}`]]);
  expect(find({ ledger_state: {}, events: [{ data: token }] }).values).toHaveLength(1);
});

test("JSON with a kind that only a Manifest has is a Manifest's, unless another dialect is asked for", () => {
  const call = { kind: "Tuple", fields: [yes, { kind: "Bucket", value: "1" }] };
  expect(toHex(only(call).bytes)).toBe("4d210201018101000000");
  expect(refusal(() => only(call, { dialect: "scrypto" })).code).toBe("UNKNOWN_KIND");
});

test("a bare integer past 2^53 is read exactly", () => {
  const { bytes } = findValues('{"data":{"kind":"U64","value":18446744073709551615}}').values[0].read();
  expect(toHex(bytes)).toBe("5c0affffffffffffffff");
});

describe.skipIf(!hasData)("recorded responses", () => {
  test.each(readFiles("corpus/responses"))("$name", ({ bytes }) => {
    const text = new TextDecoder().decode(bytes);
    const json = JSON.parse(text);
    const values = findValues(bytes).values.filter(({ role }) => role !== "transaction");
    const bareEvents = json.transaction?.receipt.events.length ?? 0;
    const typeIds = text.match(/"as_sbor"/g)?.length ?? 0;
    expect(values.length).toBe(text.match(/"programmatic_json"/g).length - typeIds + bareEvents);
    for (const { path, read } of values) {
      const { bytes, type, network, warning } = read();
      const recorded = path.match(/\w+/g).reduce((parent, key) => parent[key], json);
      expect(warning).toBeUndefined();
      expect(network).toBeDefined();
      if (!recorded.kind) expect(toHex(bytes)).toBe(recorded.raw_hex ?? recorded.hex);
      const sent = recorded.kind ? recorded : recorded.programmatic_json;
      const names = (value) =>
        JSON.stringify(value)
          .match(/"(field|type)_name":"\w+"|"\w+_(rdx|tdx_2_)1\w+"/g)
          ?.sort();
      if (sent && !recorded.typed) expect(names(toJson(bytes, { type, network }))).toEqual(names(sent));
    }
  });
});
