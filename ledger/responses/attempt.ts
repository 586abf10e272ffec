import { SborError } from "../../src/error.js";

/** A result, or the refusal in its place. Any other error is a bug, and is let through. */
export function attempt<Result>(action: () => Result): Result | SborError {
  try {
    return action();
  } catch (error) {
    if (error instanceof SborError) return error;
    throw error;
  }
}

export function succeeds(action: () => unknown): boolean {
  return !(attempt(action) instanceof SborError);
}
