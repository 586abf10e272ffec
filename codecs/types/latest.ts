// What the compiler knows of a value that has been read with `upgrade: true`.

import type { Choice } from "./choice.js";

/** A `T` in which every versioned value is of its latest version. */
export type Latest<T> = T extends { isLatest: infer Is; content: infer Content; upgradeInPlace: unknown }
  ? Is extends true
    ? Omit<T, "content"> & { readonly content: Latest<Content> }
    : never
  : T extends Map<infer K, infer V>
    ? Map<Latest<K>, Latest<V>>
    : T extends Set<infer E>
      ? Set<Latest<E>>
      : T extends Uint8Array
        ? T
        : T extends (infer E)[]
          ? E[] extends T
            ? Latest<E>[]
            : { [K in keyof T]: Latest<T[K]> }
          : T extends object
            ? HasMethods<T> extends true
              ? T
              : { [K in keyof T]: Latest<T[K]> }
            : T;

/**
 * True of a class that an `s.custom` gives, whose type must be left whole.
 *
 * @hidden
 */
export type HasMethods<T> = true extends {
  [K in keyof T]: unknown extends T[K] ? false : T[K] extends CallableFunction ? true : false;
}[keyof T]
  ? true
  : false;

/**
 * What a read gives under the option `upgrade`. Generic code can use it as a `T` either way.
 *
 * @hidden
 */
export type Upgraded<T, Upgrade> = { stored: T; latest: Extract<Latest<T>, T> }[Choice<
  Upgrade,
  true,
  "stored",
  "latest"
>];
