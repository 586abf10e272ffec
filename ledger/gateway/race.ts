import { SborError } from "../../src/error.js";

/** React Native's signals have no reason. */
export function abortReason(signal: AbortSignal | undefined): unknown {
  return signal?.reason ?? new SborError("GATEWAY_FAILED", "the request was aborted");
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

/** Settles as `work` does, unless the signal or the timer comes first: a caller's `fetch` may heed neither. */
export function race<T>(work: Promise<T> | undefined, delay: number, signal: AbortSignal | undefined) {
  return new Promise<T | undefined>((resolve, reject) => {
    const settle =
      <Result>(how: (result: Result) => void) =>
      (result: Result) => {
        clearTimeout(timer);
        stopListening?.();
        how(result);
      };
    const abort = () => settle(reject)(abortReason(signal));
    const timer = setTimeout(() => settle(resolve)(undefined), delay);
    const stopListening = signal && onAbort(signal, abort);
    work?.then(settle(resolve), settle(reject));
    if (signal?.aborted) abort();
  });
}
