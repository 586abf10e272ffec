import { arithmeticOf, type RoundingMode } from "./arithmetic.js";

export const {
  /** The exact sum. */
  add,
  /** The exact difference. */
  sub,
  /** The product, cut toward zero after 18 places. */
  mul,
  /** The quotient, cut toward zero after 18 places. Division by zero is refused. */
  div,
  /** The number with the other sign. */
  neg,
  /** The number without its sign. */
  abs,
  /** -1 if the first is less, 0 if they are equal and 1 if it is greater, as `sort` wants. */
  compare,
  /** Rounds to a number of decimal places, from 0 to 18. */
  round,
  /** Rounds down to a whole number. */
  floor,
  /** Rounds up to a whole number. */
  ceiling,
  /** Raises to a whole power, which may be negative. As in the engine, digits are cut off at each step. */
  powi,
  /** The square root, rounded down. A negative number is refused. */
  sqrt,
  /** The cube root, cut toward zero. */
  cbrt,
  /** The root of a degree from 1 to 1,000, cut toward zero. */
  nthRoot,
} = arithmeticOf("Decimal");

/** The same functions for a PreciseDecimal, which has 36 places. They take a Decimal's text too. */
export const precise: ReturnType<typeof arithmeticOf> & {
  /** Rounds to the 18 places of a Decimal. Rust's plain conversion uses `"ToZero"`. */
  toDecimal: (a: string, mode: RoundingMode) => string;
} = {
  ...arithmeticOf("PreciseDecimal"),
  // The engine holds the result to the range of a product.
  toDecimal: (a, mode) => mul(precise.round(a, 18, mode), "1"),
};
