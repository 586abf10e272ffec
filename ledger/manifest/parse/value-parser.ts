// From manifest text straight to bytes, so that each scalar gets the checks that `encode` gives it.

import { fromHex } from "../../../src/bytes/hex.js";
import { KeySet } from "../../../src/bytes/key-set.js";
import { PayloadWriter } from "../../../src/encode.js";
import { expected, mismatch } from "../../../src/error.js";
import { dialectNamed, type Kind, kindNamed } from "../../../src/kinds.js";
import { checkDepth, type ResolvedLimits } from "../../../src/limits.js";
import { readAddress } from "../../../src/scalars/address.js";
import { entityByByte } from "../../../src/scalars/entity.js";
import { parseInteger } from "../../../src/scalars/integer.js";
import { writeLeaf } from "../../../src/scalars/leaf.js";
import type { ObjectKind } from "../instructions.js";
import { enumIds } from "./enum-ids.js";
import type { Scanner } from "./scanner.js";

/** The words that stand for a kind without being its name. */
const kindAliases = /* @__PURE__ */ new Map([
  ["Bytes", "Array"],
  ["NonFungibleGlobalId", "Tuple"],
  ["NamedAddress", "Address"],
]);

/** The variants that have a word of their own. All but `None` hold one value. */
const variantAliases = /* @__PURE__ */ new Map([
  ["None", 0],
  ["Some", 1],
  ["Ok", 0],
  ["Err", 1],
]);

/** Parses lone values, whose objects are numbers. */
export class ValueParser {
  readonly writer: PayloadWriter;
  /** The network that was given, or else that of the first address. */
  network: number | undefined;
  protected readonly scanner: Scanner;
  /** Hex is what printing gives without a network. With one it is refused, as a wallet would refuse it. */
  protected takesHexAddresses: boolean;
  /** Whether an array is a set, and a map's keys must differ. Only a type can say so. */
  protected refusesRepeats = false;
  private readonly maxDepth: number;

  constructor(scanner: Scanner, limits: ResolvedLimits, network: number | undefined, maxDepth: number) {
    this.scanner = scanner;
    this.writer = new PayloadWriter(dialectNamed("manifest"), limits);
    this.network = network;
    this.takesHexAddresses = network === undefined;
    this.maxDepth = maxDepth;
  }

  /** Parses a value, and writes its kind before it unless its container has declared one. */
  parseValue(depth: number, declared?: Kind): void {
    const { scanner, writer } = this;
    const first = scanner.peek();
    checkDepth(depth - 1, depth - 1, this.maxDepth);
    if (first === '"') {
      writeLeaf(writer, this.begin("String", declared), scanner.readString());
    } else if (first === "-" || (first >= "0" && first <= "9")) {
      const integer = scanner.readInteger() ?? scanner.refuse("an integer with its kind, such as 5u32");
      const suffix = integer.search(/[iu]/);
      const kind = this.begin(integer.slice(suffix).toUpperCase(), declared);
      writeLeaf(writer, kind, parseInteger(integer.slice(0, suffix), kind));
    } else {
      this.parseWordValue(scanner.readWord(), depth, declared);
    }
  }

  private parseWordValue(word: string, depth: number, declared: Kind | undefined): void {
    const { writer } = this;
    const variant = variantAliases.get(word);
    if (variant !== undefined) {
      this.begin("Enum", declared);
      writer.writeByte(variant);
      writer.writeByte(word === "None" ? 0 : 1);
      if (word !== "None") this.inParentheses(() => this.parseValue(depth + 1));
      return;
    }
    if (word === "true" || word === "false") {
      writeLeaf(writer, this.begin("Bool", declared), word === "true");
      return;
    }
    const kind = this.kindCalled(word);
    // Integers, strings and Bools are written without their kind's name.
    if (!kind || kind.byte < 0x20) this.refuseWord(word);
    this.begin(kind.name, declared);
    if (word === "Tuple") this.parseList([], depth);
    else if (word === "Enum") this.parseEnum(depth);
    else if (word === "Array" || word === "Map") this.parseList(this.parseKinds(word === "Map" ? 2 : 1), depth);
    else this.inParentheses(() => this.parseContent(word, kind, depth));
  }

  protected refuseWord(_word: string): never {
    return this.scanner.refuse("a value");
  }

  private kindCalled(word: string): Kind | undefined {
    return this.writer.dialect.byName.get(kindAliases.get(word) ?? word);
  }

  private begin(name: string, declared: Kind | undefined): Kind {
    if (!declared) return this.writer.writeKind(name);
    return declared.name === name ? declared : mismatch("INVALID_MANIFEST", `the declared ${declared.name}`, name);
  }

  /** Parses the one thing that stands between parentheses. */
  protected inParentheses<Result>(parse: () => Result): Result {
    this.scanner.expect("(");
    const result = parse();
    this.scanner.skip(",");
    this.scanner.expect(")");
    return result;
  }

  /** Parses what a word other than a container's has between its parentheses. */
  protected parseContent(word: string, kind: Kind, depth: number): void {
    const { writer } = this;
    if (kind.family === "handle" || word === "NamedAddress") {
      writeLeaf(writer, kind, this.parseObject(word as ObjectKind));
      return;
    }
    const text = this.scanner.readString();
    if (word === "Bytes") {
      const bytes = fromHex(text);
      checkDepth(depth, bytes.length, this.maxDepth);
      writer.writeKind("U8");
      writer.writeSize(bytes.length);
      writer.writeBytes(bytes);
    } else if (word === "NonFungibleGlobalId") {
      const colon = text.indexOf(":");
      const resource = colon < 0 ? undefined : this.nodeIdOf(text.slice(0, colon));
      if (!resource || entityByByte[resource[0]] !== "resource") {
        expected("INVALID_MANIFEST", "a resource's address, a colon and a local id", text);
      }
      checkDepth(depth, 2, this.maxDepth);
      writer.writeSize(2);
      writeLeaf(writer, writer.writeKind("Address"), resource);
      writeLeaf(writer, writer.writeKind("NonFungibleLocalId"), text.slice(colon + 1));
    } else {
      writeLeaf(writer, kind, word === "Address" ? this.nodeIdOf(text) : word === "Blob" ? fromHex(text) : text);
    }
  }

  protected nodeIdOf(address: string): Uint8Array {
    if (!this.takesHexAddresses && !address.includes("_")) expected("INVALID_ADDRESS", "a Bech32m address", address);
    return readAddress(address, this);
  }

  /** Parses what stands between an object's parentheses, and gives the object's number. */
  protected parseObject(_kind: ObjectKind): number {
    return this.parseUnsigned("u32", "the object's number, such as 0u32, as a lone value has no names");
  }

  protected parseUnsigned(suffix: "u8" | "u32", wanted: string): number {
    const integer = this.scanner.readInteger();
    if (!integer?.endsWith(suffix)) return this.scanner.refuse(wanted);
    const kind = kindNamed(this.writer.dialect, suffix.toUpperCase());
    return parseInteger(integer.slice(0, -suffix.length), kind) as number;
  }

  private parseEnum(depth: number): void {
    const { scanner } = this;
    const wanted = "a variant's id, such as 1u8 or Option::Some";
    scanner.expect("<");
    const name = scanner.readWord();
    this.writer.writeByte(name ? (enumIds.get(name) ?? scanner.refuse(wanted)) : this.parseUnsigned("u8", wanted));
    scanner.expect(">");
    this.parseList([], depth);
  }

  /** Parses and writes the kinds that an array or a map declares. */
  private parseKinds(count: number): Kind[] {
    const { scanner } = this;
    const start = scanner.blamed;
    const kinds: Kind[] = [];
    scanner.expect("<");
    while (kinds.length <= count && !scanner.skip(">")) {
      kinds.push(this.kindCalled(scanner.readWord()) ?? scanner.refuse("the name of a kind, such as String"));
      if (scanner.peek() !== ">") scanner.expect(",", '"," or ">"');
    }
    if (kinds.length !== count) {
      scanner.blamed = start;
      const wanted = count === 1 ? "one kind, as in Array<String>" : "two kinds, as in Map<String, U8>";
      mismatch("INVALID_MANIFEST", wanted, kinds.length > count ? "more" : kinds.length);
    }
    for (const kind of kinds) this.writer.writeByte(kind.byte);
    return kinds;
  }

  /** Parses fields, or the members of an array or a map, which declare `kinds`. */
  private parseList(kinds: Kind[], depth: number): void {
    const { scanner, writer } = this;
    const sizeAt = writer.reserve(1);
    const keys = this.refusesRepeats && kinds[0] ? new KeySet() : undefined;
    let count = 0;
    scanner.expect("(");
    for (; !scanner.skip(")"); count++) {
      const start = writer.length;
      this.parseValue(depth + 1, kinds[0]);
      keys?.add(writer.bytes, start, writer.length);
      if (kinds.length === 2) {
        scanner.expect("=>");
        this.parseValue(depth + 1, kinds[1]);
      }
      if (scanner.peek() !== ")") scanner.expect(",", '"," or ")"');
    }
    this.fillSize(sizeAt, count);
  }

  /** Puts a size in the one byte that was kept for it. A longer size moves the content along. */
  protected fillSize(at: number, size: number): void {
    const { writer } = this;
    if (size < 0x80) {
      writer.bytes[at] = size;
      return;
    }
    const content = writer.bytes.slice(at + 1, writer.length);
    writer.length = at;
    writer.writeSize(size);
    writer.writeBytes(content);
  }
}
