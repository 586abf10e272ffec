// A game goes through three releases and a rollback, under zustand, redux-persist and SQLite, and keeps its save.

import assert from "node:assert/strict";
import Database from "better-sqlite3";
import { SborError } from "sbor-ts";
import { underReduxPersist } from "./rollback/redux-persist.js";
import { first, type Game, type Start, second, third } from "./rollback/releases.js";
import { underSqlite } from "./rollback/sqlite.js";
import { underZustand } from "./rollback/zustand.js";

function assertTold({ problems }: Game<unknown>): void {
  assert(problems.every((problem) => problem instanceof SborError && problem.code === "UNKNOWN_VERSION"));
  assert.match(`${problems.at(-1)}`, /was not overwritten/);
}

async function live(name: string, start: Start): Promise<void> {
  const monday = await start(first);
  await monday.change({ player: "blue", score: 70 });

  // The second release opens what the first one saved.
  const tuesday = await start(second);
  assert.deepEqual(tuesday.state(), { player: "blue", scores: [70n] });
  await tuesday.change({ scores: [70n, 95n] });

  const wednesday = await start(third);
  await wednesday.change({ theme: "dark" });
  assert.deepEqual(
    [monday, tuesday, wednesday].flatMap((game) => game.problems),
    [],
  );

  // Tuesday's tab is still open. It read the save before the third release wrote it, and may not write over it.
  await tuesday.change({ scores: [] });
  assertTold(tuesday);

  // The third release is rolled back. The second cannot read the save, so it starts a new game, which is not stored.
  const thursday = await start(second);
  assert.deepEqual(thursday.state(), second.newGame);
  await thursday.change({ player: "nobody" });
  assertTold(thursday);

  // The third release is back, and finds everything.
  const friday = await start(third);
  assert.deepEqual(friday.state(), { scores: new Map([["blue", [70n, 95n]]]), theme: "dark" });
  console.log(`${name} kept the save. During the rollback it said:\n  ${thursday.problems.at(-1)}`);
}

// These two stand in for a browser's localStorage and React Native's AsyncStorage.
const items = new Map<string, string>();
const localStorage = {
  getItem: (key: string) => items.get(key) ?? null,
  setItem: (key: string, item: string) => void items.set(key, item),
  removeItem: (key: string) => void items.delete(key),
};
const asyncStorage = {
  getItem: async (key: string) => localStorage.getItem(key),
  setItem: async (key: string, item: string) => localStorage.setItem(key, item),
  removeItem: async (key: string) => localStorage.removeItem(key),
};

await live("zustand", underZustand(localStorage));
await live("redux-persist", underReduxPersist(asyncStorage));
await live("SQLite", underSqlite(new Database(":memory:")));
