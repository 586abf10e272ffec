// Input as it is copied out of terminals, logs and browsers. The inspector takes it through `readPayload`.

import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { encodeSchema, s, schemaOf, toHex } from "../../../index.js";
import { readPayload } from "../../../tools/inspector/session/read-payload.js";
import { callReference } from "../../support/reference.js";
import { refusal } from "../../support/refusal.js";
import { encodings } from "../input/encodings.js";
import { sbor, scratch } from "./harness.js";

const file = scratch();
const PAIR = "5c2102072a0c026869";
const BODY = `{"raw_hex":"${PAIR}"}`;
const example = (name) => readFileSync(new URL(`../../../docs/examples/${name}`, import.meta.url), "utf8");
const decoded = (stdin, ...flags) => sbor(["decode", "-m", "natural", "-c", ...flags], { stdin });
const refused = (cause) => ({ code: 1, out: "", err: expect.stringMatching(cause) });

describe("a compiled manifest", () => {
  const text = "DROP_ALL_PROOFS;\n";
  const compile = (blobs) =>
    callReference("manifest_compile", {
      manifest: { instructions: { kind: "String", value: text }, blobs },
      network_id: "1",
    });
  const asText = (hex, ...flags) => sbor(["decode", hex, "-m", "manifest", ...flags]);

  test("is manifest text, with its blobs keyed or listed", async () => {
    expect(await asText(compile([]))).toEqual({ code: 0, out: text, err: "" });
    expect(await asText(compile(["c0ffee"]))).toEqual({ code: 0, out: text, err: expect.stringContaining("1 blob") });
    expect((await asText("4d21022022011000202000")).out).toBe('POP_FROM_AUTH_ZONE\n    Proof("proof1")\n;\n');
  });

  test.each([
    ["no instructions", "4d2102202200202000"],
    ["something else than blobs", "4d210220220150000701"],
    ["an instruction that has no text", "4d210220220160010701202000"],
  ])("is not a pair with %s", async (_, hex) => {
    expect(await asText(hex)).toMatchObject({ code: 0, out: expect.stringMatching(/^Tuple\(/) });
  });

  test("is not a pair that has a type of its own", async () => {
    const schema = file("pair.schema", encodeSchema(schemaOf(s.struct("Pair", { a: s.any, b: s.any }).type)));
    expect((await asText(compile([]), "-s", schema)).out).toMatch(/^Tuple\(/);
  });
});

describe("manifest text", () => {
  const encoded = (text) => sbor(["encode", text, "-m", "manifest"]);
  const quoted = '"DROP_ALL_PROOFS;\\n"';

  test("in JSON's quotes stays a String, and every reader says how to get it out", async () => {
    const out = `4d0c11${Buffer.from("DROP_ALL_PROOFS;\n").toString("hex")}\n`;
    expect(await encoded(quoted)).toEqual({ code: 0, out, err: expect.stringMatching(/warning: .*jq -r/) });
    expect(await encoded(`"manifest": ${quoted},`)).toEqual(refused(/hint: .*jq -r/));
    expect(await decoded(quoted)).toEqual(refused(/jq -r/));
    for (const string of ['"MY_NAME"', '"a; b"']) expect(await encoded(string)).toMatchObject({ code: 0, err: "" });
  });

  test.each([
    ["# note\\nDROP_ALL_PROOFS;\\n", /JSON's escapes/],
    ['\n  CALL METHOD\n Address("a") "f";', /found "CALL" \(line 2, column 3\)/],
    ['# note\ncall_method Address("a") "f";', /found "call_method" \(line 2, column 1\)/],
    ["drop_all_proofs;", /\(line 1, column 1\)/],
  ])("%j is refused for its cause", async (text, cause) => {
    expect(await encoded(text)).toEqual(refused(cause));
    expect(await sbor(["decode", text])).toEqual(refused(cause));
    expect(refusal(() => readPayload(text, [])).message).toMatch(cause);
  });

  test("keeps a first line that looks like a prompt", async () => {
    expect((await encoded("DROP_ALL_PROOFS; # 5 % fee\nDROP_NAMED_PROOFS;")).out).toBe("4d20220250005200\n");
  });
});

describe("a response that other JSON holds as text", () => {
  const entry = (content, request = {}) => ({ request, response: { status: 200, content } });
  const har = (...entries) => JSON.stringify({ log: { version: "1.2", entries } }, null, 2);
  const pathOf = (index) => `$.log.entries[${index}].response.content.text`;

  test("is read from a HAR file, without the requests and all else that the page loaded", async () => {
    const text = har(
      entry({ text: '{"kind":"click","value":1}' }),
      entry({ text: BODY }, { postData: { text: '{"keys":[{"key_json":{"kind":"U8","value":"1"}}]}' } }),
      entry({ text: "<html>" }),
      entry({ text: Buffer.from(BODY).toString("base64"), encoding: "base64" }),
    );
    const { code, out, err } = await decoded(text);
    expect([code, err, JSON.parse(out)]).toEqual([0, "", { [pathOf(1)]: [42, "hi"], [pathOf(3)]: [42, "hi"] }]);
    expect(readPayload(text, []).values.map(({ path }) => path)).toEqual([pathOf(1), pathOf(3)]);
    expect((await decoded(text, "--path", pathOf(3))).out).toBe('[42,"hi"]\n');
  });

  test("gives what it gives alone: events, transactions and types", async () => {
    const [page, details] = [example("transactions-page.json"), example("dex-details.json")];
    const both = file("both.har", har(entry({ text: details }), entry({ text: page })));
    const plain = [file("page.json", page), "-s", file("details.json", details)];
    const events = ["--events", "-m", "text"];
    expect(await sbor(["decode", both, "-s", both, ...events])).toEqual(await sbor(["decode", ...plain, ...events]));
    expect(await sbor(["transaction", both, "-s", both])).toEqual(await sbor(["transaction", ...plain]));
  });

  test.each([
    [JSON.stringify({ body: BODY }), '{"$.body":[42,"hi"]}'],
    [JSON.stringify({ message: BODY }), '{"$.message":[42,"hi"]}'],
    [JSON.stringify(BODY), '[42,"hi"]'],
    [`"text": ${JSON.stringify(`{\n"raw_hex": "${PAIR}"}`)},`, '[42,"hi"]'],
    [JSON.stringify(BODY).slice(1, -1), '[42,"hi"]'],
  ])("is read from %s", async (text, out) => {
    expect(await decoded(text)).toEqual({ code: 0, out: `${out}\n`, err: "" });
    expect((await decoded(text, "--lines")).out).toBe(`${out}\n`);
  });

  test("is not looked for in a real response, whose strings come from strangers", async () => {
    const message = { content: { value: BODY } };
    expect((await decoded(JSON.stringify({ ledger_state: {}, message }))).out).toBe("{}\n");
    expect((await decoded(JSON.stringify({ a: { raw_hex: "5c0701" }, message }))).out).toBe('{"$.a":1}\n');
  });

  test("is reported if it is cut", async () => {
    const cut = entry({ text: BODY.slice(0, -4) });
    expect(await decoded(har(cut))).toEqual(refused(/entries\[0\].* cannot be read/));
    const err = expect.stringMatching(/warning: .*entries\[0\].* cannot be read/);
    expect(await decoded(har(cut, entry({ text: BODY })))).toEqual({
      code: 0,
      out: `{"${pathOf(1)}":[42,"hi"]}\n`,
      err,
    });
  });
});

test.each([
  inspect({ raw_hex: "5c0c023e859" }),
  inspect([{ items: [{ raw_hex: PAIR, padding: "x".repeat(80) }] }]),
  `{'raw_hex': '${PAIR}'}`,
  `{"raw_hex": '5c0c023e859'}`,
])("%j is refused as a printed object", async (stdin) => {
  for (const name of ["decode", "encode"]) expect(await sbor([name], { stdin })).toEqual(refused(/console\.log/));
});

describe("a copy from a terminal", () => {
  // The meter is curl 7.88's own output.
  const heading = `  % Total    % Received % Xferd  Average Speed   Time    Time     Time  Current
                                 Dload  Upload   Total   Spent    Left  Speed\n`;
  const first = "  0     0    0     0    0     0      0      0 --:--:-- --:--:-- --:--:--     0";
  const last = "100    16    0    16    0     0      7      0 --:--:--  0:00:02 --:--:--     7";
  const head = "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n\r\n";

  test.each([
    `${heading}\r${first}\r${last}\n${head}${BODY}`,
    `${heading}\r${first}${head}${BODY.slice(0, 16)}\r${last}${BODY.slice(16)}\r${last}\n`,
    `${heading}${first}\n${last}\n${PAIR}`.replaceAll("\n", "\r\n"),
    `${heading}\n${first}\n${last}\n${head}${BODY}`,
    `\x1b[01;32mme@host\x1b[00m:~$ curl -i x\n${head.replace("content-type", "\x1b[1m$&\x1b[0m")}${BODY}`,
    `$ curl -i "$GATEWAY"\n${head}${BODY}`,
    `me@host:~/dex$ curl -i x \\\n  -d '{\n "a": 1\n}' | cat\n${heading}${last}\n${head}${BODY}me@host:~/dex$ `,
    `[root@host dex]# cd ..\n[root@host ~]# curl x\n${BODY}\n[root@host ~]# `,
    `(env) me@host dex % curl -i x\n${head}${BODY}%     \n(env) me@host dex % `,
    `PS C:\\dex> curl.exe -i x \`\r\n -d "{\\"a\\":1}"\r\n${head}${BODY}\r\nPS C:\\dex>`,
    `C:\\dex>curl -i x\r\n${head}${BODY}`,
    `me@host MINGW64 ~/dex (main)\n$ curl -i x\n${heading}${last}${head}${BODY}\nme@host MINGW64 ~/dex (main)\n$ `,
    `ledger=# select data from events;\n  data\n------\n \\x${PAIR}\n(1 row)\n\nledger=# `,
    `> payload\n${inspect(Buffer.from(PAIR, "hex"))}`,
    `\`\`\`console\n$ cat a.hex\n${PAIR}\n\`\`\``,
    "data => vec![\n92, 33, 2, 7, 42, 12, 2, 104, 105]",
  ])("%j is read", async (text) => {
    const result = { code: 0, out: '[42,"hi"]\n', err: "" };
    expect(await decoded(text)).toEqual(result);
    expect(await decoded(encodings["UTF-16LE"](text))).toEqual(result);
    expect(await decoded("", "--", text)).toEqual(result);
  });

  const table = (rows, footer) => `   data   \n----------\n${rows.map((row) => ` ${row}\n`).join("")}${footer}\n\n`;

  test.each(["(2 rows)", "(2 Zeilen)"])("psql's table that ends in %s is read by lines", async (footer) => {
    const stdin = table(["\\x5c0701", "\\x5c0702"], footer);
    for (const text of [stdin, stdin.replaceAll("\n", "\r\n")]) {
      const { code, out, err } = await decoded(text, "--lines", "--header");
      expect([code, out.trim(), err]).toEqual([0, "1\n2", ""]);
    }
    expect(await decoded(stdin)).toEqual(refused(/add --lines --header/));
    const json = table(['{"kind":"U8","value":"1"}'], footer);
    expect((await sbor(["encode", "--lines", "--header"], { stdin: json })).out.trim()).toBe("5c0701");
  });

  test("a bad row of a table keeps its number, and a rule is no blank line without --header", async () => {
    expect((await decoded(table(["\\x5c07"], ""), "--lines", "--header")).err).toMatch(/^sbor: line 3:/);
    expect((await decoded("5c0701\n-----\n", "--lines")).code).toBe(1);
  });
});

describe("a payload that is cut", () => {
  const start = PAIR.slice(0, 10);

  test.each([
    `${start}0`,
    `${start}...`,
    `0x${start}0…`,
    `${start}...6869`,
    `"${start}... (truncated)"`,
    `${start} [truncated]`,
    `raw_hex: '${start}'... 8 more characters`,
    `"raw_hex": "${start}`,
    "XCECByo...",
    "<Buffer 5c 21 02 07 2a ... 4 more bytes>",
    "[92, 33, 2, 7, 42, 1",
    "[92, 33, 2, 7, 42, 1...",
  ])("as %s is shown up to the cut, and never converted", async (text) => {
    const { values, warning } = readPayload(text, []);
    expect([toHex(values[0].read().bytes), warning]).toEqual([
      start,
      expect.stringMatching(/cut short|only the first/),
    ]);
    const { out } = await sbor(["explain", start]);
    expect(await sbor(["explain", text])).toEqual({ code: 1, out, err: expect.stringContaining(warning) });
    expect(await decoded(text)).toEqual(refused(/hint: `sbor explain`/));
  });

  test("inside a response is shown too", async () => {
    const { out } = await sbor(["explain", start]);
    expect(await sbor(["explain", `{"raw_hex":"${start}0..."}`])).toMatchObject({ code: 1, out });
  });

  test.each(["5c07010", "5c0701...", '{"raw_hex":"5c0701..."}'])("never passes for whole, as in %s", async (text) => {
    for (const args of [["decode"], ["decode", "--lines"], ["explain"], ["diff", "5c0701", "-"]]) {
      expect(await sbor(args, { stdin: text })).toMatchObject({ code: 1, err: expect.stringContaining("cut short") });
    }
  });
});
