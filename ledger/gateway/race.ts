import { SborError } from "../../src/error.js";

/** React Native's signals have no reason. */
const abortReason = (signal: AbortSignal) =>
  signal.reason ?? new SborError("GATEWAY_FAILED", "the request was aborted");

export function throwIfAborted(signals: readonly AbortSignal[]): void {
  for (const signal of signals) if (signal.aborted) throw abortReason(signal);
}

/** Node warns of a leak at a signal's eleventh listener, so all that wait on one signal share a listener. */
const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, { aborts: Set<() => void>; listener: () => void }>();

/** Gives the function that ends the wait. */
function onAbort(signal: AbortSignal, abort: () => void): () => void {
  const aborts: Set<() => void> = waiting.get(signal)?.aborts ?? new Set();
  const listener = waiting.get(signal)?.listener ?? (() => [...aborts].map((each) => each()));
  waiting.set(signal, { aborts: aborts.add(abort), listener });
  if (aborts.size === 1) signal.addEventListener("abort", listener);
  return () => {
    if (aborts.delete(abort) && aborts.size === 0) signal.removeEventListener("abort", listener);
  };
}

/** Settles as `work` does, unless a signal or the timer comes first: a caller's `fetch` may heed neither. */
export function race<T>(work: Promise<T> | undefined, delay: number, signals: readonly AbortSignal[]) {
  const cleanUps: (() => void)[] = [];
  return new Promise<T | undefined>((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), delay);
    cleanUps.push(() => clearTimeout(timer));
    for (const signal of signals) cleanUps.push(onAbort(signal, () => reject(abortReason(signal))));
    work?.then(resolve, reject);
    throwIfAborted(signals);
  }).finally(() => {
    for (const cleanUp of cleanUps) cleanUp();
  });
}
