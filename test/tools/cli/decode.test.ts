import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encode, formatAddress, toHex } from "../../../index.js";
import { dataPath, hasData, readLines } from "../../support/data.js";
import { typedPayloads } from "../../support/generate.js";
import { referenceText } from "../../support/reference.js";
import { encodings } from "../input/encodings.js";
import { schemaBytes } from "../input/sample-types.js";
import { order, sbor, scratch, terminal } from "./harness.js";

const file = scratch();
const yes = '{"kind":"Bool","value":true}';
const nodeId = new Uint8Array(30).fill(0x5d);
const reference = `5c80${toHex(nodeId)}`;

test("--compact prints the reference's text, and Programmatic encodes back", async () => {
  const modes = fc.constantFrom("programmatic", "model", "natural");
  await fc.assert(
    fc.asyncProperty(typedPayloads, modes, async ({ type, payload }, mode) => {
      const bytes = encode(payload);
      const flags = ["-s", file("random.schema", schemaBytes(type)), "-n", "stokenet"];
      const { out } = await sbor(["decode", "--compact", "-m", mode, ...flags], { stdin: bytes });
      expect(out).toBe(`${referenceText(bytes, { mode, type, network: 2 })}\n`);
      if (mode !== "programmatic") return;
      const back = await sbor(["encode", "--dialect", payload.dialect, ...flags], { stdin: out });
      expect(back.out).toBe(`${toHex(bytes)}\n`);
    }),
    { numRuns: 60 },
  );
});

describe("the input", () => {
  test.each([
    ["a literal", ["5c0101"], ""],
    ["a base64 literal", ["XAEB"], ""],
    ["a PostgreSQL literal", ["\\x5C0101"], ""],
    ["a JSON literal", [yes], ""],
    ["standard input", [], "5c0101\n"],
    ["standard input, by name", ["-"], Buffer.from("5c0101", "hex")],
    ["a file with spaces and accents", [file("café au lait.txt", encodings["UTF-16LE"]("5c0101\r\n"))], ""],
  ])("may be %s", async (_, args, stdin) => {
    expect(await sbor(["decode", "-c", ...args], { stdin })).toEqual({ code: 0, out: `${yes}\n`, err: "" });
  });

  test("may be a literal longer than any file name", async () => {
    expect((await sbor(["decode", `5c0c8040${"61".repeat(8192)}`, "-m", "natural"])).out).toBe(
      `"${"a".repeat(8192)}"\n`,
    );
  });

  test.each(["ordr.hex", "payload", "cafe", "5c21.bin", "4d/payload", "Test", "Wallet", "[old] a.json", "../x"])(
    "%s is a missing file",
    async (name) => {
      const err = `sbor: cannot read ${name}: no such file or directory\n`;
      expect(await sbor(["decode", name])).toEqual({ code: 1, out: "", err });
    },
  );

  test.each([
    [["5c01zz"], /^sbor: expected a hex digit at column 5, found "z"\n$/],
    [["5c0102"], /found 02 \(byte 0x2\)\n$/],
    [["docs"], /cannot read docs: it is a directory/],
    [[file("bad.hex", "5c21")], /bad\.hex: .*ends early/],
    [[file("two.hex", "5c0101\n5c0100\n")], /hint: .*--lines/],
    [["5c0101", "--dialect", "manifest"], /expected a manifest payload, found a scrypto one/],
    [["5c0101", "--input", "json"], /not JSON/],
    [["5c0101", ...order.slice(1)], /Order: expected Order \(Tuple\), found Bool \(byte 0x1\)/],
    [["5c0101", "-s", order[0]], /order\.hex: .*not a schema/],
    [[...order, "-t", "Ordre"], /nearest are "Order"/],
    [["5c0101", "-t", "Order"], /needs --schema/],
    [["no\u001b[2Jfile"], /no\\u001b\[2Jfile/],
  ])("%j is refused", async (args, message) => {
    expect(await sbor(["decode", ...args])).toEqual({ code: 1, out: "", err: expect.stringMatching(message) });
  });

  test("that never ends is cut off at the limit", async () => {
    const stdin = new Readable({ read: () => stdin.push("5c".repeat(100)) });
    const { code, err } = await sbor(["decode", "--max-payload-bytes", "1kB", "--max-json-length", "1KiB"], { stdin });
    expect([code, stdin.destroyed]).toEqual([1, true]);
    expect(err).toMatch(/more than 8000 bytes.*\nhint: --max-payload-bytes or --max-json-length/);
  });
});

describe("the output", () => {
  test("is indented by default", async () => {
    expect((await sbor(["decode", "5c0101"])).out).toBe('{\n  "kind": "Bool",\n  "value": true\n}\n');
  });

  test("keeps the order and the repeats of a Natural map", async () => {
    const map = "5c230c0703013201013102013203";
    const { out } = await sbor(["decode", map, "-m", "natural"]);
    expect(out).toBe('{\n  "2": 1,\n  "1": 2,\n  "2": 3\n}\n');
  });

  test("has wide integers as exact numbers on request", async () => {
    const { out } = await sbor(["decode", "5c0affffffffffffffff", "-m", "natural", "--wide-integers", "number"]);
    expect(out).toBe("18446744073709551615\n");
  });

  test.each([
    [[], formatAddress(nodeId, 1)],
    [["-n", "Stokenet"], formatAddress(nodeId, 2)],
    [["-n", "242"], formatAddress(nodeId, 242)],
    [["-n", "none"], `NodeId(${toHex(nodeId)})`],
  ])("follows the network %j", async (flags, address) => {
    expect(JSON.parse((await sbor(["decode", reference, ...flags])).out).value).toBe(address);
  });

  test("escapes control and direction characters on a terminal only", async () => {
    const text = "é\u202e\u009b\x7f😀";
    const args = [
      "decode",
      toHex(encode({ dialect: "scrypto", value: { kind: "String", value: text } })),
      "-m",
      "natural",
    ];
    expect((await sbor(args)).out).toBe(`"${text}"\n`);
    expect((await sbor(args, { stdout: terminal() })).out).toBe('"é\\u202e\\u009b\\u007f😀"\n');
    expect((await sbor([...args, "--lines"], { stdout: terminal() })).out).toBe('"é\\u202e\\u009b\\u007f😀"\n');
  });

  test("is coloured as text, on a terminal, unless NO_COLOR is set", async () => {
    const args = ["decode", ...order, "-m", "text"];
    const { out: plain } = await sbor(args);
    expect(plain).toContain('price: Decimal("0.0425")');
    expect((await sbor(args, { stdout: terminal() })).out).toContain("\x1b[");
    expect((await sbor(args, { stdout: terminal(), env: { NO_COLOR: "1" } })).out).toBe(plain);
  });
});

describe("a response", () => {
  const named = { kind: "Tuple", type_name: "Point", fields: [{ kind: "U8", field_name: "x", value: "7" }] };
  const response = (...items) => JSON.stringify({ ledger_state: { network: "stokenet" }, items });

  test.each([[[]], [["--compact"]]])("gives its values by path, with their names and its network %j", async (flags) => {
    const { out } = await sbor(["decode", response(named, { raw_hex: reference }), "-m", "natural", ...flags]);
    const values = { "$.items[0]": { x: 7 }, "$.items[1]": { kind: "Reference", value: formatAddress(nodeId, 2) } };
    expect(out).toBe(`${JSON.stringify(values, null, flags.length ? 0 : 2)}\n`);
  });

  test("gives them as text", async () => {
    expect((await sbor(["decode", response(named), "-m", "text"])).out).toMatch(/^\$\.items\[0\]: Point \{ x: 7/);
  });

  test("gives one value bare with --path", async () => {
    expect((await sbor(["decode", response(named), "--path", "items[0]", "-cm", "natural"])).out).toBe('{"x":7}\n');
  });

  test("reports a bad value, and still gives the others", async () => {
    const { code, out, err } = await sbor(["decode", response({ raw_hex: "5c01" }, named), "-cm", "natural"]);
    expect([code, out]).toEqual([1, '{"$.items[1]":{"x":7}}\n']);
    expect(err).toMatch(/^sbor: \$\.items\[0\]: .*ends early/);
  });

  test("reports only the first hundred bad values", async () => {
    const { code, out, err } = await sbor(["decode", response(...Array(150).fill({ raw_hex: "5c01" }))]);
    expect([code, out, err.match(/ends early/g).length]).toEqual([1, "", 100]);
    expect(err).toMatch(/50 more messages left out\n$/);
  });

  test("warns of JSON that contradicts its hex", async () => {
    const { code, err } = await sbor(["decode", response({ raw_hex: "5c0101", programmatic_json: named })]);
    expect([code, err]).toEqual([0, expect.stringMatching(/^sbor: warning: \$\.items\[0\]: programmatic_json/)]);
  });
});

test.skipIf(!hasData)("the DefiPlaza swap comes out as mainnet recorded it", async () => {
  const { hex, programmatic_json } = readLines("corpus/annotated.jsonl").find((line) => line.package);
  const schema = dataPath("corpus/packages/defiplaza_v2.rpd");
  const { out } = await sbor(["decode", hex, "--schema", schema, "--type", "PlazaPair.events.SwapEvent"]);
  expect(JSON.parse(out)).toEqual(programmatic_json);
});
