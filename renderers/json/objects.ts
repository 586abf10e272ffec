// JSON as JavaScript holds it, and what must be kept beside it for nothing in a text to be lost.

export type JsonObject = Record<string, unknown>;

/**
 * A bare number from a JSON text that is not an integer, and has more digits than a double is sure to keep. It
 * passes for one of json-bigint's `BigNumber`s, so that readers need to know only those.
 */
export class LongFraction {
  readonly _isBigNumber = true;
  /** Exact, and without an exponent. */
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toFixed(): string {
    return this.text;
  }
}

/** The exact text of a `BigNumber`. JSON's own objects may have the same keys, but hold no function. */
export function digitsOf(json: unknown): string | undefined {
  const big = json as LongFraction | undefined;
  return big?._isBigNumber && typeof big.toFixed === "function" ? big.toFixed() : undefined;
}

export function isObject(json: unknown): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json) && !digitsOf(json);
}

/** Whether an object may take a key for an index, and so put it before the others. */
export function mayMove(key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && /^\d+$/.test(key);
}

/** V8 keeps the indexes of an object that has once had this one in a hash table. */
const FAR_INDEX = 1e9;

/** Sets a key that comes from data. Assigning to `__proto__` would change the prototype instead. */
export function setOwn(object: JsonObject, key: string, value: unknown): void {
  // V8 would else set aside room for every index up to the key, which is 12 kB for `{ "1023": 0 }`.
  if (mayMove(key) && !(FAR_INDEX in object)) {
    object[FAR_INDEX] = 0;
    delete object[FAR_INDEX];
  }
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The entries, as their text had them, of each parsed object that could not hold their order or repeats. */
export const textEntries = /* @__PURE__ */ new WeakMap<object, [string, unknown][]>();

/** An object's entries; for one from `parseJson`, in the order of the text and with any repeats. */
export function entriesOf(object: JsonObject): [string, unknown][] {
  return textEntries.get(object) ?? Object.entries(object);
}
