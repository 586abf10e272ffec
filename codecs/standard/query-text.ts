// The keys and values of a query string or a form, in whichever way they are given.

import { expected } from "../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../src/limits.js";
import { isRecord } from "../core/definition.js";

/** `URLSearchParams` would put a replacement character in place of a bad escape, and Hermes lacks it. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    return expected("INVALID_STRING", "UTF-8 with whole % escapes", text);
  }
}

function* pairsOf(source: unknown, limits: ResolvedLimits): Iterable<[string, unknown]> {
  if (typeof source === "string") {
    if (source.length > limits.maxPayloadBytes) exceeded("maxPayloadBytes", limits);
    for (const [, key, value = ""] of source.replace(/^\?/, "").matchAll(/(?=[^&])([^&=]*)(?:=([^&]*))?/g)) {
      yield [decoded(key), decoded(value)];
    }
  } else if (typeof (source as URLSearchParams | undefined)?.getAll === "function") {
    yield* source as URLSearchParams;
  } else if (isRecord(source)) {
    for (const [key, value] of Object.entries(source)) for (const each of [value].flat()) yield [key, each];
  } else {
    expected("INVALID_INPUT", "a query string, URLSearchParams, FormData or an object", source);
  }
}

/** Each key with all its values, in order. */
export function valuesByKey(source: unknown, limits: ResolvedLimits): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  let count = 0;
  for (const [key, value] of pairsOf(source, limits)) {
    if (++count > limits.maxValues) exceeded("maxValues", limits);
    if (value === undefined) continue;
    if (!values.has(key)) values.set(key, []);
    values.get(key)?.push(value);
  }
  return values;
}
