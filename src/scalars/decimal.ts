import { expected } from "../error.js";
import type { Kind } from "../kinds.js";
import { fits } from "./integer.js";

/** The exact text of a count of 10^-scale: no exponent, no trailing zeros. */
export function formatDecimal(units: bigint, { scale }: Kind): string {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, "0");
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  return (units < 0n ? "-" : "") + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : "");
}

/** The inverse of `formatDecimal`. A `+` and leading zeros are allowed; an exponent is not. */
export function parseDecimal(text: unknown, kind: Kind): bigint {
  const refuse = (wanted: string) => expected("INVALID_DECIMAL", `${kind.name} ${wanted}`, text);
  // BigInt() takes quadratic time, so it never sees many more digits than the widest kind has.
  const [, whole, places = ""] =
    (typeof text === "string" && /^([+-]?\d{1,99})(?:\.(\d+))?$/.exec(text)) || refuse('as text such as "-1.5"');
  if (places.length > kind.scale) refuse(`of at most ${kind.scale} decimal places`);
  const units = BigInt(whole + places.padEnd(kind.scale, "0"));
  return fits(units, kind) ? units : refuse("within its range");
}

/** Checks a decimal's text, and gives the one spelling that decoding would. */
export function canonicalDecimal(text: unknown, kind: Kind): string {
  // Too short to pass the range or the places of either kind, and already canonical.
  if (typeof text === "string" && /^(-?[1-9]\d{0,30}|0|-0(?=\.))(\.\d{0,17}[1-9])?$/.test(text)) return text;
  return formatDecimal(parseDecimal(text, kind), kind);
}
