import type { WriteOptions } from "../../../codecs/options.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import { isBytes, toHex } from "../../../src/bytes/hex.js";
import { describe, expected, fail, SborError } from "../../../src/error.js";
import { optionsOf } from "../../../src/limits.js";
import { failure } from "../../steps.js";
import type { WithContext } from "../../types/versioned-codec.js";
import { after, inTurn, readThen } from "./turns.js";

/** What `versionedStorage` wraps, such as `localStorage`. Each function may give a Promise. */
interface ItemStore<Item> {
  /** Gives `null` or `undefined` if there is no such item. */
  getItem(key: string): unknown;
  setItem: (key: string, item: Item) => unknown;
  removeItem(key: string): unknown;
}

/** A Promise of `T` over an asynchronous store, and else `T` itself. */
type ResultOver<Store extends ItemStore<never>, T> = {
  [Call in keyof ItemStore<never>]: PromisedLike<ReturnType<Store[Call]>, T>;
}[keyof ItemStore<never>];

type PromisedLike<Result, T> = Result extends PromiseLike<unknown> ? Promise<T> : T;

/** What `versionedStorage` gives. None of its functions uses `this`, so each can be passed on. */
export interface VersionedStorage<Content, Input = Content, Store extends ItemStore<never> = Storage> {
  /** The latest content of an item of any version, or `null` if there is none. It never writes. */
  getItem(key: string): ResultOver<Store, Content | null>;
  /** Stores content at the latest version. It throws, and writes nothing, if the item that is there cannot be read. */
  setItem(key: string, content: Input): ResultOver<Store, void>;
  /** Discards an item, whether or not it can be read. */
  removeItem(key: string): ResultOver<Store, void>;
}

interface StorageOptions<Binary> extends WriteOptions {
  /** Handed to the upgrade steps. */
  context?: unknown;
  /** Give the store bytes as a `Uint8Array`, and not as hex. Default: false. */
  binary?: Binary | undefined;
}

function refuseOverwrite(key: string, cause: unknown): never {
  const subject = `the item ${describe(key)} was not overwritten, and only removeItem discards it, because reading it`;
  throw failure(cause instanceof SborError ? cause.code : "INVALID_INPUT", subject, cause);
}

/**
 * Wraps a store such as `localStorage`, so that it takes and gives the latest content of a versioned type. It never
 * overwrites an item that it could not read, such as one of a newer version or a damaged one.
 *
 * @param versioned - A versioned codec, or one in an envelope: `Save.withEnvelope(jsonEnvelope)`.
 *
 * @example
 * ```ts
 * const saves = versionedStorage(Save, localStorage);
 * const save = saves.getItem("save") ?? newSave;
 * saves.setItem("save", { ...save, theme: "dark" });
 * ```
 */
export function versionedStorage<
  Content,
  Input,
  Wire,
  Store extends ItemStore<Wire extends Uint8Array ? (Binary extends true ? Wire : string) : Wire>,
  Rest extends unknown[],
  Binary extends boolean = false,
>(
  versioned: { encodeLatest(content: Input): Wire; decodeLatest: (stored: never, ...options: Rest) => Content },
  store: Store,
  ...options: WithContext<StorageOptions<Binary>, Rest extends [{ context: infer Context }] ? Context : unknown>
): VersionedStorage<Content, Input, Store>;
export function versionedStorage(
  versioned: Record<"encodeLatest" | "decodeLatest", CallableFunction>,
  store: ItemStore<never>,
  ...[given]: unknown[]
): unknown {
  const { binary = false, ...options } = optionsOf(given as StorageOptions<unknown>);
  if (typeof versioned?.decodeLatest !== "function") expected("INVALID_INPUT", "a versioned codec", versioned);
  if (![store?.getItem, store?.setItem, store?.removeItem].every((call) => typeof call === "function")) {
    expected("INVALID_INPUT", "a store, { getItem, setItem, removeItem }", store);
  }
  if (typeof binary !== "boolean") expected("INVALID_OPTION", "binary: a boolean", binary);
  if ("envelope" in options) fail("INVALID_OPTION", "give the envelope with the codec, as in Save.withEnvelope(…)");

  /** Why the last read of a key failed. The program has then gone on without that data, even if it opens by now. */
  const failedReads = new Map<string, unknown>();
  /** The item that was written last, which is known to open. Only text counts, as nobody can change it in place. */
  let lastWritten: unknown;

  const open = (item: unknown) => versioned.decodeLatest(item, options);

  function itemOf(content: unknown): unknown {
    const wire = versioned.encodeLatest(content, options);
    const item = isBytes(wire) && !binary ? toHex(wire) : wire;
    // Web Storage would turn anything else into text that nothing can read.
    if (typeof item !== "string" && Object.prototype.toString.call(store) === "[object Storage]") {
      expected("INVALID_OPTION", "text for this store", item);
    }
    // What does not open must not take the place of what does.
    open(item);
    return item;
  }

  function checkReadable(key: string, item: unknown): void {
    if (item == null) return;
    if (failedReads.has(key)) refuseOverwrite(key, failedReads.get(key));
    const error = item !== lastWritten && outcomeOf(() => open(item)).error;
    if (error) refuseOverwrite(key, error);
  }

  function read(key: string): unknown {
    const remember = (error: unknown) => {
      failedReads.set(key, error);
      throw error;
    };
    failedReads.delete(key);
    try {
      const item = store.getItem(key);
      const content = after(item, (found) => (found == null ? null : open(found)));
      return content instanceof Promise ? content.catch(remember) : content;
    } catch (error) {
      return remember(error);
    }
  }

  const forget = (key: string) => () => void failedReads.delete(key);

  return {
    getItem: (key: string) => inTurn(store, key, () => read(key)),
    setItem(key: string, content: unknown) {
      // The content may change while the call waits. A refusal waits too, so that an asynchronous store rejects.
      const { value: item, error } = outcomeOf(() => itemOf(content));
      const replace = (found: unknown) => {
        if (error) throw error;
        checkReadable(key, found);
        lastWritten = typeof item === "string" ? item : undefined;
        return after(store.setItem(key, item as never), forget(key));
      };
      return inTurn(store, key, () => readThen(key, () => store.getItem(key), replace));
    },
    removeItem: (key: string) => inTurn(store, key, () => after(store.removeItem(key), forget(key))),
  };
}
