// Runs the command in this process, with streams that stand in for a real one's.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll } from "vitest";
import { run } from "../../../tools/cli/run.js";

export const order = ["docs/examples/order.hex", "--schema", "docs/examples/order.schema"];

export function sink({ isTTY = false, onWrite = (done) => done() } = {}) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      onWrite(done);
    },
  });
  return Object.assign(stream, { isTTY, content: () => Buffer.concat(chunks) });
}

export const terminal = () => sink({ isTTY: true });

export const failingWith = (code) => sink({ onWrite: (done) => done(Object.assign(new Error(code), { code })) });

/** `stdin` is text, bytes, or a stream. */
export async function sbor(args, { stdin = "", stdout = sink(), stderr = sink(), env = {}, inspectorPage = "" } = {}) {
  const input = stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]);
  const code = await run(args, { stdin: input, stdout, stderr, env, inspectorPage });
  return { code, out: stdout.content().toString(), err: stderr.content().toString() };
}

/** A folder that is removed after the tests. The result writes a file in it, and gives its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "sbor-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
