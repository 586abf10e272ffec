import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { blueprints } from "../../../docs/examples/generated/lender.js";
import { SborError, s } from "../../../index.js";
import { connectComponent, EventError, knownAddresses } from "../../../ledger/index.js";
import { FungibleResourceManager } from "../../../ledger/native/index.js";
import { Random } from "../../support/random.js";
import { slow } from "../../support/slow.js";
import { addressOf } from "../sample-ledger.js";
import * as sample from "./sample-lender.js";
import { all, serve } from "./serve.js";

const { LENDER, OTHER_LENDER, OTHER_PACKAGE, PACKAGE, LoanEvent, RepayEvent, eventItem, transactionOf } = sample;
const loan = (n, origin?) => eventItem(LoanEvent, { id: `#${n}#`, amount: "1" }, origin);
const idsIn = async (stream) => (await all(stream)).map(({ value }) => Number(value.id.slice(1, -1)));

async function serveLender(setup?, options?) {
  const server = await serve(setup, options);
  return { ...server, lender: connectComponent(server.gateway, blueprints.Lender, LENDER) };
}

/** Events named like the lender's that are not its own. */
const lookAlikes = [
  { entity: OTHER_LENDER, owner: OTHER_PACKAGE },
  { entity: addressOf(0xc0, 20) },
  { entity: addressOf(0xf8, 21), global_emitter: LENDER },
  { module: "Metadata" },
];

test("an event says where it is, and the look-alikes before it count in its index", async () => {
  const { lender, commit } = await serveLender();
  const { round_timestamp } = commit(transactionOf(...lookAlikes.map((origin) => loan(9, origin)), loan(1)));
  const position = { stateVersion: 1001, index: 4 };
  const origin = { emitter: LENDER, transactionId: "txid_1", timestamp: round_timestamp, ...position, position };
  expect(await all(lender.events())).toEqual([{ name: "LoanEvent", value: { id: "#1#", amount: "1" }, ...origin }]);
});

test("starts at a state version, after a position or now, and a start past the tip gives nothing", async () => {
  const { lender, commit } = await serveLender();
  commit(transactionOf(loan(1), loan(2)));
  commit(transactionOf(loan(3)));
  const after = { stateVersion: 1001, index: 0 };
  const starts = [
    { from: 1003 },
    { from: 1001 },
    { from: 1002 },
    { from: "now", after },
    { from: "now" },
    { from: 9999 },
  ];
  const found = [];
  for (const start of starts) found.push(await idsIn(lender.events(start)));
  expect(found).toEqual([[], [1, 2, 3], [3], [2, 3], [], []]);
});

test("an event that does not fit is an error, whose position leads past it", async () => {
  const { lender, commit } = await serveLender();
  commit(
    transactionOf(
      loan(1),
      eventItem(s.struct("LoanEvent", { id: s.u8, amount: s.decimal }), { id: 2, amount: "1" }),
      loan(3),
    ),
  );
  const stream = lender.events();
  expect((await stream.next()).value.index).toBe(0);
  const error = await stream.next().catch((thrown) => thrown);
  expect([error instanceof EventError, error instanceof SborError, error.cause instanceof EventError]).toEqual([
    true,
    true,
    false,
  ]);
  expect(error).toMatchObject({ code: "TYPE_MISMATCH", message: expect.stringMatching(/1001: LoanEvent\.id/) });
  expect(await idsIn(lender.events({ after: error.position }))).toEqual([3]);
});

test("a component of another package is refused, where the stream alone would be empty", async () => {
  const { gateway } = await serve();
  const stream = connectComponent(gateway, blueprints.Lender, OTHER_LENDER).events();
  await expect(stream.next()).rejects.toMatchObject({ code: "TYPE_MISMATCH" });
});

test("an owned component and XRD have events too, though the Gateway's filter does not match them", async () => {
  const [entity, { xrd }] = [addressOf(0xf8, 21), knownAddresses("stokenet")];
  const owned = { ...sample.componentItem(entity, PACKAGE), ancestor_identities: { global_address: LENDER } };
  const { gateway, commit } = await serve({ entities: [owned, { address: xrd }] });
  const Burn = s.struct("BurnFungibleResourceEvent", { amount: s.decimal });
  const origin = {
    entity: xrd,
    owner: knownAddresses("stokenet").resourcePackage,
    blueprint: "FungibleResourceManager",
  };
  commit(transactionOf(loan(1), loan(2, { entity, global_emitter: LENDER }), eventItem(Burn, { amount: "3" }, origin)));
  expect(await idsIn(connectComponent(gateway, blueprints.Lender, entity).events())).toEqual([2]);
  const burns = await all(connectComponent(gateway, FungibleResourceManager, xrd).events());
  expect(burns).toMatchObject([{ value: { amount: "3" } }]);
});

test.each([{ from: 0 }, { from: "1" }, { after: 5 }, { after: { stateVersion: 5 } }, { interval: -1 }, { signal: {} }])(
  "refuses %j before it asks",
  async (options) => {
    const { lender, requests } = await serveLender();
    await expect(lender.events(options).next()).rejects.toMatchObject({ code: "INVALID_OPTION" });
    expect(requests).toEqual([]);
  },
);

test.each([
  ["has no detailed_events", [{ state_version: 5, receipt: {} }]],
  ["lacks a state version", [transactionOf()]],
  ["out of order", [6, 5].map((state_version) => ({ ...transactionOf(), state_version }))],
])("refuses a page where it could miss an event: %s", async (words, items) => {
  const { lender } = await serveLender({
    faults: [undefined, { body: { ledger_state: { state_version: 9 }, items } }],
  });
  await expect(lender.events().next()).rejects.toThrow(words);
});

test("gives up on a Gateway that stays behind, unless it follows", async () => {
  const { lender, commit, faults } = await serveLender({}, { retries: 1 });
  commit(transactionOf(loan(1)));
  const behind = [undefined, { lag: 50 }, { lag: 50 }];
  faults.push(...behind, ...behind);
  await expect(lender.events({ from: 1001, interval: 0 }).next()).rejects.toThrow(/beyond the end/);
  expect((await lender.events({ from: 1001, interval: 0, follow: true }).next()).value.stateVersion).toBe(1001);
});

describe("all requests stop", () => {
  const reason = new Error("enough");
  async function expectQuiet(requests) {
    const count = requests.length;
    await sleep(40);
    expect(requests).toHaveLength(count);
  }

  test("when the loop is left", async () => {
    const { lender, commit, requests } = await serveLender();
    for (const n of [1, 2]) commit(transactionOf(loan(n)));
    for await (const _ of lender.events({ follow: true, interval: 0 })) break;
    await sleep(40);
    expect(requests).toHaveLength(2);
  });

  const waits = [
    ["waits at the tip", []],
    ["waits for an answer", [undefined, "hang"]],
    ["waits to retry", [undefined, { status: 429, headers: { "retry-after": "30" } }]],
  ];
  describe.each(waits)("while it %s", (_, faults) => {
    test.each(["its signal", "the client's signal", "return"])("at %s", async (how) => {
      const [own, shared] = [new AbortController(), new AbortController()];
      const { lender, requests } = await serveLender({ faults }, { signal: shared.signal });
      const stream = lender.events({ follow: true, interval: 60_000, signal: own.signal });
      const next = stream.next().catch((error) => error);
      await vi.waitUntil(() => requests.length === 2, { interval: 5 });
      if (how === "return") await stream.return();
      else (how === "its signal" ? own : shared).abort(reason);
      expect(await next).toEqual(how === "return" ? { done: true, value: undefined } : reason);
      await expectQuiet(requests);
      expect([own, shared].flatMap(({ signal }) => getEventListeners(signal, "abort"))).toEqual([]);
    });
  });

  test("and so do the events that are at hand", async () => {
    const { lender, commit } = await serveLender();
    commit(transactionOf(loan(1), loan(2)));
    const controller = new AbortController();
    const stream = lender.events({ signal: controller.signal });
    await stream.next();
    controller.abort(reason);
    await expect(stream.next()).rejects.toBe(reason);
  });
});

test("misses none and repeats none, as the ledger grows, the Gateway fails and the reader stops and resumes", async () => {
  const endings = new Set();
  for (let seed = 1; seed <= (slow ? 25 : 10); seed++) {
    const random = new Random(seed);
    const [wanted, found] = [[], []];
    let toCommit = 16;
    const commitOne = () => {
      const hasFailed = random.chance(0.15);
      const kinds = random.list(random.below(6), () =>
        random.chance(0.08) ? "unfit" : random.pick(["LoanEvent", "RepayEvent", "foreign"]),
      );
      const items = kinds.map((kind, i) => {
        if (kind === "foreign") return loan(i, random.pick(lookAlikes));
        return kind === "LoanEvent"
          ? loan(i)
          : eventItem(RepayEvent, { id: `#${i}#` }, { name: kind === "unfit" ? "LoanEvent" : kind });
      });
      const { state_version } = server.commit({
        ...transactionOf(...items),
        ...(hasFailed && { transaction_status: "CommittedFailure" }),
        ...(random.chance(0.2) && { intent_hash: undefined }),
      });
      if (!hasFailed)
        wanted.push(...kinds.flatMap((kind, i) => (kind === "foreign" ? [] : `${state_version} ${i} ${kind}`)));
    };
    const busy = { status: random.pick([429, 503]), headers: { "retry-after": "0" } };
    const onRequest = () => {
      for (let count = random.pick([0, 0, 0, 0, 1, 3]); count > 0 && toCommit > 0; count--, toCommit--) commitOne();
      const faults = [busy, "drop", { cut: "connection" }, { cut: "json" }, { lag: random.between(1, 9) }];
      if (toCommit > 0 && random.chance(0.2)) server.faults.push(random.pick(faults));
      // A follower that has lost the last event would otherwise wait for ever.
      if (toCommit === 0) controller.abort("grown");
    };
    // With no retries, each fault ends the stream, and no time goes on waiting.
    const server = await serveLender({ pageSize: random.between(1, 4), onRequest }, { retries: 0 });
    const controller = new AbortController();
    for (; toCommit > 12; toCommit--) commitOne();

    let saved;
    const note = ({ position }, kind) => {
      found.push(`${position.stateVersion} ${position.index} ${kind}`);
      expect(found.at(-1), `seed ${seed}`).toBe(wanted[found.length - 1]);
      saved = JSON.stringify(position);
    };
    for (let ending; ending !== "all read"; endings.add(ending)) {
      const isGrown = toCommit === 0;
      const live = !isGrown && { follow: random.chance(0.7), signal: controller.signal };
      try {
        ending = isGrown ? "all read" : "at the tip";
        for await (const event of server.lender.events({ after: saved && JSON.parse(saved), interval: 0, ...live })) {
          note(event, event.name);
          expect(event.value.id).toBe(`#${event.index}#`);
          if (random.chance(0.9)) continue;
          ending = "left";
          break;
        }
      } catch (error) {
        if (error instanceof EventError) note(error, "unfit");
        else if (error !== "grown" && !(error.code === "GATEWAY_FAILED" && !isGrown)) throw error;
        ending = error.code ?? error;
      }
    }
    expect(found, `seed ${seed}`).toEqual(wanted);
  }
  expect([...endings].sort()).toEqual(["GATEWAY_FAILED", "NAME_MISMATCH", "all read", "at the tip", "grown", "left"]);
});

test("one stream outlives faults between its pages and at the tip", async () => {
  const { lender, commit, faults } = await serveLender();
  for (const n of [1, 2]) commit(transactionOf(loan(n)));
  faults.push(undefined, undefined, "drop", { lag: 9 }, undefined, { cut: "json" }, { lag: 9 });
  const ids = [];
  for await (const { value } of lender.events({ follow: true, interval: 0 })) {
    if (ids.push(value.id) === 4) break;
    if (ids.length > 1) commit(transactionOf(loan(ids.length + 1)));
  }
  expect([ids, faults]).toEqual([["#1#", "#2#", "#3#", "#4#"], []]);
});
