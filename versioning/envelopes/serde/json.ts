// serde's data as JSON, spelt as serde_json spells it.

import { isRecord } from "../../../codecs/core/definition.js";
import { settingsOf } from "../../../codecs/core/payload.js";
import { digitsOf, entriesOf } from "../../../renderers/json/objects.js";
import type { Type } from "../../../schema/type.js";
import { decodeUtf8 } from "../../../src/bytes/text.js";
import { Writer, writeText } from "../../../src/bytes/writer.js";
import { expected, fail } from "../../../src/error.js";
import { fromSerde } from "./from-serde.js";
import { Group, type SerdeOptions, type SerdeScalar, type Sink, type WriteChild } from "./serde.js";
import { toSerde } from "./to-serde.js";

/** Rust orders strings by code point, in which surrogates come after all other UTF-16 units. */
function compareAsRust(a: string, b: string): number {
  const rank = (unit: number) => (unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit);
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return rank(a.charCodeAt(i)) - rank(b.charCodeAt(i));
  }
  return a.length - b.length;
}

class JsonSink extends Writer implements Sink {
  readonly format = "json";
  private readonly willBeParsed: boolean;

  constructor(options: SerdeOptions | undefined, willBeParsed = false) {
    super(settingsOf(options).limits, "maxJsonLength");
    this.willBeParsed = willBeParsed;
  }

  scalar(data: SerdeScalar): void {
    writeText(this, typeof data === "string" ? JSON.stringify(data) : String(data));
  }

  group(isMap: boolean, length: number, writeChild: WriteChild): void {
    if (isMap) this.map(length, writeChild);
    else this.join("[]", length, (i) => this.checkExact(writeChild(i)));
  }

  checkExact(data: SerdeScalar | undefined): void {
    if (this.willBeParsed && typeof data === "bigint" && !Number.isSafeInteger(Number(data))) {
      fail("INVALID_INTEGER", `a parsed JSON value would round ${data}; only JSON text keeps an integer past 2^53`);
    }
  }

  private join(brackets: string, length: number, writeItem: (index: number) => void): void {
    writeText(this, brackets[0]);
    for (let i = 0; i < length; i++) {
      if (i > 0) writeText(this, ",");
      writeItem(i);
    }
    writeText(this, brackets[1]);
  }

  /** The form and the order depend on all the keys, so the children are written first and arranged afterwards. */
  private map(length: number, writeChild: WriteChild): void {
    const start = this.length;
    const bounds = [0];
    const keys: (SerdeScalar | undefined)[] = [];
    for (let i = 0; i < 2 * length; i++) {
      const data = writeChild(i);
      if (i & 1) this.checkExact(data);
      else keys.push(data);
      bounds.push(this.length - start);
    }
    const written = this.bytes.slice(start, this.length);
    const copy = (child: number) => this.writeBytes(written.subarray(bounds[child], bounds[child + 1]));
    this.length = start;
    // serde_json refuses a key that has no plain text.
    if (keys.some((key) => key == null)) {
      for (const key of keys) this.checkExact(key);
      this.join("[]", length, (i) => this.join("[]", 2, (side) => copy(2 * i + side)));
      return;
    }
    // The crate passes its content through a `serde_json::Value`, which sorts every object's keys.
    const texts = keys.map(String);
    const order = texts.map((_, i) => i).sort((a, b) => compareAsRust(texts[a], texts[b]));
    this.join("{}", length, (i) => {
      writeText(this, `${JSON.stringify(texts[order[i]])}:`);
      copy(2 * order[i] + 1);
    });
  }

  finishText(): string {
    this.release();
    return decodeUtf8(this.bytes, 0, this.length) as string;
  }
}

export function jsonEnvelopeText(version: number, type: Type, content: unknown, options?: SerdeOptions): string {
  const sink = new JsonSink(options);
  writeText(sink, '{"data":');
  toSerde(type, content, options, sink);
  writeText(sink, `,"version_number":${version}}`);
  return sink.finishText();
}

/** What `JSON.parse` gives for an envelope's `data`. An integer that it would round is refused. */
export function toSerdeValue(type: Type, content: unknown, options?: SerdeOptions): unknown {
  const sink = new JsonSink(options, true);
  sink.checkExact(toSerde(type, content, options, sink));
  return JSON.parse(sink.finishText());
}

class JsonGroup extends Group {
  readonly isMap: boolean;
  readonly length: number;
  private readonly items: unknown[];
  private index = 0;

  constructor(isMap: boolean, items: unknown[]) {
    super();
    this.isMap = isMap;
    this.length = items.length;
    this.items = items;
  }

  next(): unknown {
    return this.peek(this.index++);
  }

  peek(i = 0): unknown {
    return serdeOf(this.isMap ? (this.items[i >> 1] as unknown[])[i & 1] : this.items[i]);
  }

  skip(): void {
    this.index++;
  }
}

/** An integer as any parser gives it. json-bigint may give a `BigNumber` or a `bigint`, however small it is. */
export function integerOf(json: unknown): unknown {
  const digits = digitsOf(json);
  if (digits && !/^-?\d{1,99}$/.test(digits)) expected("INVALID_INTEGER", "an integer", digits);
  const integer = digits ? BigInt(digits) : json;
  return typeof integer === "bigint" && Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

function serdeOf(json: unknown): unknown {
  if (Array.isArray(json)) return new JsonGroup(false, json);
  return isRecord(json) && !digitsOf(json) ? new JsonGroup(true, entriesOf(json)) : integerOf(json);
}

/** Takes an envelope's `data`, from `parseJson` or from any other parser. */
export function fromSerdeJson(type: Type, json: unknown, options?: SerdeOptions, ignoreUnknown = false): unknown {
  return fromSerde(type, serdeOf(json), options, "json", ignoreUnknown);
}
