import { decodeTyped } from "../../../codecs/core/payload.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import { checkRule, kindFits, typeLabel } from "../../../schema/match.js";
import type { Type } from "../../../schema/type.js";
import { fail } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { exceeded, uncounted } from "../../../src/limits.js";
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
  private readonly objects = new Objects();
  private isBorrowing = false;
  private needsStaticAddress = false;

  parseManifest(): void {
    const { scanner, writer } = this;
    writer.writeKind("Array");
    writer.writeKind("Enum");
    const sizeAt = writer.reserve(1);
    let count = 0;
    do {
      const word = scanner.readWord();
      const isHeader = word === "USE_CHILD" || word === "USE_PREALLOCATED_ADDRESS";
      if (word === "USE_CHILD") this.parseChild();
      else if (isHeader) this.parsePreallocatedAddress();
      else this.parseInstruction(commands.get(word) ?? scanner.refuse("a command, such as CALL_METHOD"));
      scanner.expect(";");
      if (isHeader && count) fail("INVALID_MANIFEST", `${word} must come before the first instruction`);
      // Only a system transaction has preallocated addresses, and it is V1.
      if (this.version === 2 && this.preallocatedAddresses.length) {
        fail("INVALID_MANIFEST", "a V2 manifest cannot have USE_PREALLOCATED_ADDRESS");
      }
      // Decoding counts every value. Until then, this bounds the names that are held.
      if (!isHeader && ++count > writer.limits.maxValues) exceeded("maxValues", writer.limits);
    } while (scanner.peek());
    this.fillSize(sizeAt, count);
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
      const value = this.readBack(known(name), start) as string;
      // These are not among the instructions, so their bytes are taken back.
      writer.length = start;
      return value;
    };
    this.needsStaticAddress = true;
    const blueprint = { package: parseTyped("PackageAddress"), blueprint: parseTyped("String") };
    this.parseNew("AddressReservation");
    this.preallocatedAddresses.push({ ...blueprint, address: parseTyped("GlobalAddress") });
  }

  private parseInstruction({ id, implied }: Command): void {
    const { scanner, writer } = this;
    const form = instructionForms.get(id) as InstructionForm;
    if (form.version === 2) this.version = 2;
    writer.writeByte(id);
    writer.writeSize(form.fields.length + Number(form.hasArguments));

    this.objects.startInstruction();
    this.isBorrowing = form.makes[0] === "Proof" || id === ASSERT_BUCKET_CONTENTS;
    this.needsStaticAddress = !takesNamedTarget(form);
    form.fields.forEach((type, i) => {
      if (implied?.[i]) {
        writer.writeBytes(implied[i]);
      } else if (id === YIELD_TO_CHILD) {
        const child = this.parseWrapped("NamedIntent", () => this.parseObject("NamedIntent"));
        writeLeaf(writer, writer.writeKind("U32"), child);
      } else {
        this.parseField(type);
      }
    });
    this.needsStaticAddress = false;
    if (form.hasArguments) {
      writer.writeKind("Tuple");
      const sizeAt = writer.reserve(1);
      let count = 0;
      for (; scanner.peek() !== ";" && scanner.peek(); count++) this.parseValue(1);
      this.fillSize(sizeAt, count);
    }
    for (const kind of form.makes) this.parseNew(kind);
    if (id === DROP_ALL_PROOFS || id === DROP_NAMED_PROOFS) this.objects.dropProofs();
  }

  /** Parses a value that must fit a type. */
  private parseField(type: Type): void {
    const { scanner, writer } = this;
    const isMissing = scanner.peek() === ";";
    const { blamed } = scanner;
    const start = writer.length;
    if (!isMissing) this.parseValue(1);
    const kind = writer.dialect.byByte[writer.bytes[start]] as Kind;
    if (isMissing || !kindFits(type, kind)) scanner.refuse(type.name ?? typeLabel(type), blamed);
    scanner.blamed = blamed;
    if (kind.isContainer) this.readBack(type, start);
    // Of the leaves in instructions, only addresses and objects have rules. A named address passes them all.
    else checkRule(type, kind, writer.bytes[start + 1] ? -1 : writer.bytes[start + 2]);
  }

  /** Checks the value that was written last, and gives it as a typed value. */
  private readBack(type: Type, start: number): unknown {
    const { writer } = this;
    const bytes = writer.bytes.slice(start - 1, writer.length);
    bytes[0] = writer.dialect.prefix;
    return decodeTyped(definitionFor(type), bytes, { network: this.network, limits: uncounted(writer.limits) });
  }

  private parseWrapped<Result>(word: string, parse: () => Result): Result {
    if (this.scanner.readWord() !== word) this.scanner.refuse(`${word}("…")`);
    return this.inParentheses(parse);
  }

  private parseNew(kind: ObjectKind): void {
    this.parseWrapped(kind, () => this.objects.define(kind, this.scanner.readString("a new name, in quotes")));
  }

  protected override parseObject(kind: ObjectKind): number {
    const { scanner } = this;
    // Rust takes a number for any object but a child.
    const isNumber = scanner.peek() !== '"' && kind !== "NamedIntent";
    const name = isNumber ? this.parseUnsigned("u32", "a name, in quotes") : scanner.readString("a name, in quotes");
    if (kind === "NamedAddress" && this.needsStaticAddress) scanner.refuse("a static address, not a named one");
    return this.objects.use(kind, name, this.isBorrowing);
  }

  protected override refuseWord(word: string): never {
    return commands.has(word) ? this.scanner.refuse('";" before the next command') : super.refuseWord(word);
  }
}
