import { check } from "../../../schema/annotate.js";
import { checkRule, kindFits, typeLabel } from "../../../schema/match.js";
import type { Type } from "../../../schema/type.js";
import { decode } from "../../../src/decode.js";
import { fail } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { exceeded } from "../../../src/limits.js";
import { formatAddress } from "../../../src/scalars/address.js";
import { writeLeaf } from "../../../src/scalars/leaf.js";
import { known } from "../../build-types.js";
import { checkSubintentId } from "../../hash-id.js";
import {
  ASSERT_BUCKET_CONTENTS,
  DROP_ALL_PROOFS,
  DROP_NAMED_PROOFS,
  type InstructionForm,
  instructionForms,
  type ObjectKind,
  takesNamedTarget,
  YIELD_TO_CHILD,
} from "../instructions.js";
import type { PreallocatedAddress } from "../options.js";
import { type ShortCommand, shortCommands } from "../short-commands.js";
import { Objects } from "./objects.js";
import { ValueParser } from "./value-parser.js";

type Command = Pick<ShortCommand, "id"> & Partial<ShortCommand>;

export const commands = /* @__PURE__ */ (() => {
  return new Map<string, Command>([...instructionForms.values(), ...shortCommands].map((form) => [form.command, form]));
})();

/** Parses whole manifests, whose objects have names and must have been made. */
export class ManifestParser extends ValueParser {
  readonly children: string[] = [];
  readonly preallocatedAddresses: PreallocatedAddress[] = [];
  version: 1 | 2 = 1;
  protected readonly objects = new Objects();
  protected isBorrowing = false;
  private needsStaticAddress = false;
  private count = 0;

  parseManifest(): void {
    const { scanner, writer } = this;
    writer.writeKind("Array");
    writer.writeKind("Enum");
    const sizeAt = writer.reserve(1);
    do this.parseStatement(scanner.readWord());
    while (scanner.peek());
    this.fillSize(sizeAt, this.count);
  }

  /** Parses the rest of an instruction or of a header line. */
  protected parseStatement(word: string): void {
    const { scanner, writer } = this;
    const wasMixed = this.isMixed;
    const isHeader = word === "USE_CHILD" || word === "USE_PREALLOCATED_ADDRESS";
    if (word === "USE_CHILD") this.parseChild();
    else if (isHeader) this.parsePreallocatedAddress();
    else this.parseInstruction(commands.get(word) ?? scanner.refuse("a command, such as CALL_METHOD"));
    scanner.expect(";");
    if (isHeader && this.count) fail("INVALID_MANIFEST", `${word} must come before the first instruction`);
    if (this.isMixed && !wasMixed) fail("INVALID_MANIFEST", "a V2 manifest cannot have USE_PREALLOCATED_ADDRESS");
    // Decoding counts every value. Until then, this bounds the names that are held.
    if (!isHeader && ++this.count > writer.limits.maxValues) exceeded("maxValues", writer.limits);
  }

  /** Only a system transaction has preallocated addresses, and it is V1. */
  private get isMixed(): boolean {
    return this.version === 2 && this.preallocatedAddresses.length > 0;
  }

  private parseChild(): void {
    this.version = 2;
    this.parseNew("NamedIntent");
    this.parseWrapped("Intent", () => {
      const id = checkSubintentId(this.scanner.readString(), this);
      this.objects.define("Intent", id);
      this.children.push(id);
    });
  }

  private parsePreallocatedAddress(): void {
    const parseTyped = (name: string) => {
      const { writer } = this;
      const start = writer.length;
      this.parseField(known(name));
      const { value } = decode(this.payloadAt(start), writer).value as { value: string | Uint8Array };
      // These are not among the instructions, so their bytes are taken back.
      writer.length = start;
      return typeof value === "string" ? value : formatAddress(value, this.network);
    };
    this.needsStaticAddress = true;
    const blueprint = { package: parseTyped("PackageAddress"), blueprint: parseTyped("String") };
    this.parseNew("AddressReservation");
    this.preallocatedAddresses.push({ ...blueprint, address: parseTyped("GlobalAddress") });
  }

  private parseInstruction({ id, implied }: Command): void {
    const { writer } = this;
    const form = instructionForms.get(id) as InstructionForm;
    if (form.version === 2) this.version = 2;
    writer.writeByte(id);
    writer.writeSize(form.fields.length + Number(form.hasArguments));

    this.objects.startInstruction();
    this.isBorrowing = form.makes[0] === "Proof" || id === ASSERT_BUCKET_CONTENTS;
    this.needsStaticAddress = !takesNamedTarget(form);
    // The lists and maps of V2's assertions are the only sets among the instructions' fields.
    this.refusesRepeats = form.version === 2 && id <= ASSERT_BUCKET_CONTENTS;
    form.fields.forEach((type, i) => {
      if (id === YIELD_TO_CHILD) {
        const child = this.parseWrapped("NamedIntent", () => this.parseObject("NamedIntent"));
        writeLeaf(writer, writer.writeKind("U32"), child);
      } else {
        this.parseField(type, implied?.[i]);
      }
    });
    this.needsStaticAddress = false;
    if (form.hasArguments) this.parseArguments();
    for (const kind of form.makes) this.parseNew(kind);
    if (id === DROP_ALL_PROOFS || id === DROP_NAMED_PROOFS) this.objects.dropProofs();
  }

  protected parseArguments(): void {
    const { scanner, writer } = this;
    writer.writeKind("Tuple");
    const sizeAt = writer.reserve(1);
    let count = 0;
    for (; scanner.peek() !== ";" && scanner.peek(); count++) this.parseValue(1);
    this.fillSize(sizeAt, count);
  }

  /** Parses a value that must fit a type, unless a short command implies its bytes. */
  protected parseField(type: Type, implied?: Uint8Array): void {
    const { scanner, writer } = this;
    if (implied) {
      writer.writeBytes(implied);
      return;
    }
    const isMissing = scanner.peek() === ";";
    const { blamed } = scanner;
    const start = writer.length;
    if (!isMissing) this.parseValue(1);
    const kind = writer.dialect.byByte[writer.bytes[start]] as Kind;
    if (isMissing || !kindFits(type, kind)) scanner.refuse(type.name ?? typeLabel(type), blamed);
    scanner.blamed = blamed;
    if (kind.isContainer) check(this.payloadAt(start), type, writer);
    // Of the leaves in instructions, only addresses and objects have rules. A named address passes them all.
    else checkRule(type, kind, writer.bytes[start + 1] ? -1 : writer.bytes[start + 2]);
  }

  /** A value that has been written, by default the last, as a payload of its own. */
  protected payloadAt(start: number, end = this.writer.length): Uint8Array {
    const bytes = this.writer.bytes.slice(start - 1, end);
    bytes[0] = this.writer.dialect.prefix;
    return bytes;
  }

  private parseWrapped<Result>(word: string, parse: () => Result): Result {
    if (this.scanner.readWord() !== word) this.scanner.refuse(`${word}("…")`);
    return this.inParentheses(parse);
  }

  private parseNew(kind: ObjectKind): void {
    this.parseWrapped(kind, () => this.define(kind, this.scanner.readString("a new name, in quotes")));
  }

  protected define(kind: ObjectKind, name: string): void {
    this.objects.define(kind, name);
  }

  protected use(kind: ObjectKind, name: string | number): number {
    return this.objects.use(kind, name, this.isBorrowing);
  }

  protected override parseObject(kind: ObjectKind): number {
    const { scanner } = this;
    // Rust takes a number for any object but a child.
    const isNumber = scanner.peek() !== '"' && kind !== "NamedIntent";
    const name = isNumber ? this.parseUnsigned("u32", "a name, in quotes") : scanner.readString("a name, in quotes");
    if (kind === "NamedAddress" && this.needsStaticAddress) scanner.refuse("a static address, not a named one");
    return this.use(kind, name);
  }

  protected override refuseWord(word: string): never {
    return commands.has(word) ? this.scanner.refuse('";" before the next command') : super.refuseWord(word);
  }
}
