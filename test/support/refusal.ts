import { SborError } from "../../index.js";

/** The SborError that an action throws. Any other outcome fails the test. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof SborError) return error;
    throw error;
  }
  throw new Error("expected a SborError, but nothing was thrown");
}

/** An action's result, or `undefined` if it throws a SborError. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof SborError) return undefined;
    throw error;
  }
}
