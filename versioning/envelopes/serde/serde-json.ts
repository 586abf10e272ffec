// serde's data as JSON text, spelt as serde_json spells it.

import { entriesOf, isObject, LongFraction } from "../../../renderers/json/objects.js";
import { expected } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { type Serde, valueCounter, weightOf } from "./serde.js";

/** Rust orders strings by code point, in which surrogates come after all other UTF-16 units. */
function compareAsRust(a: string, b: string): number {
  const rank = (unit: number) => (unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit);
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return rank(a.charCodeAt(i)) - rank(b.charCodeAt(i));
  }
  return a.length - b.length;
}

/** The crate passes its content through a `serde_json::Value`, which sorts every object's keys. */
export function printSerde(root: Serde, limits: ResolvedLimits): string {
  let length = 0;
  const counted = (text: string, added = text.length) => {
    length += added;
    return length > limits.maxJsonLength ? exceeded("maxJsonLength", limits) : text;
  };
  const join = (open: string, items: string[], close: string) => {
    return counted(open, Math.max(items.length, 1)) + items.join(",") + counted(close);
  };
  const print = (data: Serde): string => {
    if (Array.isArray(data)) return join("[", data.map(print), "]");
    if (!(data instanceof Map)) return counted(typeof data === "string" ? JSON.stringify(data) : String(data));
    const keys = ([...data.keys()] as string[]).sort(compareAsRust);
    return join(
      "{",
      keys.map((key) => print(key) + counted(":") + print(data.get(key) as Serde)),
      "}",
    );
  };
  return print(root);
}

/** Takes what `parseJson` gave, which has bounded its depth. */
export function serdeOfJson(root: unknown, limits: ResolvedLimits): Serde {
  const hold = valueCounter(limits);
  const convert = (json: unknown): Serde => {
    const data = convertData(json);
    hold(weightOf(data));
    return data;
  };
  const convertData = (json: unknown): Serde => {
    if (Array.isArray(json)) return json.map(convert);
    if (isObject(json)) return new Map(entriesOf(json).map(([key, value]) => [key, convert(value)]));
    return json instanceof LongFraction ? expected("INVALID_INTEGER", "an integer", json.text) : (json as Serde);
  };
  return convert(root);
}
