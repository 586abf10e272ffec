import { build } from "esbuild";
import { JSDOM } from "jsdom";
import { describe, expect, it } from "vitest";
import { defineVersioned, fromHex, s } from "../../../index.js";
import * as m from "../../../mini.js";
import { headerEnvelope, jsonEnvelope, versionedStorage } from "../../../versioning/envelopes/index.js";
import { entryPoints, root } from "../../support/program.js";
import { refusal } from "../../support/refusal.js";
import { describeInBrowser, scriptOf, serve } from "../../tools/browser.js";
import { twoVersions } from "../two-versions.js";

const Old = defineVersioned("Two", { versions: { 1: s.u8 }, latest: 1 });
const New = m.defineVersioned("Two", {
  versions: { 1: m.u8, 2: m.array(m.u8) },
  latest: 2,
  upgrades: { 1: { to: 2, upgrade: (score) => [score] } },
});
const [OLD_7, NEW_7] = ["5c2200010707", "5c22010120070107"];

/** `around` runs each call, and is told its name. */
function storeOf(item, around = (call) => call()) {
  const items = new Map(item === undefined ? [] : [["k", item]]);
  return {
    items,
    getItem: (key) => around(() => items.get(key), "get"),
    setItem: (key, value) => around(() => items.set(key, value), "set"),
    removeItem: (key) => around(() => items.delete(key), "remove"),
  };
}

const later = async (call) => call();

describe.each([
  ["a synchronous", undefined, async (call) => refusal(call)],
  [
    "an asynchronous",
    later,
    (call) =>
      call().then(
        () => expect.unreachable(),
        (error) => error,
      ),
  ],
])("over %s store", (_, around, refusalOf) => {
  it("reads any version without writing, and writes the latest", async () => {
    const store = storeOf(OLD_7, around);
    const { getItem, setItem, removeItem } = versionedStorage(New, store);
    expect([await getItem("k"), await getItem("other"), store.items.get("k")]).toEqual([[7], null, OLD_7]);
    expect([await setItem("k", [7]), store.items.get("k")]).toEqual([undefined, NEW_7]);
    expect([await removeItem("k"), store.items.size]).toEqual([undefined, 0]);
    for (const call of [getItem, setItem, removeItem]) {
      const result = call("k", []);
      expect(result instanceof Promise).toBe(!!around);
      await result;
    }
  });

  it.each([
    [NEW_7, "UNKNOWN_VERSION"],
    ["5c22000107", "UNEXPECTED_END"],
    ["", "UNEXPECTED_END"],
    ['{"score":7}', "INVALID_HEX"],
    [0, "INVALID_INPUT"],
  ])("keeps %j until it is removed", async (item, code) => {
    const store = storeOf(item, around);
    const saves = versionedStorage(Old, store);
    const kept = { code, cause: { code }, message: expect.stringMatching(/"k" was not overwritten.*removeItem/) };
    expect(await refusalOf(() => saves.setItem("k", 1))).toMatchObject(kept);
    expect(await refusalOf(() => saves.getItem("k"))).toMatchObject({ code });
    expect(await refusalOf(() => saves.setItem("k", 1))).toMatchObject(kept);
    await saves.setItem("other", 1);
    expect(store.items.get("k")).toBe(item);
    await saves.removeItem("k");
    await saves.setItem("k", 7);
    expect(store.items.get("k")).toBe(OLD_7);
  });

  it("keeps what another tab has written since its own last read and write", async () => {
    const store = storeOf(undefined, around);
    const saves = versionedStorage(Old, store);
    await saves.setItem("k", 1);
    await saves.getItem("k");
    store.items.set("k", NEW_7);
    expect((await refusalOf(() => saves.setItem("k", 2))).code).toBe("UNKNOWN_VERSION");
    expect(store.items.get("k")).toBe(NEW_7);
  });

  it("keeps an item that the store failed to give, until it has been read", async () => {
    const busy = new Error("busy");
    let failures = 1;
    const flaky = (call) => (failures-- > 0 ? raise(busy) : call());
    const store = storeOf(OLD_7, around ? (call) => around(() => flaky(call)) : flaky);
    const saves = versionedStorage(Old, store);
    await expect(async () => saves.getItem("k")).rejects.toBe(busy);
    expect(await refusalOf(() => saves.setItem("k", 0))).toMatchObject({ code: "INVALID_INPUT", cause: busy });
    expect(await saves.getItem("k")).toBe(7);
    await saves.setItem("k", 8);
    expect(store.items.get("k")).toBe("5c2200010708");
  });

  it("keeps its own item once another writer has changed that in place", async () => {
    const store = storeOf(undefined, around);
    const saves = versionedStorage(Old.withEnvelope(jsonEnvelope.with({ parsed: true })), store);
    await saves.setItem("k", 7);
    Object.assign(store.items.get("k"), { data: [7], version_number: 2 });
    expect((await refusalOf(() => saves.setItem("k", 0))).code).toBe("UNKNOWN_VERSION");
  });

  it("keeps an item whose upgrade fails, and one that wrong content would replace", async () => {
    const Halved = twoVersions(s.u8, s.u8, (n, { context }) => n / context);
    const store = storeOf(OLD_7, around);
    const saves = versionedStorage(Halved, store, { context: 2 });
    expect((await refusalOf(() => saves.setItem("k", 1))).code).toBe("UPGRADE_FAILED");
    expect((await refusalOf(() => versionedStorage(Old, store).setItem("k", 256))).code).toBe("INVALID_INTEGER");
    expect(await versionedStorage(Halved, store, { context: 7 }).getItem("k")).toBe(1);
  });
});

function raise(error) {
  throw error;
}

describe("calls that overlap", () => {
  /** Each call takes less time than the one before, so that they would finish in reverse. */
  function overtaking() {
    let delay = 12;
    return (call) => new Promise((resolve) => setTimeout(resolve, Math.max(0, delay--))).then(call);
  }

  it("take effect in their order, with the content as it was at the call", async () => {
    const saves = versionedStorage(New, storeOf(undefined, overtaking()));
    const scores = [1];
    const calls = [saves.setItem("k", scores), saves.getItem("k"), saves.removeItem("k"), saves.getItem("k")];
    scores.push(2);
    calls.push(saves.setItem("k", scores), saves.getItem("k"));
    expect(await Promise.all(calls)).toEqual([undefined, [1], undefined, null, undefined, [1, 2]]);
  });

  it.each([
    ["all of whose calls wait", overtaking()],
    ["whose writes alone wait", (call, name) => (name === "set" ? Promise.resolve().then(call) : call())],
  ])("never let an old release overwrite a new one, in a store %s", async (_, around) => {
    const store = storeOf(OLD_7, around);
    const [older, newer] = [Old, New].map((codec) => versionedStorage(codec, store));
    const results = await Promise.allSettled([newer.setItem("k", [7]), older.setItem("k", 1), newer.getItem("k")]);
    expect(results).toMatchObject([{ status: "fulfilled" }, { reason: { code: "UNKNOWN_VERSION" } }, { value: [7] }]);
  });

  it("do not wait for another key", async () => {
    const store = storeOf(OLD_7, later);
    const stuck = { ...store, getItem: (key) => (key === "k" ? store.getItem(key) : new Promise(() => {})) };
    const saves = versionedStorage(Old, stuck);
    saves.setItem("other", 1);
    expect(await saves.getItem("k")).toBe(7);
  });
});

it.each([
  [New, { binary: true }, fromHex(NEW_7)],
  [m.withEnvelope(New, headerEnvelope()), {}, "02005c20070107"],
  [m.withEnvelope(New, jsonEnvelope), {}, '{"data":[7],"version_number":2}'],
  [m.withEnvelope(New, jsonEnvelope.with({ parsed: true })), {}, { data: [7], version_number: 2 }],
])("stores bytes and envelopes: %#", (versioned, options, item) => {
  const store = storeOf();
  versionedStorage(versioned, store, options).setItem("k", [7]);
  expect([store.items.get("k"), versionedStorage(versioned, store).getItem("k")]).toEqual([item, [7]]);
});

it("writes nothing that it could not read back", () => {
  const { localStorage } = new JSDOM("", { url: "http://127.0.0.1/" }).window;
  const bytesOnly = {
    write: (version, content) => Uint8Array.of(version, content),
    open: (bytes) => ({ version: bytes.subarray(0)[0], read: () => bytes[1] }),
  };
  versionedStorage(Old, localStorage).setItem("k", 7);
  expect(refusal(() => versionedStorage(Old, localStorage, { binary: true }).setItem("k", 1)).code).toBe(
    "INVALID_OPTION",
  );
  const saves = versionedStorage(Old.withEnvelope(bytesOnly), localStorage);
  expect(refusal(() => saves.setItem("other", 1)).code).toBe("INVALID_ENVELOPE");
  expect({ ...localStorage }).toEqual({ k: OLD_7 });
});

it.each([
  [[s.u8, storeOf()], /a versioned codec/],
  [[Old, new Map()], /getItem, setItem, removeItem/],
  [[Old, undefined], /a store/],
  [[Old, storeOf(), { binary: "yes" }], /binary/],
  [[Old, storeOf(), { envelope: jsonEnvelope }], /withEnvelope/],
])("refuses wrong arguments: %#", (given, message) => {
  expect(refusal(() => versionedStorage(...given)).message).toMatch(message);
});

it("loads no JSON for a codec of sbor-ts/mini", async () => {
  const contents = `export { defineVersioned, u8 } from "sbor-ts/mini"; export { versionedStorage } from "sbor-ts/envelopes";`;
  const options = { stdin: { contents, resolveDir: root }, alias: entryPoints, format: "esm", metafile: true };
  const { metafile } = await build({ ...options, bundle: true, write: false });
  const loaded = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput);
  expect(loaded.map(([path]) => path).filter((path) => /json|serde|storage\./.test(path))).toEqual([
    "versioning/envelopes/storage/versioned-storage.ts",
  ]);
});

describeInBrowser("versionedStorage", (open) => {
  const site = serve(async () => ({
    "/": '<!doctype html><link rel="icon" href="data:,"><script src="app.js"></script>',
    "/app.js": await scriptOf(`
      import { defineVersioned, u8 } from "sbor-ts/mini";
      import { versionedStorage } from "sbor-ts/envelopes";
      window.savesOf = (version, pause) =>
        versionedStorage(defineVersioned("Save", { versions: { [version]: u8 }, latest: version }), {
          getItem: async (key) => localStorage.getItem(key),
          setItem: (key, item) => pause().then(() => localStorage.setItem(key, item)),
          removeItem: async (key) => localStorage.removeItem(key),
        });`),
  }));

  it("keeps two tabs from writing between each other's check and write", async () => {
    const page = await open(site.home);
    const outcome = await page.evaluate(async () => {
      const tab = window.open("/");
      await new Promise((resolve) => tab.addEventListener("load", resolve));
      let older;
      // The older release writes while the newer one, in another tab, has checked the item and not yet written it.
      const pause = () => {
        older = tab
          .savesOf(1, async () => {})
          .setItem("k", 1)
          .catch((error) => error.code);
        return new Promise((resolve) => setTimeout(resolve, 50));
      };
      await window.savesOf(2, pause).setItem("k", 7);
      return [await older, localStorage.getItem("k")];
    });
    expect(outcome).toEqual(["UNKNOWN_VERSION", "5c2201010707"]);
  });
});
