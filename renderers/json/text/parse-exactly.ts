import { fail, quote } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { type JsonObject, LongFraction, setOwn, textEntries } from "../objects.js";
import { type BigNumber, parseWithBigNumbers } from "./json-bigint.js";
import { scanJson } from "./scan-json.js";

/** Puts its place and a colon before each key, so that no key is repeated, integer-like or `__proto__`. */
function numberKeys(text: string, limits: ResolvedLimits): string {
  const parts: string[] = [];
  let from = 0;
  scanJson(text, limits, (at, place) => {
    parts.push(`${text.slice(from, at + 1)}${place}:`);
    from = at + 1;
  });
  return parts.join("") + text.slice(from);
}

function exactNumber(text: string): number | bigint | LongFraction {
  if (text.includes(".")) return new LongFraction(text);
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

/** A short text such as `1e23` comes as the nearest double, whose shortest spelling is that text again. */
function exactLargeInteger(number: number): bigint {
  const [whole, fraction = "", exponent] = /(-?\d)(?:\.(\d+))?e\+(\d+)/.exec(number.toExponential())?.slice(1) ?? [];
  return BigInt(whole + fraction.padEnd(Number(exponent), "0"));
}

function restore(parsed: unknown, keepRepeats: boolean): unknown {
  if (typeof parsed === "number" && Math.abs(parsed) > Number.MAX_SAFE_INTEGER) return exactLargeInteger(parsed);
  if (typeof parsed !== "object" || parsed === null) return parsed;
  if (Array.isArray(parsed)) {
    for (let i = 0; i < parsed.length; i++) parsed[i] = restore(parsed[i], keepRepeats);
    return parsed;
  }
  if (Object.getPrototypeOf(parsed) !== null) return exactNumber((parsed as BigNumber).toFixed());

  const object: JsonObject = {};
  let losesSomething = false;
  const entries = Object.entries(parsed).map(([numbered, content]): [string, unknown] => {
    const key = numbered.slice(numbered.indexOf(":") + 1);
    const isRepeat = Object.hasOwn(object, key);
    if (isRepeat && !keepRepeats) fail("DUPLICATE_KEY", `the JSON has the key ${quote(key)} twice in one object`);
    losesSomething ||= isRepeat || /^\d+$/.test(key);
    const value = restore(content, keepRepeats);
    setOwn(object, key, value);
    return [key, value];
  });
  if (losesSomething) textEntries.set(object, entries);
  return object;
}

export function parseExactly(text: string, limits: ResolvedLimits, keepRepeats: boolean): unknown {
  return restore(parseWithBigNumbers(numberKeys(text, limits)), keepRepeats);
}
