// A faster way back for Programmatic text that is exactly what `toJsonString` would write. It compares each
// value's head with the text prepared for its shape, and so builds no JSON objects. At the first difference or
// fault it gives up, and the general reader has the last word. A property test holds the two equal.

import { checkFieldCount, checkRule } from "../../schema/match.js";
import { fieldSlot, findShape, Plan, type Shape, type Slot } from "../../schema/walk.js";
import { Reader } from "../../src/bytes/reader.js";
import { SborError } from "../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../src/kinds.js";
import type { Payload, Value } from "../../src/value.js";
import { readJsonLeaf } from "./read/read-leaf.js";
import { type FromJsonOptions, type Reading, readByteArray } from "./read/reading.js";
import { taggedReading } from "./read-tagged.js";
import { stringEnd } from "./text/scan-json.js";
import { formOf, headText } from "./write/form.js";

/** A shape's form is its text up to the content. */
const plan = /* @__PURE__ */ new Plan((header) =>
  headText(formOf(header, { mode: "programmatic", hasNetwork: false, wideAsNumber: false })),
);

/** Finds what selects a shape: the kind, and a variant id or the members' kinds. */
const HEAD =
  /{"kind":"(\w+)"(?:,"\w+_name":"\w+"){0,2}(?:,"variant_id":"(\d+)"|,"\w+_kind":"(\w+)"(?:(?:,"\w+":"\w+")?,"value_kind":"(\w+)")?)?/y;

/** Thrown at a difference. Unlike an error, it costs no stack trace. */
const DIFFERS = {};

function differs(): never {
  throw DIFFERS;
}

class VerbatimReader {
  at = 0;
  private readonly text: string;
  private readonly reading: Reading;

  constructor(text: string, reading: Reading) {
    this.text = text;
    this.reading = reading;
  }

  private skip(wanted: string): boolean {
    const isThere = this.text.slice(this.at, this.at + wanted.length) === wanted;
    if (isThere) this.at += wanted.length;
    return isThere;
  }

  private skipCode(code: number): boolean {
    return this.text.charCodeAt(this.at) === code && ++this.at > 0;
  }

  private open(slot: Slot<string>): Shape<string> {
    const { dialect, limits } = this.reading;
    if (slot.latest?.kind.dialect === dialect.name && this.skip(slot.latest.form)) return slot.latest;
    HEAD.lastIndex = this.at;
    const [, name, id, ...members] = HEAD.exec(this.text) ?? differs();
    const detail = id ? [Number(id)] : members.map((member) => kindNamed(dialect, member ?? "U8").byte);
    const header = new Reader(Uint8Array.of(dialect.prefix, ...detail, 0), limits);
    const shape = findShape(header, slot, kindOfValue(dialect, name, undefined), 0);
    return this.skip(shape.form) ? shape : differs();
  }

  readValue(slot: Slot<string>, memberKind: Kind | undefined, depth: number): Value {
    const shape = this.open(slot);
    const { kind, type, isBytes } = shape.header;
    if (memberKind && memberKind !== kind) differs();
    let value: Value;
    if (!kind.isContainer) value = readJsonLeaf(this.reading, this.readScalar(kind), type, kind);
    else if (isBytes) value = readByteArray(this.reading, this.readScalar(kind), type, kind, depth);
    else value = this.readContainer(shape, depth);
    return this.skipCode(0x7d) ? value : differs();
  }

  /** No kind but String takes a backslash or a control character, so only a String needs parsing. */
  private readScalar({ family }: Kind): string | boolean {
    if (family === "bool") return this.skip("true") || (this.skip("false") ? false : differs());
    const { text, at } = this;
    if (!this.skipCode(0x22)) differs();
    this.at = stringEnd(text, at) + 1;
    return family === "string" ? JSON.parse(text.slice(at, this.at)) : text.slice(at + 1, this.at - 1);
  }

  private readContainer(shape: Shape<string>, depth: number): Value {
    const { kind, type, declared, choice, memberKinds } = shape.header;
    const isMap = kind.family === "map";
    const children: unknown[] = [];
    if (!this.skipCode(0x5b)) differs();
    while (!this.skipCode(0x5d)) {
      if (children.length > 0 && !this.skipCode(0x2c)) differs();
      if (children.length === declared?.fields.length) differs();
      this.reading.holdValues(isMap ? 2 : 1, depth);
      if (isMap) children.push(this.readEntry(shape, depth + 1));
      else children.push(this.readValue(fieldSlot(shape, children.length), memberKinds.at(0), depth + 1));
    }
    if (declared) checkFieldCount(declared, children.length);
    checkRule(type, kind, children.length);
    const values = children as Value[] & { key: Value; value: Value }[];
    if (isMap) return { kind: "Map", keyKind: memberKinds[0].name, valueKind: memberKinds[1].name, entries: values };
    if (kind.family === "array") return { kind: "Array", elementKind: memberKinds[0].name, elements: values };
    return kind.family === "enum"
      ? { kind: "Enum", variantId: choice, fields: values }
      : { kind: "Tuple", fields: values };
  }

  private readEntry({ slots, header }: Shape<string>, depth: number): { key: Value; value: Value } {
    const key = this.skip('{"key":') ? this.readValue(slots[0], header.memberKinds[0], depth) : differs();
    const value = this.skip(',"value":') ? this.readValue(slots[1], header.memberKinds[1], depth) : differs();
    return this.skipCode(0x7d) ? { key, value } : differs();
  }
}

/** Gives `undefined` for any text that it cannot vouch for. */
export function readVerbatim(text: string, options: FromJsonOptions | undefined): Payload | undefined {
  const reading = taggedReading(options);
  if (reading.mode !== "programmatic" || typeof text !== "string" || text.length > reading.limits.maxJsonLength) {
    return undefined;
  }
  const reader = new VerbatimReader(text, reading);
  try {
    const value = reader.readValue(plan.slot(reading.type), undefined, 1);
    return /^\n?$/.test(text.slice(reader.at)) ? { dialect: reading.dialect.name, value } : undefined;
  } catch (error) {
    if (error === DIFFERS || error instanceof SborError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
