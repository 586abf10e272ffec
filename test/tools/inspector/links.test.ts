import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { encodeSchema, s, schemaOf, toHex, toJsonString } from "../../../index.js";
import { analysisOf } from "../../../tools/inspector/session/analysis.js";
import { linkTo as linkOf, sceneIn } from "../../../tools/inspector/session/link.js";
import { blankState } from "../../../tools/inspector/session/state.js";
import { sampleV2, XRD } from "../../ledger/transactions/samples.js";
import { hasData, readFiles } from "../../support/data.js";
import { clipboardOf, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { tab, textsOf, url } from "./harness.js";

const linkTo = (source, second) => linkOf(analysisOf({ ...blankState, payload: { source }, second })).fragment;

const packed = (query) => `#packed=${deflateRawSync(query).toString("base64url")}`;

test("a packed link is the plain one's query, deflated, in base64url", () => {
  const query = `payload=${toHex(sampleV2)}&network=2`;
  const [, base64] = /^#packed=([\w-]+)$/.exec(linkTo(sampleV2));
  expect(`${inflateRawSync(Buffer.from(base64, "base64url"))}`).toBe(query);
  expect(sceneIn(packed(query))).toMatchObject({ payload: toHex(sampleV2), network: 2 });
  expect(linkTo("5c0701")).toBe("#payload=5c0701&network=1");
});

test("a link that was cut anywhere, or that unpacks without end, is refused", () => {
  const link = linkTo(sampleV2);
  for (let length = "#packed=".length + 1; length < link.length; length++) {
    expect(() => sceneIn(link.slice(0, length)), `${length}`).toThrow("cut short");
  }
  expect(() => sceneIn(packed(`payload=${"0".repeat(20_000_000)}`))).toThrow("holds more");
});

test("a link does not take a second payload to the first one's network", () => {
  const bytes = s.resourceAddress.encode(XRD);
  const [first, source] = ["mainnet", "stokenet"].map((network) => toJsonString(bytes, { network }));
  expect(() => linkTo(first, { source })).toThrow(expect.objectContaining({ code: "WRONG_NETWORK" }));
});

test.skipIf(!hasData)("every real transaction fits in a link, unless it publishes a package's code", () => {
  const transactions = readFiles("corpus/transactions").filter(({ name }) => name.endsWith(".bin"));
  const small = transactions.filter(({ bytes }) => bytes.length < 100_000);
  expect(transactions.length - small.length).toBe(2);
  for (const { bytes } of small) expect(sceneIn(linkTo(bytes)).payload).toBe(toHex(bytes));
});

const gift = (token) => ["Gift", "count 7 U8", "note hi String", `token ${token} ResourceAddress`];

/** As release 0.1.0 wrote them. */
const released = [
  [
    "bare bytes",
    "#payload=5c210307070c026869805da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6&network=none",
    ["Tuple", "0 7 U8", "1 hi String", "2 NodeId(5da66318…6318c6) Reference"],
  ],
  [
    "a schema",
    "#payload=5c210307070c026869805da66318c6318c61f5a61b4c6318c6318cf794aa8d295f14e6318c6318c6&network=2&schema=5c210222000121032022010e01202203000107070001070c00010785202101022201010c0447696674220101220001200c0305636f756e74046e6f746505746f6b656e20220100002201010a0000000000000000",
    gift("resource_tdx_2_1tknx…tfd2jc"),
  ],
  [
    "named JSON",
    "#payload=%7B%22kind%22%3A%22Tuple%22%2C%22type_name%22%3A%22Gift%22%2C%22fields%22%3A%5B%7B%22kind%22%3A%22U8%22%2C%22field_name%22%3A%22count%22%2C%22value%22%3A%227%22%7D%2C%7B%22kind%22%3A%22String%22%2C%22field_name%22%3A%22note%22%2C%22value%22%3A%22hi%22%7D%2C%7B%22kind%22%3A%22Reference%22%2C%22type_name%22%3A%22ResourceAddress%22%2C%22field_name%22%3A%22token%22%2C%22value%22%3A%22resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd%22%7D%5D%7D&network=1",
    gift("resource_rdx1tknx…radxrd"),
  ],
  ["a well-known type", "#payload=5c0500ca9a3b00000000&network=1&type=Instant", ["Instant 2001-09-09 01:46:40 UTC"]],
  ["a Manifest value", "#payload=4d8101000000&network=1", ["Bucket Bucket(1)"]],
];

describeInBrowser("the inspector's links and memory", (open) => {
  test.each(released)("a released link with %s still opens", async (_, fragment, rows) => {
    expect(await rowsOf(await open(url + fragment))).toEqual(rows);
  });

  test("a link of 0.2 with a second payload still opens on its changes", async () => {
    const fragment =
      "#packed=tVJBbgMxCPxNzhiMwYc-BttYldo0UVqp6u-Ls4mUqlJ6qGKvWA8sDDvmaF-vBxtP3DEBGQAoMLlLM4UF_1qGDejWgXRORB5WCiXtm0mTraSWL3CZKTWb6cDKM2W_-XjV0Xhqy0V56szT7zXBo1utKVOeUlgQU2lMA73VPrzl1GFqq4RMNsBNSx2E5G22oImfsE65GjQcIxvke1y7N__4PJxentLuvT_73jbtEDGCaamIAQDBA63TUieB9JUc7xAnxV72xwp4qQGifD31KLSqn2Mrr0NmKDN23zwXXogIAZVSuDCwkEhJAkKggqEJLV0kouHZeFZvy27dXm9vY_l187t-2B_t5P8ZlNXgAwYlQWOoUucQlz7n4wbFfbI2LS61VM16f1C-AQ";
    const changes = await textsOf(await open(url + fragment), "#changes-panel [role=option]");
    expect([changes.length, changes[0]]).toEqual([3, "Pool.swaps changed − 811u64 + 812u64"]);
  });

  const Order = s.struct("Order", { id: s.u64, price: s.decimal });
  const Book = s.struct("Book", { orders: s.array(Order) });
  const schema = toHex(encodeSchema(schemaOf(Book.type)));
  const bookOf = (count) =>
    toHex(Book.encode({ orders: Array.from({ length: count }, (_, i) => ({ id: BigInt(i), price: `${i % 9}` })) }));

  test("a link holds a value that is far longer than it, with its schema and what it is compared with", async () => {
    const page = await open(url);
    await page.fill("#payload", bookOf(400));
    await page.fill("#schema", schema);
    await page.fill("#second", bookOf(399));
    await page.getByRole("button", { name: "Copy link" }).click();
    await eventually(() => page.textContent("#notice")).toBe("Link copied");
    const link = await clipboardOf(page);
    await open(link);
    expect(await page.inputValue("#payload")).toBe(bookOf(400));
    expect(await textsOf(page, "#changes-panel [role=option]")).toEqual([
      'Book.orders[399] removed − Order { id: 399u64, price: Decimal("3") }',
    ]);

    await open(link.slice(0, -9));
    expect(await page.textContent("#unreadable-reason")).toContain("cut short");
  });

  test("a reload keeps the inputs, the choices, the place and an unfinished edit, and a new visit none", async () => {
    const page = await open(url);
    const buffer = Buffer.from(JSON.stringify({ items: [{ raw_hex: "5c0701" }, { raw_hex: bookOf(9000) }] }));
    await page.setInputFiles("#payload-field input", { name: "book.json", mimeType: "text/plain", buffer });
    await page.fill("#schema", schema);
    await page.getByRole("option", { name: "$.items[1]" }).click();
    await page.getByLabel("Network").selectOption({ label: "Stokenet" });
    await page.fill("#search", "8999");
    await eventually(() => page.evaluate(() => history.state.work.query)).toBe("8999");
    await page.reload();
    expect(await page.getAttribute("#payload", "placeholder")).toContain("book.json");
    expect([await page.inputValue("#network"), await page.inputValue("#search")]).toEqual(["2", "8999"]);
    expect(await page.textContent("#where code")).toBe("Book.orders[8999].id");

    await page.fill("#payload", bookOf(1));
    await tab(page, "Plain");
    await page.fill("#editor", '{ "orders": [');
    await page.reload();
    expect([await page.inputValue("#editor"), await page.inputValue("#payload")]).toEqual(['{ "orders": [', bookOf(1)]);

    await open(url);
    expect(await page.isVisible("#welcome")).toBe(true);
  });

  const response = JSON.stringify({ items: [{ raw_hex: "5c0701" }, { raw_hex: "5c0702" }] });

  test("an unfinished edit outlasts a look elsewhere, until it is discarded or the input changes", async () => {
    const page = await open(url);
    const pick = (index) => page.getByRole("option", { name: `$.items[${index}]` }).click();
    await page.fill("#payload", response);
    await tab(page, "Natural");
    await page.fill("#editor", "300");
    await page.selectOption("#network", "2");
    await pick(1);
    expect(await page.inputValue("#editor")).toBe("2");
    await tab(page, "Tree");
    await pick(0);
    await tab(page, "Natural");
    expect(await page.inputValue("#editor")).toBe("300");
    expect(await page.textContent("#editor-hint")).toContain("unchanged");
    await page.click("#discard-draft");
    expect([await page.inputValue("#editor"), await page.isVisible("#discard-draft")]).toEqual(["1", false]);
    await page.fill("#editor", "300");
    await page.fill("#payload", "5c0709");
    expect(await page.inputValue("#editor")).toBe("9");
  });

  test("Back returns to an input that edits or samples have replaced, in one step", async () => {
    const page = await open(url);
    const payload = () => page.inputValue("#payload");
    await page.fill("#payload", response);
    await tab(page, "Programmatic");
    for (const value of ["8", "9"]) await page.fill("#editor", JSON.stringify({ kind: "U8", value }));
    for (const name of ["NFT data", "Swap event"]) await page.getByRole("button", { name }).click();
    await page.goBack();
    await eventually(payload).toBe("5c0709");
    await page.goBack();
    await eventually(payload).toBe(response);
  });

  test("following a link in the same tab leaves the work one step back", async () => {
    const page = await open(url);
    await page.fill("#payload", "5c0701");
    await page.goto(`${url}#payload=5c0702`);
    await eventually(() => rowsOf(page)).toEqual(["U8 2"]);
    await page.goBack();
    await eventually(() => rowsOf(page)).toEqual(["U8 1"]);
  });
});
