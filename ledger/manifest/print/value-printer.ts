// From bytes straight to manifest text, checking them against their type on the way. Values are counted as `decode`
// counts them, because parsing the text ends in that tree.

import { check } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import { fieldSlot, type Header, open, Plan, type Shape, type Slot } from "../../../schema/walk.js";
import { hexOf, printHex } from "../../../src/bytes/hex.js";
import type { Reader } from "../../../src/bytes/reader.js";
import { decodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer, writeText } from "../../../src/bytes/writer.js";
import type { Kind } from "../../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT, checkDepth } from "../../../src/limits.js";
import { addressAt } from "../../../src/scalars/address.js";
import { entityByByte, NODE_ID_SIZE } from "../../../src/scalars/entity.js";
import { handleLayout, integerAt } from "../../../src/scalars/integer.js";
import { readLeaf } from "../../../src/scalars/leaf.js";
import { printNumber } from "../../../src/scalars/print-number.js";
import { deepestArgument, deepestValue } from "../depth.js";
import type { ObjectKind } from "../instructions.js";

/** The text that a value's header settles: what comes before its content, or for an integer after it. */
function affixOf({ kind: { name, family, isContainer }, choice, memberKinds, isBytes }: Header): string {
  if (isBytes) return 'Bytes("';
  if (family === "integer") return name.toLowerCase();
  const inBrackets = family === "enum" ? `${choice}u8` : memberKinds.map((member) => member.name).join(", ");
  return `${name}${inBrackets && `<${inBrackets}>`}(${isContainer ? "" : '"'}`;
}

export const plan = /* @__PURE__ */ new Plan(affixOf);

/** Runs a walk over a whole payload. If the bytes are at fault, the refusal is that of `check`, which has a path. */
export function checking<Result>(reader: Reader, type: Type, walk: () => Result): Result {
  try {
    const result = walk();
    reader.expectEnd();
    return result;
  } catch (error) {
    check(reader.bytes, type, reader);
    throw error;
  }
}

let escaped: RegExp | undefined;

/** What Rust escapes in a string: all that is invisible, or that would join the character before it. */
function makeEscaped(): RegExp {
  const categories = "\\p{C}\\p{Z}\\p{Grapheme_Extend}";
  try {
    return new RegExp(`(?:(?! )["\\\\${categories}]){1,100}`, "gu");
  } catch {
    // Hermes knows no Unicode properties. Escaping all but ASCII gives another spelling of the same string.
    return /["\\]|[^ -~]/g;
  }
}

function escapeUnit(unit: string): string {
  const named = '"\\\n\r\t\b\f'.indexOf(unit);
  return `\\${'"\\nrtbf'[named] ?? `u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`}`;
}

/** It gathers UTF-8, which takes no room on the heap. */
export class ValuePrinter extends Writer {
  reader: Reader;
  /** How many levels of the payload stand above what is printed at depth 1. */
  levelsAbove = 0;
  protected readonly network: number | undefined;
  /** A lone value is on one line, and an argument has a line for each part. */
  private readonly isLone: boolean;
  private readonly maxDepth: number;
  /** How many more bytes than UTF-16 units have been written. */
  private surplus = 0;

  constructor(reader: Reader, network: number | undefined, isLone = false) {
    super(reader.limits, "maxJsonLength");
    this.reader = reader;
    this.network = network;
    this.isLone = isLone;
    this.maxDepth = (isLone ? deepestValue : deepestArgument)(reader.limits);
  }

  /** The index in the finished text of what is printed next. */
  position(): number {
    return this.length - this.surplus;
  }

  finishText(): string {
    this.release();
    return decodeUtf8(this.bytes, 0, this.length) as string;
  }

  print(ascii: string): void {
    const at = this.reserve(ascii.length);
    const { bytes } = this;
    for (let i = 0; i < ascii.length; i++) bytes[at + i] = ascii.charCodeAt(i);
  }

  printBreak(level: number): void {
    const at = this.reserve(this.isLone ? 1 : 1 + 4 * level);
    // What is written past the end lands in the writer's slack.
    for (let i = at; i < this.length; i += 4) this.view.setInt32(i, 0x20202020);
    if (!this.isLone) this.bytes[at] = 0x0a;
  }

  printString(text: string): void {
    this.print('"');
    escaped ??= makeEscaped();
    escaped.lastIndex = 0;
    // `replace` would hold every match at once.
    for (let from = 0; ; from = escaped.lastIndex) {
      const match = escaped.exec(text);
      const plain = text.slice(from, match?.index);
      const length = utf8Length(plain);
      this.surplus += length - plain.length;
      writeText(this, plain, length);
      if (!match) break;
      for (let i = 0; i < match[0].length; i++) this.print(escapeUnit(match[0][i]));
    }
    this.print('"');
  }

  /** Prints what stands between an object's parentheses. */
  protected printName(_kind: ObjectKind, id: number): void {
    this.print(`${id}u32`);
  }

  /** Prints an object, whose number is by default the next four bytes. */
  printObject(kind: ObjectKind, id = integerAt(this.reader.bytes, this.reader.take(4), handleLayout) as number): void {
    this.print(kind);
    this.print("(");
    this.printName(kind, id);
    this.print(")");
  }

  /** Prints the body of a static Address. */
  protected printAddress(kind: Kind): void {
    const { reader, network } = this;
    const { bytes, offset } = reader;
    // Only for its refusal.
    if (bytes[offset] || !entityByByte[bytes[offset + 1]]) readLeaf(reader, kind);
    const at = reader.take(1 + NODE_ID_SIZE) + 1;
    reader.weigh(BYTE_ARRAY_WEIGHT);
    this.print(network === undefined ? hexOf(bytes, at, reader.offset) : addressAt(bytes, at, network));
  }

  printValue(slot: Slot<string>, depth: number, declared?: Kind): void {
    const { reader } = this;
    const shape = open(reader, slot, declared, depth + this.levelsAbove);
    const { kind, form: affix, header } = shape;
    if (kind.isContainer) checkDepth(depth, reader.count, this.maxDepth, reader.offset);
    if (kind.isContainer && !header.isBytes) {
      this.printContainer(shape, depth);
    } else if (kind.family === "string") {
      this.printString(reader.readText(reader.readSize()));
    } else if (kind.family === "handle" || header.choice) {
      if (header.choice) reader.take(1);
      this.printObject(header.choice ? "NamedAddress" : (kind.name as ObjectKind));
    } else if (kind.family === "integer" || kind.family === "bool") {
      this.print(`${readLeaf(reader, kind)}`);
      if (kind.family === "integer") this.print(affix);
    } else {
      this.print(affix);
      this.printQuoted(kind);
      this.print('")');
    }
  }

  /** Prints what stands between the quotes of `Decimal("…")` and the like. */
  private printQuoted(kind: Kind): void {
    const { reader } = this;
    if (kind.family === "address") {
      this.printAddress(kind);
    } else if (kind.family === "decimal") {
      this.reserve(printNumber(reader.bytes, reader.take(kind.size), kind, this.bytes, this.length) - this.length);
    } else if (kind.family === "array" || kind.family === "blob") {
      const start = reader.take(kind.size || reader.count);
      const at = this.reserve(2 * (reader.offset - start));
      reader.weigh(BYTE_ARRAY_WEIGHT);
      printHex(reader.bytes, start, reader.offset, this.bytes, at);
    } else {
      this.print(readLeaf(reader, kind) as string);
    }
  }

  private printContainer(shape: Shape<string>, depth: number): void {
    const { reader } = this;
    const { bytes, offset, count } = reader;
    const { memberKinds: kinds } = shape.header;
    reader.hold(count * (kinds.length || 1));
    const isPair = count === 2 && shape.kind.family === "tuple";
    // A static resource address, and then a local id. No type in an instruction asks more of such a pair.
    const entity = isPair && bytes[offset] === 0x80 && !bytes[offset + 1] && entityByByte[bytes[offset + 2]];
    if (entity === "resource" && bytes[offset + 32] === 0x87) {
      this.print('NonFungibleGlobalId("');
      this.printQuoted(reader.readKind());
      this.print(":");
      this.printQuoted(reader.readKind());
      this.print('")');
      return;
    }
    this.print(shape.form);
    for (let i = 0; i < count; i++) {
      if (i) this.print(",");
      this.printBreak(depth + 1);
      this.printValue(fieldSlot(shape, kinds.length ? 0 : i), depth + 1, kinds[0]);
      if (kinds.length < 2) continue;
      this.print(" => ");
      this.printValue(shape.slots[1], depth + 1, kinds[1]);
    }
    if (count) this.printBreak(depth);
    this.print(")");
  }
}
