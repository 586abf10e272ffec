import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { encodings } from "../input/encodings.js";
import { failingWith, sbor, sink, terminal } from "./harness.js";

const decode = ["decode", "--lines", "-m", "natural"];
const chunked = (bytes, size) =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size)),
  );

function endless(line) {
  const stream = new Readable({
    read() {
      stream.chunksRead++;
      stream.push(line.repeat(1000));
    },
  });
  return Object.assign(stream, { chunksRead: 0 });
}

test("each line may be spelled its own way, and a blank one stays blank", async () => {
  const stdin = '5c0701\r\n\\x5C0702\n\n"XAcD"\n{"kind":"U8","value":"4"}\n{"a":{"raw_hex":"5c0705"}}';
  expect(await sbor(decode, { stdin })).toEqual({ code: 0, out: '1\n2\n\n3\n4\n{"$.a":5}\n', err: "" });
});

test("no lines give no lines", async () => {
  expect(await sbor(decode)).toEqual({ code: 0, out: "", err: "" });
});

test("text stays on one line", async () => {
  const { out } = await sbor(["decode", "-l", "-m", "text"], { stdin: `5c200c64${"020a61".repeat(100)}\n5c0101` });
  expect(out.split("\n")).toEqual([expect.stringContaining("\\na"), "true", ""]);
});

test.each(Object.entries(encodings))("%s is split rightly wherever its chunks end", async (_, save) => {
  // In UTF-16 the first string has the bytes of a line feed, across two units.
  const bytes = save('"\u0a41\u0100\u0a41"\r\n"😀"\r\n');
  for (const size of [1, 2, 3, 5, 1000]) {
    const { out } = await sbor(["encode", "-l", "-m", "natural", "-t", "String"], { stdin: chunked(bytes, size) });
    expect(out.trimStart()).toBe("5c0c08e0a981c480e0a981\n5c0c04f09f9880\n");
  }
});

describe("a bad line", () => {
  const stdin = "5c0701\n5c210107\n5c0703\n";

  test("ends the run, after the lines before it", async () => {
    const err = expect.stringMatching(/^sbor: line 2: .*ends early.*\n$/);
    expect(await sbor(decode, { stdin })).toEqual({ code: 1, out: "1\n", err });
  });

  test("leaves a record with --keep-going", async () => {
    const { code, out, err } = await sbor([...decode, "--keep-going"], { stdin });
    const error = { line: 2, code: "UNEXPECTED_END", message: expect.any(String), path: "$.0", offset: 4 };
    expect(
      out
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([1, { error }, 3]);
    expect([code, err]).toEqual([1, expect.stringMatching(/^sbor: line 2: .*\nsbor: refused 1 of 3 lines\n$/)]);
  });

  test("spoils only itself, even if it is not UTF-8", async () => {
    const latin1 = Buffer.from('"é"\n"a"\n', "latin1");
    const { out } = await sbor(["encode", "-lk", "-m", "natural", "-t", "String"], { stdin: latin1 });
    expect(out).toMatch(/^\{"error":\{"line":1,.*UTF-8.*\n5c0c0161\n$/);
  });

  const small = ["--max-payload-bytes", "10", "--max-json-length", "80"];

  test("that is too long is skipped", async () => {
    const long = chunked(Buffer.from(`${"5c".repeat(500)}\n5c0702`), 7);
    expect((await sbor([...decode, "-k", ...small], { stdin: long })).out).toMatch(/^\{.*LIMIT_EXCEEDED.*\}\n2\n$/);
  });

  test("that never ends is refused", async () => {
    expect((await sbor([...decode, ...small], { stdin: endless("5c") })).err).toMatch(/line 1: .*more than 80 bytes/);
  });
});

test("reading waits for a reader that has stalled, and ends quietly when it leaves", async () => {
  const stdin = endless("5c0701\n");
  const waiting = [];
  const result = sbor(decode, { stdin, stdout: sink({ onWrite: (done) => waiting.push(done) }) });
  for (let turn = 0; turn < 200; turn++) await setImmediate();
  expect(stdin.chunksRead).toBeLessThan(30);
  waiting[0](Object.assign(new Error("closed"), { code: "EPIPE" }));
  expect(await result).toMatchObject({ code: 0, err: "" });
  expect(stdin.destroyed).toBe(true);
});

test("a line is answered before the next arrives", async () => {
  const stdout = sink();
  async function* conversation() {
    yield Buffer.from("5c0701\n");
    await vi.waitFor(() => expect(stdout.content().toString()).toBe("1\n"), { timeout: 60_000 });
    yield Buffer.from("5c0702\n");
  }
  expect((await sbor(decode, { stdin: Readable.from(conversation()), stdout })).out).toBe("1\n2\n");
});

test("a closed standard error does not stop the work", async () => {
  const { code, out } = await sbor([...decode, "-k"], { stdin: "zz\n5c0702\n", stderr: failingWith("EPIPE") });
  expect([code, out.split("\n")[1]]).toEqual([1, "2"]);
});

describe("progress", () => {
  afterEach(() => vi.useRealTimers());

  function slowRun(stderr) {
    vi.useFakeTimers({ toFake: ["Date"] });
    const stdout = sink({
      onWrite(done) {
        vi.advanceTimersByTime(2000);
        done();
      },
    });
    return sbor(decode, { stdin: "5c0701\n".repeat(3000), stdout, stderr });
  }

  test("is shown on a terminal, and erased at the end", async () => {
    expect((await slowRun(terminal())).err).toBe("\r\x1b[K3,000 lines, 1,500 a second\r\x1b[K");
  });

  test("is not shown in a log, or for a short run", async () => {
    expect((await slowRun(sink())).err).toBe("");
    expect((await sbor(decode, { stdin: "5c0701", stderr: terminal() })).err).toBe("");
  });
});

test.each([
  ["HTTP/1.1 200 OK\r\nserver: x\r\n\r\n5c0701\n", /line 1: this is only the head of an HTTP answer/],
  ["5c0701\r5c0702\n", /hint: some lines end in CR and others in LF/],
])("%j is refused for its real cause", async (stdin, cause) => {
  expect(await sbor(["decode", "-l"], { stdin })).toEqual({ code: 1, out: "", err: expect.stringMatching(cause) });
});
