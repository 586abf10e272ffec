import { fail, quote } from "../../../src/error.js";
import { type JsonObject, LongFraction, mayMove, setOwn, textEntries } from "../objects.js";
import { numberEnd, stringEnd } from "./scan-json.js";

/** Values that are already made, by the index of the `[]` that stands for each in a text. */
export type Inserts = ReadonlyMap<number, unknown>;

export function repeatedJsonKey(key: string): never {
  return fail("DUPLICATE_KEY", `the JSON has the key ${quote(key)} twice in one object`);
}

function exactNumber(token: string): number | bigint | LongFraction {
  const nearest = Number(token);
  if (token.length <= 15 && Math.abs(nearest) <= Number.MAX_SAFE_INTEGER) return nearest;
  const [, sign, whole, fraction = "", exponent = 0] = /(-?)(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(token) as string[];
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, "0");
  const integer = sign + BigInt(digits.slice(0, Math.max(point, 1)));
  const places = digits.slice(Math.max(point, 1)).replace(/0+$/, "");
  if (places) return new LongFraction(`${integer}.${places}`);
  return Number.isSafeInteger(nearest) ? nearest : BigInt(integer);
}

/** Parses a text that `JSON.parse` has accepted, and keeps what that loses. */
export function parseExactly(text: string, keepRepeats: boolean, inserts?: Inserts): unknown {
  let at = 0;

  /** As the syntax is known to be good, commas and colons are passed over like spaces. */
  const peek = (): string => {
    while (text.charCodeAt(at) <= 0x20 || text[at] === "," || text[at] === ":") at++;
    return text[at];
  };

  const readObject = (): JsonObject => {
    const object: JsonObject = {};
    const entries: [string, unknown][] = [];
    let losesSomething = false;
    while (peek() !== "}") {
      const entry: [string, unknown] = [read() as string, read()];
      const isRepeat = Object.hasOwn(object, entry[0]);
      if (isRepeat && !keepRepeats) repeatedJsonKey(entry[0]);
      losesSomething ||= isRepeat || mayMove(entry[0]);
      setOwn(object, ...entry);
      entries.push(entry);
    }
    if (losesSomething) textEntries.set(object, entries);
    at++;
    return object;
  };

  const read = (): unknown => {
    const first = peek();
    const start = at++;
    if (first === "{") return readObject();
    if (first === "[") {
      const list: unknown[] = [];
      while (peek() !== "]") list.push(read());
      at++;
      // A list that has grown keeps spare room, and its copy does not.
      return inserts?.get(start) ?? list.slice();
    }
    if (first === '"') at = stringEnd(text, start) + 1;
    else if (first > "9") at += first === "f" ? 4 : 3;
    else {
      at = numberEnd(text, first === "-" ? at : start);
      return exactNumber(text.slice(start, at));
    }
    // Unlike a slice, its result does not keep the whole text alive.
    return JSON.parse(text.slice(start, at));
  };

  return read();
}
