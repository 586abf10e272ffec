import { SborError } from "../src/error.js";

/** What the `try…` methods give in place of throwing. */
export type Outcome<T> =
  | { readonly ok: true; readonly value: T; readonly error?: undefined }
  | { readonly ok: false; readonly error: SborError; readonly value?: undefined };

export function outcomeOf<T>(attempt: () => T): Outcome<T> {
  try {
    return { ok: true, value: attempt() };
  } catch (error) {
    if (error instanceof SborError) return { ok: false, error };
    throw error;
  }
}
