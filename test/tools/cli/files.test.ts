import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, test } from "vitest";
import { encodings } from "../input/encodings.js";
import { order, sbor, scratch, terminal } from "./harness.js";

const file = scratch();
const folder = dirname(file("any"));
const read = (path) => fs.readFileSync(path, "utf8");
const natural = ["decode", "-m", "natural"];
const bytewise = (bytes) => Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)));

describe.skipIf(process.platform === "win32")("--out", () => {
  afterEach(() => expect(fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]));

  test("gets what a pipe would, even when run from a terminal", async () => {
    const args = ["decode", ...order, "-m", "text"];
    expect(await sbor([...args, "-o", file("a.txt")], { stdout: terminal() })).toEqual({ code: 0, out: "", err: "" });
    expect(read(file("a.txt"))).toBe((await sbor(args)).out);
    await sbor(["encode", '{"kind":"U8","value":"255"}', "-bo", file("a.bin")], { stdout: terminal() });
    expect([...fs.readFileSync(file("a.bin"))]).toEqual([0x5c, 7, 255]);
  });

  test("never replaces an input, by any name", async () => {
    const schema = file("in.schema", fs.readFileSync(order[2]));
    fs.symlinkSync(".", file("here"));
    fs.symlinkSync("in.schema", file("soft"));
    fs.linkSync(schema, file("hard"));
    const fd = fs.openSync(schema);
    const refused = { code: 2, out: "", err: expect.stringContaining("--out would overwrite the schema") };
    for (const out of [schema, file("here/in.schema"), file("soft"), file("hard")]) {
      expect(await sbor(["generate", schema, "-o", out])).toEqual(refused);
      expect(await sbor(["decode", order[0], "-s", file("soft"), "-o", out])).toEqual(refused);
      expect(await sbor(["generate", "-o", out], { stdin: Object.assign(Readable.from([]), { fd }) })).toEqual(refused);
    }
    fs.closeSync(fd);
    expect(read(schema)).toBe(read(order[2]));
  });

  test("leaves the file as it was when the run fails, unless it keeps going", async () => {
    const out = file("kept", "old");
    const stdin = "5c0701\n5c07\n";
    expect((await sbor([...natural, "5c07", "-o", out])).code).toBe(1);
    expect((await sbor([...natural, "-l", "-o", out], { stdin })).err).toMatch(/line 2.*\n.*nothing was written to/);
    expect(read(out)).toBe("old");
    expect((await sbor([...natural, "-lk", "-o", out], { stdin })).code).toBe(1);
    expect(read(out)).toMatch(/^1\n\{"error"/);
  });

  test("keeps the file's mode, and writes through a link, even to a file that is not there yet", async () => {
    fs.chmodSync(file("private", "old"), 0o640);
    for (const target of ["private", "new"]) {
      fs.symlinkSync(target, file(`to-${target}`));
      await sbor([...natural, "5c0701", "-o", file(`to-${target}`)]);
      expect([read(file(target)), fs.readlinkSync(file(`to-${target}`))]).toEqual(["1\n", target]);
    }
    expect(fs.statSync(file("private")).mode & 0o777).toBe(0o640);
  });

  test("writes into a pipe, and does not replace it", async () => {
    execFileSync("mkfifo", [file("pipe")]);
    const [text] = await Promise.all([
      readFile(file("pipe"), "utf8"),
      sbor([...natural, "5c0701", "-o", file("pipe")]),
    ]);
    expect([text, fs.statSync(file("pipe")).isFIFO()]).toEqual(["1\n", true]);
  });

  test.each([
    [folder, /it is a directory/],
    [`${file("missing")}/`, /no such file or directory/],
  ])("refuses %s", async (out, message) => {
    expect(await sbor(["decode", "5c0701", "-o", out])).toMatchObject({ code: 1, err: expect.stringMatching(message) });
  });

  test.skipIf(process.getuid?.() === 0)("obeys the file's permissions, and not the folder's", async () => {
    fs.chmodSync(file("read-only", "old"), 0o444);
    expect((await sbor([...natural, "5c0701", "-o", file("read-only")])).err).toMatch(/permission denied/);
    fs.mkdirSync(file("locked"));
    const out = file("locked/open", "old");
    fs.chmodSync(file("locked"), 0o555);
    await sbor([...natural, "5c0701", "-o", out]).finally(() => fs.chmodSync(file("locked"), 0o755));
    expect([read(file("read-only")), read(out)]).toEqual(["old", "1\n"]);
  });
});

describe("lines", () => {
  test.each(["UTF-8", "UTF-16LE", "UTF-16BE"])("end at a lone CR too, in %s", async (encoding) => {
    for (const lineEnd of ["\r", "\r\n", "\r\r\n"]) {
      const bytes = encodings[encoding](["5c0701", "", "5c0702", ""].join(lineEnd));
      for (const stdin of [bytes, bytewise(bytes)]) {
        expect((await sbor([...natural, "-l"], { stdin })).out).toBe("1\n\n2\n");
      }
    }
  });

  test("keep a CR that is only white space", async () => {
    expect((await sbor(["encode", "-l"], { stdin: '{"kind":\r"U8","value":"1"}\n' })).out).toBe("5c0701\n");
    expect((await sbor([...natural, "-l"], { stdin: "5c0701\r" })).out).toBe("1\n");
  });

  test("are suggested for CR-only text, and for a table", async () => {
    expect((await sbor(natural, { stdin: "5c0701\r5c0702\r" })).err).toMatch(/hint: .*add --lines\n/);
    const stdin = "data\n\\x5c0701\n\\x5c0702\n";
    expect((await sbor(natural, { stdin })).err).toMatch(/hint: .*--lines --header/);
    expect((await sbor([...natural, "-l"], { stdin })).err).toMatch(/line 1: .*\nhint: .*header/);
    expect(await sbor([...natural, "-l", "--header"], { stdin })).toEqual({ code: 0, out: "1\n2\n", err: "" });
  });

  test.each([
    ["5c0701\n5c0702\n", /first line, which is a value/],
    ["data,id\n5c0801,12\n", /columns "data,id"/],
  ])("lose nothing to --header in %j", async (stdin, message) => {
    expect(await sbor([...natural, "-l", "--header"], { stdin })).toMatchObject({
      out: "",
      err: expect.stringMatching(message),
    });
  });
});

test.each(["a", "é€😀"])("text with %s that is longer than any payload is read the same", async (word) => {
  const stdin = `\ufeff{"kind":"String","value":"${word}"}\n`.slice(word === "a" ? 1 : 0);
  const out = `5c0c0${Buffer.byteLength(word)}${Buffer.from(word).toString("hex")}\n`;
  for (const flags of [[], ["-l"]]) {
    expect(await sbor(["encode", "--max-payload-bytes", "20", ...flags], { stdin })).toEqual({ code: 0, out, err: "" });
  }
});

describe("gzip", () => {
  const packed = Buffer.concat([gzipSync("5c0701\n"), gzipSync("5c0702\n")]);

  test("is unpacked, from a file or a pipe", async () => {
    expect((await sbor([...natural, "-l", file("two.gz", packed)])).out).toBe("1\n2\n");
    expect((await sbor([...natural, "-l"], { stdin: bytewise(packed) })).out).toBe("1\n2\n");
    expect((await sbor(["types", file("order.gz", gzipSync(fs.readFileSync(order[2])))])).out).toMatch(/^Order/);
  });

  test("that is cut short, or swells past the limits, is refused", async () => {
    const cut = await sbor([...natural, "-l", file("cut.gz", packed.subarray(0, -6))]);
    expect([cut.code, cut.err]).toEqual([1, expect.stringMatching(/cut\.gz: its gzip is damaged/)]);
    const limits = ["--max-payload-bytes", "1kB", "--max-json-length", "1kB"];
    expect((await sbor([...natural, ...limits], { stdin: gzipSync("5c".repeat(1e6)) })).err).toMatch(/than 8000 bytes/);
  });

  test("is the only packing that is read, and another is named", async () => {
    const { err } = await sbor([...natural, "-l", file("a.zst", Buffer.from("28b52ffd0458", "hex"))]);
    expect(err).toMatch(/a\.zst: .*zstd; unpack it first/);
  });
});

test.each([
  [["XP8=", "--input", "base64"], /found ff/],
  [["AQID", "--input", "base64"], /prefix/],
  [["cafe", "--input", "hex"], /prefix/],
])("the literal %j is read in the format that is given", async (args, message) => {
  expect((await sbor(["decode", ...args])).err).toMatch(message);
});

test.each(["<Buffer 5c 07 2a>", "Uint8Array(3) [ 92, 7, 42 ]", "92,7,42", "00000000: 5c07 2a  \\.*"])(
  "%s is a literal",
  async (text) => expect((await sbor([...natural, text])).out).toBe("42\n"),
);
