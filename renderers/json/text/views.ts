// A list and an object that fetch their content when it is asked for. They are read like any other.

import { type JsonObject, textEntries } from "../objects.js";

const onDemand = (get: () => unknown) => ({ enumerable: true, configurable: true, get });

export function listView<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  const isIndex = (key: string | symbol) =>
    typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) && Number(key) < length;
  return new Proxy([], {
    get: (list, key) => (key === "length" ? length : isIndex(key) ? itemAt(Number(key)) : Reflect.get(list, key)),
    has: (list, key) => isIndex(key) || key in list,
    ownKeys: () => [...Array.from({ length }, (_, index) => `${index}`), "length"],
    getOwnPropertyDescriptor: (list, key) =>
      isIndex(key) ? onDemand(() => itemAt(Number(key))) : Reflect.getOwnPropertyDescriptor(list, key),
  });
}

/** `places` has the index of each key's entry. */
export function objectView(entries: [string, unknown][], places: ReadonlyMap<string | symbol, number>): JsonObject {
  const valueAt = (key: string | symbol) => entries[places.get(key) as number][1];
  const view = new Proxy<JsonObject>(
    {},
    {
      get: (object, key) => (places.has(key) ? valueAt(key) : Reflect.get(object, key)),
      has: (object, key) => places.has(key) || key in object,
      ownKeys: () => [...places.keys()],
      getOwnPropertyDescriptor: (_, key) => (places.has(key) ? onDemand(() => valueAt(key)) : undefined),
    },
  );
  textEntries.set(view, entries);
  return view;
}
