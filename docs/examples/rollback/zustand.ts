import { versionedStorage } from "sbor-ts/envelopes";
import { persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import type { Release, Start } from "./releases.js";

export function underZustand(localStorage: Pick<Storage, "getItem" | "setItem" | "removeItem">): Start {
  return async <State extends object>({ Save, newGame }: Release<State>) => {
    const problems: unknown[] = [];
    const saves = versionedStorage(Save, localStorage);
    const store = createStore<State>()(
      persist(() => newGame, {
        name: "save",
        storage: {
          getItem(key) {
            const state = saves.getItem(key);
            return state && { state };
          },
          setItem(key, { state }) {
            try {
              saves.setItem(key, state);
            } catch (error) {
              problems.push(error);
            }
          },
          removeItem: saves.removeItem,
        },
        onRehydrateStorage: () => (_, error) => error && problems.push(error),
      }),
    );
    return { state: store.getState, change: async (changes: Partial<State>) => void store.setState(changes), problems };
  };
}
