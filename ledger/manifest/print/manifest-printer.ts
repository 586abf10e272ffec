import { mismatch } from "../../../src/error.js";
import type { Value } from "../../../src/value.js";
import {
  type InstructionForm,
  instructionForms,
  type ObjectKind,
  takesNamedTarget,
  YIELD_TO_CHILD,
} from "../instructions.js";
import { shortCommandFor } from "../short-commands.js";
import { ValuePrinter } from "./value-printer.js";

/** An instruction that has been checked against its type. */
export type InstructionValue = Extract<Value, { kind: "Enum" }>;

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

  /** An object that nothing has made keeps its number, but for a child: those are not made by instructions. */
  protected override printName(kind: ObjectKind, id: number): void {
    if (kind === "NamedAddress" && this.needsStaticAddress) mismatch("INVALID_MANIFEST", "a static address", kind);
    if (id < (this.made[kind] ?? 0) || kind === "NamedIntent") this.print(`"${stems[kind]}${id + 1}"`);
    else super.printName(kind, id);
  }

  printArgument(value: Value): void {
    this.printBreak(1);
    this.printValue(value, 1);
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

  /** Gives the command that it printed. */
  printInstruction({ variantId: id, fields }: InstructionValue): string {
    const form = instructionForms.get(id) as InstructionForm;
    const short = shortCommandFor(id, fields);
    const { command } = short ?? form;
    this.print(command);
    const start = this.length;

    this.needsStaticAddress = !takesNamedTarget(form);
    for (let i = 0; i < form.fields.length; i++) {
      if (id === YIELD_TO_CHILD) {
        this.printBreak(1);
        this.printObject("NamedIntent", (fields[i] as { value: number }).value);
      } else if (!short?.implied[i]) {
        this.printArgument(fields[i]);
      }
    }
    this.needsStaticAddress = false;
    if (form.hasArguments) {
      const args = fields[form.fields.length];
      if (args.kind !== "Tuple") mismatch("INVALID_MANIFEST", `the arguments of ${command} as a Tuple`, args.kind);
      for (const argument of args.fields) this.printArgument(argument);
    }
    for (const kind of form.makes) this.printNew(kind);
    this.print(this.length > start ? "\n;\n" : ";\n");
    return command;
  }
}
