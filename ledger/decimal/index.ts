/**
 * Arithmetic on the text of decimals, with the engine's results to the last digit. A result that does not fit is refused.
 *
 * @module sbor-ts/decimal
 */

export type { RoundingMode } from "./arithmetic.js";
export * from "./operations.js";
