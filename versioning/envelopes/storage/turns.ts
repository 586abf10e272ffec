// Keeps the calls to an asynchronous store apart, and leaves those to a synchronous one synchronous.

const isThenable = (result: unknown) => typeof (result as PromiseLike<unknown> | undefined)?.then === "function";

/** `result.then(next)`, or at once if the result is no Promise. */
export function after(result: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}

/** The last call that has not finished, for each key of each store. All wrappers of one store wait in the same line. */
const lines = /* @__PURE__ */ new WeakMap<object, Map<string, Promise<unknown>>>();

/** Runs a task once the earlier ones for the same item have finished, whether or not they succeeded. */
export function inTurn(store: object, key: string, task: () => unknown): unknown {
  const line = lines.get(store) ?? new Map<string, Promise<unknown>>();
  lines.set(store, line);
  const result = line.get(key)?.then(task) ?? task();
  if (!isThenable(result)) return result;
  const promise = Promise.resolve(result);
  const leave = () => line.get(key) === finished && line.delete(key);
  const finished: Promise<unknown> = promise.then(leave, leave);
  line.set(key, finished);
  // A Promise of its own, so that a failure which the caller ignores is still reported as unhandled.
  return promise.then();
}

/** Reads an item and acts on it. Where the browser has Web Locks, no other tab does the same in between. */
export function readThen(key: string, read: () => unknown, act: (item: unknown) => unknown): unknown {
  const item = read();
  const locks = isThenable(item) && globalThis.navigator?.locks;
  if (!locks) return after(item, act);
  // Only the first read has shown that the store is asynchronous, so the item is read again under the lock.
  let result: unknown;
  const once = () => {
    result ??= Promise.resolve().then(read).then(act);
    return result;
  };
  // A sandboxed frame is denied every lock, and goes on without one.
  return after(item, () => locks.request(`sbor-ts:${key}`, once).catch(once));
}
