import { anyType, type Type } from "../../../schema/type.js";
import { open, type Slot } from "../../../schema/walk.js";
import { mismatch } from "../../../src/error.js";
import { BYTE_ARRAY_WEIGHT } from "../../../src/limits.js";
import {
  type InstructionForm,
  instructionForms,
  type ObjectKind,
  takesNamedTarget,
  YIELD_TO_CHILD,
} from "../instructions.js";
import { type ShortCommand, shortCommandAt } from "../short-commands.js";
import { plan, ValuePrinter } from "./value-printer.js";

/** Is told of each instruction once it is printed. The reader then stands at its end. */
export type InstructionListener = (command: string, start: number, argumentsStart: number) => void;

const stems: Record<ObjectKind, string> = {
  Bucket: "bucket",
  Proof: "proof",
  AddressReservation: "reservation",
  NamedAddress: "address",
  NamedIntent: "intent",
};

/** Prints instructions, and names the objects that they make. */
export class ManifestPrinter extends ValuePrinter {
  private made: Partial<Record<ObjectKind, number>> = {};
  private needsStaticAddress = false;

  /** An object that nothing has made or declared keeps its number. */
  protected override printName(kind: ObjectKind, id: number): void {
    if (kind === "NamedAddress" && this.needsStaticAddress) {
      mismatch("INVALID_MANIFEST", "a static address", "a named one", this.reader.offset - 5);
    }
    if (id < (this.made[kind] ?? 0)) this.print(`"${stems[kind]}${id + 1}"`);
    else super.printName(kind, id);
  }

  printArgument(slot: Slot<string>): void {
    this.printBreak(1);
    this.printValue(slot, 1);
  }

  printNew(kind: ObjectKind): void {
    const id = this.made[kind] ?? 0;
    this.made[kind] = id + 1;
    this.printBreak(1);
    this.printObject(kind, id);
  }

  /** Starts a manifest, whose objects are numbered from 0, with a line for each of its children. */
  printStart(children: readonly string[]): void {
    this.made = {};
    for (const id of children) {
      this.print("USE_CHILD");
      this.printNew("NamedIntent");
      this.print(`\n    Intent("${id}")\n;\n`);
    }
  }

  /** Prints the array of instructions that the reader stands at. */
  printInstructions(type: Type, depth: number, listener?: InstructionListener): void {
    const { reader } = this;
    const anySlot = plan.slot(anyType);
    const list = open(reader, plan.slot(type), undefined, depth);
    const { count } = reader;
    reader.hold(count);
    for (let i = 0; i < count; i++) {
      const start = reader.offset;
      const { header, slots } = open(reader, list.slots[0], list.header.memberKinds[0], depth + 1);
      reader.hold(reader.count);
      this.levelsAbove = depth + 1;
      const form = instructionForms.get(header.choice) as InstructionForm;
      const short = shortCommandAt(form.id, reader.bytes, reader.offset);
      const { command } = short ?? form;
      this.print(command);
      const { length } = this;
      this.printFields(form, slots, short);

      const argumentsStart = reader.offset;
      if (form.hasArguments) {
        const { name } = open(reader, anySlot, undefined, ++this.levelsAbove).kind;
        if (name !== "Tuple")
          mismatch("INVALID_MANIFEST", `the arguments of ${command} as a Tuple`, name, argumentsStart);
        reader.hold(reader.count);
        for (let left = reader.count; left > 0; left--) this.printArgument(anySlot);
      }
      for (const kind of form.makes) this.printNew(kind);
      this.print(this.length > length ? "\n;\n" : ";\n");
      listener?.(command, start, argumentsStart);
    }
  }

  private printFields(form: InstructionForm, slots: readonly Slot<string>[], short: ShortCommand | undefined): void {
    const { reader } = this;
    this.needsStaticAddress = !takesNamedTarget(form);
    for (let i = 0; i < form.fields.length; i++) {
      const implied = short?.implied[i];
      if (implied) {
        reader.take(implied.length);
        if (form.fields[i].kind === "Reference") reader.weigh(BYTE_ARRAY_WEIGHT);
      } else if (form.id === YIELD_TO_CHILD) {
        open(reader, slots[i], undefined, this.levelsAbove + 1);
        this.printBreak(1);
        this.printObject("NamedIntent");
      } else {
        this.printArgument(slots[i]);
      }
    }
    this.needsStaticAddress = false;
  }
}
