import { hexOf } from "../../../src/bytes/hex.js";
import { decodeUtf8, utf8Length } from "../../../src/bytes/text.js";
import { Writer } from "../../../src/bytes/writer.js";
import { checkDepth, type ResolvedLimits } from "../../../src/limits.js";
import { addressAt } from "../../../src/scalars/address.js";
import { entityByByte, NODE_ID_SIZE } from "../../../src/scalars/entity.js";
import type { Value } from "../../../src/value.js";
import { deepestArgument, deepestValue } from "../depth.js";
import type { ObjectKind } from "../instructions.js";

let escaped: RegExp | undefined;

/** What Rust escapes in a string: all that is invisible, or that would join the character before it. */
function makeEscaped(): RegExp {
  const categories = "\\p{C}\\p{Z}\\p{Grapheme_Extend}";
  try {
    return new RegExp(`["\\\\]|(?! )[${categories}]`, "gu");
  } catch {
    // Hermes knows no Unicode properties. Escaping all but ASCII gives another spelling of the same string.
    return /["\\]|[^ -~]/g;
  }
}

function escapeUnit(unit: string): string {
  const named = '"\\\n\r\t\b\f'.indexOf(unit);
  return `\\${'"\\nrtbf'[named] ?? `u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`}`;
}

/** Prints values that have been decoded, and so checked. It gathers UTF-8, which takes no room on the heap. */
export class ValuePrinter extends Writer {
  protected readonly network: number | undefined;
  /** A lone value is on one line, and an argument has a line for each part. */
  private readonly isLone: boolean;
  private readonly maxDepth: number;
  /** How many more bytes than UTF-16 units have been written. */
  private surplus = 0;

  constructor(limits: ResolvedLimits, network: number | undefined, isLone = false) {
    super(limits, "maxJsonLength");
    this.network = network;
    this.isLone = isLone;
    this.maxDepth = isLone ? deepestValue(limits) : deepestArgument(limits);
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
    this.writeText(ascii, ascii.length);
  }

  printBreak(level: number): void {
    const at = this.reserve(this.isLone ? 1 : 1 + 4 * level);
    const { bytes, length } = this;
    for (let i = at; i < length; i++) bytes[i] = 0x20;
    if (!this.isLone) bytes[at] = 0x0a;
  }

  private printUnicode(text: string): void {
    const length = utf8Length(text);
    this.surplus += length - text.length;
    this.writeText(text, length);
  }

  printString(text: string): void {
    let from = 0;
    this.print('"');
    escaped ??= makeEscaped();
    // `replace` would hold every match at once.
    for (escaped.lastIndex = 0; ; from = escaped.lastIndex) {
      const match = escaped.exec(text);
      this.printUnicode(text.slice(from, match?.index));
      if (!match) break;
      for (let i = 0; i < match[0].length; i++) this.print(escapeUnit(match[0][i]));
    }
    this.print('"');
  }

  /** Prints what stands between an object's parentheses. */
  protected printName(_kind: ObjectKind, id: number): void {
    this.print(`${id}u32`);
  }

  printObject(kind: ObjectKind, id: number): void {
    this.print(`${kind}(`);
    this.printName(kind, id);
    this.print(")");
  }

  protected addressText(nodeId: Uint8Array): string {
    return this.network === undefined ? hexOf(nodeId, 0, NODE_ID_SIZE) : addressAt(nodeId, 0, this.network);
  }

  private printWrapped(kind: string, ascii: string): void {
    this.print(kind);
    this.print('("');
    this.print(ascii);
    this.print('")');
  }

  /** An argument is at depth 1. */
  printValue(value: Value, depth: number): void {
    switch (value.kind) {
      case "Tuple": {
        const [resource, id] = value.fields;
        const nodeId = value.fields.length === 2 && resource.kind === "Address" && resource.value;
        if (typeof nodeId === "object" && entityByByte[nodeId[0]] === "resource" && id.kind === "NonFungibleLocalId") {
          checkDepth(depth, 2, this.maxDepth);
          this.printWrapped("NonFungibleGlobalId", `${this.addressText(nodeId)}:${id.value}`);
        } else {
          this.printList("Tuple(", value.fields, depth);
        }
        break;
      }
      case "Enum":
        this.printList(`Enum<${value.variantId}u8>(`, value.fields, depth);
        break;
      case "Array":
        this.printList(`Array<${value.elementKind}>(`, value.elements, depth);
        break;
      case "Map":
        this.printList(`Map<${value.keyKind}, ${value.valueKind}>(`, value.entries, depth);
        break;
      case "Bytes":
      case "Blob":
        if (value.kind === "Bytes") checkDepth(depth, value.value.length, this.maxDepth);
        this.printWrapped(value.kind, hexOf(value.value, 0, value.value.length));
        break;
      case "String":
        this.printString(value.value);
        break;
      case "Address":
        if (typeof value.value === "number") this.printObject("NamedAddress", value.value);
        else this.printWrapped(value.kind, this.addressText(value.value));
        break;
      case "Bucket":
      case "Proof":
      case "AddressReservation":
        this.printObject(value.kind, value.value);
        break;
      default:
        if (typeof value.value === "string") this.printWrapped(value.kind, value.value);
        else this.print(`${value.value}${value.kind === "Bool" ? "" : value.kind.toLowerCase()}`);
    }
  }

  private printList(opening: string, items: readonly (Value | { key: Value; value: Value })[], depth: number): void {
    checkDepth(depth, items.length, this.maxDepth);
    this.print(opening);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (i) this.print(",");
      this.printBreak(depth + 1);
      if ("key" in item) {
        this.printValue(item.key, depth + 1);
        this.print(" => ");
      }
      this.printValue("key" in item ? item.value : item, depth + 1);
    }
    if (items.length) this.printBreak(depth);
    this.print(")");
  }
}
