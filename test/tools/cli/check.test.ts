import { afterAll, expect, test } from "vitest";
import { toHex } from "../../../index.js";
import { parseManifest, readTransaction } from "../../../ledger/index.js";
import { startGateway } from "../../ledger/fake-gateway.js";
import { ALICE, DEX, detailsOf, dexFile, dexItem, entities, POOL, poolItem, XRD } from "../../ledger/sample-ledger.js";
import { sampleV1 } from "../../ledger/transactions/samples.js";
import { sbor, scratch } from "./harness.js";

const file = scratch();
const rpd = file("dex.rpd", dexFile);
const details = file("dex.json", JSON.stringify(detailsOf(dexItem, poolItem)));
const swap = file("swap.rtm", `CALL_METHOD Address("${POOL}") "swop";\nCALL_FUNCTION Address("${DEX}") "Pool" "f";`);
const gateway = await startGateway({ entities });
afterAll(() => gateway.close());

test("says that a sound manifest is", async () => {
  expect(await sbor(["check", "docs/examples/transfer.rtm"])).toEqual({ code: 0, out: "No problem found.\n", err: "" });
  expect(await sbor(["check", "DROP_ALL_PROOFS;", "--json"])).toEqual({ code: 0, out: "[]\n", err: "" });
});

test("shows each problem with a caret, and nothing that a terminal would act on", async () => {
  const text = `\ufeffCALL_METHOD Address("${ALICE}")\r\n\t"\x1b[2J";\r\nTAKE_ALL_FROM_WORKTOP Address("${XRD}")\r\n  Bucket("a");`;
  const path = file("bad.rtm", text);
  const { code, out } = await sbor(["check", path]);
  expect([
    code,
    ...out
      .replaceAll(path, "")
      .replace(/; the nearest.*|: pass.*/g, "")
      .split("\n"),
  ]).toEqual([
    1,
    ':2:2: there is no Account method "\\u001b[2J"',
    '  2 |     "\\u001b[2J";',
    "    |     ^",
    ':4:10: Bucket("a") is never used up',
    '  4 |   Bucket("a");',
    "    |          ^",
    "2 problems.",
    "",
  ]);
});

test("takes a network and a kind", async () => {
  const codesOf = async (...flags) =>
    JSON.parse((await sbor(["check", "docs/examples/transfer.rtm", "--json", ...flags])).out).map(({ code }) => code);
  expect(await codesOf("-n", "mainnet")).toEqual(Array(3).fill("WRONG_NETWORK"));
  expect(await codesOf("--kind", "subintent")).toEqual(["INVALID_MANIFEST"]);
});

test("warns of the calls that it could not check", async () => {
  const { code, err } = await sbor(["check", swap, "-s", rpd]);
  expect([code, err]).toEqual([0, expect.stringMatching(new RegExp(`${POOL} are not checked.*${DEX}.*hint: `, "s"))]);
});

test.each([
  ["a file and --at", ["-s", rpd, "--at", `${POOL}=Pool`, "--at", `${DEX}=Pool`]],
  ["a response", ["-s", details]],
  ["a Gateway", ["--gateway", gateway.url]],
])("takes blueprints from %s", async (_, flags) => {
  const { code, out, err } = await sbor(["check", swap, ...flags]);
  expect([code, out, err]).toEqual([1, expect.stringMatching(/no Pool method "swop".*no Pool function "f"/s), ""]);
});

test.each([
  [2, /Expected an address, = and/, ["--at", POOL]],
  [2, /needs a package/, ["--at", `${POOL}=Pool`]],
  [1, /nearest are "Pool"/, ["-s", rpd, "--at", `${POOL}=Poll`]],
  [1, /expected an address/, ["-s", rpd, "--at", "Pool=Pool"]],
])("refuses a wrong --at with %i and %s", async (code, message, flags) => {
  expect(await sbor(["check", swap, ...flags])).toEqual({ code, out: "", err: expect.stringMatching(message) });
});

test("`sbor transaction` names native arguments in a manifest that is still the same", async () => {
  const [, shown] = (await sbor(["transaction", toHex(sampleV1)])).out.split("--------\n");
  const { manifest } = readTransaction(sampleV1);
  expect(shown).toContain('Decimal("5") # amount\n');
  expect(parseManifest(shown)).toEqual(parseManifest(manifest));
  expect(JSON.parse((await sbor(["transaction", toHex(sampleV1), "--json"])).out).manifest).toBe(manifest);
});
