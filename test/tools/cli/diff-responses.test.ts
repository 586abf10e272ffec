import { describe, expect, test } from "vitest";
import { s, toHex } from "../../../index.js";
import { addressOf, ledgerState, STORE } from "../../ledger/sample-ledger.js";
import { hasData, readFiles } from "../../support/data.js";
import { sbor } from "./harness.js";

const Loan = s.struct("Loan", { debt: s.u32 });
const apiValue = (codec, value) => ({ raw_hex: toHex(codec.encode(value)), programmatic_json: codec.toJson(value) });
const loan = (debt) => apiValue(Loan, { debt });
const diff = (...responses) =>
  sbor(["diff", ...responses.map((rest) => JSON.stringify({ ledger_state: ledgerState, ...rest }))]);

describe("diff of two responses", () => {
  const storeOf = (loans) => ({
    key_value_store_address: STORE,
    entries: Object.entries(loans).map(([key, debt]) => ({ key: apiValue(s.string, key), value: loan(debt) })),
  });

  test("pairs a store's entries by key", async () => {
    expect(await diff(storeOf({ ann: 1, bo: 2 }), storeOf({ bo: 2, ann: 1 }))).toEqual({ code: 0, out: "", err: "" });
    const { code, out } = await diff(storeOf({ ann: 1, bo: 2 }), storeOf({ cy: 3, bo: 5 }));
    expect([code, ...out.trimEnd().split("\n")]).toEqual([
      1,
      '- $.entries["ann"].key: "ann"',
      '- $.entries["ann"].value: Loan { debt: 1u32 }',
      '~ $.entries["bo"].value.debt: 2u32 -> 5u32',
      '+ $.entries["cy"].key: "cy"',
      '+ $.entries["cy"].value: Loan { debt: 3u32 }',
    ]);
  });

  test("pairs NFTs by id, and entities by address unless each response has only one", async () => {
    const nftsOf = (...ids) => ({
      non_fungible_ids: ids.map((id) => ({ non_fungible_id: `#${id}#`, data: loan(id) })),
    });
    expect((await diff(nftsOf(1, 2), nftsOf(2))).out).toBe('- $.non_fungible_ids["#1#"].data: Loan { debt: 1u32 }\n');
    const entitiesOf = (...seeds) => ({
      items: seeds.map((seed) => ({ address: addressOf(0xc0, seed), details: { state: loan(seed), more: loan(0) } })),
    });
    expect((await diff(entitiesOf(1, 2), entitiesOf(2, 1))).code).toBe(0);
    expect((await diff(entitiesOf(1), entitiesOf(2))).out).toBe("~ $.items[0].details.state.debt: 1u32 -> 2u32\n");
  });

  test("says where a value is bad", async () => {
    const { code, err } = await diff(storeOf({ ann: 1 }), { entries: [{ key: { raw_hex: "5c07" }, value: loan(1) }] });
    expect([code, err]).toEqual([1, expect.stringContaining("the second payload: $.entries[0].key: ")]);
  });

  test.skipIf(!hasData)(
    "finds no change in a real response whose entries, metadata and substates are reversed",
    async () => {
      for (const { name, bytes } of readFiles("corpus/responses")) {
        const text = Buffer.from(bytes).toString();
        const reversed = JSON.parse(text, (key, part) =>
          /^(entries|items|\w+_substates)$/.test(key) && !part[0]?.key?.kind ? part.toReversed() : part,
        );
        expect(await sbor(["diff", text, JSON.stringify(reversed)]), name).toMatchObject({ code: 0, out: "" });
      }
    },
  );
});
