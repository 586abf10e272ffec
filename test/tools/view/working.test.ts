// What a reader does in a view: watch it change, copy from it and search it.

import { expect, test } from "vitest";
import { s, toHex, toJson, wellKnownType } from "../../../index.js";
import { axeFindings, clipboardOf, describeInBrowser, eventually, rowsOf } from "../browser.js";
import { focused, hostPage, inputsOf, set, XRD } from "./harness.js";

const Loan = s.struct("Loan", { amount: s.decimal, note: s.string });
const Bank = s.struct("Bank", { name: s.string, loans: s.map(s.string, Loan) });
const loans = Array.from({ length: 120 }, (_, i) => [`user ${i}.`, { amount: `${i}`, note: "" }]);
const bank = (name, entries = loans) => ({ name, loans: new Map(entries) });

describeInBrowser("working in <sbor-view>", (open) => {
  const { site, show } = hostPage(open);
  const row = (page, label) => page.locator(".row", { has: page.getByText(label, { exact: true }) }).first();
  const selected = async (page) =>
    (await page.locator("[aria-selected] > .row").innerText()).replace(/\s+/g, " ").trim();
  const inView = (page, action, argument) => page.locator("sbor-view").evaluate(action, argument);
  const scrollOf = (page) => page.getByRole("tree").evaluate((tree) => tree.scrollTop);

  /** Leaves the selection in an open entry on the second page of a view that scrolls. */
  async function wander(options) {
    const page = await show(Bank, bank("A"), options);
    await inView(page, (view) => view.style.setProperty("height", "300px"));
    await page.getByText("Show 50 more").click();
    for (const key of ["ArrowDown", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
    return page;
  }
  /** Sets a value, and gives the labels of the rows that it redraws and of those that it marks. */
  const update = (page, value) =>
    inView(
      page,
      (view, bytes) => {
        const observer = new MutationObserver(() => {});
        observer.observe(view.shadowRoot, { subtree: true, childList: true });
        Object.assign(view, { bytes }).inspection;
        const labelOf = (node) => node.closest?.(".row")?.querySelector(".label")?.textContent ?? [];
        const redrawn = new Set(observer.takeRecords().flatMap(({ target }) => labelOf(target)));
        return [[...redrawn], view.shadowRoot.getAnimations().map(({ effect }) => labelOf(effect.target))];
      },
      toHex(Bank.encode(value)),
    );

  test("a new value keeps the reader's place, and redraws and marks only what differs", async () => {
    const page = await wander();
    const [rows, scroll] = [await rowsOf(page), await scrollOf(page)];
    const changed = loans.with(7, ["user 7.", { amount: "7.5", note: "" }]);
    expect(await update(page, bank("A longer name", changed))).toEqual([
      ["Bank", "name", "user 7."],
      ["name", "user 7."],
    ]);
    expect(await rowsOf(page)).toEqual(rows.with(1, "name A longer name String").with(10, 'user 7. 7.5, "" Loan'));
    expect([await focused(page), await selected(page)]).toEqual(["amount", "amount 51 Decimal"]);
    expect(await scrollOf(page)).toBe(scroll);

    await set(page, { bytes: null });
    await update(page, bank("A"));
    expect([await rowsOf(page), await selected(page), await scrollOf(page)]).toEqual([
      rows,
      "amount 51 Decimal",
      scroll,
    ]);
  });

  test("the focus comes back after a time without a value, unless the reader has moved it", async () => {
    const page = await wander();
    const reload = async (meanwhile) => {
      await set(page, { bytes: null, searchable: true });
      await meanwhile?.();
      await update(page, bank("B"));
      return focused(page);
    };
    expect(await reload()).toBe("amount");
    await page.getByRole("searchbox").focus();
    expect(await reload()).toBe("Search names and values");
    expect(await reload(() => page.getByText("After").focus())).toBe("After");
  });

  test("a map's entry is followed by its key, and the host is told when the selected one goes", async () => {
    const page = await wander({ reducedMotion: "reduce" });
    await inView(page, (view) => {
      window.told = [];
      view.addEventListener("sbor-select", ({ detail }) => window.told.push(detail.node.path));
    });
    const added = Array.from({ length: 200 }, (_, i) => [`new ${i}`, loans[0][1]]);
    for (const entries of [loans.toReversed(), [...added, ...loans], loans.slice(40)]) {
      const [, marked] = await update(page, bank("A", entries));
      expect([marked, await focused(page), await selected(page)]).toEqual([[], "amount", "amount 51 Decimal"]);
    }
    expect(await inView(page, (view) => view.selection.node.path)).toBe("Bank.loans[11].value.amount");
    await update(page, bank("A", loans.slice(0, 3)));
    expect([await focused(page), await page.evaluate(() => window.told)]).toEqual(["loans", ["Bank.loans"]]);
  });

  test("a row stays closed when a type makes its parent a wrapper, and when that type goes", async () => {
    const Wrapper = s.struct("Wrapper", { held: s.option(s.tuple([s.tuple([s.u8, s.u8]), s.u8])) });
    const { bytes, schema } = inputsOf(Wrapper, { held: [[1, 2], 3] });
    const page = await show(s.u8, 1);
    await set(page, { bytes, type: null });
    await page.locator("[aria-level='3'] > .row").first().click();
    const rows = await rowsOf(page);
    await set(page, { schema });
    expect(await selected(page)).toBe("0 1, 2 Tuple");
    await set(page, { type: null });
    expect(await rowsOf(page)).toEqual(rows);
  });

  const long = "long ".repeat(200);
  const Side = s.enum("Side", { Buy: [], Limit: [s.u8] });
  const Mixed = s.struct("Mixed", {
    loan: Loan,
    none: s.option(s.u8),
    some: s.option(s.resourceAddress),
    buy: Side,
    limit: Side,
    big: s.u128,
    text: s.string,
    at: s.instant,
  });
  const mixed = {
    loan: { amount: "1.5", note: "x" },
    none: null,
    some: XRD,
    buy: { variant: "Buy" },
    limit: { variant: "Limit", value: 3 },
    big: 2n ** 100n,
    text: long,
    at: 1_000_000_000n,
  };
  const json = (value) => JSON.stringify(value, null, 2);

  test("every row is copied whole, by its button and by the keyboard", async () => {
    const page = await show(Mixed, mixed);
    const copies = {
      loan: json(mixed.loan),
      none: "null",
      some: XRD,
      buy: json(mixed.buy),
      limit: json(mixed.limit),
      big: "1267650600228229401496703205376",
      text: long,
      at: "2001-09-09 01:46:40 UTC",
    };
    const copiesBy = async (action, text) => {
      await page.evaluate(() => navigator.clipboard.writeText("stale"));
      await action();
      await eventually(() => clipboardOf(page)).toBe(text);
    };
    for (const [label, text] of Object.entries(copies)) {
      await row(page, label).hover();
      await copiesBy(() => row(page, label).getByRole("button", { name: "Copy value" }).click(), text);
    }
    await page.getByText("long long").last().dblclick();
    await copiesBy(() => page.keyboard.press("Control+c"), long);
    for (const key of ["C", "с"]) {
      const event = { key, code: "KeyC", ctrlKey: true };
      await copiesBy(() => row(page, "big").dispatchEvent("keydown", event), copies.big);
    }
  });

  test("labelFor stands in for an address, which is still there to copy, to link and to find", async () => {
    const Holding = s.struct("Holding", { token: s.resourceAddress, vaults: s.map(s.resourceAddress, s.u8) });
    const page = await show(Holding, { token: XRD, vaults: new Map([[XRD, 1]]) });
    await inView(page, (view) => Object.assign(view, { labelFor: () => "<b>XRD\u202e", linkFor: (to) => `/${to}` }).id);
    await row(page, "vaults").click();
    expect((await rowsOf(page)).slice(1)).toEqual([
      "token <b>XRD\\u202e ResourceAddress",
      "vaults 1 entry <b>XRD\\u202e: 1 Map<Reference, U8>",
    ]);
    expect(await page.getByRole("link").getAttribute("href")).toBe(site.home + XRD);
    await page.getByRole("button", { name: "Copy address" }).click();
    await eventually(() => clipboardOf(page)).toBe(XRD);
    for (const search of ["<b>xrd", XRD, "resource_rdx1tknx…radxrd"]) {
      expect(await inView(page, (view, search) => Object.assign(view, { search }).searchResults.length, search)).toBe(
        2,
      );
    }
  });

  test("search finds rows that are not drawn, and leaves the reader where they were if it finds none", async () => {
    const page = await wander();
    await inView(page, (view) => view.setAttribute("searchable", ""));
    const place = async () => [await rowsOf(page), await selected(page), await scrollOf(page)];
    const found = async () => `${await page.textContent("#match-count")}: ${await selected(page)}`;
    const box = page.getByRole("searchbox");
    const before = await place();
    await box.pressSequentially("user 119!");
    expect([await page.textContent("#match-count"), ...(await place())]).toEqual(["None found", ...before]);

    await box.fill("USER 11");
    expect(await found()).toBe('1 of 11: user 11. 11, "" Loan');
    await box.press("Shift+Enter");
    expect(await found()).toBe('11 of 11: user 119. 119, "" Loan');
    await update(page, bank("user 11"));
    expect(await found()).toBe('12 of 12: user 119. 119, "" Loan');
    await page.getByRole("button", { name: "Next match" }).click();
    expect(await found()).toBe("1 of 12: name user 11 String");
    await set(page, { search: "[90]" });
    expect([await box.inputValue(), await found()]).toEqual(["[90]", '1 of 1: user 90. 90, "" Loan']);
    expect((await axeFindings(page, "sbor-view")).filter((finding) => !finding.startsWith("region"))).toEqual([]);
  });

  test("a further page leaves the rows before it alone", async () => {
    const page = await show(Bank, bank("A"));
    const removed = await inView(page, (view) => {
      const observer = new MutationObserver(() => {});
      observer.observe(view.shadowRoot.querySelector("[role=group] [role=group]"), { childList: true });
      view.shadowRoot.querySelector(".pager").click();
      return observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes]).length;
    });
    expect([removed, (await rowsOf(page)).length]).toEqual([0, 104]);
  });

  test.each(["flex", "grid", "table"])(
    "fits a %s column of 320 px, with every digit of a deep row",
    async (display) => {
      const number = "09".padEnd(32, "f");
      const page = await open(site.home);
      await set(page, { bytes: `5c${"210207ff".repeat(40)}0b${number}`, searchable: true });
      const [width, overflow] = await inView(
        page,
        (view, display) => {
          const [outer, cell] = [0, 1].map(() => document.createElement("div"));
          Object.assign(outer.style, { display, width: "320px" });
          document.body.appendChild(outer).appendChild(cell).append(view);
          const digits = [...view.shadowRoot.querySelectorAll(".number")].at(-1).getBoundingClientRect();
          const tree = view.shadowRoot.querySelector(".tree");
          return [view.offsetWidth, tree.scrollWidth > tree.clientWidth || digits.right > 328 || digits.width < 100];
        },
        display,
      );
      expect([width, overflow]).toEqual([320, false]);
    },
  );

  test("keeps right-to-left values in their order", async () => {
    const page = await show(s.struct("Names", { names: s.array(s.string) }), { names: ["שלום", "12", "مرحبا"] });
    await row(page, "names").click();
    const lefts = await row(page, "names")
      .locator("bdi")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().left));
    expect([lefts.length, lefts]).toEqual([3, lefts.toSorted((a, b) => a - b)]);
  });

  test("json may be null, hex or an item of a response, and otherwise the view says what to pass", async () => {
    const page = await open(site.home);
    const data = { raw_hex: "5c0701", programmatic_json: { kind: "U8", value: "1" } };
    for (const json of ["5c0701", { non_fungible_id: "#1#", is_burned: false, data }]) {
      await set(page, { json: null, network: "", bytes: "" });
      expect([await rowsOf(page), await page.locator("[part=empty]").innerText()]).toEqual([[], "No value"]);
      await set(page, { json });
      expect(await rowsOf(page)).toEqual(["U8 1"]);
    }
    await set(page, { json: { key: data, value: data } });
    expect(await page.getByRole("alert").innerText()).toContain("pass its key or its value");
    await set(page, { json: { ledger_state: {}, items: [data] } });
    expect(await page.getByRole("alert").innerText()).toContain("readResponse");
  });

  test("JSON with a bad field shows the tree up to it, and with a bad name all of it", async () => {
    const page = await open(site.home);
    const text = JSON.stringify(toJson(Bank.encode(bank("A", loans.slice(0, 3))), { type: Bank.type }));
    await set(page, { json: text.replace('"value":"1"', '"value":"1,5"') });
    expect(await rowsOf(page)).toEqual([
      "Bank",
      "name A String",
      "loans 3 entries Map<String, Tuple>",
      "user 0. Loan",
      "amount 0 Decimal",
      "note empty String",
      "user 1. Loan",
      expect.stringContaining('"1,5"'),
    ]);
    await set(page, { json: text.replace('"field_name":"note"', '"field_name":"memo"') });
    expect(await page.getByRole("alert").innerText()).toContain("NAME_MISMATCH");
    expect((await rowsOf(page)).at(-1)).toBe("note empty String");
  });

  test("names the Gateway's metadata as its type does", async () => {
    const page = await open(site.home);
    const url = "https://example.com/icon.png";
    const type = wellKnownType("MetadataValue");
    for (const [variant, value] of Object.entries({ Url: url, UrlArray: [url], Instant: 1n, String: url })) {
      const raw_hex = toHex(s.from(type).encode({ variant, value }));
      await set(page, {
        json: { key: "a", value: { raw_hex, programmatic_json: toJson(raw_hex), typed: { type: variant } } },
      });
      const shown = [await rowsOf(page), await page.getByRole("link").count()];
      await set(page, { json: toJson(raw_hex, { type }) });
      expect(shown).toEqual([await rowsOf(page), await page.getByRole("link").count()]);
    }
  });
});
