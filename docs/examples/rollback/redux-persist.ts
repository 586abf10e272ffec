import { legacy_createStore as createStore, type UnknownAction } from "redux";
import { type Persistor, persistReducer, persistStore, type WebStorage } from "redux-persist";
import { versionedStorage } from "sbor-ts/envelopes";
import type { Release, Start } from "./releases.js";

export function underReduxPersist(asyncStorage: WebStorage): Start {
  return async <State extends object>({ Save, newGame }: Release<State>) => {
    const problems: unknown[] = [];
    const saves = versionedStorage(Save, asyncStorage);
    const withoutMark = ({ _persist, ...state }: State & { _persist: unknown }) => state as State;
    const config = {
      key: "save",
      storage: { ...saves, setItem: (key: string, state: never) => saves.setItem(key, withoutMark(state)) },
      serialize: false,
      deserialize: false,
      timeout: 0,
      writeFailHandler: (error: Error) => problems.push(error),
    };
    const reducer = (state = newGame, { type, changes }: UnknownAction) =>
      type === "change" ? { ...state, ...(changes as Partial<State>) } : state;
    const store = createStore(persistReducer(config, reducer));
    const persistor = await new Promise<Persistor>((resolve) => {
      const made = persistStore(store, null, () => resolve(made));
    });
    await persistor.flush();
    return {
      state: () => withoutMark(store.getState()),
      async change(changes) {
        store.dispatch({ type: "change", changes });
        await persistor.flush();
      },
      problems,
    };
  };
}
