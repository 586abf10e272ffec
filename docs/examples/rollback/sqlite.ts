import type { Database } from "better-sqlite3";
import { versionedStorage } from "sbor-ts/envelopes";
import type { Start } from "./releases.js";

export function underSqlite(db: Database): Start {
  db.exec("CREATE TABLE IF NOT EXISTS saves (key TEXT PRIMARY KEY, item BLOB NOT NULL)");
  const table = {
    getItem: (key: string) => db.prepare("SELECT item FROM saves WHERE key = ?").pluck().get(key),
    setItem: (key: string, item: Uint8Array) => db.prepare("REPLACE INTO saves VALUES (?, ?)").run(key, item),
    removeItem: (key: string) => db.prepare("DELETE FROM saves WHERE key = ?").run(key),
  };

  return async ({ Save, newGame }) => {
    const problems: unknown[] = [];
    const saves = versionedStorage(Save, table, { binary: true });
    let state = newGame;
    try {
      state = saves.getItem("save") ?? newGame;
    } catch (error) {
      problems.push(error);
    }
    return {
      state: () => state,
      async change(changes) {
        state = { ...state, ...changes };
        try {
          db.transaction(() => saves.setItem("save", state)).immediate();
        } catch (error) {
          problems.push(error);
        }
      },
      problems,
    };
  };
}
