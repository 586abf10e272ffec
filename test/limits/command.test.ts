import { spawnSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { encodeSchema, s, schemaOf } from "../../index.js";
import { chain } from "../schema/evolution/shapes.js";
import { bundle, root, scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";

const cwd = scratchFolder();
const save = (name, content) => writeFileSync(join(cwd, name), content);
const sbor = (line) =>
  spawnSync(process.execPath, ["--max-old-space-size=512", "sbor.mjs", ...line.split(" ")], { cwd, encoding: "utf8" });
const success = { status: 0, stderr: "" };

describe.runIf(slow)("the command, under a 512 MB heap", () => {
  beforeAll(() => void bundle(join(root, "tools/cli/sbor.ts"), join(cwd, "sbor.mjs")));

  it("encodes the longest JSON that it has written", () => {
    const nested = (depth) => (depth ? s.struct({ f: nested(depth - 1) }) : s.bool);
    const row = (depth) => (depth ? { f: row(depth - 1) } : true);
    const Rows = s.array(nested(10));
    const bytes = Rows.encode(Array(227_000).fill(row(10)));
    save("rows.bin", bytes);
    save("rows.schema", encodeSchema(schemaOf(Rows.type)));
    expect(sbor("decode rows.bin --schema rows.schema --mode programmatic --compact --out rows.json")).toMatchObject(
      success,
    );
    expect(statSync(join(cwd, "rows.json")).size).toBeGreaterThan(100e6);
    expect(sbor("encode rows.json --binary --out again.bin")).toMatchObject(success);
    expect(readFileSync(join(cwd, "again.bin")).equals(bytes)).toBe(true);
  });

  it("refuses to compare two chains of 340,000 arrays", () => {
    for (const kind of ["U8", "U16"]) {
      save(kind, encodeSchema(schemaOf(chain(340_000, { kind }, (element) => ({ kind: "Array", element })))));
    }
    expect(sbor("compare U8 U16").stderr).toContain("--max-values");
  });
});
