import { outcomeOf } from "../../codecs/outcome.js";
import type { SborError } from "../../src/error.js";

/** `outcomeOf` as one value, for the view and the inspector. */
export function attempt<Result>(action: () => Result): Result | SborError {
  const outcome = outcomeOf(action);
  return outcome.ok ? outcome.value : outcome.error;
}

export function succeeds(action: () => unknown): boolean {
  return outcomeOf(action).ok;
}
